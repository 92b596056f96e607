// Brings a method and its parameters, as any dialect spells them, to one form.
import { keysOf, METHODS, PARAMETERS } from "./methods.js";
import { type Ellipsoid, keyOf, type Projection } from "./system.js";

type Values = Record<string, number>;

/** A projection as a definition has it, with its values already in degrees and metres. */
export interface StatedProjection {
  readonly method: string;
  readonly parameters: readonly (readonly [name: string, value: number])[];
  readonly ellipsoid: Ellipsoid;
  readonly isEsri?: boolean;
  readonly source?: string;
}

/** The names beyond EPSG's and PROJ's own. A latitude of true scale is a first standard parallel. */
const OTHER_NAMES: Readonly<Record<string, string>> = {
  lat_0: "latitudeoforigin latitudeofcenter centralparallel",
  lon_0: "centralmeridian longitudeofcenter lonc",
  lat_1: "standardparallel1 pseudostandardparallel1 latts",
  lat_2: "standardparallel2",
  k: "scalefactor k0 scalefactoratprojectioncentre",
  alpha: "azimuth azi azimuthatprojectioncentre",
  gamma: "rectifiedgridangle xyplanerotation",
  h_0: "height",
};

/** proj4 has these built into its Krovak, and reads no others. */
const KROVAK_CONE: Readonly<Values> = { alpha: 30.2881397527778, lat_1: 78.5 };
const KROVAK_ORIGIN: Readonly<Values> = { lat_0: 49.5, lon_0: 24.8333333333333, k: 0.9999 };
const NZMG_ORIGIN: Readonly<Values> = { lat_0: -41, lon_0: 173, x_0: 2510000, y_0: 6023150 };

/** About 10 cm, in degrees. */
const SAME_ANGLE = 1e-6;

let parameterKeys: Map<string, string> | undefined;

function parameterKey(name: string): string {
  parameterKeys ??= new Map([
    ...Object.values(PARAMETERS).flatMap(([key, own]) => [[keyOf(key), key] as const, [keyOf(own), key] as const]),
    ...Object.entries(OTHER_NAMES).flatMap(([key, names]) => names.split(" ").map((other) => [other, key] as const)),
  ]);
  return parameterKeys.get(keyOf(name)) ?? keyOf(name);
}

let methodKeys: Map<string, string> | undefined;

function methodKey(name: string, isEsri = false): string | undefined {
  // Esri means a sphere by two names that EPSG has for the ellipsoid.
  if (isEsri && name === "Orthographic") return "orthoSphere";
  if (name === "Equidistant_Cylindrical") return "eqcSphere";
  methodKeys ??= new Map(
    Object.entries(METHODS)
      .flatMap(([key, { proj, name, ogc = name, esri = name, aliases = [] }]) =>
        [proj, name, ogc, esri, ...aliases].map((spelling) => [keyOf(spelling), key] as const),
      )
      .reverse(),
  );
  return methodKeys.get(keyOf(name));
}

function settleLambert(method: string, { lat_0 = 0, lat_1 = lat_0, lat_2 = lat_1, k = 1, ...rest }: Values): Settled {
  if (lat_1 === lat_0 && lat_2 === lat_0) return [method === "lccWest" ? method : "lccTangent", { ...rest, lat_0, k }];
  return [method === "lccWest" ? method : k === 1 ? "lcc" : "lccScaled", { ...rest, lat_0, lat_1, lat_2, k }];
}

function settleStereographic(method: string, values: Values): Settled {
  const { lat_0 = 0, lat_1, ...rest } = values;
  const isPolar = Math.abs(lat_0) === 90;
  if (method === "stere" && !isPolar) return [method, values];
  // WKT 1 gives the latitude of true scale in place of the pole.
  const parallel = lat_1 ?? lat_0;
  if (Math.abs(parallel) === 90) return ["sterePolar", { ...rest, lat_0: isPolar ? lat_0 : parallel }];
  return ["stereSecant", { ...rest, lat_1: isPolar ? Math.sign(lat_0) * Math.abs(parallel) : parallel }];
}

function settleKrovak(method: string, { xscale, yscale, gamma, ...rest }: Values, name: string): Settled {
  const values = { ...KROVAK_CONE, ...KROVAK_ORIGIN, ...rest };
  // Esri mirrors and turns the plane to count east and north.
  const turn = [xscale ?? 1, yscale ?? 1, gamma ?? 0].join();
  const isCone = Object.entries(KROVAK_CONE).every(([key, value]) => Math.abs(values[key] - value) < SAME_ANGLE);
  if (!isCone || (turn !== "1,1,0" && turn !== "-1,1,90")) return ["", values];
  return [method, values, xscale === 1 || keyOf(name) === "krovakmodified" ? "sw" : undefined];
}

type Settled = [method: string, values: Values, axes?: string];

/** Chooses among the variants of a method, and fills in what its dialects leave out. */
function settle(method: string, values: Values, stated: StatedProjection): Settled {
  const { proj } = METHODS[method];
  if (proj === "lcc") return settleLambert(method, values);
  if (proj === "stere") return settleStereographic(method, values);
  if (proj.endsWith("krovak")) return settleKrovak(method, values, stated.method);
  if (proj.startsWith("omerc")) return ["alpha" in values ? method : "", { gamma: values.alpha, ...values }];
  if (method === "nzmg") return [method, { ...NZMG_ORIGIN, ...values }];
  // Esri counts west and south with a scale of -1.
  if (method === "tmerc" && values.k < 0) return ["tmercSouth", { ...values, k: -values.k }];
  if (method === "merc" || method === "mercSecant") {
    const { lat_0 = 0, lat_1, ...rest } = values;
    const parallel = lat_1 || (stated.method === "merc" ? 0 : lat_0);
    return parallel ? ["mercSecant", { ...rest, lat_1: parallel }] : ["merc", rest];
  }
  if (stated.method === "Behrmann") return [method, { lat_1: 30, ...values }];
  if (method === "bonne" && values.lat_1 !== undefined) return [method, { ...values, lat_0: values.lat_1, lat_1: 0 }];
  // On a sphere, a method and its spherical form are one.
  const plain = method.replace(/Sphere$/, "");
  return [stated.ellipsoid.inverseFlattening === 0 ? plain : method, values];
}

const neutralValue = (key: string): number => (key === "k" ? 1 : 0);

/** The projection that a definition states, and the axes that follow from it, if any do. */
export function projectionFrom(stated: StatedProjection): { projection: Projection; axes?: string } {
  const named = methodKey(stated.method, stated.isEsri);
  if (named) {
    const given = Object.fromEntries(stated.parameters.map(([name, value]) => [parameterKey(name), value]));
    const [method, values, axes] = settle(named, given, stated);
    const keys = method ? keysOf(METHODS[method]) : [];
    // A parameter that has no place must not be passed over, unless it changes nothing.
    if (method && Object.entries(values).every(([key, value]) => keys.includes(key) || value === neutralValue(key))) {
      const parameters = Object.fromEntries(keys.map((key) => [key, values[key] ?? neutralValue(key)]));
      return { projection: { method, parameters }, axes: axes ?? METHODS[method].axes };
    }
  }
  const { method, parameters } = stated;
  // proj4 would pass over the parameter, or guess the one that is missing.
  const source = named ? undefined : stated.source;
  return { projection: { method, parameters: Object.fromEntries(parameters), isForeign: true, source } };
}
