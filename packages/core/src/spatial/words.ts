/** Which of the two 32-bit words of a double holds its sign and exponent. */
export const HIGH_WORD: number = /* @__PURE__ */ (() => new Uint8Array(Uint16Array.of(1).buffer)[0])();

/** The bits of some doubles, as two words each. They are not a copy. */
export function wordsOf(numbers: Float64Array): Int32Array {
  return new Int32Array(numbers.buffer, numbers.byteOffset, 2 * numbers.length);
}
