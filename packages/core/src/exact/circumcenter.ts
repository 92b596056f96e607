import { quotient, toIntegers } from "./rational.js";

/** A determinant this small beside its products has too few good digits to divide by. */
const LEAST_DETERMINANT_SHARE = 1e-4;

/** Below this determinant, products of three differences may underflow. */
const LEAST_DETERMINANT = 1e-180;

/** The centre of the circle through three vertices of `xy`, which must not be in line. It is good for slivers too. */
export function circumcenter(xy: Float64Array, a: number, b: number, c: number): [x: number, y: number] {
  const bx = xy[2 * b] - xy[2 * a];
  const by = xy[2 * b + 1] - xy[2 * a + 1];
  const cx = xy[2 * c] - xy[2 * a];
  const cy = xy[2 * c + 1] - xy[2 * a + 1];
  const determinant = bx * cy - by * cx;
  if (Math.abs(determinant) < LEAST_DETERMINANT_SHARE * (Math.abs(bx * cy) + Math.abs(by * cx)) + LEAST_DETERMINANT) {
    return exactCircumcenter([a, b, c].flatMap((vertex) => [xy[2 * vertex], xy[2 * vertex + 1]]));
  }
  const bLift = bx * bx + by * by;
  const cLift = cx * cx + cy * cy;
  return [
    xy[2 * a] + (cy * bLift - by * cLift) / (2 * determinant),
    xy[2 * a + 1] + (bx * cLift - cx * bLift) / (2 * determinant),
  ];
}

function exactCircumcenter(corners: readonly number[]): [x: number, y: number] {
  const [ax, ay, px, py, qx, qy, scale] = toIntegers(corners);
  const [bx, by, cx, cy] = [px - ax, py - ay, qx - ax, qy - ay];
  const [bLift, cLift] = [bx * bx + by * by, cx * cx + cy * cy];
  const twice = 2n * (bx * cy - by * cx);
  return [
    quotient(ax * twice + cy * bLift - by * cLift, twice * scale),
    quotient(ay * twice + bx * cLift - cx * bLift, twice * scale),
  ];
}
