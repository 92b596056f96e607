import type { Input } from "../format.js";
import { MAX_RECORD, recordSizeError } from "../limits.js";
import { countLines } from "../words.js";
import { startsWith, utf8 } from "./bytes.js";
import { type Encoding, encodingError, textEncoding } from "./encoding.js";

const LINE_FEED = 10;
const RETURN = 13;
const BYTE_ORDER_MARK = "\xef\xbb\xbf";

/** Whole lines of a text. */
export interface LineBatch {
  readonly lines: string[];
  /** The number of the first, from 1. */
  readonly first: number;
}

/** The encoding of an input that is text. */
export async function encodingOf(input: Input): Promise<Encoding> {
  return textEncoding(await input.peek(3), input.options.encoding);
}

/** The line ends before the first fault in bytes that could not be decoded. */
function soundLines(encoding: Encoding, bytes: Uint8Array | undefined): number {
  // Marks at the very start may stand for the rest of a sound character from the piece before.
  const marked = encoding
    .decoder(false)(bytes)
    .replace(/^\uFFFD+/, "");
  return countLines(marked.slice(0, Math.max(0, marked.indexOf("\uFFFD"))).replace(/\r\n?/g, "\n"));
}

/** An input as pieces of text, without a byte-order mark and with "\n" for every kind of line end. */
export async function* textChunks(input: Input): AsyncGenerator<string> {
  const encoding = await encodingOf(input);
  const decode = encoding.decoder(true);
  let line = 1;
  let afterReturn = false;
  const textOf = (bytes?: Uint8Array): string => {
    let text: string;
    try {
      text = decode(bytes);
    } catch {
      throw encodingError(encoding.name, { line: line + soundLines(encoding, bytes) });
    }
    if (text === "") return text;
    // The two halves of a Windows line end can arrive apart.
    if (afterReturn && text[0] === "\n") text = text.slice(1);
    afterReturn = text.endsWith("\r");
    if (text.includes("\r")) text = text.replace(/\r\n?/g, "\n");
    line += countLines(text);
    return text;
  };
  for await (const bytes of input.chunks()) yield textOf(bytes);
  yield textOf();
}

/** The same as UTF-8. What is in UTF-8 already is passed on unchecked. */
export async function* utf8Chunks(input: Input): AsyncGenerator<Uint8Array> {
  if ((await encodingOf(input)).name !== "utf-8") {
    for await (const text of textChunks(input)) yield utf8(text);
    return;
  }
  let skip = startsWith(await input.peek(3), BYTE_ORDER_MARK) ? BYTE_ORDER_MARK.length : 0;
  let previous = 0;
  for await (const chunk of input.chunks()) {
    const bytes = chunk.subarray(skip);
    skip = Math.max(0, skip - chunk.length);
    if (previous !== RETURN && bytes.indexOf(RETURN) < 0) {
      yield bytes;
      continue;
    }
    const plain = new Uint8Array(bytes.length);
    let length = 0;
    for (let at = 0; at < bytes.length; at++) {
      const byte = bytes[at];
      if (byte !== LINE_FEED || previous !== RETURN) plain[length++] = byte === RETURN ? LINE_FEED : byte;
      previous = byte;
    }
    yield plain.subarray(0, length);
  }
}

/** The lines of an input, as many at a time as have arrived. */
export async function* lineBatches(input: Input): AsyncGenerator<LineBatch> {
  let first = 1;
  let open = "";
  for await (const chunk of textChunks(input)) {
    const lines = chunk.split("\n");
    lines[0] = open + lines[0];
    const long = lines.findIndex(({ length }) => length > MAX_RECORD);
    if (long >= 0) throw recordSizeError({ line: first + long });
    open = lines.pop() ?? "";
    if (lines.length > 0) yield { lines, first };
    first += lines.length;
  }
  if (open) yield { lines: [open], first };
}
