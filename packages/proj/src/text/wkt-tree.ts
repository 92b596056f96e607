// The syntax that all dialects of WKT share. proj4's parser is not used: it drops the units of parameters, the axes of
// WKT 2 and all that follows the first system.
import { RingworkError } from "@ringwork/core";

/** `KEYWORD[values, children]`. Bare words, such as `NORTH`, are among the values. */
export interface WktNode {
  /** In capitals. */
  readonly keyword: string;
  readonly values: (string | number)[];
  readonly children: WktNode[];
}

/** Real definitions reach a depth of about eight. */
const MAX_DEPTH = 32;

function syntaxError(text: string, at: number, expected: string): RingworkError {
  const found = at < text.length ? JSON.stringify(text.slice(at, at + 12)) : "the end";
  const lines = text.slice(0, at).split("\n");
  const place = { line: lines.length, column: lines[lines.length - 1].length + 1 };
  return new RingworkError("SYNTAX_ERROR", `Expected ${expected} in the WKT of a CRS, found ${found}`, place);
}

/** The nodes at the top of a text. Esri puts a height system after the horizontal one, so there may be two. */
export function parseWkt(text: string): WktNode[] {
  let at = 0;
  const take = (pattern: RegExp): string | undefined => {
    while (at < text.length && /\s/.test(text[at])) at++;
    pattern.lastIndex = at;
    const token = pattern.exec(text)?.[0];
    at += token?.length ?? 0;
    return token;
  };

  const readQuoted = (): string => {
    let end = text.indexOf('"', at);
    while (end >= 0 && text[end + 1] === '"') end = text.indexOf('"', end + 2);
    if (end < 0) throw syntaxError(text, text.length, "a closing quote");
    const content = text.slice(at, end).replaceAll('""', '"');
    at = end + 1;
    return content;
  };

  const readItem = (parent: WktNode, depth: number): void => {
    if (take(/"/y)) return void parent.values.push(readQuoted());
    const word = take(/[\w.:+-]+/y);
    if (word === undefined) throw syntaxError(text, at, "a keyword or a value");
    if (!take(/[[(]/y)) return void parent.values.push(Number.isNaN(Number(word)) ? word : Number(word));
    if (depth === MAX_DEPTH) throw syntaxError(text, at, `at most ${MAX_DEPTH} levels`);
    const node: WktNode = { keyword: word.toUpperCase(), values: [], children: [] };
    do readItem(node, depth + 1);
    while (take(/,/y));
    if (!take(/[\])]/y)) throw syntaxError(text, at, "a comma or a closing bracket");
    parent.children.push(node);
  };

  const top: WktNode = { keyword: "", values: [], children: [] };
  do readItem(top, 0);
  while (take(/,|(?=\w)/y) !== undefined);
  // Some programs end a .prj file as they would a string in C.
  take(/[\0\s]*/y);
  if (at < text.length) throw syntaxError(text, at, "the end");
  return top.children;
}
