import { RingworkError } from "@ringwork/core";
import { readWkbTree, readWktTree } from "@ringwork/ogc/kit";
import type { Batch, Feature } from "../feature.js";
import type { Input } from "../format.js";
import { fromTree } from "../geometry/tree.js";
import { lineBatches } from "../io/text.js";
import { MAX_RECORD, recordSizeError } from "../limits.js";
import { atFeature } from "../placing.js";
import { looksLikeGeometry } from "./looks.js";

type Reading = ReturnType<typeof readWktTree>;

const PARENTHESES = /[()]/g;

/** The copies of its first position that make any ring closed and long enough. */
const PADDING = 3;

function readWellKnown(text: string): Reading {
  const isHex = /^(\\x|\d)/.test(text) && !/[\s(]/.test(text);
  return isHex ? readWkbTree(text.replace(/^(\\x|0x)/i, "")) : readWktTree(text);
}

/**
 * Reads WKT whose only faults are rings that are open or too short. Simple Features has no such geometries, but they
 * are what `validate` and `repair` are for. So each path is padded until it is a ring, read, and trimmed again.
 */
function readPadded(text: string): Reading | undefined {
  if (/point/i.test(text)) return undefined;
  const pad = (_: string, first: string, rest = ""): string => `(${first}${rest}${`,${first}`.repeat(PADDING)})`;
  try {
    return readWktTree(text.replace(/\(([^(),]*)(,[^()]*)?\)/g, pad));
  } catch {
    return undefined;
  }
}

/** The geometry of WKT or hex WKB that starts on the given line. */
export function parseWellKnown(text: string, line: number): Omit<Feature, "properties"> {
  const flat = ({ tree, layout, srid }: Reading, padding: number): Omit<Feature, "properties"> => {
    const geometry = fromTree(tree, layout, padding);
    return srid > 0 ? { ...geometry, crs: { code: srid }, hasSrid: true } : geometry;
  };
  try {
    return flat(readWellKnown(text), 0);
  } catch (error) {
    if (!(error instanceof RingworkError) || error.place.line === undefined) throw error;
    const padded = readPadded(text);
    if (padded) return flat(padded, PADDING);
    throw error.within({ line: line + error.place.line - 1 });
  }
}

/** The geometries of a text with one on each line. WKT may go on over further lines until its parentheses close. */
export async function* wellKnownLines(input: Input): AsyncGenerator<Batch> {
  let feature = 0;
  let text = "";
  let start = 0;
  let depth = 0;
  let isCollection = false;
  const take = (): Feature => {
    const place = { line: start, feature: feature++ };
    const geometry = atFeature(place, () => parseWellKnown(text, start));
    text = "";
    depth = 0;
    return { properties: null, ...geometry, place };
  };
  for await (const { lines, first } of lineBatches(input)) {
    const batch: Feature[] = [];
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
