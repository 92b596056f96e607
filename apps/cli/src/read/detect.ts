import { extname } from "node:path";
import { RingworkError } from "@ringwork/core";
import { quote } from "../errors.js";
import { endOfValue, spansOf, UNFINISHED } from "../json/scan.js";
import type { Content } from "../row.js";
import { readCsv, SEARCHED_LINES } from "./csv.js";
import { markedEncoding } from "./encoding.js";
import { jsonLines, RECORD_SEPARATOR, readGeoJson } from "./geojson.js";
import { readShapefile, readZip } from "./shapefile.js";
import type { Source } from "./source.js";
import { countLines, Text } from "./text.js";
import { type PickLayer, readTopoJson } from "./topojson.js";
import { isHex, looksLikeGeometry, wellKnownLines } from "./well-known.js";

/** What the user has said about the inputs. */
export interface Hints {
  readonly encoding?: string;
  readonly geometryColumn?: string;
  readonly pickLayer: PickLayer;
}

/** How much of a first line is looked at. */
const HEAD_LENGTH = 1_000_000;

/** Files that people try, by their first bytes, and what to do about them. */
const FOREIGN_FILES: readonly [RegExp, string][] = [
  [/^1f8b/, "This is a gzip file. Pipe it through gunzip"],
  [/^53514c69/, "GeoPackage is not read. Convert it with ogr2ogr -f GeoJSONSeq"],
  [/^fffe0000|^0000feff/, "UTF-32 is not read. Save the file as UTF-8"],
];
const ZIP = /^504b0[35]0[46]/;
const SHP = /^0000270a/;

const LINES_EXTENSION = /^\.(ndjson|jsonl|ldjson|geojsonl|geojsons|geojsonseq|geojsonld)$/;
const DOCUMENT_EXTENSION = /^\.(json|geojson|topojson)$/;

/** The kind of JSON that starts at `start`, going by the names in its first object. */
function containerAt(head: string, start: number): "collection" | "topology" | undefined {
  try {
    for (const { name, start: from, end } of spansOf(head, start)) {
      const word = (name.toLowerCase() === "type" ? head.slice(from + 1, end - 1) : name).toLowerCase();
      if (word === "feature") break;
      if (word === "features" || word === "featurecollection") return "collection";
      if (word === "arcs" || word === "objects" || word === "topology") return "topology";
    }
  } catch {
    // The reader reports it, with its place.
  }
  return undefined;
}

async function readJson(text: Text, start: number, extension: string, hints: Hints): Promise<Content> {
  if (text.head[start] !== "{") return readGeoJson(text);
  const lineEnd = text.head.indexOf("\n", start);
  const firstLine = text.head.slice(start, lineEnd < 0 ? undefined : lineEnd).trimEnd();
  const fillsLine = lineEnd < 0 || endOfValue(firstLine, 0) === firstLine.length;
  // An indented file says little on its first line.
  if (!fillsLine) await text.peekUntil((head) => head.length > HEAD_LENGTH || endOfValue(head, start) !== UNFINISHED);
  const container = containerAt(text.head, start);
  if (container === "topology") return readTopoJson(text, hints.pickLayer);
  let isLines = !container && (fillsLine || (LINES_EXTENSION.test(extension) && firstLine.includes("geometry")));
  if (isLines && DOCUMENT_EXTENSION.test(extension)) {
    const goesOn = (head: string): boolean => head.length > HEAD_LENGTH || head.trim().includes("\n");
    isLines = (await text.peekUntil(goesOn)).trim().includes("\n") || text.source.size > 100 * HEAD_LENGTH;
  }
  return isLines ? { format: "ndjson", batches: jsonLines(text) } : readGeoJson(text);
}

async function readText(text: Text, hints: Hints): Promise<Content> {
  const extension = extname(text.source.path).toLowerCase();
  const head = await text.peekUntil((head) => head.length > HEAD_LENGTH || head.trimStart().includes("\n"));
  const start = head.length - head.replace(RECORD_SEPARATOR, " ").trimStart().length;
  const firstLine = head.slice(start).split("\n", 1)[0].trim();
  if (firstLine === "") {
    // A filter before this one may have kept nothing. An empty document or table, though, is a failed export.
    const isText = /^\.(wkt|wkb)$/.test(extension);
    if (isText || LINES_EXTENSION.test(extension) || text.source.path === "-") {
      return { format: isText ? "wkt" : "ndjson", batches: [] };
    }
    throw new RingworkError("SYNTAX_ERROR", "The file is empty");
  }
  const isTable = /^\.(csv|tsv)$/.test(extension);
  const namedJson = LINES_EXTENSION.test(extension) || DOCUMENT_EXTENSION.test(extension);
  if (/^[{[]/.test(firstLine) && !isTable) return readJson(text, start, extension, hints);
  if (looksLikeGeometry(firstLine) && !namedJson) {
    return { format: isHex(firstLine) ? "wkb" : "wkt", batches: wellKnownLines(text) };
  }
  if (namedJson) return readGeoJson(text);
  const table = await readCsv(text, hints.geometryColumn);
  if (table) return table;
  if (/^\.(wkt|wkb)$/.test(extension)) return { format: "wkt", batches: wellKnownLines(text) };
  const noColumn = hints.geometryColumn
    ? `No column is named ${quote(hints.geometryColumn)}`
    : "Found no header with a column of WKT, hex WKB or GeoJSON below it";
  const limit =
    countLines(text.head) > SEARCHED_LINES
      ? ` in the first ${SEARCHED_LINES} lines. Remove the lines above the header, or name the column with --geometry-column`
      : "";
  const reason = isTable || hints.geometryColumn ? noColumn + limit : "This is none of the formats in ringwork --help";
  throw new RingworkError("SYNTAX_ERROR", `${reason}. The text starts ${quote(firstLine)}`);
}

/** Tells the format of a source from what it holds, and starts to read it. The extension only settles doubts. */
export async function readContent(source: Source, hints: Hints): Promise<Content> {
  const bytes = await source.peek(4);
  const magic = bytes.toString("hex", 0, 4);
  if (ZIP.test(magic)) return readZip(source, hints.encoding, hints.pickLayer);
  if (SHP.test(magic)) return readShapefile(source, hints.encoding);
  const part = /\.(dbf|shx|prj|cpg)$/i.test(source.path) ? "This is a part of a Shapefile. Give the .shp" : undefined;
  const binary = /^(000000|01[0-9a-f]{2}0[0-9a-f])/.test(magic) ? "Binary WKB is not read. Write it as hex" : undefined;
  const refusal = part ?? FOREIGN_FILES.find(([pattern]) => pattern.test(magic))?.[1] ?? binary;
  if (refusal) throw new RingworkError("WRONG_TYPE", refusal);
  return readText(new Text(source, markedEncoding(bytes) ?? hints.encoding ?? "utf-8"), hints);
}
