import { RingworkError } from "@ringwork/core";
import { C2D, CoordinateReferenceSystem, CrsId, CrsRegistry, G2D } from "@ringwork/ogc";
import proj4 from "proj4";

/** A definition as proj4 has parsed it. Its own types leave out most of the members. */
export type Projection = InstanceType<typeof proj4.Proj> & {
  readonly projName: string;
  readonly units?: string;
  readonly to_meter?: number;
  /** The radii of the ellipsoid. */
  readonly a: number;
  readonly b: number;
  /** In radians. The first is the standard parallel of WKT, the second the latitude of true scale. */
  readonly lat1?: number;
  readonly lat_ts?: number;
  /** Of ESRI's Krovak: 1 where it counts south and west, and -1 where it counts east and north. */
  readonly X_Scale?: number;
};

const UTM_ZONES = 60;
/** The code of a zone is its number added to one of these. */
const UTM_NORTH = 32600;
const UTM_SOUTH = 32700;

/** What was registered, and the built-in definitions that have been used. proj4's own global list is left alone. */
const projections = /* @__PURE__ */ new Map<number, Projection>();

function isZone(zone: number): boolean {
  return Number.isInteger(zone) && zone >= 1 && zone <= UTM_ZONES;
}

function builtIn(code: number): string | null {
  if (code === 4326) return "+proj=longlat +datum=WGS84";
  if (code === 3857) return "+proj=merc +a=6378137 +b=6378137 +units=m +nadgrids=@null";
  if (isZone(code - UTM_NORTH)) return `+proj=utm +zone=${code - UTM_NORTH} +datum=WGS84 +units=m`;
  if (isZone(code - UTM_SOUTH)) return `+proj=utm +zone=${code - UTM_SOUTH} +south +datum=WGS84 +units=m`;
  return null;
}

/** What proj4 threw, which is often a bare string that repeats the whole input. */
export function causeOf(error: unknown): string {
  return (error instanceof Error ? error.message : String(error)).slice(0, 120);
}

/** What proj4 should have made of the methods in ESRI's .prj files that it accepts and gets wrong. */
function correctionOf({ projName, lat1, lat_ts }: Projection): object | undefined {
  // It takes this one for an oblique projection about the standard parallel.
  if (/^stereographic.north.pole$/i.test(projName)) return { projName: "stere", lat0: Math.PI / 2, lat_ts: lat1 };
  // It ignores the standard parallel, which sets the scale.
  if (/^mercator$/i.test(projName) && lat1 && !lat_ts) return { lat0: 0, lat_ts: lat1 };
  return undefined;
}

/** The axes to enforce. Easting comes first whatever the authority says, but a westing and a southing keep their sign. */
function axesOf({ projName, axis, X_Scale: scale }: Projection): string {
  if (/south.orientated/i.test(projName)) return "wsu";
  if (/^krovak$/i.test(projName) && scale === 1) return "swu";
  return axis === "wsu" || axis === "swu" ? axis : "enu";
}

