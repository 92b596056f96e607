import { RingworkError } from "@ringwork/core";
import type { ColumnMetaData, SchemaTree } from "hyparquet";
import { parquetHeader } from "hyparquet/src/column.js";
import { readDataPage } from "hyparquet/src/datapage.js";
import { readRleBitPackedHybrid } from "hyparquet/src/encoding.js";
import { readPlain } from "hyparquet/src/plain.js";
import { getMaxDefinitionLevel, getMaxRepetitionLevel } from "hyparquet/src/schema.js";
import { viewOf } from "../io/bytes.js";
import { damage } from "../io/damage.js";
import { MAX_FILE } from "../limits.js";
import { counted } from "../words.js";
import { checkDeltas, checkPrefixes, checkRuns, checkThrift, cursorOf } from "./checks.js";
import { decompress } from "./compression.js";

type Header = ReturnType<typeof parquetHeader>;
type Encoding = Parameters<typeof readDataPage>[1]["encoding"];

/** A value as Parquet stores it. */
export type Raw = boolean | number | bigint | Uint8Array;

/** A page of a column. The levels say which of its `count` places are null, and where each list starts. */
export interface Page<T> {
  readonly count: number;
  readonly definitions: number[];
  readonly repetitions: number[];
  /** Those that are not null. */
  readonly values: T[];
}

/** A run of equal values takes a few bytes however long it is, so a sound page too can ask for any amount of memory. */
export const MAX_VALUES = 20_000_000;

const PLAIN_BITS: Readonly<Record<string, number>> = { BOOLEAN: 1, INT64: 64, DOUBLE: 64, INT96: 96 };

/** Refuses more values or bytes than are decoded at once. */
export function checkAmount(values: number, bytes: number): void {
  if (!(values >= 0 && bytes >= 0)) throw damage("a page has no sound size");
  if (values <= MAX_VALUES && bytes <= MAX_FILE) return;
  const limit = `${counted(MAX_VALUES, "value")} and ${MAX_FILE / 1e6} MB`;
  const way = "If the file is sound, write it with smaller row groups";
  throw new RingworkError("LIMIT_EXCEEDED", `Parquet is decoded in pieces of up to ${limit}. ${way}`);
}

function numbersOf(runs: Uint8Array, width: number, count: number): number[] {
  checkRuns(runs, width, count);
  const numbers = new Array<number>(count);
  if (width === 0) return numbers.fill(0);
  readRleBitPackedHybrid(cursorOf(runs), width, numbers, runs.length);
  return numbers;
}

function levelsOf(runs: Uint8Array, highest: number, count: number): number[] {
  const levels = highest > 0 ? numbersOf(runs, 32 - Math.clz32(highest), count) : [];
  if (levels.some((level) => level > highest)) throw damage("a value nests deeper than its column");
  return levels;
}

function rawValues(bytes: Uint8Array, encoding: Encoding, count: number, leaf: SchemaTree): Raw[] {
  if (count === 0) return [];
  const { type = "BYTE_ARRAY", type_length: length = 0 } = leaf.element;
  if (encoding === "RLE" && type === "BOOLEAN") return numbersOf(bytes.subarray(4), 1, count).map(Boolean);
  if (encoding === "PLAIN" || encoding === "BYTE_STREAM_SPLIT") {
    const bits = type === "FIXED_LEN_BYTE_ARRAY" ? 8 * length : (PLAIN_BITS[type] ?? 32);
    if (bits <= 0 || count * bits > 8 * bytes.length) throw damage("a page does not have the values that it states");
  } else if (encoding === "DELTA_BYTE_ARRAY") checkAmount(count, checkPrefixes(bytes, count));
  else if (encoding === "DELTA_BINARY_PACKED" || encoding === "DELTA_LENGTH_BYTE_ARRAY") checkDeltas(bytes, count);
  else if (encoding) throw new RingworkError("WRONG_TYPE", `The ${encoding} encoding of Parquet is not read`);
  if (encoding === "PLAIN") return Array.from<Raw>(readPlain(cursorOf(bytes), type, count, length));
  // The levels have been read, and a path of the leaf alone has hyparquet look for none.
  const decoder = { type, element: leaf.element, schemaPath: [leaf] } as Parameters<typeof readDataPage>[2];
  const header = { num_values: count, encoding } as Parameters<typeof readDataPage>[1];
  return Array.from<Raw>(readDataPage(bytes, header, decoder).dataPage);
}

/** The repetition levels, the definition levels and the values of a page, in either version. */
function sectionsOf(header: Header, body: Uint8Array, codec: string, depths: readonly number[]): Uint8Array[] {
  const second = header.data_page_header_v2;
  if (second) {
    const middle = second.repetition_levels_byte_length;
    const end = middle + second.definition_levels_byte_length;
    const size = header.uncompressed_page_size - end;
    checkAmount(0, size);
    const values = decompress(body.subarray(end), size, second.is_compressed ? codec : "UNCOMPRESSED");
    return [body.subarray(0, middle), body.subarray(middle, end), values];
  }
  let rest = decompress(body, header.uncompressed_page_size, codec);
  const levels = depths.map((depth) => {
    const end = depth > 0 ? 4 + viewOf(rest).getUint32(0, true) : 0;
    const runs = rest.subarray(4, end);
    rest = rest.subarray(end);
    return runs;
  });
  return [...levels, rest];
}

/** Decodes the pages of one column in one row group, as they are asked for. `path` leads from the root to its leaf. */
export function* pagesOf<T>(
  bytes: Uint8Array,
  chunk: ColumnMetaData,
  path: SchemaTree[],
  convert: (raw: Raw) => T,
): Generator<Page<T>> {
  const leaf = path[path.length - 1];
  const depths = [getMaxRepetitionLevel(path.slice(1)), getMaxDefinitionLevel(path)];
  const cursor = cursorOf(bytes);
  let dictionary: T[] = [];
  for (let left = Number(chunk.num_values); left > 0; ) {
    checkThrift({ ...cursor });
    const header = parquetHeader(cursor);
    const body = bytes.subarray(cursor.offset, cursor.offset + header.compressed_page_size);
    if (body.length !== header.compressed_page_size) throw damage("a page is longer than its column");
    cursor.offset += body.length;
    const own = header.data_page_header_v2 ?? header.data_page_header ?? header.dictionary_page_header;
    if (!own) throw damage("a page is of no known kind");
    const { num_values: count, encoding } = own;
    if (own !== header.dictionary_page_header && count > left) throw damage("a page has more values than its column");
    checkAmount(count, header.uncompressed_page_size);
    if (own === header.dictionary_page_header) {
      dictionary = rawValues(decompress(body, header.uncompressed_page_size, chunk.codec), "PLAIN", count, leaf).map(
        convert,
      );
      continue;
    }
    const sections = sectionsOf(header, body, chunk.codec, depths);
    const [repetitions, definitions] = depths.map((depth, index) => levelsOf(sections[index], depth, count));
    const present = definitions.reduce((sum, level) => sum - Number(level < depths[1]), count);
    const data = sections[2];
    const lookUp = (index: number): T => {
      if (!(index in dictionary)) throw damage("a value is not in its dictionary");
      return dictionary[index];
    };
    const values = encoding?.endsWith("DICTIONARY")
      ? numbersOf(data.subarray(1), data[0] ?? 0, present).map(lookUp)
      : rawValues(data, encoding, present, leaf).map(convert);
    left -= count;
    yield { count, repetitions, definitions, values };
  }
}
