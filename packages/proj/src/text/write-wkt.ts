// Writes WKT 1, as GDAL does or as Esri does.
import { sameUnit } from "../system/compare.js";
import { isEntry } from "../system/datums.js";
import { METHODS, type Method, PARAMETERS, poleOf, quantityOf } from "../system/methods.js";
import {
  type Base,
  eccentricitySquared,
  idOf,
  type Projection,
  RADIANS_PER_DEGREE,
  type System,
  storedAxes,
  tidy,
} from "../system/system.js";

type Pair = readonly [name: string, value: number];

export const DIRECTIONS: Readonly<Record<string, readonly [direction: string, name: string]>> = {
  e: ["east", "Easting"],
  n: ["north", "Northing"],
  w: ["west", "Westing"],
  s: ["south", "Southing"],
};

const LENGTH_UNITS = [
  [1, "metre", "Meter"],
  [0.3048, "foot", "Foot"],
  [1200 / 3937, "US survey foot", "Foot_US"],
  [1000, "kilometre", "Kilometer"],
] as const;

/** Esri's spelling. GDAL's is the same in lower case. */
const WKT1_NAMES: Readonly<Record<string, string>> = {
  x_0: "False_Easting",
  y_0: "False_Northing",
  lon_0: "Central_Meridian",
  lat_1: "Standard_Parallel_1",
  lat_2: "Standard_Parallel_2",
  k: "Scale_Factor",
  alpha: "Azimuth",
  gamma: "Rectified_Grid_Angle",
  lat_0: "Latitude_Of_Origin",
  h_0: "Height",
};

/** EPSG's name of a unit of length, and Esri's. */
export function lengthUnitNames(metres: number): readonly [string, string] {
  const [, name = `${metres} metres`, esri = `${metres}_Meters`] =
    LENGTH_UNITS.find(([m]) => sameUnit(m, metres)) ?? [];
  return [name, esri];
}

export function angleUnitName(degrees: number): string {
  return degrees === 1 ? "degree" : degrees === 0.9 ? "grad" : `${degrees} degrees`;
}

/** Whether only a PROJ string can state a projection. */
export function isProjOnly({ method, isForeign }: Projection): boolean {
  return isForeign === true && method.startsWith("+");
}

const quoted = (text: string): string => `"${text.replaceAll('"', '""')}"`;
const underscored = (text: string): string => text.replace(/[^\w+]+/g, "_").replace(/_$/, "");
const capitalised = (text: string): string => text[0].toUpperCase() + text.slice(1);

function element(keyword: string, name: string, ...parts: (string | number | undefined | false)[]): string {
  return `${keyword}[${[quoted(name), ...parts.filter((part) => part !== undefined && part !== false)].join(",")}]`;
}

function authority(id: string | undefined): string | undefined {
  return id && element("AUTHORITY", id.slice(0, id.indexOf(":")), quoted(id.slice(id.indexOf(":") + 1)));
}

/** The id of a base, if it is an entry of the index. */
export function baseId(base: Base): string | undefined {
  return base.known && isEntry(base) ? idOf(base.known.code) : undefined;
}

function geographicText(base: Base, isEsri: boolean, ...tail: (string | undefined)[]): string {
  const { known, ellipsoid, meridian, degreesPerUnit, helmert, grids } = base;
  const datum = isEsri
    ? (known?.esriDatum ?? `D_${underscored(base.datum.replace(/^D_/, ""))}`)
    : (known ?? base).datum;
  const spell = isEsri ? underscored : String;
  const unit = angleUnitName(degreesPerUnit);
  return element(
    "GEOGCS",
    isEsri ? (known?.esriName ?? underscored(base.name)) : (known ?? base).name,
    element(
      "DATUM",
      datum === "World Geodetic System 1984" ? "WGS_1984" : isEsri ? datum : underscored(datum),
      element("SPHEROID", spell(ellipsoid.name), ellipsoid.radius, ellipsoid.inverseFlattening),
      helmert && `TOWGS84[${helmert.join(",")}]`,
      grids && element("EXTENSION", "PROJ4_GRIDS", quoted(grids)),
    ),
    element("PRIMEM", spell(meridian.name), meridian.longitude),
    element("UNIT", isEsri ? capitalised(unit) : unit, tidy(degreesPerUnit * RADIANS_PER_DEGREE)),
    ...tail,
  );
}

/** Where a dialect states a method in terms of another, or leaves a parameter out. */
function inDialect(system: System, { method, parameters }: Projection, isEsri: boolean): [string?, Pair[]?] {
  const { lat_0, lat_1, k, alpha, gamma, ...rest } = parameters;
  const pairs = (values: Record<string, number>): Pair[] => Object.entries({ ...rest, ...values });
  if (method === "bonne") return [undefined, pairs({ lat_1: lat_0 })];
  if (!isEsri) {
    if (method === "stereSecant") return [undefined, pairs({ lat_0: lat_1 })];
    return method === "merc" ? [undefined, pairs({ k })] : method === "webmerc" ? [undefined, pairs({ k: 1 })] : [];
  }
  switch (method) {
    case "lccTangent":
      return [undefined, pairs({ lat_0, lat_1: lat_0, k })];
    case "webmerc":
      return [undefined, pairs({ lat_1: 0, Auxiliary_Sphere_Type: 0 })];
    case "merc": {
      const sine = Math.sqrt((1 - k * k) / (1 - k * k * eccentricitySquared(system.base.ellipsoid)));
      return k > 1 ? ["Mercator_1SP"] : [undefined, pairs({ lat_1: Math.asin(sine) / RADIANS_PER_DEGREE })];
    }
    case "stereSecant":
      return [`Stereographic_${lat_1 < 0 ? "South" : "North"}_Pole`];
    case "omerc":
    case "omercNatural": {
      if (alpha === gamma) return [undefined, pairs({ lat_0, k, alpha })];
      const name = `Rectified_Skew_Orthomorphic_${method === "omerc" ? "Center" : "Natural_Origin"}`;
      return [name, pairs({ lat_0, k, alpha, XY_Plane_Rotation: gamma })];
    }
    case "krovak": {
      const turn = system.axes === "sw" ? [1, 0] : [-1, 90];
      return [undefined, pairs({ lat_0, lat_1, k, alpha, X_Scale: turn[0], Y_Scale: 1, XY_Plane_Rotation: turn[1] })];
    }
    case "cass":
      return [undefined, pairs({ lat_0, k: 1 })];
    case "eqc":
    case "eqcSphere":
      return lat_0 === 0
        ? [system.base.ellipsoid.inverseFlattening ? undefined : METHODS.eqcSphere.esri, pairs({ lat_1 })]
        : [];
    default:
      return [];
  }
}

