import { exactDeterminant } from "./determinant.js";
import { DETERMINANT_ERROR, UNDERFLOW_ERROR } from "./orient.js";
import { quotient, rationalCrossing } from "./rational.js";

/** An estimate of a point takes four numbers: x, y, and a bound on the error of each. */
export const ESTIMATE_SIZE = 4;
export const ERROR_X = 2;
export const ERROR_Y = 3;

/** An estimate that may be off by more than this share of the coordinates is worked out in exact arithmetic. */
const LOOSEST_ESTIMATE = 4.5e-13;

/** Bounds the error of a ratio of exact determinants, each of which is rounded by under three units in the last place. */
const EXACT_SHARE_ERROR = 4e-15;

/** Below this, the products that place a crossing may underflow. */
const SMALLEST_SAFE_DETERMINANT = 1e-150;

/**
 * Estimates where two segments cross, and writes the estimate to `out` at `to`. The segments start at offsets `s` and
 * `t` of `xy`, and must cross at a point inside both. An ordinate along an axis-parallel segment is exact.
 */
export function estimateCrossing(xy: Float64Array, s: number, t: number, out: Float64Array, to: number): void {
  const ax = xy[s];
  const ay = xy[s + 1];
  const cx = xy[t];
  const cy = xy[t + 1];
  const sx = xy[s + 2] - ax;
  const sy = xy[s + 3] - ay;
  const tx = xy[t + 2] - cx;
  const ty = xy[t + 3] - cy;

  // The crossing divides s in the ratio of the distances of its ends from t.
  const startLeft = tx * (ay - cy);
  const startRight = ty * (ax - cx);
  const endLeft = tx * (xy[s + 3] - cy);
  const endRight = ty * (xy[s + 2] - cx);
  let share = Math.abs(startLeft - startRight);
  let whole = share + Math.abs(endLeft - endRight);
  const products = Math.abs(startLeft) + Math.abs(startRight) + Math.abs(endLeft) + Math.abs(endRight);
  let shareError = (DETERMINANT_ERROR * products) / whole + 3 * Number.EPSILON;
  if (shareError > LOOSEST_ESTIMATE) {
    // Nearly parallel. Exact distances are far cheaper than an exact point, and nearly always do.
    share = Math.abs(exactDeterminant(cx, cy, xy[t + 2], xy[t + 3], ax, ay));
    whole = share + Math.abs(exactDeterminant(cx, cy, xy[t + 2], xy[t + 3], xy[s + 2], xy[s + 3]));
    shareError = EXACT_SHARE_ERROR;
  }

  // Multiplying before dividing keeps crossings of small integers exact.
  let x = ax + (sx * share) / whole;
  let y = ay + (sy * share) / whole;
  let errorX = Math.abs(sx) * shareError;
  let errorY = Math.abs(sy) * shareError;
  const shorter = Math.min(Math.abs(sx) + Math.abs(sy), Math.abs(tx) + Math.abs(ty));
  const size = Math.abs(x) + Math.abs(y) + shorter;
  let underflow = UNDERFLOW_ERROR / SMALLEST_SAFE_DETERMINANT;
  if (whole < SMALLEST_SAFE_DETERMINANT || errorX + errorY + underflow > LOOSEST_ESTIMATE * size) {
    const [exactX, exactY, w] = rationalCrossing(xy, s, t);
    x = quotient(exactX, w);
    y = quotient(exactY, w);
    errorX = 0;
    errorY = 0;
    underflow = 2 * Number.MIN_VALUE;
  }

  out[to] = tx === 0 ? cx : sx === 0 ? ax : x;
  out[to + 1] = ty === 0 ? cy : sy === 0 ? ay : y;
  out[to + ERROR_X] = sx === 0 || tx === 0 ? 0 : errorX + Number.EPSILON * Math.abs(x) + underflow;
  out[to + ERROR_Y] = sy === 0 || ty === 0 ? 0 : errorY + Number.EPSILON * Math.abs(y) + underflow;
}
