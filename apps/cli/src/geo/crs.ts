import { type Bounds, RingworkError } from "@ringwork/core";
import { CrsRegistry } from "@ringwork/ogc";
import { quote } from "../errors.js";

/** A coordinate reference system, as plain data. It has a code, a definition, or both. */
export interface Crs {
  /** For people. */
  readonly name: string;
  /** In the EPSG register. */
  readonly code?: number;
  /** A PROJ string, or the WKT of a .prj file. */
  readonly definition?: string;
}

/** Longitude and latitude, which GeoJSON has unless it says otherwise. */
export const WGS84: Crs = { name: "EPSG:4326", code: 4326 };

/** The mean radius, in metres. */
export const EARTH_RADIUS = 6_371_008.8;

const WEB_MERCATOR = 3857;
const UTM_NORTH = 32600;
const UTM_SOUTH = 32700;

/** Other codes of the same systems: WGS 84 with heights, and Web Mercator before it had its number. */
const SYNONYMS: Readonly<Record<number, number>> = { 4979: 4326, 3785: 3857, 102100: 3857, 102113: 3857, 900913: 3857 };

/** ESRI's .prj files give no code, so the commonest systems are known by their names. */
const ESRI_NAMES: readonly [RegExp, number][] = [
  [/^(gcs_)?wgs[ _]?(19)?84$/i, 4326],
  [/^gcs_north_american_1983$/i, 4269],
  [/^gcs_etrs_1989$/i, 4258],
  [/^wgs_1984_web_mercator(_auxiliary_sphere)?$|^wgs.84.+pseudo.mercator$/i, WEB_MERCATOR],
  [/^british_national_grid$/i, 27700],
];

const METRES_PER_UNIT: Readonly<Record<string, number>> = { m: 1, km: 1000, ft: 0.3048, "us-ft": 1200 / 3937 };

function withCode(given: number, definition?: string): Crs {
  const code = SYNONYMS[given] ?? given;
  return { name: `EPSG:${code}`, code, definition: isBuiltIn(code) ? undefined : definition };
}

function isUtm(code: number): boolean {
  return [UTM_NORTH, UTM_SOUTH].some((base) => code > base && code <= base + 60);
}

function isBuiltIn(code: number): boolean {
  return code === WGS84.code || code === WEB_MERCATOR || isUtm(code);
}

function fromWkt(definition: string, name: string): Crs {
  const authority = /(?:AUTHORITY|ID)\["EPSG",\s*"?(\d+)"?\]\s*\]$/i.exec(definition);
  const utm = /^wgs.(?:19)?84.+utm.zone.(\d+)([ns])$/i.exec(name);
  const utmCode = utm && Number(utm[1]) + (utm[2].toLowerCase() === "n" ? UTM_NORTH : UTM_SOUTH);
  const code = authority ? Number(authority[1]) : (utmCode ?? ESRI_NAMES.find(([pattern]) => pattern.test(name))?.[1]);
  return code ? withCode(code, definition) : { name, definition };
}

/** The CRS that a code, a URN, a PROJ string or the text of a .prj file stands for. Other names are kept as they are. */
export function crsFrom(given: string): Crs {
  const text = given.trim();
  if (text.startsWith("+")) return { name: text, definition: text };
  const wkt = /^\w+\s*\[\s*"([^"]*)"/.exec(text);
  if (wkt) return fromWkt(text.replace(/\s*[\r\n]\s*/g, ""), wkt[1]);
  if (/(crs:?84h?|^wgs ?84)$/i.test(text)) return WGS84;
  const code = /^(?:.*(?:epsg|esri)(?:.*[:/#])?)?(\d+)$/i.exec(text);
  return code ? withCode(Number(code[1])) : { name: text };
}

/** Whether two systems are known to be the same. */
export function sameCrs(a: Crs, b: Crs): boolean {
  if (a.code !== undefined || b.code !== undefined) return a.code === b.code;
  const spelling = ({ definition, name }: Crs): string => (definition ?? name).replace(/\s|\.0+\b/g, "").toLowerCase();
  return spelling(a) === spelling(b);
}

/** Whether the CRS is longitude and latitude on WGS 84. */
export function isWgs84(crs: Crs): boolean {
  return crs.code === WGS84.code;
}

/** Whether the coordinates are known to be degrees. */
export function isGeographic({ code, definition }: Crs): boolean {
  if (definition) return /^GEO[GD]|^COMPD_CS\["[^"]*",\s*GEOG|\+proj=(longlat|latlong)/i.test(definition);
  return CrsRegistry.getCoordinateReferenceSystemForEPSG(code ?? 0)?.isGeographic() ?? false;
}

/** Whether the CRS is a Mercator map of the world, whose metres are true only at the equator. */
export function isMercator({ code, definition = "" }: Crs): boolean {
  return code === WEB_MERCATOR || /\+proj=(web)?merc\b|(PROJECTION|METHOD)\["(Popular[^"]*)?Mercator/i.test(definition);
}

/** The metres in one unit of a projected CRS, where that is known. */
export function metresPerUnit(crs: Crs): number | undefined {
  const { code = 0, definition } = crs;
  if (!definition || isGeographic(crs)) return code === WEB_MERCATOR || isUtm(code) ? 1 : undefined;
  if (definition.startsWith("+")) {
    const factor = /\+to_meter=([\d.]+)/.exec(definition)?.[1];
    return factor ? Number(factor) : METRES_PER_UNIT[/\+units=(\S+)/.exec(definition)?.[1] ?? "m"];
  }
  const units = [...definition.split(/VERT_?CR?S/i)[0].matchAll(/UNIT\["[^"]*",\s*([\d.]+)/gi)];
  return Number(units.pop()?.[1]) || undefined;
}

/** Whether a box could be longitude and latitude. Some data runs from 0 to 360, or a hair past a pole. */
export function fitsDegrees([minX, minY, maxX, maxY]: Bounds): boolean {
  return minX >= -360.001 && maxX <= 360.001 && minY >= -90.001 && maxY <= 90.001;
}

/** Refuses coordinates that were taken for longitude and latitude and cannot be. */
export function checkDegrees(box: Bounds | null): void {
  if (box && !fitsDegrees(box)) {
    const reason = `The coordinates (${box[0]}, ${box[1]} to ${box[2]}, ${box[3]}) are not longitude and latitude`;
    throw new RingworkError("CRS_MISMATCH", `${reason}. Name their CRS with --from-crs`);
  }
}

/** The error for a CRS that is needed in full and is known only by name. */
export function undefinedCrsError(crs: Crs, flag: string): RingworkError {
  const reason = `${crs.code ? crs.name : `The CRS ${quote(crs.name)}`} is not built in`;
  return new RingworkError("UNKNOWN_CRS", `${reason}. Give ${flag} its PROJ string or the path of a .prj file`);
}

/** Whether coordinates can be taken to and from the CRS. */
export function isDefined(crs: Crs): boolean {
  return crs.definition !== undefined || isBuiltIn(crs.code ?? 0);
}
