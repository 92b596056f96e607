import { nearestDouble } from "@ringwork/core/kit";
import { fromUtf8 } from "../io/bytes.js";
import { LETTER_E, MINUS, NINE, PLUS, POINT, SMALL, ZERO } from "./codes.js";

/** Stands for an index where the text is not what was expected. */
export const FAILED = -1;

/** Below this, a further digit leaves a whole number exact. */
const ROOM_FOR_A_DIGIT = 1e14;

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
 * A byte that is no part of it must follow. Storing the number spares boxing it.
 */
export function readNumber(bytes: Uint8Array, start: number, out: Float64Array, index: number): number {
  const first = bytes[start] === MINUS ? start + 1 : start;
  let at = first;
  let head = 0;
  let tail = 0;
  let tailScale = 1;
  let code = bytes[at];
  for (; code >= ZERO && code <= NINE; code = bytes[++at]) head = head * 10 + (code - ZERO);
  if (at === first || (at > first + 1 && bytes[first] === ZERO)) return FAILED;
  let decimals = 0;
  if (code === POINT) {
    const point = at;
    for (code = bytes[++at]; code >= ZERO && code <= NINE; code = bytes[++at]) {
      if (head < ROOM_FOR_A_DIGIT) head = head * 10 + (code - ZERO);
      else {
        tail = tail * 10 + (code - ZERO);
        tailScale *= 10;
      }
    }
    decimals = at - point - 1;
    if (decimals === 0) return FAILED;
  }
  const size = nearestDouble(head, tail, tailScale, decimals);
  if (Number.isNaN(size) || head >= 10 * ROOM_FOR_A_DIGIT || (code | SMALL) === LETTER_E) {
    return readUnusual(bytes, start, at, out, index);
  }
  out[index] = (first === start ? 1 : -1) * size;
  return at;
}
