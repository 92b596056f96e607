import { signOf, toIntegers } from "../exact/rational.js";
import { twiceTriangle } from "./basic.js";

/** An area this small beside the products that it is summed from has too few good digits, and is worked out exactly. */
const LEAST_AREA_SHARE = 1e-5;

/** Below this area the first moments may underflow. */
const LEAST_AREA = 1e-180;

/** Twice the signed area of a ring, and six times its first moments. */
export interface RingSums<T> {
  readonly area: T;
  readonly x: T;
  readonly y: T;
}

/** The sums about the ring's first vertex, and the `magnitude` of the products that went into the area. */
export function ringSums(xy: Float64Array, start: number, end: number): RingSums<number> & { magnitude: number } {
  const sums = { area: 0, x: 0, y: 0, magnitude: 0 };
  const originX = xy[2 * start];
  const originY = xy[2 * start + 1];
  for (let i = 2 * start + 2; i < 2 * end - 2; i += 2) {
    const x = xy[i] - originX;
    const y = xy[i + 1] - originY;
    const dx = xy[i + 2] - xy[i];
    const dy = xy[i + 3] - xy[i + 1];
    const twice = twiceTriangle(x, y, dx, dy);
    sums.area += twice;
    sums.x += twice * (2 * x + dx);
    sums.y += twice * (2 * y + dy);
    sums.magnitude += Math.abs(x * dy) + Math.abs(y * dx);
  }
  return sums;
}

/** Whether an area that was summed from products of the given magnitude is clear of rounding. */
export function isReliable(area: number, magnitude: number): boolean {
  return Math.abs(area) > LEAST_AREA_SHARE * magnitude + LEAST_AREA;
}

/** The exact sums about the origin, for a ring whose coordinates are the integers in `xy`. */
export function exactRingSums(xy: readonly bigint[], start: number, end: number): RingSums<bigint> {
  const sums = { area: 0n, x: 0n, y: 0n };
  for (let to = 2 * start, from = 2 * end - 2; to < 2 * end; from = to, to += 2) {
    const twice = xy[from] * xy[to + 1] - xy[to] * xy[from + 1];
    sums.area += twice;
    sums.x += twice * (xy[from] + xy[to]);
    sums.y += twice * (xy[from + 1] + xy[to + 1]);
  }
  return sums;
}

/** The exact sign of a ring's area: 1 when it runs counter-clockwise on balance, -1 when clockwise, or 0. */
export function ringDirection(xy: Float64Array, start: number, end: number): number {
  const { area, magnitude } = ringSums(xy, start, end);
  if (isReliable(area, magnitude)) return Math.sign(area);
  return signOf(exactRingSums(toIntegers(Array.from(xy.subarray(2 * start, 2 * end))), 0, end - start).area);
}
