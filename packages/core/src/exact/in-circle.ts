import { UNDERFLOW_ERROR } from "./orient.js";
import { signOf, toIntegers } from "./rational.js";

/** Bounds the error of the in-circle determinant, relative to the size of its products. */
const IN_CIRCLE_ERROR = 1.2e-15;

/**
 * Where vertex `d` of `xy` lies, exactly, for the circle through the vertices `a`, `b` and `c`, which run
 * counter-clockwise: 1 for inside, -1 for outside and 0 for on it.
 */
export function inCircle(xy: Float64Array, a: number, b: number, c: number, d: number): number {
  const ax = xy[2 * a] - xy[2 * d];
  const ay = xy[2 * a + 1] - xy[2 * d + 1];
  const bx = xy[2 * b] - xy[2 * d];
  const by = xy[2 * b + 1] - xy[2 * d + 1];
  const cx = xy[2 * c] - xy[2 * d];
  const cy = xy[2 * c + 1] - xy[2 * d + 1];
  const aLift = ax * ax + ay * ay;
  const bLift = bx * bx + by * by;
  const cLift = cx * cx + cy * cy;
  const determinant = aLift * (bx * cy - by * cx) + bLift * (cx * ay - cy * ax) + cLift * (ax * by - ay * bx);
  // The two products of a cross product add up to at most half the lifts of its vectors. Overflow fails both tests.
  const size = aLift * bLift + bLift * cLift + cLift * aLift;
  const error = IN_CIRCLE_ERROR * size + UNDERFLOW_ERROR * (1 + aLift + bLift + cLift);
  if (determinant > error) return 1;
  if (determinant < -error) return -1;
  return exactInCircle(xy, a, b, c, d);
}

/** Whether the vertices `a` and `b` are opposite corners of an upright rectangle, and `c` and `d` the other two. */
function areDiagonals(xy: Float64Array, a: number, b: number, c: number, d: number): boolean {
  const [besideA, besideB] = xy[2 * c] === xy[2 * a] ? [c, d] : [d, c];
  return (
    xy[2 * besideA] === xy[2 * a] &&
    xy[2 * besideA + 1] === xy[2 * b + 1] &&
    xy[2 * besideB] === xy[2 * b] &&
    xy[2 * besideB + 1] === xy[2 * a + 1]
  );
}

function exactInCircle(xy: Float64Array, a: number, b: number, c: number, d: number): number {
  // Gridded data is full of rectangles.
  if (areDiagonals(xy, a, b, c, d) || areDiagonals(xy, a, c, b, d) || areDiagonals(xy, a, d, b, c)) return 0;
  const whole = toIntegers([a, b, c, d].flatMap((vertex) => [xy[2 * vertex], xy[2 * vertex + 1]]));
  const [ax, ay, bx, by, cx, cy] = whole.slice(0, 6).map((value, i) => value - whole[6 + (i & 1)]);
  return signOf(
    (ax * ax + ay * ay) * (bx * cy - by * cx) +
      (bx * bx + by * by) * (cx * ay - cy * ax) +
      (cx * cx + cy * cy) * (ax * by - ay * bx),
  );
}
