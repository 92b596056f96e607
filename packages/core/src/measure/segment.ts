import { determinant } from "../exact/orient.js";
import { quotient, rationalCrossing } from "../exact/rational.js";
import type { XY } from "../shape/shape.js";

/** The most by which a point that the kernel puts on an edge misses it, relative to the largest coordinate. */
export const ROUNDING = 2e-12;

/** Below this a sum of squares may have lost digits to underflow. */
const SMALLEST_SAFE_SQUARE = 1e-280;

/** The length of a vector. As safe as `Math.hypot`, and much faster. */
export function norm(x: number, y: number): number {
  const square = x * x + y * y;
  return square > SMALLEST_SAFE_SQUARE ? Math.sqrt(square) : Math.hypot(x, y);
}

/** How far along the segment from a to b, from 0 to 1, the point nearest to p lies. */
export function shareAlong(px: number, py: number, ax: number, ay: number, bx: number, by: number): number {
  const dx = bx - ax;
  const dy = by - ay;
  const square = dx * dx + dy * dy;
  if (square > SMALLEST_SAFE_SQUARE) return Math.max(0, Math.min(1, ((px - ax) * dx + (py - ay) * dy) / square));
  const length = Math.hypot(dx, dy);
  if (length === 0) return 0;
  return Math.max(0, Math.min(1, ((px - ax) * (dx / length) + (py - ay) * (dy / length)) / length));
}

/** The distance from p to the segment from a to b. */
export function distanceToSegment(px: number, py: number, ax: number, ay: number, bx: number, by: number): number {
  const share = shareAlong(px, py, ax, ay, bx, by);
  if (share === 0) return norm(px - ax, py - ay);
  if (share === 1) return norm(px - bx, py - by);
  const length = norm(bx - ax, by - ay);
  // This determinant is zero only for a point that is on the line, which the plain one cannot promise.
  if (length * length > SMALLEST_SAFE_SQUARE) return Math.abs(determinant(ax, ay, bx, by, px, py)) / length;
  return Math.abs((px - ax) * ((by - ay) / length) - (py - ay) * ((bx - ax) / length));
}

/** The point of the segment from a to b that is nearest to p. An end keeps its exact coordinates. */
export function closestOnSegment(px: number, py: number, ax: number, ay: number, bx: number, by: number): XY {
  const share = shareAlong(px, py, ax, ay, bx, by);
  return share === 1 ? [bx, by] : [ax + share * (bx - ax), ay + share * (by - ay)];
}

/** Where the lines of two segments cross, rounded once. `ends` has the x and y of all four. They must not be parallel. */
export function segmentCrossing(ends: Float64Array): XY {
  const [x, y, w] = rationalCrossing(ends, 0, 4);
  return [quotient(x, w), quotient(y, w)];
}
