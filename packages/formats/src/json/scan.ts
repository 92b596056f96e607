/** A member of an object or an item of an array, as a range of the text. */
export interface Span {
  /** Empty for an item of an array. */
  readonly name: string;
  readonly start: number;
  /** {@link UNFINISHED} when the text stops first. */
  readonly end: number;
}

/** The end of a value that the text does not hold in full. */
export const UNFINISHED = -1;

const NOT_SPACE = /[^ \t\n\r]/g;
const SCALAR_END = /[\s,\]}]/g;
const BRACES = /["{}]/g;
const BRACKETS = /["[\]]/g;

function search(text: string, pattern: RegExp, from: number): number {
  pattern.lastIndex = from;
  return pattern.test(text) ? pattern.lastIndex - 1 : text.length;
}

/** The first index from `at` that is not white space. */
export function skipSpace(text: string, at: number): number {
  return text[at] > " " ? at : search(text, NOT_SPACE, at);
}

function endOfString(text: string, start: number): number {
  for (let at = text.indexOf('"', start + 1); at >= 0; at = text.indexOf('"', at + 1)) {
    let before = at - 1;
    while (text[before] === "\\") before--;
    if ((at - before) % 2 === 1) return at + 1;
  }
  return UNFINISHED;
}

/**
 * Where the value at `start` ends. It is not checked. Only its own kind of bracket is counted, so the coordinates
 * within an object are passed at the speed of a search.
 */
export function endOfValue(text: string, start: number): number {
  const opener = text[start];
  if (opener === '"') return endOfString(text, start);
  if (opener !== "{" && opener !== "[") return search(text, SCALAR_END, start);
  const marks = opener === "{" ? BRACES : BRACKETS;
  let at = start + 1;
  for (let depth = 1; depth > 0; ) {
    at = search(text, marks, at);
    if (at === text.length) return UNFINISHED;
    if (text[at] === '"') {
      at = endOfString(text, at);
      if (at === UNFINISHED) return UNFINISHED;
    } else {
      depth += text[at++] === opener ? 1 : -1;
    }
  }
  return at;
}

/**
 * The members of the object, or the items of the array, at `start`. The values are not checked.
 *
 * @throws SyntaxError when what stands between them is not JSON, and after yielding an unfinished one.
 */
export function* spansOf(text: string, start: number): Generator<Span> {
  const closer = text[start] === "{" ? "}" : "]";
  let at = skipSpace(text, start + 1);
  if (text[at] === closer) return;
  for (;;) {
    let name = "";
    if (closer === "}") {
      const nameEnd = text[at] === '"' ? endOfString(text, at) : UNFINISHED;
      if (nameEnd === UNFINISHED) break;
      name = JSON.parse(text.slice(at, nameEnd));
      at = skipSpace(text, nameEnd);
      if (text[at] !== ":") break;
      at = skipSpace(text, at + 1);
    }
    const end = endOfValue(text, at);
    if (end === at) break;
    yield { name, start: at, end };
    if (end === UNFINISHED) break;
    at = skipSpace(text, end);
    if (text[at] === closer) return;
    if (text[at] !== ",") break;
    at = skipSpace(text, at + 1);
  }
  throw new SyntaxError("Broken JSON");
}
