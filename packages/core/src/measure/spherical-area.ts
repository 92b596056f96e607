import { leavesOf } from "../shape/check.js";
import { forEachRing } from "../shape/paths.js";
import type { Shape } from "../shape/shape.js";
import { DEGREE } from "./local-scale.js";

function ringSolidAngle(xy: Float64Array, start: number, end: number): number {
  // Heights are taken from the first vertex, so that a small ring is not the difference of large trapezoids.
  const base = Math.sin(xy[2 * start + 1] * DEGREE);
  let twice = 0;
  for (let i = start + 1; i < end; i++) {
    const next = i + 1 < end ? i + 1 : start;
    twice += (xy[2 * next] - xy[2 * i - 2]) * (Math.sin(xy[2 * i + 1] * DEGREE) - base);
  }
  return Math.abs((twice * DEGREE) / 2);
}

/** The area of polygons, given that of a ring. */
export function shellsLessHoles(
  shape: Shape,
  areaOf: (xy: Float64Array, start: number, end: number) => number,
): number {
  let sum = 0;
  forEachRing(leavesOf(shape), (xy, start, end, isShell) => {
    sum += (isShell ? 1 : -1) * areaOf(xy, start, end);
  });
  return sum;
}

/**
 * The area on the unit sphere of polygons in degrees of longitude and latitude: multiply it by the square of a radius.
 * Edges are straight on the cylindrical equal-area map, and one that jumps over the antimeridian needs
 * `cutAntimeridian` first.
 */
export function sphericalArea(shape: Shape): number {
  return shellsLessHoles(shape, ringSolidAngle);
}