function parameterName(key: string, { proj, centred }: Method, isEsri: boolean): string {
  const isCentred = centred === "both" || centred === (isEsri ? "esri" : "ogc");
  let name = WKT1_NAMES[key] ?? key;
  if (isCentred && key.endsWith("t_0")) name = "Latitude_Of_Center";
  if (key === "lon_0" && (isCentred || (isEsri && proj === "nzmg")))
    name = `Longitude_Of_${isCentred ? "Center" : "Origin"}`;
  if (key === "lat_1" && proj === "krovak") name = `Pseudo_${name}`;
  return isEsri ? name : name.toLowerCase();
}

/** The name of the method and its parameters, in degrees and metres. */
function statedProjection(system: System, projection: Projection, isEsri: boolean): [string, Pair[]] {
  if (isProjOnly(projection)) return ["custom_proj4", []];
  if (projection.isForeign) return [projection.method, Object.entries(projection.parameters)];
  const method = METHODS[projection.method];
  const [name = isEsri ? (method.esri ?? method.ogc) : method.ogc, pairs = Object.entries(projection.parameters)] =
    inDialect(system, projection, isEsri);
  if (name) return [name, pairs.map(([key, value]) => [parameterName(key, method, isEsri), value])];
  // GDAL reads EPSG's names where WKT 1 has none.
  const own = method.parameters.map((code): Pair => [PARAMETERS[code][1], projection.parameters[PARAMETERS[code][0]]]);
  return [method.name.replaceAll(" ", "_"), own];
}

/** GDAL takes Web Mercator from this alone. */
function webMercatorString({ base, metresPerUnit }: System, { lon_0, x_0, y_0 }: Projection["parameters"]): string {
  const { radius } = base.ellipsoid;
  const unit = metresPerUnit === 1 ? "+units=m" : `+to_meter=${metresPerUnit}`;
  return `+proj=merc +a=${radius} +b=${radius} +lat_ts=0 +lon_0=${lon_0} +x_0=${x_0} +y_0=${y_0} +k=1 ${unit} +nadgrids=@null +wktext +no_defs`;
}

/** The two axes, as the direction in which each runs and its name. */
export function axesOf({ axes, projection }: System): (readonly [direction: string, name: string])[] {
  const pole = projection && /^(en|ne)$/.test(axes) ? poleOf(projection) : 0;
  return [...axes].map((initial) => {
    const [direction, name] = DIRECTIONS[initial];
    if (!projection) return [direction, /[ns]/.test(initial) ? "Latitude" : "Longitude"];
    return [pole === 0 ? direction : pole > 0 ? "south" : "north", name];
  });
}

/** Esri has no axes, so in its dialect they are given only where the method does not tell them. */
function axisElements(system: System, isEsri: boolean): string[] {
  const method = system.projection?.method ?? "";
  const usual = Object.hasOwn(METHODS, method) ? METHODS[method].axes : undefined;
  const isTold = storedAxes(system) === (usual ?? "en") || (method === "krovak" && system.axes === "sw");
  return isEsri && isTold
    ? []
    : axesOf(system).map(([direction, name]) => element("AXIS", name, direction.toUpperCase()));
}

/** The WKT 1 of a system, on one line. */
export function writeWkt(system: System, isEsri: boolean): string {
  const { base, projection, metresPerUnit } = system;
  const axes = axisElements(system, isEsri);
  const id = isEsri ? undefined : authority(system.id);
  if (!projection) return geographicText(base, isEsri, ...axes, id);

  const [method, pairs] = statedProjection(system, projection, isEsri);
  const factors = { length: metresPerUnit, angle: base.degreesPerUnit, scale: 1 };
  const isWeb = projection.method === "webmerc" && !isEsri;
  const projString = isWeb
    ? webMercatorString(system, projection.parameters)
    : isProjOnly(projection) && projection.method;
  return element(
    "PROJCS",
    isEsri ? (system.esriName ?? underscored(system.name)) : system.name,
    geographicText(base, isEsri, isEsri ? undefined : authority(baseId(base))),
    element("PROJECTION", method),
    ...pairs.map(([name, value]) => element("PARAMETER", name, tidy(value / factors[quantityOf(name)]))),
    element("UNIT", lengthUnitNames(metresPerUnit)[isEsri ? 1 : 0], metresPerUnit),
    ...axes,
    projString && element("EXTENSION", "PROJ4", quoted(projString)),
    id,
  );
}
