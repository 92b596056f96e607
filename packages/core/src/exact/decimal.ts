// Doubles to and from decimal digits. Both directions carry about 106 bits in a pair of doubles, which decides nearly
// every case exactly. What is too close to call, or out of range, is left to the engine's own slower conversion.

/** Character codes. */
const MINUS = 45;
const POINT = 46;
const ZERO = 48;

/** The powers of ten that a double holds exactly. */
const POWERS_OF_TEN: readonly number[] = [
  1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19, 1e20,
  1e21, 1e22,
];

/** Multiplying by this splits a double into two halves whose products are exact. */
const SPLITTER = 2 ** 27 + 1;

/** Far more than the relative error of the correction, which is rounded twice. */
const MARGIN = 1e-12;

/** In units of the 17th digit, and far more than the rounding error of a distance. */
const TOO_CLOSE = 1e-6;

/** Just over 2^-53. Adding this share of a double to it gives the next double. */
const NUDGE = 1.1102230246251568e-16;

/**
 * The upper half of a double's bits. From the halves of two factors follows exactly what rounding took from their product
 * (Dekker). That sum is written out where it is needed, since a call that is not inlined would box every double.
 */
function upperHalf(value: number): number {
  const spread = SPLITTER * value;
  return spread - (spread - value);
}

/**
 * Replaces `head` in `values[index]` by the double nearest to `(head * tailScale + tail) / 10^decimals`, or by NaN when
 * that needs more precision. Taking the array spares boxing the numbers.
 *
 * @param values - Holds `head`: the leading digits, as a whole number below 1e15.
 * @param tail - The digits after them, as a whole number below `tailScale`.
 * @param tailScale - A power of ten.
 */
export function nearestDouble(
  values: Float64Array,
  index: number,
  tail: number,
  tailScale: number,
  decimals: number,
): void {
  const head = values[index];
  values[index] = Number.NaN;
  if (decimals >= POWERS_OF_TEN.length || tailScale > 1e9) return;
  const divisor = POWERS_OF_TEN[decimals];
  if (tailScale === 1) {
    values[index] = head / divisor;
    return;
  }
  const digits = head * tailScale;
  const headHigh = upperHalf(head);
  const headLow = head - headHigh;
  // Up to 1e9, a power of ten is its own upper half.
  const digitsLeft = headHigh * tailScale - digits + headLow * tailScale + tail;
  const quotient = digits / divisor;
  const back = quotient * divisor;
  const high = upperHalf(quotient);
  const low = quotient - high;
  const divisorHigh = upperHalf(divisor);
  const divisorLow = divisor - divisorHigh;
  const backError = high * divisorHigh - back + high * divisorLow + low * divisorHigh + low * divisorLow;
  const correction = (digits - back - backError + digitsLeft) / divisor;
  const result = quotient + correction * (1 - MARGIN);
  if (result === quotient + correction * (1 + MARGIN)) values[index] = result;
}

/** Writes the eight digits of `value`. At this size a product and a shift divide exactly by 100, and by 10. */
function putEightDigits(codes: Uint8Array, start: number, value: number): void {
  let four = (value / 1e4) | 0;
  const rest = (value - four * 1e4) | 0;
  for (let at = start; at < start + 8; at += 4, four = rest) {
    // Two pairs of digits lie side by side in one number, and are divided at once.
    const high = Math.imul(four, 5243) >> 19;
    const pairs = high | ((four - Math.imul(high, 100)) << 16);
    const tens = (Math.imul(pairs, 103) >> 10) & 0xf000f;
    const ones = (pairs - Math.imul(tens, 10)) | 0;
    codes[at] = ZERO | tens;
    codes[at + 1] = ZERO | ones;
    codes[at + 2] = ZERO | (tens >> 16);
    codes[at + 3] = ZERO | (ones >> 16);
  }
}

/** Writes 9 and 8 digits with the point after `wholeDigits` of them, and returns the index of the last. */
function putDigits(codes: Uint8Array, at: number, head: number, tail: number, wholeDigits: number): number {
  let start = at;
  for (let i = wholeDigits; i <= 0; i++) codes[start++] = ZERO;

  // The digits go one place to the right, and then the whole part moves back to make room for the point.
  const first = (head / 1e8) | 0;
  codes[start] = ZERO;
  codes[start + 1] = ZERO | first;
  putEightDigits(codes, start + 2, (head - first * 1e8) | 0);
  putEightDigits(codes, start + 10, tail);
  for (let i = 0; i < wholeDigits; i++) codes[start + i] = codes[start + i + 1];
  codes[start + wholeDigits] = POINT;
  return start + 17;
}

/**
 * Writes the shortest digits that read back as `values[index]`, and returns the index after them. It returns `at` when
 * the number needs an exponent or its last digit is too close to call. Taking the array spares boxing the number.
 *
 * @param codes - Character codes, with room for 24 from `at` on.
 */
export function putShortest(codes: Uint8Array, at: number, values: Float64Array, index: number): number {
  const value = values[index];
  const size = Math.abs(value);
  if (!(size > 1e-5 && size < 1e15)) return at;

  // Scale by an exact power of ten to 17 digits before the point, which tell every double from its neighbours.
  // One loop serves sizes below 1 too, so that the first of those finds no code that has never run.
  let wholeDigits = size < 1 ? -5 : 0;
  for (let limit = size < 1 ? 1e-5 : 1; limit <= size; limit *= 10) wholeDigits++;
  const scale = POWERS_OF_TEN[17 - wholeDigits];
  const scaled = size * scale;

  // Split the digits into 9 and 8. The second part has room for what the product rounded away.
  const head = (scaled * 1e-8) | 0;
  const high = upperHalf(size);
  const low = size - high;
  const scaleHigh = upperHalf(scale);
  const scaleLow = scale - scaleHigh;
  const exact = scaled - head * 1e8 + (high * scaleHigh - scaled + high * scaleLow + low * scaleHigh + low * scaleLow);

  // Take the roundest number within half the gap to the next double, which is between 0.5 and 12 units.
  // Below a power of two the gap is smaller, but those in range have at most 15 digits and are found at distance 0.
  const reach = (size + size * NUDGE - size) * scale * 0.5;
  const ones = Math.floor(exact + 0.5) | 0;
  const tens = (Math.floor(exact * 0.1 + 0.5) * 10) | 0;
  const hundreds = (Math.floor(exact * 0.01 + 0.5) * 100) | 0;
  const tensOff = Math.abs(tens - exact);
  const hundredsOff = Math.abs(hundreds - exact);
  if (Math.abs(tensOff - reach) < TOO_CLOSE || Math.abs(hundredsOff - reach) < TOO_CLOSE) return at;
  if (Math.abs(ones - exact) > 0.5 - TOO_CLOSE || tensOff > 5 - TOO_CLOSE) return at;
  // Arithmetic stands in for branches, which no processor could predict here.
  const tensDo = Number(tensOff < reach);
  const tail = (ones + Math.imul(tensDo, tens - ones) + Math.imul(Number(hundredsOff < reach), hundreds - tens)) | 0;
  const carry = Number(tail >= 1e8) - Number(tail < 0);
  if (head + carry < 1e8 || head + carry >= 1e9) return at;

  codes[at] = MINUS;
  let last =
    putDigits(codes, at + Number(value < 0), (head + carry) | 0, (tail - carry * 1e8) | 0, wholeDigits) - tensDo;
  while (codes[last] === ZERO) last--;
  return codes[last] === POINT ? last : last + 1;
}
