// Reads PROJ strings, with PROJ's defaults.
import { baseNamed, baseWithCode, helmertFrom, recognise, rowsOf, wgs84 } from "../system/datums.js";
import { quantityOf } from "../system/methods.js";
import { projectionFrom } from "../system/projection.js";
import { type Base, type Ellipsoid, ellipsoidFrom, GREENWICH, type Meridian, type System } from "../system/system.js";
import { MERIDIANS, PROJ_ELLIPSOIDS, PROJ_UNITS } from "../tables/geographic.js";
import { definitionError, finite, shown } from "./checks.js";

/** The values by their names, which are in lower case. A flag has an empty value. */
type Options = Map<string, string>;

/** The geographic system behind each `+datum` of PROJ and proj4 that is not the name of one. */
const DATUMS =
  "potsdam|4314\nhermannskogel|4312\nire65|4299\nosni52|4188\ns_jtsk|4156\ngunung_segara|4613\nrnb72|4313\nosgb36|4277";

/** The options that are not parameters of the projection, with those that change nothing in two dimensions. */
const GENERAL =
  /^(proj|datum|ellps|a|b|r|rf|f|e|es|pm|towgs84|nadgrids|units|to_meter|axis|title|type|no_defs|wktext|vunits|vto_meter|geoidgrids|geoid_crs)$/;

const UTM_ZONES = 60;

function optionsOf(text: string): Options {
  const parts = ` ${text}`.split(/\s\+(?=[a-z])/i).slice(1);
  // Where an option is repeated, PROJ takes the first.
  return new Map(
    parts.reverse().map((part) => {
      const [name, ...value] = part.split("=");
      return [name.trim().toLowerCase(), value.join("=").trim()];
    }),
  );
}

function lookUp(table: string, name: string, what: string): string[] {
  const row = rowsOf(table).find(([key]) => key.toLowerCase() === name.toLowerCase());
  if (!row) throw definitionError(`PROJ has no ${what} named ${shown(name)}`);
  return row;
}

function numberIn(text: string | undefined, what: string): number {
  return finite(text === undefined ? text : text.trim() === "" ? Number.NaN : Number(text), what);
}

