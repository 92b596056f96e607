import { RingworkError } from "@ringwork/core";
import {
  type CoordinateReferenceSystem,
  fromWkb,
  fromWkt,
  type Geometry as Typed,
  toGeoJson,
  toWkt,
} from "@ringwork/ogc";
import type { Geometry } from "geojson";
import { MAX_RECORD, recordSizeError } from "../limits.js";
import type { Entry, Row } from "../row.js";
import type { Text } from "./text.js";

/** Curves count too, so that they are refused as what they are. */
const KEYWORD = "(multi|compound)?(point|linestring|polygon|curve|surface|geometrycollection|circularstring)";
const WKT_START = new RegExp(
  String.raw`^(srid=-?\d+;\s*)?${KEYWORD}\w*\s*(zm?|m)?\s*(\(\s*([-+.\d(]|${KEYWORD}|nan|empty|$)|empty\b)`,
  "i",
);
/** A byte order and a type code, with the prefix of PostgreSQL's bytea or of SQL Server's binary. */
const HEX_START = /^(\\x|0x)?(01[\da-f]{4}00[\da-f]0|00[\da-f]000[\da-f]{4})[\da-f]{8}[\da-f]*$/i;
const JSON_START = /^\{.*"(coordinates|geometries)"/is;
const PARENTHESES = /[()]/g;

/** The copies of its first position that make any ring closed and long enough. */
const PADDING = 3;

/** Whether a cell is how databases and statistics programs export a missing value. */
export function isMissing(cell: string): boolean {
  return /^(|null|none|na|\\N)$/i.test(cell);
}

/** Whether a line is hex WKB. */
export function isHex(text: string): boolean {
  return HEX_START.test(text);
}

/** Whether a line or a cell starts as WKT, hex WKB or a GeoJSON geometry does. */
export function looksLikeGeometry(text: string): boolean {
  return WKT_START.test(text) || isHex(text) || JSON_START.test(text);
}

/** The system for an SRID, or for none. Reading one gives it even where the registry lacks the code. */
export function systemOf(srid = 0): CoordinateReferenceSystem {
  return fromWkt(`SRID=${srid};POINT EMPTY`).getCoordinateReferenceSystem();
}

function readWellKnown(text: string): Typed {
  return /^(\\x|\d)/.test(text) && !/[\s(]/.test(text) ? fromWkb(text.replace(/^(\\x|0x)/i, "")) : fromWkt(text);
}

function unpadded(geometry: Geometry): Geometry {
  if (geometry.type === "GeometryCollection") return { ...geometry, geometries: geometry.geometries.map(unpadded) };
  const trim = (list: unknown[][]): unknown[] =>
    typeof list[0]?.[0] === "number" ? list.slice(0, -PADDING) : list.map((item) => trim(item as unknown[][]));
  return { ...geometry, coordinates: trim(geometry.coordinates as unknown[][]) } as Geometry;
}

/**
 * Reads WKT whose only faults are rings that are open or too short. Simple Features has no such geometries, but they
 * are what `validate` and `repair` are for. So each path is padded until it is a ring, read, and trimmed again.
 */
function readPadded(text: string): Typed | undefined {
  if (/point/i.test(text)) return undefined;
  const pad = (_: string, first: string, rest = ""): string => `(${first}${rest}${`,${first}`.repeat(PADDING)})`;
  try {
    return fromWkt(text.replace(/\(([^(),]*)(,[^()]*)?\)/g, pad));
  } catch {
    return undefined;
  }
}

/** The geometry of WKT or hex WKB that starts on the given line. */
export function parseWellKnown(text: string, line: number): Pick<Row, "geometry" | "measured" | "crs" | "hasSrid"> {
  const crsOf = (typed: Typed): Pick<Row, "crs" | "hasSrid"> =>
    typed.getSRID() > 0 ? { crs: `${typed.getSRID()}`, hasSrid: true } : {};
  try {
    const typed = readWellKnown(text);
    const hasM = typed.getCoordinateReferenceSystem().hasM();
    return { geometry: toGeoJson(typed), ...crsOf(typed), measured: hasM ? toWkt(typed) : undefined };
  } catch (error) {
    if (!(error instanceof RingworkError) || error.place.line === undefined) throw error;
    const padded = readPadded(text);
    if (padded) return { geometry: unpadded(toGeoJson(padded)), ...crsOf(padded) };
    throw error.within({ line: line + error.place.line - 1 });
  }
}

/** The geometries of a text with one on each line. WKT may go on over further lines until its parentheses close. */
export async function* wellKnownLines(input: Text): AsyncGenerator<Entry[]> {
  let feature = 0;
  let text = "";
  let start = 0;
  let depth = 0;
  let isCollection = false;
  const take = (): Entry => {
    const entry = { kind: "lines", text, place: { line: start, feature: feature++ } } as const;
    text = "";
    depth = 0;
    return entry;
  };
  for await (const { lines, first } of input.lines()) {
    const batch: Entry[] = [];
    lines.forEach((untrimmed, index) => {
      const line = untrimmed.trim();
      // A geometry that was cut short must not swallow the rest of the file.
      if (text && !isCollection && looksLikeGeometry(line)) batch.push(take());
      if (!text && !line) return;
      if (!text) [start, isCollection] = [first + index, /^[^(]*collection/i.test(line)];
      text += text ? `\n${line}` : line;
      if (text.length > MAX_RECORD) throw recordSizeError({ line: start });
      while (PARENTHESES.test(line)) depth += line[PARENTHESES.lastIndex - 1] === "(" ? 1 : -1;
      if (depth <= 0) batch.push(take());
    });
    yield batch;
  }
  if (text) yield [take()];
}