function parse(definition: string): Projection {
  try {
    const parsed = new proj4.Proj(definition) as Projection;
    // It accepts these, and is then off by kilometres.
    if (/^hotine oblique mercator \(/i.test(parsed.projName)) {
      throw new Error("it misreads an oblique Mercator in WKT 2. Give a PROJ string or WKT 1");
    }
    // It would guess another zone than PROJ does.
    if (/\+proj=utm\b/.test(definition) && !/\+zone=/.test(definition)) throw new Error("+proj=utm needs a +zone");
    const correction = correctionOf(parsed);
    const projection = correction ? (new proj4.Proj({ ...parsed, ...correction }) as Projection) : parsed;
    projection.axis = axesOf(projection);
    return projection;
  } catch (error) {
    throw new RingworkError("SYNTAX_ERROR", `proj4 cannot read this definition of a CRS: ${causeOf(error)}`);
  }
}

export function unknownCode(code: number): RingworkError {
  const reason =
    `There is no definition of EPSG:${code}. Built in are 4326, 3857 and the UTM zones of WGS 84. ` +
    `Call registerCrs(${code}, definition) with its PROJ string or WKT, which PostGIS has in spatial_ref_sys`;
  return new RingworkError("UNKNOWN_CRS", reason);
}

/** The definition of a system. */
export function projectionOf(crs: CoordinateReferenceSystem): Projection {
  const id = crs.getCrsId();
  if (id.getAuthority() !== "EPSG" || id.getCode() <= 0) {
    const reason = `The system is ${crs}, which has no EPSG code. Say which it is with Geometry.forceToCrs(geometry, crs)`;
    throw new RingworkError("UNKNOWN_CRS", reason);
  }
  const code = id.getCode();
  let projection = projections.get(code);
  if (!projection) {
    const definition = builtIn(code);
    if (!definition) throw unknownCode(code);
    projection = parse(definition);
    projections.set(code, projection);
  }
  return projection;
}

const UNIT_NAMES: Readonly<Record<string, string>> = {
  m: "metre",
  meter: "metre",
  ft: "foot",
  "us-ft": "US survey foot",
};

function unitOf({ projName, units, to_meter: metres = 1 }: Projection): string {
  if (projName === "longlat") return "degree";
  return units ? (UNIT_NAMES[units] ?? units) : metres === 1 ? "metre" : `${metres} metres`;
}

/** Registers a geographic system, and types it so. A projected definition is a `WRONG_TYPE` error. */
export function registerCrs(code: number, definition: string, kind: "geographic"): CoordinateReferenceSystem<G2D>;
/** Registers a projected system, and types it so. A geographic definition is a `WRONG_TYPE` error. */
export function registerCrs(code: number, definition: string, kind: "projected"): CoordinateReferenceSystem<C2D>;
/**
 * Adds or replaces the definition of a code, here and in `CrsRegistry`, and returns the system.
 *
 * @param code - Its EPSG code or SRID. For a system that has none, choose a number that EPSG does not use, from 900000 on.
 * @param definition - A PROJ string, or WKT such as that of a Shapefile's `.prj`.
 */
export function registerCrs(code: number, definition: string): CoordinateReferenceSystem;
export function registerCrs(code: number, definition: string, kind?: string): CoordinateReferenceSystem {
  if (!(Number.isInteger(code) && code > 0) || typeof definition !== "string") {
    throw new RingworkError("INVALID_ARGUMENT", "registerCrs takes a whole code above 0 and a PROJ string or WKT");
  }
  const projection = parse(definition.trim());
  const geographic = projection.projName === "longlat";
  const found = geographic ? "geographic" : "projected";
  if (kind !== undefined && kind !== found) {
    throw new RingworkError("WRONG_TYPE", `The definition for ${code} is of a ${found} system, not a ${kind} one`);
  }
  // proj4 takes all angles for degrees, whatever the definition says.
  if (geographic && projection.units && !/deg/i.test(projection.units)) {
    throw new RingworkError("INVALID_ARGUMENT", `A geographic system must be in degrees, not in ${projection.units}`);
  }
  const id = CrsId.valueOf(code);
  const name = definition.includes("[") && projection.name ? projection.name : projection.title || `${id}`;
  const unit = unitOf(projection);
  const crs = new CoordinateReferenceSystem<G2D | C2D>(id, name, geographic ? G2D : C2D, [unit, unit]);
  CrsRegistry.registerCoordinateReferenceSystem(crs);
  projections.set(code, projection);
  return crs;
}

/** A UTM zone of WGS 84, from 1 to 60: EPSG:32601 to 32660 in the north and 32701 to 32760 in the south. */
export function utm(zone: number, hemisphere: "north" | "south"): CoordinateReferenceSystem<C2D> {
  if (!isZone(zone) || (hemisphere !== "north" && hemisphere !== "south")) {
    throw new RingworkError("INVALID_ARGUMENT", `utm takes a zone from 1 to ${UTM_ZONES} and "north" or "south"`);
  }
  const north = hemisphere === "north";
  const id = CrsId.valueOf((north ? UTM_NORTH : UTM_SOUTH) + zone);
  return new CoordinateReferenceSystem(id, `WGS 84 / UTM zone ${zone}${north ? "N" : "S"}`, C2D);
}
