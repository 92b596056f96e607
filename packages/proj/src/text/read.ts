// Tells the ways of giving a system apart.
import { RingworkError } from "@ringwork/core";
import type { System } from "../system/system.js";
import { checked, definitionError, shown } from "./checks.js";
import { readProjString } from "./read-proj-string.js";
import { treeOfProjJson } from "./read-projjson.js";
import { readWkt } from "./read-wkt.js";
import { parseWkt } from "./wkt-tree.js";

/** The longest real definitions have some 10,000 characters. */
const MAX_LENGTH = 1_000_000;
const MAX_NAME_LENGTH = 500;

const ID_SPELLINGS = [
  /^(?:urn:[\w-]+:def:crs:|crs:(?=\w+:))?([a-z][\w-]*):(?:[\d.]*:)?([\w.]+)$/i,
  /^https?:\/\/[^/]+\/def\/crs\/(\w+)\/[^/]+\/([\w.]+)$/i,
  /^https?:\/\/.*\/(epsg|esri)(?:\.xml#|\/)(\d+)(?:\/[\w/]*)?$/i,
  /^https?:\/\/(epsg)\.io\/(\d+)$/i,
  /^(epsg|esri)[ _-]*(\d+)$/i,
];

const OGC_CODES: Readonly<Record<string, string>> = { 84: "EPSG:4326", 83: "EPSG:4269", 27: "EPSG:4267" };

function idIn(text: string): string | undefined {
  if (/^\d+$/.test(text)) return `EPSG:${Number(text)}`;
  const ogc = /(?:^|[:/])crs:?(84|83|27)h?$|^wgs ?(84)$/i.exec(text);
  if (ogc) return OGC_CODES[ogc[1] ?? ogc[2]];
  for (const spelling of ID_SPELLINGS) {
    const match = spelling.exec(text);
    if (match) return `${match[1]}:${match[2]}`.toUpperCase();
  }
  return undefined;
}

/** The ids that a code, a URN or a URL names, the horizontal one first. Any other text has none. */
export function idsIn(text: string): string[] {
  if (text.length > MAX_NAME_LENGTH) return [];
  const init = /^\+init=(\w+:\w+)(?: +\+(?:type=crs|no_defs|wktext))*$/i.exec(text)?.[1];
  const sum = /^(\w+):(\w+)\+(?:(\w+):)?(\w+)$/.exec(text);
  let parts = [init ?? text];
  if (sum) parts = [`${sum[1]}:${sum[2]}`, `${sum[3] ?? sum[1]}:${sum[4]}`];
  else if (/^urn:[\w-]+:def:crs,/i.test(text)) parts = text.split(",").slice(1);
  else if (/^https?:.*\/crs-compound\?1=/i.test(text)) parts = text.split(/[?&]\d=/).slice(1);
  const ids = parts.map(idIn);
  return ids.every((id) => id !== undefined) ? ids : [];
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    throw definitionError("it starts like PROJJSON, and is not JSON");
  }
}

/** The system that WKT, PROJJSON or a PROJ string defines. Its id is only what it claims. */
export function readDefinition(given: string | object): System {
  if (typeof given !== "string") return checked(readWkt([treeOfProjJson(given)]));
  if (given.length > MAX_LENGTH) {
    throw new RingworkError("LIMIT_EXCEEDED", `A definition of a CRS may have at most ${MAX_LENGTH} characters`);
  }
  const text = given.trim();
  if (text.startsWith("{")) return checked(readWkt([treeOfProjJson(parseJson(text))]));
  if (text.startsWith("+")) return checked(readProjString(text));
  if (/^\w+\s*[[(]/.test(text)) return checked(readWkt(parseWkt(text), text));
  throw definitionError(`${shown(text)} is not a code, WKT, PROJJSON or a PROJ string`);
}
