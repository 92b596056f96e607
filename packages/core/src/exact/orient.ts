import { orient2d } from "robust-predicates";
import { signOf, toIntegers } from "./rational.js";

/** Bounds the error of a 2 by 2 determinant of differences, relative to the size of its two products. */
export const DETERMINANT_ERROR = 3.4e-16;

/** Bounds what underflow adds to that error. */
export const UNDERFLOW_ERROR = 1e-300;

/** Below this size the partial products of `orient2d` may underflow, and it is no longer exact. */
const SMALLEST_SAFE_COORDINATE = 1e-120;

function isTiny(value: number): boolean {
  return value !== 0 && Math.abs(value) < SMALLEST_SAFE_COORDINATE;
}

function orientExactly(ax: number, ay: number, bx: number, by: number, cx: number, cy: number): number {
  if (isTiny(ax) || isTiny(ay) || isTiny(bx) || isTiny(by) || isTiny(cx) || isTiny(cy)) {
    const [px, py, qx, qy, rx, ry] = toIntegers([ax, ay, bx, by, cx, cy]);
    return signOf((qx - px) * (ry - py) - (qy - py) * (rx - px));
  }
  const clockwise = orient2d(ax, ay, bx, by, cx, cy);
  return clockwise < 0 ? 1 : clockwise > 0 ? -1 : 0;
}

/**
 * The side of the line from a to b that c lies on, exactly: 1 for the left (a counter-clockwise turn with y up),
 * -1 for the right and 0 for on the line. Coordinates must be finite and within ±1e100; they are not checked.
 */
export function orient(ax: number, ay: number, bx: number, by: number, cx: number, cy: number): number {
  const left = (bx - ax) * (cy - ay);
  const right = (by - ay) * (cx - ax);
  const error = DETERMINANT_ERROR * (Math.abs(left) + Math.abs(right)) + UNDERFLOW_ERROR;
  if (left - right > error) return 1;
  if (right - left > error) return -1;
  return orientExactly(ax, ay, bx, by, cx, cy);
}
