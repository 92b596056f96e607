import { TextDecoder } from "node:util";
import { checkFileSize, MAX_RECORD, recordSizeError } from "../limits.js";
import { encodingError, strictDecoder } from "./encoding.js";
import type { Source } from "./source.js";

/** Whole lines of a text. */
export interface LineBatch {
  readonly lines: string[];
  /** The number of the first, from 1. */
  readonly first: number;
}

/** The number of line ends in a text. */
export function countLines(text: string): number {
  let count = 0;
  for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) count++;
  return count;
}

/** A source as text without a byte-order mark, and with "\n" for every kind of line end. */
export class Text {
  /** What has been looked at and is still to be read. */
  head = "";
  private line = 1;
  private afterReturn = false;
  private ended = false;
  private readonly decode: (bytes?: Uint8Array) => string;

  constructor(
    readonly source: Source,
    private readonly encoding: string,
  ) {
    this.decode = strictDecoder(encoding);
  }

  /** Adds to `head` until `enough` says so or the text ends. */
  async peekUntil(enough: (head: string) => boolean): Promise<string> {
    while (!this.ended && !enough(this.head)) this.head += await this.next();
    return this.head;
  }

  /** The text in pieces of any length. */
  async *chunks(): AsyncGenerator<string> {
    const head = this.head;
    this.head = "";
    yield head;
    while (!this.ended) yield await this.next();
  }

  /** The lines, as many at a time as have arrived. */
  async *lines(): AsyncGenerator<LineBatch> {
    let first = 1;
    let open = "";
    for await (const chunk of this.chunks()) {
      const lines = chunk.split("\n");
      lines[0] = open + lines[0];
      if (lines[0].length > MAX_RECORD) throw recordSizeError({ line: first });
      open = lines.pop() ?? "";
      if (lines.length > 0) yield { lines, first };
      first += lines.length;
    }
    if (open) yield { lines: [open], first };
  }

  /** The whole text. `kind` names the format if it is too long. */
  async readAll(kind: string, limit?: number): Promise<string> {
    let text = "";
    for await (const chunk of this.chunks()) {
      checkFileSize(Math.max(this.source.size, this.source.position), kind, limit);
      text += chunk;
    }
    return text;
  }

  private async next(): Promise<string> {
    const bytes = await this.source.read();
    this.ended = bytes === undefined;
    let text = this.decodeOrExplain(bytes);
    if (text === "") return text;
    // The two halves of a Windows line end can arrive apart.
    if (this.afterReturn && text[0] === "\n") text = text.slice(1);
    this.afterReturn = text.endsWith("\r");
    if (text.includes("\r")) text = text.replace(/\r\n?/g, "\n");
    this.line += countLines(text);
    return text;
  }

  private decodeOrExplain(bytes: Uint8Array | undefined): string {
    try {
      return this.decode(bytes);
    } catch {
      // Marks at the very start may stand for the rest of a sound character from the piece before.
      const marked = new TextDecoder(this.encoding).decode(bytes).replace(/^\uFFFD+/, "");
      const sound = marked.slice(0, Math.max(0, marked.indexOf("\uFFFD")));
      throw encodingError(this.encoding, { line: this.line + countLines(sound.replace(/\r\n?/g, "\n")) });
    }
  }
}
