import { orient } from "../exact/orient.js";
import type { XY } from "../shape/shape.js";
import { closestOnSegment, distanceToSegment } from "./segment.js";

/**
 * Whether a ring goes once round a convex area, in either direction, exactly. Vertices may repeat or be in line, but
 * not all of them.
 *
 * @param xy - Interleaved coordinates, closed or not. They are not checked.
 */
export function isConvexRing(xy: Float64Array): boolean {
  const { length } = xy;
  const coincide = (i: number, j: number): boolean => xy[i] === xy[j] && xy[i + 1] === xy[j + 1];
  const rises = (i: number, j: number): boolean => xy[i] < xy[j] || (xy[i] === xy[j] && xy[i + 1] < xy[j + 1]);
  let side = 0;
  let reversals = 0;
  for (let b = 0, a = length - 2; b < length; a = b, b += 2) {
    if (coincide(a, b)) continue;
    let c = (b + 2) % length;
    while (coincide(b, c)) c = (c + 2) % length;
    const turn = orient(xy[a], xy[a + 1], xy[b], xy[b + 1], xy[c], xy[c + 1]);
    if (turn * side < 0) return false;
    side ||= turn;
    if (rises(a, b) !== rises(b, c)) reversals++;
  }
  // A star turns one way too, but goes back and forth more than once.
  return side !== 0 && reversals === 2;
}

/**
 * The point of a ring's outline that is nearest to (x, y), or `null` without vertices. On a tie the earliest edge wins.
 *
 * @param xy - Interleaved coordinates, closed or not. They are not checked.
 */
export function closestOnRing(xy: Float64Array, x: number, y: number): XY | null {
  let closest: XY | null = null;
  let least = Infinity;
  for (let i = 0; i < xy.length; i += 2) {
    const next = (i + 2) % xy.length;
    const [ax, ay, bx, by] = [xy[i], xy[i + 1], xy[next], xy[next + 1]];
    const distance = distanceToSegment(x, y, ax, ay, bx, by);
    if (distance >= least) continue;
    least = distance;
    closest = closestOnSegment(x, y, ax, ay, bx, by);
  }
  return closest;
}
