import { type Place, RingworkError } from "@ringwork/core";
import { countLines, quote } from "../words.js";
import { endOfValue, skipSpace, UNFINISHED } from "./scan.js";

/** What has to come next. */
export type Expected = "a value" | "a name in double quotes" | "a colon" | "a comma or a closing bracket";

const WORD = /[{}[\],:]|[^ \t\n\r{}[\],:"]+/y;

function isScalar(token: string): boolean {
  try {
    JSON.parse(token);
    return true;
  } catch {
    return false;
  }
}

function tokenAt(text: string, at: number): string {
  if (text[at] === '"') {
    const end = endOfValue(text, at);
    return text.slice(at, end === UNFINISHED ? undefined : end);
  }
  WORD.lastIndex = at;
  return WORD.exec(text)?.[0] ?? "";
}

function describeFault(token: string, previous: string, expected: Expected): string {
  if (token === "") return "the text ends before its brackets close";
  if (/^\/[/*]/.test(token)) return "comments are not allowed";
  if (token.startsWith("```")) return "a Markdown code fence (```) is not part of the data";
  if (previous === "," && /^[\]}]/.test(token)) return `a trailing comma stands before ${quote(token)}`;
  if (token[0] === '"' && !isScalar(token)) {
    return `the string ${quote(token.slice(1))} is not closed, or holds a line break, a tab or a stray backslash`;
  }
  return `expected ${expected}, found ${quote(token)}`;
}

/** The error for the token at the start of `text`, which stands after `previous` and is not what is `expected`. */
export function tokenError(text: string, previous: string, expected: Expected, place: Place): RingworkError {
  return new RingworkError(
    "SYNTAX_ERROR",
    `Broken JSON: ${describeFault(tokenAt(text, 0), previous, expected)}`,
    place,
  );
}

/** The first fault in a sequence of JSON values. */
export function firstFault(text: string): { at: number; reason: string } {
  const closers: string[] = [];
  let expected = "a value" as Expected;
  let previous = "";
  for (let at = skipSpace(text, 0); ; at = skipSpace(text, at + previous.length)) {
    const token = tokenAt(text, at);
    const closer = closers.at(-1);
    const afterValue = expected === "a comma or a closing bracket";
    if (token === closer && (afterValue || previous === "{" || previous === "[")) {
      closers.pop();
      expected = closers.length > 0 ? "a comma or a closing bracket" : "a value";
    } else if (afterValue && token === ",") {
      expected = closer === "}" ? "a name in double quotes" : "a value";
    } else if (expected === "a colon" && token === ":") {
      expected = "a value";
    } else if (expected === "a name in double quotes" && token[0] === '"' && isScalar(token)) {
      expected = "a colon";
    } else if (expected === "a value" && (token === "{" || token === "[")) {
      closers.push(token === "{" ? "}" : "]");
      if (token === "{") expected = "a name in double quotes";
    } else if (expected === "a value" && closer && isScalar(token)) {
      expected = "a comma or a closing bracket";
    } else if (token === "" && !closer) {
      return { at: 0, reason: "expected one feature on each line" };
    } else {
      return { at, reason: describeFault(token, previous, expected) };
    }
    previous = token;
  }
}

/**
 * Runs `parse`, and turns a `SyntaxError` into an error with the cause, the line and the column. `JSON.parse` gives no
 * place for most faults, so the text is read again, token by token.
 *
 * @param line - With `column`, where `text` starts in its file.
 */
export function withSyntaxPlace<T>(text: string, line: number, column: number, parse: () => T): T {
  try {
    return parse();
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
    const { at, reason } = firstFault(text);
    const before = text.slice(0, at);
    const lineStart = before.lastIndexOf("\n") + 1;
    throw new RingworkError("SYNTAX_ERROR", `Broken JSON: ${reason}`, {
      line: line + countLines(before),
      column: at - lineStart + (lineStart === 0 ? column : 1),
    });
  }
}
