import { optionError } from "../options/check.js";
import { isCoordinate, leavesOf } from "../shape/check.js";
import { forEachRing } from "../shape/paths.js";
import type { Shape, XY } from "../shape/shape.js";
import { twiceTriangle } from "./basic.js";

/** The moments of an area to third order: `mPQ` is the integral of x to the power P times y to the power Q. */
export type Moments = Record<"m00" | "m10" | "m01" | "m20" | "m11" | "m02" | "m30" | "m21" | "m12" | "m03", number>;

function noMoments(): Moments {
  return { m00: 0, m10: 0, m01: 0, m20: 0, m11: 0, m02: 0, m30: 0, m21: 0, m12: 0, m03: 0 };
}

/** The signed moments of a ring about its first vertex, from a fan of triangles, each times its divisor below. */
function fanSums(xy: Float64Array, start: number, end: number): Moments {
  const sums = noMoments();
  for (let i = 2 * start + 2; i < 2 * end - 2; i += 2) {
    const ax = xy[i] - xy[2 * start];
    const ay = xy[i + 1] - xy[2 * start + 1];
    const bx = xy[i + 2] - xy[2 * start];
    const by = xy[i + 3] - xy[2 * start + 1];
    const twice = twiceTriangle(ax, ay, xy[i + 2] - xy[i], xy[i + 3] - xy[i + 1]);
    sums.m00 += twice;
    sums.m10 += twice * (ax + bx);
    sums.m01 += twice * (ay + by);
    sums.m20 += twice * (ax * ax + ax * bx + bx * bx);
    sums.m11 += twice * (ax * (2 * ay + by) + bx * (ay + 2 * by));
    sums.m02 += twice * (ay * ay + ay * by + by * by);
    sums.m30 += twice * (ax + bx) * (ax * ax + bx * bx);
    sums.m21 += twice * (ax * ax * (3 * ay + by) + 2 * ax * bx * (ay + by) + bx * bx * (ay + 3 * by));
    sums.m12 += twice * (ay * ay * (3 * ax + bx) + 2 * ay * by * (ax + bx) + by * by * (ax + 3 * bx));
    sums.m03 += twice * (ay + by) * (ay * ay + by * by);
  }
  return sums;
}

/** Adds `sign` times the moments of a fan whose apex is at (x, y), by the binomial theorem. */
function addFan(total: Moments, fan: Moments, sign: number, x: number, y: number): void {
  const [m00, m10, m01] = [fan.m00 / 2, fan.m10 / 6, fan.m01 / 6];
  const [m20, m11, m02] = [fan.m20 / 12, fan.m11 / 24, fan.m02 / 12];
  total.m00 += sign * m00;
  total.m10 += sign * (m10 + x * m00);
  total.m01 += sign * (m01 + y * m00);
  total.m20 += sign * (m20 + x * (2 * m10 + x * m00));
  total.m11 += sign * (m11 + x * m01 + y * (m10 + x * m00));
  total.m02 += sign * (m02 + y * (2 * m01 + y * m00));
  total.m30 += sign * (fan.m30 / 20 + x * (3 * m20 + x * (3 * m10 + x * m00)));
  total.m21 += sign * (fan.m21 / 60 + x * (2 * m11 + x * m01) + y * (m20 + x * (2 * m10 + x * m00)));
  total.m12 += sign * (fan.m12 / 60 + y * (2 * m11 + y * m10) + x * (m02 + y * (2 * m01 + y * m00)));
  total.m03 += sign * (fan.m03 / 20 + y * (3 * m02 + y * (3 * m01 + y * m00)));
}

/**
 * The moments of the shells less those of the holes, whatever their direction. Points and lines have none.
 * They are not divided by the area, which is `m00`. Past about 1e60 from `origin` the highest overflow.
 *
 * @param origin - The point that x and y are measured from. Pass the centroid for central moments, which then keep their
 * accuracy however far away the shape lies.
 */
export function moments(shape: Shape, origin: Readonly<XY> = [0, 0]): Moments {
  if (!isCoordinate(origin?.[0]) || !isCoordinate(origin[1])) {
    throw optionError("The origin", "a position [x, y] of finite numbers", origin);
  }
  const total = noMoments();
  forEachRing(leavesOf(shape), (xy, start, end, isShell) => {
    const fan = fanSums(xy, start, end);
    const sign = Math.sign(isShell ? fan.m00 : -fan.m00);
    addFan(total, fan, sign, xy[2 * start] - origin[0], xy[2 * start + 1] - origin[1]);
  });
  return total;
}
