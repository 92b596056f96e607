import { HIGH_WORD } from "./words.js";

/** A hash of a vertex in the `wordsOf` some coordinates, whose high bits are the best. It is the same for 0 and -0. */
export function hashOf(words: Int32Array, vertex: number): number {
  const x = words[4 * vertex + 1 - HIGH_WORD] ^ Math.imul(words[4 * vertex + HIGH_WORD] << 1, 0x2c1b3c6d);
  const y = words[4 * vertex + 3 - HIGH_WORD] ^ Math.imul(words[4 * vertex + 2 + HIGH_WORD] << 1, 0x297a2d39);
  const mixed = Math.imul(x ^ (x >>> 15), 0x85ebca6b) + y;
  return Math.imul(mixed ^ (mixed >>> 13), 0xc2b2ae35);
}
