// What a CRS means is the business of @ringwork/proj/crs. Most jobs only carry a code along, and do not load it.
import { type Bounds, RingworkError } from "@ringwork/core";
import type { CrsRegistry } from "@ringwork/ogc";
import type { CrsDefinition } from "@ringwork/proj/crs";
import { quote } from "../errors.js";

/** A coordinate reference system, as plain data. It has a code, a definition, both, or only a name. */
export interface Crs {
  /** For people. A code of another authority than EPSG, such as `ESRI:102003`, is here. */
  readonly name: string;
  /** In the EPSG register. */
  readonly code?: number;
  /** A PROJ string, WKT or PROJJSON. */
  readonly definition?: string;
  /** The height system that it was stated with. */
  readonly vertical?: string;
}

/** Longitude and latitude, which GeoJSON has unless it says otherwise. */
export const WGS84: Crs = { name: "EPSG:4326", code: 4326 };

/** The mean radius, in metres. */
export const EARTH_RADIUS = 6_371_008.8;

/** Other codes of the same systems: WGS 84 with heights, and Web Mercator before it had its number. */
const SYNONYMS: Readonly<Record<number, number>> = { 4979: 4326, 3785: 3857, 102100: 3857, 102113: 3857, 900913: 3857 };

const EPSG_CODE = /^(?:epsg:|urn:ogc:def:crs:epsg:[\d.]*:)?(\d+)$/i;
const CRS84 = /^(urn:ogc:def:crs:ogc:[\d.]*:)?crs84$/i;
/** The commonest .prj file by far, as Esri, GDAL and others spell it. */
const WGS84_PRJ =
  /^GEOGCS\["(GCS_WGS_1984|WGS ?84)",DATUM\["(D_)?WGS_1984",SPHEROID\["WGS(_19| )84",6378137(\.0)?,298\.257223563\]\],PRIMEM\["Greenwich",0(\.0)?\],UNIT\["[Dd]egree",0\.01745329251994\d*\]\]$/;

/** Features may each state their CRS, and reading a definition takes longer than reading a feature. */
const MAX_REMEMBERED = 1000;

/** Like the module that they come from, these are one for the whole thread. */
let readCrs: ((given: string) => CrsDefinition) | undefined;
let registry: typeof CrsRegistry | undefined;
const remembered = new Map<string, CrsDefinition | RingworkError>();

/** Loads the index, without which the functions here know of a CRS no more than its code and its kind. */
export async function loadDefinitions(): Promise<void> {
  readCrs ??= (await import("@ringwork/proj/crs")).readCrs;
}

/** Loads the list of which codes are geographic, unless the CRS is the one that needs none. */
export async function loadKindOf(crs: Crs | undefined): Promise<void> {
  if (crs && !isWgs84(crs)) registry ??= (await import("@ringwork/ogc")).CrsRegistry;
}

export function hasDefinitions(): boolean {
  return readCrs !== undefined;
}

function lookUp(text: string): CrsDefinition | RingworkError | undefined {
  if (!readCrs || remembered.has(text)) return remembered.get(text);
  if (remembered.size === MAX_REMEMBERED) remembered.clear();
  try {
    remembered.set(text, readCrs(text));
  } catch (error) {
    if (!(error instanceof RingworkError)) throw error;
    // A CRS that cannot be understood can still be carried.
    remembered.set(text, error);
  }
  return remembered.get(text);
}

function understood(text: string): CrsDefinition | undefined {
  const found = lookUp(text);
  return found instanceof RingworkError ? undefined : found;
}

const textOf = ({ definition, name }: Crs): string => definition ?? name;

/** All about a CRS, if the index is loaded and it can be understood. */
export function definitionOf(crs: Crs): CrsDefinition | undefined {
  return understood(textOf(crs));
}