/** Takes degrees, also with minutes and seconds, as in `9d7'54.862"W`. */
function angleIn(text: string, what: string): number {
  const parts = /^([+-]?)([\d.]+)(?:d(?:([\d.]+)'?(?:([\d.]+)"?)?)?)?([nesw]?)$/i.exec(text.slice(0, 60));
  if (!parts) return numberIn(text, what);
  const [, sign, degrees, minutes = 0, seconds = 0, side] = parts;
  return finite(((sign === "-") !== /[sw]/i.test(side) ? -1 : 1) * (+degrees + +minutes / 60 + +seconds / 3600), what);
}

function ellipsoidOf(options: Options, fallback: Ellipsoid): Ellipsoid {
  const value = (name: string): number => numberIn(options.get(name), `+${name}`);
  if (options.has("r")) return ellipsoidFrom("unknown", value("r"), value("r"));
  const row = options.has("ellps") ? lookUp(PROJ_ELLIPSOIDS, options.get("ellps") as string, "ellipsoid") : undefined;
  const named = row ? { name: row[0], radius: +row[1], inverseFlattening: +row[2] } : fallback;
  const radius = options.has("a") ? value("a") : named.radius;
  if (options.has("b")) return ellipsoidFrom("unknown", radius, value("b"));
  if (options.has("rf")) return { name: "unknown", radius, inverseFlattening: value("rf") };
  if (options.has("f")) return { name: "unknown", radius, inverseFlattening: value("f") && 1 / value("f") };
  if (options.has("es") || options.has("e")) {
    const squared = options.has("es") ? value("es") : value("e") ** 2;
    return ellipsoidFrom("unknown", radius, radius * Math.sqrt(1 - squared));
  }
  if (!options.has("a")) return named;
  return { name: "unknown", radius, inverseFlattening: row || options.has("datum") ? named.inverseFlattening : 0 };
}

function meridianOf(name: string | undefined): Meridian {
  if (name === undefined) return GREENWICH;
  if (!/^[a-z]/i.test(name)) return { name: "unknown", longitude: angleIn(name, "+pm") };
  const row = lookUp(MERIDIANS, name, "prime meridian");
  return { name: row[0], longitude: +row[1] };
}

function datumNamed(name: string): Base | undefined {
  const code = /^epsg_(\d+)$/i.exec(name)?.[1] ?? rowsOf(DATUMS).find(([key]) => key === name.toLowerCase())?.[1];
  return code ? baseWithCode(+code) : baseNamed(name);
}

function baseOf(options: Options): Base {
  const name = options.get("datum");
  const named = name === undefined ? undefined : datumNamed(name);
  const shift = options.get("towgs84")?.split(",");
  if (shift && shift.length !== 3 && shift.length !== 7) throw definitionError("+towgs84 takes 3 or 7 numbers");
  const grids = options.get("nadgrids");
  return recognise(
    {
      name: named?.name ?? "unknown",
      datum: named?.datum ?? (name === undefined || name === "none" ? "unknown" : name),
      ellipsoid: ellipsoidOf(options, (named ?? wgs84()).ellipsoid),
      meridian: meridianOf(options.get("pm")),
      degreesPerUnit: 1,
      helmert: shift && helmertFrom(shift.map((value) => numberIn(value, "+towgs84"))),
      grids: grids === "@null" ? undefined : grids,
    },
    named?.known?.code,
  );
}

function unitOf(options: Options): number {
  const factor = options.get("to_meter");
  // Where both are given, PROJ goes by the name.
  if (factor === undefined || options.has("units")) return +lookUp(PROJ_UNITS, options.get("units") ?? "m", "unit")[1];
  const [numerator, denominator = "1"] = factor.split("/");
  return numberIn(numerator, "+to_meter") / numberIn(denominator, "+to_meter");
}

/** Spells out the shorthands and flags that stand for a method, and returns the name of that method. */
function expand(proj: string, options: Options): string {
  const take = (flag: string): boolean => options.delete(flag);
  const set = (values: Record<string, number>): void => {
    for (const [name, value] of Object.entries(values)) options.set(name, `${value}`);
  };
  if (proj === "utm") {
    // proj4 would guess another zone than PROJ does.
    const zone = Number(options.get("zone"));
    if (!(Number.isInteger(zone) && zone >= 1 && zone <= UTM_ZONES)) {
      throw definitionError(`+proj=utm needs a +zone from 1 to ${UTM_ZONES}`);
    }
    for (const name of ["zone", "k_0"]) take(name);
    set({ lat_0: 0, lon_0: 6 * zone - 183, k: 0.9996, x_0: 500_000, y_0: take("south") ? 10_000_000 : 0 });
  }
  if (proj === "somerc") set({ alpha: 90 });
  if (proj === "omerc" && (take("no_uoff") || take("no_off"))) return "omerc +no_uoff";
  if (proj === "aeqd" && take("guam")) return "aeqd +guam";
  if (proj === "cass" && take("hyperbolic")) return "cass +hyperbolic";
  if (proj === "krovak" && take("czech")) options.set("axis", "wsu");
  if ((proj === "laea" || proj === "cea") && take("r_a")) {
    return `Lambert ${proj === "laea" ? "Azimuthal" : "Cylindrical"} Equal Area (Spherical)`;
  }
  // PROJ passes over the scale that it writes for these, since the latitude of true scale outweighs it.
  if ((proj === "merc" || proj === "stere") && Number(options.get("lat_ts")) % 90)
    for (const k of ["k", "k_0"]) take(k);
  return proj === "utm" ? "tmerc" : proj === "somerc" ? "omerc" : proj;
}

/**
 * Whether PROJ passes over a parameter that other dialects would take for one of the method's, such as `+lat_1` for
 * `+lat_ts`. `+k` yields to `+k_0`.
 */
function isPassedOver(key: string, proj: string, options: Options): boolean {
  if (key === "k") return options.has("k_0");
  if (key === "lon_0" || key === "lonc") return (key === "lonc") !== (proj === "omerc");
  return (key === "lat_1" || key === "lat_ts") && (key === "lat_ts") !== /^(merc|cea|eqc|stere)$/.test(proj);
}

/** A system in longitude and latitude, whose `+lon_0` moves the prime meridian. */
function geographicOf(base: Base, options: Options): Pick<System, "base" | "wrap"> {
  if (options.has("geoc")) throw definitionError("geocentric latitudes, +geoc, are not supported");
  const [wrap, turn] = ["lon_wrap", "lon_0"].map((key) => angleIn(options.get(key) ?? "0", `+${key}`));
  const meridian = turn ? { name: "unknown", longitude: base.meridian.longitude + turn } : base.meridian;
  return { base: { ...base, meridian }, wrap: wrap || undefined };
}

/** The system of a PROJ string. */
export function readProjString(text: string): System {
  const options = optionsOf(text);
  const proj = options.get("proj");
  if (!proj) throw definitionError("it has no +proj");
  const name = options.get("title") ?? "unknown";
  let base = baseOf(options);
  const axesOf = (): string => (options.get("axis") ?? "enu").slice(0, 2);
  if (/^(longlat|latlong|lonlat|latlon)$/.test(proj)) {
    return { name, ...geographicOf(base, options), metresPerUnit: 1, axes: axesOf() };
  }

  let method = expand(proj, options);
  const { radius, inverseFlattening } = base.ellipsoid;
  const isWebSphere = inverseFlattening === 0 && radius === wgs84().ellipsoid.radius;
  if (proj === "merc" && isWebSphere && !base.helmert && base.meridian.longitude === 0) {
    const scale = Number(options.get("k_0") ?? options.get("k") ?? 1);
    if (!Number(options.get("lat_ts")) && scale === 1) [method, base] = ["webmerc", wgs84()];
  }
  const stated = [...options].filter(([key]) => !GENERAL.test(key));
  const given = stated.filter(([key]) => !isPassedOver(key, proj, options));
  // Its author meant something by an angle that PROJ passes over, unless that is 0 or repeats another.
  const isMisplaced = stated.some(
    ([key, value]) =>
      key !== "k" && isPassedOver(key, proj, options) && +value !== 0 && !given.some(([, other]) => other === value),
  );
  const parameters = given.map(([key, value]) => {
    // Any other option, a flag or a word, makes the projection foreign.
    if (!/^(lat_\w+|lon_0|lonc|alpha|gamma|azi|[xyhk]_0|k)$/.test(key)) return [`+${key}`, Number.NaN] as const;
    const isAngle = key !== "k_0" && quantityOf(key) === "angle";
    return [key, isAngle ? angleIn(value, `+${key}`) : numberIn(value, `+${key}`)] as const;
  });
  let { projection } = projectionFrom({ method, parameters, ellipsoid: base.ellipsoid });
  // proj4 and PROJ's own tools fill in a missing second parallel in three different ways.
  const isAmbiguous = proj === "lcc" && !options.has("lat_2") && projection.method !== "lccTangent";
  if (projection.isForeign || isAmbiguous || isMisplaced) {
    projection = { method: text.replace(/\s+/g, " "), parameters: {}, isForeign: true, source: text };
  } else if (projection.method === "tmerc" && axesOf() === "ws") {
    const { x_0, y_0 } = projection.parameters;
    projection = { method: "tmercSouth", parameters: { ...projection.parameters, x_0: 0 - x_0, y_0: 0 - y_0 } };
  }
  return { name, base, projection, metresPerUnit: unitOf(options), axes: axesOf() };
}
