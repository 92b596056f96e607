import type { Input } from "../format.js";
import { toBase64 } from "../io/base64.js";
import { fromUtf8 } from "../io/bytes.js";
import { askedEncoding, encodingError } from "../io/encoding.js";
import { quote } from "../words.js";

// The values of typed columns, as the JSON text that properties hold.

/** Tells the user. */
export type Warn = (message: string) => void;

/** A float of 32 bits never needs more digits. */
const FLOAT_DIGITS = 9;
const STRING_OR_SPACE = /"[^"\\]*(?:\\.[^"\\]*)*"|\s+/g;

/** The cells of a batch. Rows with many columns come in smaller batches. */
const BATCH_CELLS = 1 << 16;
const BATCH_ROWS = 1024;

/** How many rows of a table make a batch. */
export function batchSize(columns: number): number {
  return Math.min(BATCH_ROWS, Math.ceil(BATCH_CELLS / (columns + 1)));
}

/** Says each thing once, however many rows give cause for it. */
export function once(warn: Warn | undefined): Warn {
  const said = new Set<string>();
  return (message) => {
    if (!said.has(message)) warn?.(message);
    said.add(message);
  };
}

/** What turning values into JSON takes. */
export interface Reader {
  readonly warn: Warn;
  text(bytes: Uint8Array): string;
}

/** Text should be UTF-8, but tools copy that of a Shapefile as they find it. The `encoding` option is for that. */
export async function readerOf(input: Input): Promise<Reader> {
  const other = input.options.encoding ? await askedEncoding(input.options.encoding) : undefined;
  const text = (bytes: Uint8Array): string => {
    try {
      return fromUtf8(bytes);
    } catch {
      const decode = other?.decoder(false);
      const decoded = decode && decode(bytes) + decode();
      if (decoded === undefined || decoded.includes("\uFFFD")) throw encodingError(other?.name ?? "utf-8", {});
      return decoded;
    }
  };
  return { warn: once((message) => input.warn(message)), text };
}

/** A double. JSON has no infinity, and NaN is what many tools write for a missing value. */
export function doubleJson(value: number, column: string, warn: Warn): string {
  if (Number.isFinite(value)) return String(value);
  warn(`${quote(column)} has values that are NaN or infinite. They are read as null`);
  return "null";
}

/** The double with the fewest digits that stands for a float: 0.1, and not 0.10000000149011612. */
export function shortestFloat(value: number): number {
  for (let digits = 1; digits <= FLOAT_DIGITS; digits++) {
    const short = Number(value.toPrecision(digits));
    if (Math.fround(short) === value) return short;
  }
  return value;
}

/** Bytes as a string of base64. */
export function binaryJson(bytes: Uint8Array): string {
  return `"${toBase64(bytes)}"`;
}

/** Text that a file declares to be JSON, on one line and with its long numbers whole. What is not JSON is a string. */
export function declaredJson(text: string): string {
  try {
    JSON.parse(text);
  } catch {
    return JSON.stringify(text);
  }
  return text.replace(STRING_OR_SPACE, (match) => (match[0] === '"' ? match : ""));
}
