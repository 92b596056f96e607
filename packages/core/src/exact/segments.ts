import { exactTurn } from "./determinant.js";
import { DETERMINANT_ERROR, orient, UNDERFLOW_ERROR } from "./orient.js";

// A point is named by its offset in `xy`, and a segment by its first end, which the second follows.

/** Orders points by x and then by y, as a sweep does. */
export function comparePoints(xy: Float64Array, a: number, b: number): number {
  return xy[a] - xy[b] || xy[a + 1] - xy[b + 1];
}

function sideOf(xy: Float64Array, from: number, to: number, point: number): number {
  return orient(xy[from], xy[from + 1], xy[to], xy[to + 1], xy[point], xy[point + 1]);
}

/** Orders segments that run in sweep order by slope and then by height. 0 when they lie on one straight line. */
export function compareCourses(xy: Float64Array, s: number, t: number): number {
  const sx = xy[s + 2] - xy[s];
  const sy = xy[s + 3] - xy[s + 1];
  const tx = xy[t + 2] - xy[t];
  const ty = xy[t + 3] - xy[t + 1];
  const left = sx * ty;
  const right = sy * tx;
  if (Math.abs(left - right) > DETERMINANT_ERROR * (Math.abs(left) + Math.abs(right)) + UNDERFLOW_ERROR) {
    return right - left;
  }
  if (sy === 0 && ty === 0) return xy[s + 1] - xy[t + 1];
  if (sx === 0 && tx === 0) return xy[t] - xy[s];
  if (comparePoints(xy, s, t) === 0 && comparePoints(xy, s + 2, t + 2) === 0) return 0;
  return -exactTurn(xy, s, t) || -sideOf(xy, s, s + 2, t);
}

/** Whether the straight line through a and b meets a box, exactly. */
export function lineMeetsBox(
  ax: number,
  ay: number,
  bx: number,
  by: number,
  minX: number,
  minY: number,
  maxX: number,
  maxY: number,
): boolean {
  // The two corners farthest from the line must not be on one side of it.
  const isRising = ax < bx === ay < by;
  const upper = orient(ax, ay, bx, by, isRising ? minX : maxX, maxY);
  return upper === 0 || upper !== orient(ax, ay, bx, by, isRising ? maxX : minX, minY);
}

/** Whether the segment from `a` to `b` meets that from `c` to `d`, given that their boxes meet. */
export function segmentsMeet(xy: Float64Array, a: number, b: number, c: number, d: number): boolean {
  return sideOf(xy, a, b, c) * sideOf(xy, a, b, d) <= 0 && sideOf(xy, c, d, a) * sideOf(xy, c, d, b) <= 0;
}
