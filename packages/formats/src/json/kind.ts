import type { Input } from "../format.js";
import { firstLine } from "../unknown.js";
import { endOfValue, spansOf, UNFINISHED } from "./scan.js";

/** The formats that are JSON. */
export type JsonKind = "geojson" | "ndjson" | "topojson";

/** How much of a first line is looked at. */
const HEAD_LENGTH = 1_000_000;

const LINES_EXTENSION = /^\.(ndjson|jsonl|ldjson|geojsonl|geojsons|geojsonseq|geojsonld)$/;
const DOCUMENT_EXTENSION = /^\.(json|geojson|topojson)$/;

/** The extensions that make a text a table, whatever it starts with. */
export const TABLE_EXTENSION = /^\.(csv|tsv)$/;

/** The kind of JSON that starts at `start`, going by the names in its first object. */
function containerAt(head: string, start: number): JsonKind | undefined {
  try {
    for (const { name, start: from, end } of spansOf(head, start)) {
      const word = (name.toLowerCase() === "type" ? head.slice(from + 1, end - 1) : name).toLowerCase();
      if (word === "feature") break;
      if (word === "features" || word === "featurecollection") return "geojson";
      if (word === "arcs" || word === "objects" || word === "topology") return "topojson";
    }
  } catch {
    // The reader reports it, with its place.
  }
  return undefined;
}

async function kindOfObject(input: Input): Promise<JsonKind> {
  const start = (await input.peekText(() => true)).indexOf("{");
  const peek = (enough: (head: string) => boolean): Promise<string> =>
    input.peekText((head) => head.length > HEAD_LENGTH || enough(head));
  // A word at the very end of what has come may be cut short.
  const isTold = (head: string): boolean => containerAt(head, start) !== undefined && !/"\w*$/.test(head.slice(-20));
  let head = await peek((head) => isTold(head) || head.includes("\n", start));
  const lineEnd = head.indexOf("\n", start);
  const line = head.slice(start, lineEnd < 0 ? undefined : lineEnd).trimEnd();
  const fillsLine = lineEnd < 0 || endOfValue(line, 0) === line.length;
  // An indented file says little on its first line.
  if (!fillsLine) head = await peek((head) => isTold(head) || endOfValue(head, start) !== UNFINISHED);
  const container = containerAt(head, start);
  if (container) return container;
  if (!fillsLine && !(LINES_EXTENSION.test(input.extension) && line.includes("geometry"))) return "geojson";
  if (!DOCUMENT_EXTENSION.test(input.extension)) return "ndjson";
  const goesOn = (head: string): boolean => head.trim().includes("\n");
  return goesOn(await peek(goesOn)) || (input.size ?? 0) > 100 * HEAD_LENGTH ? "ndjson" : "geojson";
}

/** The kind of JSON that an input is. The extension only settles doubts. */
export async function jsonKind(input: Input): Promise<JsonKind | undefined> {
  const line = await firstLine(input);
  if (line === undefined) return undefined;
  const isLines = LINES_EXTENSION.test(input.extension);
  // A filter before this one may have kept nothing. An empty document, though, is a failed export.
  if (line === "") return isLines || input.stem === "" ? "ndjson" : undefined;
  if (/^[{[]/.test(line) && !TABLE_EXTENSION.test(input.extension))
    return line[0] === "{" ? kindOfObject(input) : "geojson";
  return isLines || DOCUMENT_EXTENSION.test(input.extension) ? "geojson" : undefined;
}
