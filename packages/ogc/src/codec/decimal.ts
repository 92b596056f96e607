// Doubles to and from decimal digits. Both directions carry about 106 bits in a pair of doubles, which decides nearly
// every case exactly. What is too close to call, or out of range, is left to the engine's own slower conversion.

/** The powers of ten that a double holds exactly. */
export const POWERS_OF_TEN: readonly number[] = [
  1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19, 1e20,
  1e21, 1e22,
];

/** 2^27 + 1, which splits a double into two halves whose products are exact. */
const SPLITTER = 134217729;

/** What rounding took from `product = a * b`, exactly (Dekker). */
export function productError(a: number, b: number, product: number): number {
  const aHigh = SPLITTER * a - (SPLITTER * a - a);
  const bHigh = SPLITTER * b - (SPLITTER * b - b);
  const aLow = a - aHigh;
  const bLow = b - bHigh;
  return aHigh * bHigh - product + aHigh * bLow + aLow * bHigh + aLow * bLow;
}

/** Far more than the relative error of the correction below, which is rounded twice. */
const MARGIN = 1e-12;

/**
 * The double nearest to `(head * tailScale + tail) / 10^decimals`, or NaN when that needs more precision.
 *
 * @param head - The leading digits, as a whole number below 1e15.
 * @param tail - The digits after them, as a whole number below `tailScale`.
 */
export function nearestDouble(head: number, tail: number, tailScale: number, decimals: number): number {
  if (decimals >= POWERS_OF_TEN.length || tailScale > 1e9) return Number.NaN;
  const divisor = POWERS_OF_TEN[decimals];
  if (tailScale === 1) return head / divisor;
  const digits = head * tailScale;
  const digitsLeft = productError(head, tailScale, digits) + tail;
  const quotient = digits / divisor;
  const back = quotient * divisor;
  const correction = (digits - back - productError(quotient, divisor, back) + digitsLeft) / divisor;
  const result = quotient + correction * (1 - MARGIN);
  return result === quotient + correction * (1 + MARGIN) ? result : Number.NaN;
}
