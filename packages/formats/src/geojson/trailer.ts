import type { Input } from "../format.js";
import type { Encoding } from "../io/encoding.js";
import { valueText } from "../json/members.js";

// The members that follow the features of a collection, such as the `crs` that GeoPandas puts there, are needed before
// the features are. So they are read first, backwards from the end of the file.

/** How much of the end is looked at, in turn. The features are an array, so only another value calls for more. */
const LENGTHS = [1 << 16, 1 << 24];
const BEYOND = -1;

function beforeSpace(text: string, end: number): number {
  let at = end;
  while (at > 0 && text[at - 1] <= " ") at--;
  return at;
}

function startOfString(text: string, end: number): number {
  for (let at = text.lastIndexOf('"', end - 2); at > 0; at = text.lastIndexOf('"', at - 1)) {
    if (text[at - 1] !== "\\") return at;
  }
  return BEYOND;
}

/** Where the object that stops at `end` starts. Only braces are counted, so coordinates pass at the speed of a search. */
function startOfObject(text: string, end: number): number {
  let depth = 0;
  let [open, close] = [end, end];
  for (let at = end; at > 0; ) {
    if (open >= at) open = text.lastIndexOf("{", at - 1);
    if (close >= at) close = text.lastIndexOf("}", at - 1);
    at = Math.max(open, close, text.lastIndexOf('"', at - 1));
    if (at === close) depth++;
    else if (at !== open) at = startOfString(text, at + 1);
    else if (--depth === 0) return at;
  }
  return BEYOND;
}

/** Where the value that stops at `end` starts. */
function startOfValue(text: string, end: number): number {
  let depth = 0;
  for (let at = end; at > 0; ) {
    const mark = text[--at];
    if (mark === '"') at = startOfString(text, at + 1);
    else if (mark === "}") at = startOfObject(text, at + 1);
    else if (mark === "]") depth++;
    else if (mark === "{" || mark === "[") depth--;
    else if (depth === 0 && /[\w.+-]/.test(text[at - 1] ?? "0")) continue;
    if (depth <= 0) return at;
  }
  return BEYOND;
}

/** The members after the last array of features, and whether a longer text could show more. */
function trailingMembers(text: string): [members: [string, string][], isCut: boolean] {
  const members: [string, string][] = [];
  let at = beforeSpace(text, text.length);
  for (let mark = "}"; text[at - 1] === mark; mark = ",") {
    const end = beforeSpace(text, at - 1);
    const start = startOfValue(text, end);
    if (start === BEYOND) return [members, text[end - 1] !== "]"];
    const nameEnd = beforeSpace(text, beforeSpace(text, start) - 1);
    const nameStart = startOfString(text, nameEnd);
    try {
      const name = String(JSON.parse(text.slice(nameStart, nameEnd)));
      if (name.toLowerCase() === "features") return [members, false];
      JSON.parse(text.slice(start, end));
      members.unshift([name, valueText(text, { name, start, end })]);
    } catch {
      // A fault is named when the reader gets there.
      break;
    }
    at = beforeSpace(text, nameStart);
  }
  return [[], false];
}

/** The members that follow the features at the end of a document, as JSON text. */
export async function readTrailer(input: Input, encoding: Encoding): Promise<[string, string][]> {
  const file = await input.random();
  for (const length of LENGTHS) {
    const start = Math.max(0, file.size - length);
    const [members, isCut] = trailingMembers(encoding.decoder(false)(await file.read(start, length)));
    if (!isCut || start === 0) return members;
  }
  return [];
}
