import { convert, RingworkError } from "@ringwork/core";
import { geojsonAdapter } from "@ringwork/geojson";
import { fromWkt, ogcAdapter } from "@ringwork/ogc";
import { EMPTY_SCENE, type Item, type Scene } from "../model/scene.js";
import { readItems, readSettings } from "./features.js";

/** A line that starts a WKT geometry. */
const WKT_START = /^[ \t]*(SRID=\d+;\s*)?(MULTI)?(POINT|LINESTRING|POLYGON|GEOMETRYCOLLECTION)/i;

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    throw new RingworkError("SYNTAX_ERROR", `The JSON is faulty: ${(error as Error).message}`);
  }
}

function isWholeJson(text: string): boolean {
  try {
    return typeof JSON.parse(text) === "object";
  } catch {
    return false;
  }
}

function wktItems(text: string): Item[] {
  return readItems(convert(fromWkt(text), ogcAdapter(), geojsonAdapter));
}

function isWholeWkt(text: string): boolean {
  return WKT_START.test(text) && text.split("(").length === text.split(")").length && /(\)|EMPTY)\s*$/i.test(text);
}

/** Reads one geometry a line, and names the line of a fault. */
function lineByLine(lines: readonly string[], read: (line: string) => Item[]): Scene {
  const items = lines.flatMap((line, index) => {
    try {
      return line.trim() === "" ? [] : read(line);
    } catch (error) {
      throw error instanceof RingworkError ? error.within({ line: index + 1 }) : error;
    }
  });
  return { ...EMPTY_SCENE, items };
}

function parse(text: string): Scene {
  const lines = text.split(/\r\n?|\n/);
  const [first = "", second] = lines.filter((line) => line.trim() !== "");
  if (/^\s*[{[]/.test(first)) {
    if (second && isWholeJson(first)) return lineByLine(lines, (line) => readItems(parseJson(line)));
    const json = parseJson(text);
    return { ...EMPTY_SCENE, ...readSettings(json), items: readItems(json) };
  }
  if (!WKT_START.test(first)) {
    const found = first === "" ? "It is empty" : `It starts with ${JSON.stringify(first.trim().slice(0, 20))}`;
    throw new RingworkError("SYNTAX_ERROR", `Expected GeoJSON or WKT. ${found}`);
  }
  return second && isWholeWkt(first) ? lineByLine(lines, wktItems) : { ...EMPTY_SCENE, items: wktItems(text) };
}

/** The scene in GeoJSON or WKT, be it one object or one a line. Its items may have empty names. */
export function readText(text: string): Scene {
  // Files that were joined have a byte-order mark each, and a GeoJSON text sequence has record separators.
  const scene = parse(text.replaceAll("\ufeff", "").replaceAll("\x1e", ""));
  if (scene.items.length === 0) throw new RingworkError("INVALID_STRUCTURE", "It holds no geometry with coordinates");
  return scene;
}
