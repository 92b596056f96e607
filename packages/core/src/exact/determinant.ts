import { quotient, signOf, toIntegers } from "./rational.js";

/** Multiplying by this splits a double into two halves whose products are exact. */
const SPLITTER = 134217729;

/** Below this size the low parts of products may underflow. */
const SMALLEST_SAFE_COORDINATE = 1e-120;

/** A sum held exactly, as doubles whose bits do not overlap, from the smallest to the largest. */
const terms = /* @__PURE__ */ new Float64Array(16);

/** Adds `value` to the first `count` terms without rounding, and returns their new count. */
function addTerm(count: number, value: number): number {
  let kept = 0;
  let sum = value;
  for (let i = 0; i < count; i++) {
    const rounded = sum + terms[i];
    const taken = rounded - sum;
    const lost = sum - (rounded - taken) + (terms[i] - taken);
    if (lost !== 0) terms[kept++] = lost;
    sum = rounded;
  }
  if (sum !== 0) terms[kept++] = sum;
  return kept;
}

function addProduct(count: number, a: number, b: number): number {
  const aHigh = SPLITTER * a - (SPLITTER * a - a);
  const bHigh = SPLITTER * b - (SPLITTER * b - b);
  const lost = aHigh * bHigh - a * b + aHigh * (b - bHigh) + (a - aHigh) * bHigh + (a - aHigh) * (b - bHigh);
  return addTerm(addTerm(count, lost), a * b);
}

function isTiny(value: number): boolean {
  return value !== 0 && Math.abs(value) < SMALLEST_SAFE_COORDINATE;
}

/**
 * Twice the signed area of the triangle a, b, c, worked out exactly and then rounded. The sign is always right, and
 * the size is too unless it underflows.
 */
export function exactDeterminant(ax: number, ay: number, bx: number, by: number, cx: number, cy: number): number {
  if (((bx === ax || cy === ay) && (by === ay || cx === ax)) || (bx === cx && by === cy)) return 0;
  if (isTiny(ax) || isTiny(ay) || isTiny(bx) || isTiny(by) || isTiny(cx) || isTiny(cy)) {
    const [px, py, qx, qy, rx, ry, scale] = toIntegers([ax, ay, bx, by, cx, cy]);
    const scaled = (qx - px) * (ry - py) - (qy - py) * (rx - px);
    return quotient(scaled, scale * scale) || signOf(scaled) * Number.MIN_VALUE;
  }
  let count = addProduct(addProduct(0, ax, by), -ay, bx);
  count = addProduct(addProduct(count, bx, cy), -by, cx);
  count = addProduct(addProduct(count, cx, ay), -cy, ax);
  let sum = 0;
  for (let i = 0; i < count; i++) sum += terms[i];
  return sum;
}

/** The exact sign of the cross product of the segments that start at offsets `s` and `t` of `xy`. */
export function exactTurn(xy: Float64Array, s: number, t: number): number {
  const ends = [xy[s], xy[s + 1], xy[s + 2], xy[s + 3], xy[t], xy[t + 1], xy[t + 2], xy[t + 3]];
  if (ends.some(isTiny)) {
    const [ax, ay, bx, by, cx, cy, dx, dy] = toIntegers(ends);
    return signOf((bx - ax) * (dy - cy) - (by - ay) * (dx - cx));
  }
  const [ax, ay, bx, by, cx, cy, dx, dy] = ends;
  let count = addProduct(addProduct(0, bx, dy), -by, dx);
  count = addProduct(addProduct(count, by, cx), -bx, cy);
  count = addProduct(addProduct(count, ay, dx), -ax, dy);
  count = addProduct(addProduct(count, ax, cy), -ay, cx);
  return count === 0 ? 0 : Math.sign(terms[count - 1]);
}
