// The definitions behind the systems of @ringwork/ogc, which have only a code.
import { RingworkError } from "@ringwork/core";
import { C2D, CoordinateReferenceSystem, CrsId, CrsRegistry, G2D } from "@ringwork/ogc";
import proj4 from "proj4";
import { geographicWithCode } from "./system/datums.js";
import type { System } from "./system/system.js";
import { definitionError } from "./text/checks.js";
import { idsIn, readDefinition } from "./text/read.js";
import { angleUnitName, lengthUnitNames } from "./text/write-wkt.js";
import { projectorOf } from "./transform/projector.js";
import type { End } from "./transform/transform.js";

const UTM_ZONES = 60;
/** The code of a zone is its number added to one of these. */
const UTM_NORTH = 32600;
const UTM_SOUTH = 32700;

/** proj4's own global list is left alone. */
const registered = /* @__PURE__ */ new Map<number, System>();
/** The built-in systems and those of the index that have been used. */
const used = /* @__PURE__ */ new Map<number, System>();
let index: ((id: string) => System | undefined) | undefined;

/** Loads the index, after which `reproject` knows every code that it has. Bundlers give it a file of its own. */
export async function loadCrsIndex(): Promise<void> {
  index ??= (await import("./system/catalog.js")).systemWithId;
}

function isZone(zone: number): boolean {
  return Number.isInteger(zone) && zone >= 1 && zone <= UTM_ZONES;
}

function builtIn(code: number): System | undefined {
  if (code === 3857) return readDefinition("+proj=webmerc +datum=WGS84");
  if (isZone(code - UTM_NORTH)) return readDefinition(`+proj=utm +zone=${code - UTM_NORTH} +datum=WGS84`);
  if (isZone(code - UTM_SOUTH)) return readDefinition(`+proj=utm +zone=${code - UTM_SOUTH} +south +datum=WGS84`);
  return geographicWithCode(code);
}

function systemWithCode(code: number): System {
  const system = registered.get(code) ?? used.get(code) ?? builtIn(code) ?? index?.(`EPSG:${code}`);
  if (!system) {
    const first = index ? "Call" : "For the codes of EPSG and Esri, await loadCrsIndex() first. For any other, call";
    const reason = `There is no definition of EPSG:${code}. ${first} registerCrs(${code}, definition) with its PROJ string or WKT`;
    throw new RingworkError("UNKNOWN_CRS", reason);
  }
  if (!registered.has(code)) used.set(code, system);
  return system;
}

/** The definition of a system. */
export function endOf(crs: CoordinateReferenceSystem): End {
  const id = crs.getCrsId();
  if (!/^(EPSG|ESRI)$/.test(id.getAuthority()) || id.getCode() <= 0) {
    const reason = `The system is ${crs}, which has no EPSG code. Say which it is with Geometry.forceToCrs(geometry, crs)`;
    throw new RingworkError("UNKNOWN_CRS", reason);
  }
  return { system: systemWithCode(id.getCode()), label: `${crs}`, isTrusted: registered.has(id.getCode()) };
}

function typed(code: number, { name, base, projection, metresPerUnit }: System): CoordinateReferenceSystem {
  const id = CrsId.valueOf(code);
  const unit = projection ? lengthUnitNames(metresPerUnit)[0] : angleUnitName(base.degreesPerUnit);
  return new CoordinateReferenceSystem<G2D | C2D>(id, name === "unknown" ? `${id}` : name, projection ? C2D : G2D, [
    unit,
    unit,
  ]);
}

/** The system for a code, which the index may have where `CrsRegistry` does not. */
export function crsWithCode(code: number): CoordinateReferenceSystem {
  return CrsRegistry.getCoordinateReferenceSystemForEPSG(code) ?? typed(code, systemWithCode(code));
}

function systemFrom(definition: string): System {
  const named: unknown =
    Object.hasOwn(proj4.defs, definition) && (proj4.defs(definition) as { projStr?: string }).projStr;
  if (typeof named === "string") return readDefinition(named);
  const [id] = idsIn(definition);
  if (id === undefined) return readDefinition(definition);
  if (/^(EPSG|ESRI):\d+$/.test(id)) return systemWithCode(Number(id.slice("EPSG:".length)));
  throw definitionError(`${id} is only a name`);
}

/** Registers a geographic system, and types it so. A projected definition is a `WRONG_TYPE` error. */
export function registerCrs(code: number, definition: string, kind: "geographic"): CoordinateReferenceSystem<G2D>;
/** Registers a projected system, and types it so. A geographic definition is a `WRONG_TYPE` error. */
export function registerCrs(code: number, definition: string, kind: "projected"): CoordinateReferenceSystem<C2D>;
/**
 * Adds or replaces the definition of a code, here and in `CrsRegistry`, and returns the system.
 *
 * @param code - Its EPSG code or SRID. For a system that has none, choose a number that EPSG does not use, from 900000 on.
 * @param definition - A PROJ string, the text of PROJJSON, or WKT such as that of a Shapefile's `.prj`.
 */
export function registerCrs(code: number, definition: string): CoordinateReferenceSystem;
export function registerCrs(code: number, definition: string, kind?: string): CoordinateReferenceSystem {
  if (!(Number.isInteger(code) && code > 0) || typeof definition !== "string") {
    throw new RingworkError("INVALID_ARGUMENT", "registerCrs takes a whole code above 0 and a PROJ string or WKT");
  }
  const system = systemFrom(definition.trim());
  // A projection that proj4 lacks is refused here, and not at its first use.
  if (system.projection) projectorOf(system, system.projection, `EPSG:${code}`);
  const found = system.projection ? "projected" : "geographic";
  if (kind !== undefined && kind !== found) {
    throw new RingworkError("WRONG_TYPE", `The definition for ${code} is of a ${found} system, not a ${kind} one`);
  }
  const crs = typed(code, system);
  CrsRegistry.registerCoordinateReferenceSystem(crs);
  registered.set(code, system);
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
