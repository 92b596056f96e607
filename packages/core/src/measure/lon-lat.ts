// Sizes on the unit sphere, of shapes whose edges are straight in longitude and latitude. The planar operations cut them
// so, and pieces therefore add up to their whole.
import { leavesOf } from "../shape/check.js";
import { forEachPath, LINE } from "../shape/paths.js";
import type { Shape } from "../shape/shape.js";
import { DEGREE } from "./local-scale.js";
import { shellsLessHoles } from "./spherical-area.js";

/** An edge of this many degrees is longer than its great circle by about a hundred-thousandth at most. */
const SHORT_EDGE = 1;

/** The most steps in which an edge is measured, which are enough for one and a half times round the globe. */
const MOST_STEPS = 600;

/** The mean of the sine between two latitudes. */
function meanSine(from: number, to: number): number {
  const half = ((to - from) * DEGREE) / 2;
  return Math.sin(from * DEGREE + half) * (half === 0 ? 1 : Math.sin(half) / half);
}

function ringSolidAngle(xy: Float64Array, start: number, end: number): number {
  // Heights are taken from the first vertex, so that a small ring is not the difference of large strips.
  const base = Math.sin(xy[2 * start + 1] * DEGREE);
  let sum = 0;
  for (let from = end - 1, to = start; to < end; from = to++) {
    sum += (xy[2 * to] - xy[2 * from]) * (meanSine(xy[2 * from + 1], xy[2 * to + 1]) - base);
  }
  return Math.abs(sum * DEGREE);
}

/** The angle along the edge between two vertices, in short steps by haversines, which keep their digits. */
function angleAlong(xy: Float64Array, a: number, b: number): number {
  const dx = xy[2 * b] - xy[2 * a];
  const dy = xy[2 * b + 1] - xy[2 * a + 1];
  const steps = Math.min(MOST_STEPS, Math.ceil(Math.hypot(dx, dy) / SHORT_EDGE));
  const across = Math.sin(((dx / steps) * DEGREE) / 2);
  const along = Math.sin(((dy / steps) * DEGREE) / 2);
  const cosineAt = (step: number): number => Math.cos((xy[2 * a + 1] + (dy * step) / steps) * DEGREE);
  let sum = 0;
  for (let step = 0; step < steps; step++) {
    const haversine = along * along + cosineAt(step) * cosineAt(step + 1) * across * across;
    sum += 2 * Math.asin(Math.sqrt(Math.min(1, Math.max(0, haversine))));
  }
  return sum;
}

/**
 * The area on the unit sphere of polygons in degrees: multiply it by the square of a radius. Edges are straight in
 * longitude and latitude, where `sphericalArea` follows Turf and takes them as straight on an equal-area map.
 */
export function lonLatArea(shape: Shape): number {
  return shellsLessHoles(shape, ringSolidAngle);
}

/** The length on the unit sphere of lines and rings in degrees: multiply it by a radius. Edges are straight in longitude and latitude. */
export function lonLatLength(shape: Shape): number {
  let sum = 0;
  forEachPath(leavesOf(shape), (xy, start, end, _, role) => {
    for (let i = start + 1; i < end; i++) sum += angleAlong(xy, i - 1, i);
    if (role !== LINE) sum += angleAlong(xy, end - 1, start);
  });
  return sum;
}
