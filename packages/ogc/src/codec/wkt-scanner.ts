import { type ErrorCode, RingworkError } from "@ringwork/core";
import { nearestDouble } from "@ringwork/core/kit";
import { shown } from "../check.js";
import { Ascii } from "./ascii.js";

/** The bit in which small letters differ from capitals. */
const SMALL = 32;

/** Another digit after a whole number below this is still exact in a double. */
const ROOM_FOR_A_DIGIT = 1e14;

const LAST_ASCII = 127;

/** Characters that a message would not show: odd spaces, and marks without width. */
const INVISIBLE = /^[\p{Z}\p{Cf}]$/u;

const ANY_NUMBER = /[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?|nan/iy;

function isSpace(code: number): boolean {
  return code === Ascii.Space || (code >= Ascii.Tab && code <= Ascii.Return);
}

function endsNumber(code: number): boolean {
  return code === Ascii.Comma || code === Ascii.Close || code === Ascii.End || isSpace(code);
}

function codePointName(character: string): string {
  return `U+${character.codePointAt(0)?.toString(16).toUpperCase().padStart(4, "0")}`;
}

/** Reads the words, marks and numbers of WKT, and says where a fault is. */
export class WktScanner {
  /** The index of the next character. */
  at: number;
  private readonly text: string;

  constructor(text: string) {
    this.text = text;
    // Node leaves the byte-order mark in the text of a file.
    this.at = text.startsWith("\ufeff") ? 1 : 0;
  }

  private codeAt(index: number): number {
    return index < this.text.length ? this.text.charCodeAt(index) : Ascii.End;
  }

  /** Skips white space and gives the code of the next character. */
  peek(): number {
    let code = this.codeAt(this.at);
    while (isSpace(code)) code = this.codeAt(++this.at);
    return code;
  }

  /** Takes the mark with this code if it comes next. */
  take(code: number): boolean {
    if (this.peek() !== code) return false;
    this.at++;
    return true;
  }

  /** Takes a word, given in capitals, if it comes next in any case. No space need follow, as in `POINTZ`. */
  takeWord(word: string): boolean {
    this.peek();
    for (let i = 0; i < word.length; i++) {
      if ((this.codeAt(this.at + i) & ~SMALL) !== word.charCodeAt(i)) return false;
    }
    this.at += word.length;
    return true;
  }

  /** Takes what a sticky pattern matches right here. */
  takeMatch(pattern: RegExp): string | null {
    pattern.lastIndex = this.at;
    const match = pattern.exec(this.text)?.[0] ?? null;
    this.at += match?.length ?? 0;
    return match;
  }

  /** Reads the number that starts right here into `out[index]`. Storing it spares boxing a result. */
  number(out: Float64Array, index: number): void {
    const text = this.text;
    const sign = text.charCodeAt(this.at);
    const start = sign === Ascii.Minus || sign === Ascii.Plus ? this.at + 1 : this.at;
    let head = 0;
    let tail = 0;
    let tailScale = 1;
    let point = -1;
    let end = start;
    for (; end < text.length; end++) {
      const digit = text.charCodeAt(end) - Ascii.Zero;
      if (digit >= 0 && digit <= 9) {
        if (head < ROOM_FOR_A_DIGIT) head = head * 10 + digit;
        else {
          tail = tail * 10 + digit;
          tailScale *= 10;
        }
      } else if (digit === Ascii.Point - Ascii.Zero && point < 0) point = end;
      else break;
    }
    out[index] = head;
    nearestDouble(out, index, tail, tailScale, point < 0 ? 0 : end - point - 1);
    const size = out[index];
    const hasDigits = end - start > (point < 0 ? 0 : 1);
    if (hasDigits && !Number.isNaN(size) && endsNumber(this.codeAt(end))) {
      out[index] = sign === Ascii.Minus ? -size : size;
      this.at = end;
    } else out[index] = this.unusualNumber();
  }

  /** A number with an exponent or very many digits, or NaN, or a fault. */
  private unusualNumber(): number {
    const start = this.at;
    const spelling = this.takeMatch(ANY_NUMBER);
    if (spelling !== null && endsNumber(this.codeAt(this.at))) return Number(spelling);
    if (spelling !== null && this.codeAt(this.at) > LAST_ASCII) throw this.unexpected("a plain space, a comma or )");
    this.at = start;
    throw this.unexpected("a number");
  }

  /** The error for finding something else than `expected` next. */
  unexpected(expected: string): RingworkError {
    const atEnd = this.peek() === Ascii.End;
    const next = this.text.slice(this.at, this.at + 41).match(/^[\w.+-]+|^./su)?.[0] ?? "";
    const found = INVISIBLE.test(next) ? `the invisible character ${codePointName(next)}` : shown(next);
    return this.fault(`Expected ${expected}, found ${atEnd ? "the end of the text" : found}`, this.at);
  }

  /** An error at the character with the given index. */
  fault(reason: string, index: number, code: ErrorCode = "SYNTAX_ERROR"): RingworkError {
    let line = 1;
    let lineStart = 0;
    for (const lineBreak of this.text.slice(0, index).matchAll(/\r\n?|\n/g)) {
      line++;
      lineStart = lineBreak.index + lineBreak[0].length;
    }
    return new RingworkError(code, reason, { line, column: index - lineStart + 1 });
  }
}
