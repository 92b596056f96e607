import { deltaBinaryUnpack } from "hyparquet/src/delta.js";
import { readVarInt, readZigZagBigInt } from "hyparquet/src/thrift.js";
import { viewOf } from "../io/bytes.js";
import { damage } from "../io/damage.js";

// hyparquet allocates and loops by the counts in a file. These checks see to it that the bytes bear the counts out.

/** A place in bytes, as hyparquet takes it. */
export interface Cursor {
  readonly view: DataView;
  offset: number;
}

const MAX_NESTING = 32;

// The types of Thrift's compact protocol.
const TRUE = 1;
const FALSE = 2;
const BYTE = 3;
const I64 = 6;
const DOUBLE = 7;
const BINARY = 8;
const LIST = 9;
const STRUCT = 12;

/** A cursor at the start of bytes. */
export function cursorOf(bytes: Uint8Array): Cursor {
  return { view: viewOf(bytes), offset: 0 };
}

/** Reads the number of things that follow, each of a byte or more. */
function sizeAt(cursor: Cursor): number {
  const size = readVarInt(cursor);
  if (size < 0 || size > cursor.view.byteLength - cursor.offset) throw damage("a list is longer than its record");
  return size;
}

/** Steps over a record of Thrift, or over a value of another `type`. */
export function checkThrift(cursor: Cursor, type = STRUCT, depth = 0): void {
  if (depth > MAX_NESTING) throw damage("its records nest too deep");
  const byte = (): number => cursor.view.getUint8(cursor.offset++);
  if (type >= TRUE && type <= BYTE) byte();
  else if (type > BYTE && type <= I64) readVarInt(cursor);
  else if (type === DOUBLE || type === BINARY) {
    const size = type === DOUBLE ? 8 : sizeAt(cursor);
    cursor.offset += size;
  } else if (type === LIST) {
    const head = byte();
    const size = head >> 4 === 15 ? sizeAt(cursor) : head >> 4;
    for (let item = 0; item < size; item++) checkThrift(cursor, head & 15, depth + 1);
  } else if (type === STRUCT) {
    for (let head = byte(); head & 15; head = byte()) {
      if (head >> 4 === 0) readVarInt(cursor);
      if ((head & 15) > FALSE) checkThrift(cursor, head & 15, depth + 1);
    }
  } else throw damage("a record has a field of no known type");
}

/** Steps over the runs that hold `count` numbers of `width` bits. */
export function checkRuns(bytes: Uint8Array, width: number, count: number): void {
  const cursor = cursorOf(bytes);
  /** Writers pack whole groups, of up to this many numbers. */
  const MOST_PADDING = 1024;
  for (let left = count; left > 0; ) {
    const head = readVarInt(cursor);
    const isPacked = (head & 1) === 1;
    const length = (head >>> 1) * (isPacked ? 8 : 1);
    if (length > left + (isPacked ? MOST_PADDING : 0)) throw damage("a run is longer than its page");
    cursor.offset += Math.ceil((width * (isPacked ? length : 1)) / 8);
    left -= length;
  }
}

/** Checks the head of `count` numbers that are stored as differences. */
export function checkDeltas(bytes: Uint8Array, count: number): void {
  const cursor = cursorOf(bytes);
  const [block, parts, total] = [readVarInt(cursor), readVarInt(cursor), readVarInt(cursor)];
  readZigZagBigInt(cursor);
  const isSound = parts > 0 && block >= parts && block % parts === 0 && (count <= 1 || parts <= bytes.length);
  if (!isSound || total !== count) throw damage("a page does not have the values that it states");
}

/** Checks strings that each start with a part of the one before, and gives the bytes of them all. */
export function checkPrefixes(bytes: Uint8Array, count: number): number {
  const cursor = cursorOf(bytes);
  const [prefixes, suffixes] = [0, 1].map(() => {
    checkDeltas(bytes.subarray(cursor.offset), count);
    const lengths = new Int32Array(count);
    deltaBinaryUnpack(cursor, count, lengths);
    return lengths;
  });
  let total = 0;
  for (let index = 0, last = 0; index < count; index++, total += last) {
    const [prefix, suffix] = [prefixes[index], suffixes[index]];
    if (prefix < 0 || prefix > last || suffix < 0 || suffix > bytes.length) throw damage("a value has no sound length");
    last = prefix + suffix;
  }
  return total;
}
