import { exactDeterminant } from "./determinant.js";

/** Bounds the error of a 2 by 2 determinant of differences, relative to the size of its two products. */
export const DETERMINANT_ERROR = 3.4e-16;

/** Bounds what underflow adds to that error. */
export const UNDERFLOW_ERROR = 1e-300;

/** What {@link sideOf} gives, with a sign, for a point that all but touches the line. */
export const GRAZING = 2;

/** GEOS and JTS decide sides with 106 bits, and may be wrong when a determinant is this small beside its products. */
const GRAZING_SHARE = 1e-29;

/** As {@link orient}, but `±GRAZING` in place of ±1 when only exact arithmetic can tell the point from the line. */
export function sideOf(ax: number, ay: number, bx: number, by: number, cx: number, cy: number): number {
  const left = (bx - ax) * (cy - ay);
  const right = (by - ay) * (cx - ax);
  const size = Math.abs(left) + Math.abs(right);
  const error = DETERMINANT_ERROR * size + UNDERFLOW_ERROR;
  if (left - right > error) return 1;
  if (right - left > error) return -1;
  return signAndSize(exactDeterminant(ax, ay, bx, by, cx, cy), size);
}

function signAndSize(determinant: number, size: number): number {
  const strength = Math.abs(determinant) < GRAZING_SHARE * size ? GRAZING : 1;
  return determinant > 0 ? strength : determinant < 0 ? -strength : 0;
}

/**
 * The side of the line from a to b that c lies on, exactly: 1 for the left (a counter-clockwise turn with y up),
 * -1 for the right and 0 for on the line. Coordinates must be finite and within ±1e100; they are not checked.
 */
export function orient(ax: number, ay: number, bx: number, by: number, cx: number, cy: number): number {
  const side = sideOf(ax, ay, bx, by, cx, cy);
  return side > 0 ? 1 : side < 0 ? -1 : 0;
}

/** Twice the signed area of the triangle a, b, c. It may be rounded, but its sign is exact. */
export function determinant(ax: number, ay: number, bx: number, by: number, cx: number, cy: number): number {
  const left = (bx - ax) * (cy - ay);
  const right = (by - ay) * (cx - ax);
  const isSure = Math.abs(left - right) > DETERMINANT_ERROR * (Math.abs(left) + Math.abs(right)) + UNDERFLOW_ERROR;
  return isSure ? left - right : exactDeterminant(ax, ay, bx, by, cx, cy);
}
