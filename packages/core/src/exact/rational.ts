/** A point with the exact coordinates `x / w` and `y / w`, where `w` is positive. */
export type RationalPoint = readonly [x: bigint, y: bigint, w: bigint];

const EXPONENT_BIAS = 1075;
/** Bits of a quotient that are worked out before it is rounded to a double. */
const QUOTIENT_BITS = 72;

const bytes = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));

/** The power of two that the lowest mantissa bit of `value` stands for. */
function exponentOf(value: number): number {
  bytes.setFloat64(0, value);
  return Math.max(1, (bytes.getUint16(0) >> 4) & 0x7ff) - EXPONENT_BIAS;
}

/** `value * 2 ** power`, in two steps because the power alone may not fit a double. */
function timesPowerOfTwo(value: number, power: number): number {
  const half = power >> 1;
  return value * 2 ** half * 2 ** (power - half);
}

/** The doubles as integers over one denominator, which is appended to the list. */
export function toIntegers(values: readonly number[]): bigint[] {
  let shift = 0;
  for (const value of values) if (!Number.isInteger(value)) shift = Math.max(shift, -exponentOf(value));
  return [...values, 1].map((value) => {
    const exponent = Number.isInteger(value) ? 0 : exponentOf(value);
    return BigInt(timesPowerOfTwo(value, -exponent)) << BigInt(exponent + shift);
  });
}

export function signOf(value: bigint): number {
  return value > 0n ? 1 : value < 0n ? -1 : 0;
}

export function rationalPoint(x: number, y: number): RationalPoint {
  const [scaledX, scaledY, w] = toIntegers([x, y]);
  return [scaledX, scaledY, w];
}

/** Where the segments that start at offsets `s` and `t` of `xy` cross. They must not be parallel. */
export function rationalCrossing(xy: Float64Array, s: number, t: number): RationalPoint {
  const ends = [xy[s], xy[s + 1], xy[s + 2], xy[s + 3], xy[t], xy[t + 1], xy[t + 2], xy[t + 3]];
  const [ax, ay, bx, by, cx, cy, dx, dy, scale] = toIntegers(ends);
  const whole = (bx - ax) * (dy - cy) - (by - ay) * (dx - cx);
  const share = (cx - ax) * (dy - cy) - (cy - ay) * (dx - cx);
  const x = ax * whole + (bx - ax) * share;
  const y = ay * whole + (by - ay) * share;
  return whole > 0n ? [x, y, whole * scale] : [-x, -y, -whole * scale];
}

/** Orders points by x, then by y. */
export function compareRational([ax, ay, aw]: RationalPoint, [bx, by, bw]: RationalPoint): number {
  return signOf(ax * bw - bx * aw || ay * bw - by * aw);
}

/** The double nearest to a fraction, to within one unit in the last place. */
export function quotient(numerator: bigint, denominator: bigint): number {
  const magnitude = 4 * (numerator.toString(16).length - denominator.toString(16).length);
  const shift = Math.max(0, QUOTIENT_BITS - magnitude);
  return timesPowerOfTwo(Number((numerator << BigInt(shift)) / denominator), -shift);
}