/** The same, or the error that says what is wrong, and that `flag` can mend it. */
export function requireDefinition(crs: Crs, flag: string): CrsDefinition {
  const found = lookUp(textOf(crs));
  if (found && !(found instanceof RingworkError)) return found;
  if (found && crs.definition !== undefined) throw new RingworkError(found.code, found.reason);
  const reason = `${crs.code ? crs.name : `The CRS ${quote(crs.name)}`} is not in the index`;
  throw new RingworkError("UNKNOWN_CRS", `${reason}. Give ${flag} its PROJ string or the path of a .prj file`);
}

function withCode(given: number): Crs {
  const code = SYNONYMS[given] ?? given;
  return { name: `EPSG:${code}`, code };
}

function plainCrs(text: string): Crs | undefined {
  const code = EPSG_CODE.exec(text)?.[1];
  return code ? withCode(Number(code)) : CRS84.test(text) || WGS84_PRJ.test(text) ? WGS84 : undefined;
}

/** The CRS that a code, a URN or a definition stands for. Other names are kept as they are. */
export function crsFrom(given: string): Crs {
  const text = given.trim();
  const plain = plainCrs(text);
  if (plain) return plain;
  const definition = /^([+{]|\w+\s*[[(]\s*")/.test(text)
    ? text.replace(/[\r\n]\s*/g, text[0] === "+" ? " " : "")
    : undefined;
  const { id, name, vertical } = understood(definition ?? text) ?? {};
  if (id?.startsWith("EPSG:")) return { ...withCode(Number(id.slice("EPSG:".length))), definition, vertical };
  const own = text[0] === "+" || !definition ? text : (name ?? /"([^"]*)"/.exec(text)?.[1] ?? text);
  return { name: id ?? own, definition, vertical };
}

/** The same as `crsFrom`, with the index loaded first if the text needs it. */
export async function loadCrs(given: string): Promise<Crs> {
  if (!plainCrs(given.trim())) await loadDefinitions();
  const crs = crsFrom(given);
  await loadKindOf(crs);
  return crs;
}

/** Whether two systems are known to be the same. */
export function sameCrs(a: Crs, b: Crs): boolean {
  if (a.code !== undefined && a.code === b.code) return true;
  const [first, second] = [definitionOf(a), definitionOf(b)];
  if (first && second) return first.equals(second);
  const spelling = (crs: Crs): string =>
    textOf(crs)
      .replace(/\s|\.0+\b/g, "")
      .toLowerCase();
  return spelling(a) === spelling(b);
}

/** Whether the CRS is longitude and latitude on WGS 84. */
export function isWgs84(crs: Crs): boolean {
  return crs.code === WGS84.code;
}

/** Whether the coordinates are known to be degrees. */
export function isGeographic(crs: Crs): boolean {
  const definition = definitionOf(crs);
  if (definition) return definition.kind === "geographic" && definition.unitSize === 1;
  return isWgs84(crs) || (registry?.getCoordinateReferenceSystemForEPSG(crs.code ?? 0)?.isGeographic() ?? false);
}

/** Whether the CRS is a Mercator map of the world, whose metres are true only at the equator. */
export function isMercator(crs: Crs): boolean {
  return definitionOf(crs)?.isMercator ?? false;
}

/** The metres in one unit of a projected or a local CRS, where that is known. */
export function metresPerUnit(crs: Crs): number | undefined {
  const definition = definitionOf(crs);
  if (definition) return definition.kind === "projected" ? definition.unitSize : undefined;
  return Number(/^(?:LOCAL_CS|ENGCRS).*?UNIT\["[^"]*",\s*([\d.]+)/i.exec(textOf(crs))?.[1]) || undefined;
}

/** Whether two systems differ in no more than their datum, as a PROJ string often does from the code it is meant for. */
export function sameProjection(a: Crs, b: Crs): boolean {
  const projection = (crs: Crs): string => {
    const json = definitionOf(crs)?.toProjJson() ?? {};
    const { conversion } = (json.source_crs ?? json) as { conversion?: object };
    const rounded = (_: string, value: unknown): unknown => (typeof value === "number" ? value.toPrecision(7) : value);
    return JSON.stringify([conversion, definitionOf(crs)?.unitSize], rounded);
  };
  return projection(a) === projection(b);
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
