import type { Place } from "@ringwork/core";
import { fromUtf8, platformDecoder, viewOf } from "../io/bytes.js";
import { encodingError } from "../io/encoding.js";
import { countLines } from "../words.js";
import {
  BACKSLASH,
  CLOSE_ARRAY,
  CLOSE_OBJECT,
  COLON,
  COMMA,
  LINE_FEED,
  OPEN_ARRAY,
  OPEN_OBJECT,
  QUOTE,
  RECORD_SEPARATOR,
  SPACE,
  TAB,
} from "./codes.js";
import { FAILED } from "./number.js";

/** Zeros after the text, which stop every loop over it, so that none needs to look for the end. */
const PADDING = 8;

/** Room that is never written to costs nothing, and each move to a larger window does. */
const GROWTH = 4;

/** Finds the end of a value without checking it, and goes on where it stopped when more of it has come. */
export class Skimmer {
  private seen = 0;
  private depth = 0;
  private inString = false;

  /** The index after the value at `start`, or `FAILED` if it does not end before `end`. */
  endOf(bytes: Uint8Array, start: number, end: number): number {
    let { depth, inString } = this;
    let at = start + this.seen;
    for (; at < end; at++) {
      const code = bytes[at];
      if (inString) {
        if (code === BACKSLASH) at++;
        else if (code === QUOTE || code === LINE_FEED) {
          // A line end within a string is a fault, which is best found near its cause.
          if (depth === 0 || code === LINE_FEED) return at + 1;
          inString = false;
        }
      } else if (code === QUOTE) inString = true;
      else if (code === OPEN_ARRAY || code === OPEN_OBJECT) depth++;
      else if (code === CLOSE_ARRAY || code === CLOSE_OBJECT) {
        if (--depth <= 0) return at + 1 + depth;
      } else if (depth === 0 && (code <= SPACE || code === COMMA || code === COLON)) return at;
    }
    [this.seen, this.depth, this.inString] = [at - start, depth, inString];
    return FAILED;
  }
}

/** The part of a text in UTF-8 that is being read, and where in the text that is. */
export class Window {
  bytes = new Uint8Array(PADDING);
  view = viewOf(this.bytes);
  /** The next byte to read. */
  at = 0;
  end = 0;
  line = 1;
  /** Where the line would start if each character up to `at` took one byte. */
  lineStart = 0;
  /** A byte before `at` that must stay, with all after it, or `FAILED` for none. */
  kept = FAILED;
  /** How many bytes of the text lie before the window. */
  dropped = 0;
  ended = false;
  /** The last closing brace. An object that is still open after it does not end in the window. */
  lastBrace = FAILED;

  constructor(private readonly chunks: AsyncIterator<Uint8Array>) {}

  /** The line and the column of `at`. */
  place(): Place & { line: number; column: number } {
    return { line: this.line, column: this.at - this.lineStart + 1 };
  }

  /** Drops what has been read, and adds the next piece of the text. Gives whether there was one. */
  async more(): Promise<boolean> {
    const { done, value } = await this.chunks.next();
    if (done) {
      this.ended = true;
      return false;
    }
    const dropped = this.kept === FAILED ? this.at : this.kept;
    const left = this.end - dropped;
    if (left + value.length + PADDING > this.bytes.length) {
      const larger = new Uint8Array(GROWTH * (left + value.length + PADDING));
      larger.set(this.bytes.subarray(dropped, this.end));
      this.bytes = larger;
      this.view = viewOf(larger);
    } else if (dropped > 0) this.bytes.copyWithin(0, dropped, this.end);
    this.bytes.set(value, left);
    this.end = left + value.length;
    this.bytes.fill(0, this.end, this.end + PADDING);
    const brace = value.lastIndexOf(CLOSE_OBJECT);
    this.lastBrace = brace < 0 ? Math.max(FAILED, this.lastBrace - dropped) : left + brace;
    this.dropped += dropped;
    this.at -= dropped;
    this.lineStart -= dropped;
    if (this.kept !== FAILED) this.kept = 0;
    return true;
  }

  /** The first index from `from` that is not white space. The lines on the way are counted. */
  afterSpace(from: number): number {
    const { bytes } = this;
    for (let at = from; ; at++) {
      const code = bytes[at];
      if (code === LINE_FEED) {
        this.line++;
        this.lineStart = at + 1;
      } else if (code !== SPACE && code !== TAB && code !== RECORD_SEPARATOR) return at;
    }
  }

  /** Reads up to `end` as text. */
  takeText(end: number): string {
    const bytes = this.bytes.subarray(this.at, end);
    let text: string;
    try {
      text = fromUtf8(bytes);
    } catch {
      const sound = platformDecoder("utf-8").decode(bytes).split("\uFFFD", 1)[0];
      throw encodingError("utf-8", { line: this.line + countLines(sound) });
    }
    const lastBreak = text.lastIndexOf("\n");
    if (lastBreak < 0) this.lineStart += bytes.length - text.length;
    else {
      this.line += countLines(text);
      this.lineStart = end - (text.length - lastBreak - 1);
    }
    this.at = end;
    return text;
  }

  /** Up to `length` bytes from `at` as text, for a message. They stay unread. */
  glance(length: number): string {
    return platformDecoder("utf-8").decode(this.bytes.subarray(this.at, Math.min(this.end, this.at + length)));
  }
}
