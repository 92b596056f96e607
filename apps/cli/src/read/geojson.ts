import { RingworkError } from "@ringwork/core";
import { valueText } from "../json/members.js";
import { endOfValue, type Span, skipSpace, spansOf, UNFINISHED } from "../json/scan.js";
import { withSyntaxPlace } from "../json/syntax.js";
import { MAX_RECORD, recordSizeError } from "../limits.js";
import type { Content, Entry } from "../row.js";
import { inBatches } from "./batches.js";
import { crsNameOf, typeNamed } from "./feature.js";
import type { Text } from "./text.js";

/** Opens each record of a GeoJSON text sequence (RFC 8142). */
export const RECORD_SEPARATOR = "\x1e";

/** What the outer levels of a document hold. */
interface Outline {
  readonly features: Span[];
  readonly foreign: Map<string, string>;
  crs?: string;
}

function outlineObject(text: string, whole: Span, outline: Outline): void {
  const spans = [...spansOf(text, whole.start)];
  const find = (name: string): Span | undefined => spans.find((span) => span.name.toLowerCase() === name);
  const parse = (span: Span | undefined): unknown => span && JSON.parse(text.slice(span.start, span.end));
  if (typeNamed(parse(find("type"))) !== "FeatureCollection") {
    outline.features.push(whole);
    return;
  }
  const features = find("features");
  if (!features || text[features.start] !== "[") {
    throw new RingworkError("INVALID_STRUCTURE", "A FeatureCollection needs an array of features");
  }
  const crs = crsNameOf(parse(find("crs")));
  if (outline.features.length > 0 && crs !== outline.crs) {
    const reason = `The collections differ in their CRS: ${outline.crs ?? "none"} and ${crs ?? "none"}`;
    throw new RingworkError("CRS_MISMATCH", reason, { feature: outline.features.length });
  }
  outline.crs = crs;
  for (const feature of spansOf(text, features.start)) outline.features.push(feature);
  for (const span of spans) {
    if (span === features) continue;
    parse(span);
    if (!/^(type|crs|bbox)$/i.test(span.name)) outline.foreign.set(span.name, valueText(text, span));
  }
}

/** Finds the features in a sequence of collections, arrays of features, features and geometries. */
function outlineOf(text: string): Outline {
  const outline: Outline = { features: [], foreign: new Map() };
  for (let start = skipSpace(text, 0); start < text.length; ) {
    const end = endOfValue(text, start);
    if (end === UNFINISHED || !"{[".includes(text[start])) throw new SyntaxError("Broken JSON");
    if (text[start] === "{") outlineObject(text, { name: "", start, end }, outline);
    else for (const feature of spansOf(text, start)) outline.features.push(feature);
    start = skipSpace(text, end);
  }
  return outline;
}

/** Reads a GeoJSON document. It is held as text, and each feature is parsed when its turn comes. */
export async function readGeoJson(input: Text): Promise<Content> {
  const text = (await input.readAll("A GeoJSON document")).replaceAll(RECORD_SEPARATOR, " ");
  const { features, foreign, crs } = withSyntaxPlace(text, 1, 1, () => outlineOf(text));
  let feature = 0;
  function* entries(): Generator<Entry> {
    let line = 1;
    let lineStart = 0;
    let lineEnd = text.indexOf("\n");
    for (const { start, end } of features) {
      for (; lineEnd >= 0 && lineEnd < start; line++) {
        lineStart = lineEnd + 1;
        lineEnd = text.indexOf("\n", lineStart);
      }
      const place = { line, feature: feature++ };
      if (end - start > MAX_RECORD) throw recordSizeError(place);
      yield { kind: "json", text: text.slice(start, end), column: start - lineStart + 1, place };
    }
  }
  return { format: "geojson", crs, foreign, batches: inBatches(entries()), share: () => feature / features.length };
}

/** The features of line-delimited GeoJSON, as they arrive. */
export async function* jsonLines(input: Text): AsyncGenerator<Entry[]> {
  let feature = 0;
  for await (const { lines, first } of input.lines()) {
    const batch: Entry[] = [];
    lines.forEach((line, index) => {
      // Trimming also takes the byte-order marks that joining files leaves within.
      const rest = (line[0] === RECORD_SEPARATOR ? line.slice(1) : line).trimStart();
      if (rest === "") return;
      const place = { line: first + index, feature: feature++ };
      batch.push({ kind: "json", text: rest, column: line.length - rest.length + 1, place });
    });
    yield batch;
  }
}
