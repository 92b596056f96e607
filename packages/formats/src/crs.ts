import { RingworkError } from "@ringwork/core";
import type { Crs } from "./feature.js";
import type { CrsDialect, WriteOptions } from "./format.js";
import { isObject, member } from "./json/object.js";

/** The EPSG code of longitude and latitude on WGS 84. */
export const WGS84 = 4326;

/** A bare number, or one that EPSG alone stands before, as a code, a URN or a URL. */
const EPSG_CODE = /^(?:epsg:+|urn:(?:x-)?ogc:def:crs:epsg:(?:[\d.]*:)?|https?:\S+\/epsg(?:\/[\d.]+\/|\.xml#))?(\d+)$/i;
const CRS84 = /^(urn:[\w:.-]+:|ogc:|https?:\S+\/)?crs:?84$/i;

const DIALECTS: Readonly<Record<CrsDialect, RegExp>> = {
  esri: /^(GEOGCS|PROJCS|COMPD_CS|LOCAL_CS)\s*\[/i,
  wkt1: /^(GEOGCS|PROJCS|COMPD_CS|LOCAL_CS)\s*\[/i,
  wkt2: /^\w+CRS\s*\[/i,
  projjson: /^\{/,
};

/** The CRS that a file calls `given`: a code, a definition or any other name. */
export function crsNamed(given: string): Crs {
  const text = given.trim();
  if (/^([+{]|\w+\s*\[\s*")/.test(text)) return { definition: text };
  const code = CRS84.test(text) ? WGS84 : EPSG_CODE.exec(text)?.[1];
  return code === undefined ? { name: text } : { code: Number(code) };
}

/** The CRS that the `crs` member of 2008's GeoJSON names. */
export function crsOfMember(crs: unknown): Crs | undefined {
  if (crs === undefined || crs === null) return undefined;
  const properties = member(crs, "properties");
  const name = isObject(crs)
    ? (member(properties, "name") ?? member(properties, "code") ?? member(properties, "href"))
    : crs;
  if (typeof name === "string" || typeof name === "number") return crsNamed(String(name));
  throw new RingworkError("INVALID_STRUCTURE", 'The "crs" member names no coordinate system');
}

/** RFC 7946 has no way to name another CRS than WGS 84. Its forerunner's member does, and GDAL and QGIS read it. */
export function crsMember(crs: Crs | undefined): object | undefined {
  if (!crs || crs.code === WGS84) return undefined;
  const name = crs.code === undefined ? (crs.definition ?? crs.name) : `urn:ogc:def:crs:EPSG::${crs.code}`;
  return name === undefined ? undefined : { type: "name", properties: { name } };
}

/** A CRS for a message. */
export function crsLabel(crs: Crs | undefined): string {
  if (crs?.code !== undefined) return `EPSG:${crs.code}`;
  return crs?.name ?? /"([^"]*)"/.exec(crs?.definition ?? "")?.[1] ?? crs?.definition ?? "none";
}

/** The definition of a CRS in a dialect: what the caller gives, or else its own if that is in the dialect. */
export async function definitionOf(crs: Crs, dialect: CrsDialect, options: WriteOptions): Promise<string | undefined> {
  const own = crs.definition !== undefined && DIALECTS[dialect].test(crs.definition) ? crs.definition : undefined;
  return (await options.defineCrs?.(crs, dialect)) ?? own;
}
