import { nearestDouble } from "@ringwork/core/kit";
import { fromUtf8 } from "../io/bytes.js";
import { LETTER_E, MINUS, NINE, PLUS, POINT, SMALL, ZERO } from "./codes.js";

/** Stands for an index where the text is not what was expected. */
export const FAILED = -1;

/** Below this, a further digit leaves a whole number exact. */
const ROOM_FOR_A_DIGIT = 1e14;
const ROOM_FOR_FOUR_DIGITS = 1e11;

/** A double holds the powers of ten up to this one. */
const MOST_EXACT_DECIMALS = 22;

/** The codes of "0000". */
const ZEROS = 0x30303030;

/** A text that ends in four zeros or more, both ways. */
interface Text {
  readonly bytes: Uint8Array;
  readonly view: DataView;
}

/** Reads a number that has an exponent from `end` on, or very many digits, by the engine's own conversion. */
function readUnusual(bytes: Uint8Array, start: number, end: number, out: Float64Array, index: number): number {
  let at = end;
  if ((bytes[at] | SMALL) === LETTER_E) {
    at += bytes[at + 1] === MINUS || bytes[at + 1] === PLUS ? 2 : 1;
    while (bytes[at] >= ZERO && bytes[at] <= NINE) at++;
  }
  out[index] = Number(fromUtf8(bytes.subarray(start, at)));
  return Number.isNaN(out[index]) ? FAILED : at;
}

/**
 * Reads the JSON number at `start` into `out[index]`, exactly as `JSON.parse` would, and gives the index after it.
 * Storing the number spares boxing it.
 */
export function readNumber({ bytes, view }: Text, start: number, out: Float64Array, index: number): number {
  const first = bytes[start] === MINUS ? start + 1 : start;
  let at = first;
  let head = 0;
  let tail = 0;
  let tailScale = 1;
  let headScale = 1;
  let code = bytes[at];
  for (; code >= ZERO && code <= NINE; code = bytes[++at]) head = head * 10 + (code - ZERO);
  if (at === first || (at > first + 1 && bytes[first] === ZERO)) return FAILED;
  let decimals = 0;
  if (code === POINT) {
    const point = at++;
    for (; head < ROOM_FOR_FOUR_DIGITS; at += 4) {
      // Each byte of a digit becomes 0 to 9, and stays below 16 with 6 more.
      const digits = view.getInt32(at, true) ^ ZEROS;
      if ((digits | (digits + 0x06060606)) & 0xf0f0f0f0) break;
      const pairs = Math.imul(digits, 10) + (digits >> 8);
      head = head * 1e4 + ((pairs & 0xff) * 100 + ((pairs >> 16) & 0xff));
      headScale *= 1e4;
    }
    for (code = bytes[at]; code >= ZERO && code <= NINE; code = bytes[++at]) {
      if (head < ROOM_FOR_A_DIGIT) {
        head = head * 10 + (code - ZERO);
        headScale *= 10;
      } else {
        tail = tail * 10 + (code - ZERO);
        tailScale *= 10;
      }
    }
    decimals = at - point - 1;
    if (decimals === 0) return FAILED;
  }
  // One division of two exact numbers rounds rightly, and needs no call.
  const isShort = tailScale === 1 && decimals <= MOST_EXACT_DECIMALS;
  out[index] = isShort ? head / headScale : head;
  if (!isShort) nearestDouble(out, index, tail, tailScale, decimals);
  if (Number.isNaN(out[index]) || head >= 10 * ROOM_FOR_A_DIGIT || (code | SMALL) === LETTER_E) {
    return readUnusual(bytes, start, at, out, index);
  }
  out[index] *= first === start ? 1 : -1;
  return at;
}
