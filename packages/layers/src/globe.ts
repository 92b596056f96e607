// Sizes on the unit sphere, of shapes whose edges are straight in longitude and latitude, as the operations cut them.
// The kernel's own measures read an edge as another curve, so a shape's pieces would not add up to it.

import { densify, type Polygons, type Shape } from "@ringwork/core";
import { sphericalLength } from "@ringwork/core/kit";

const DEGREE = Math.PI / 180;

/** An edge of this many degrees is longer than its great circle by about a hundred-thousandth at most. */
const SHORT_EDGE = 1;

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

/** The area of valid polygons. */
export function solidAngle({ xy, ringOffsets, polygonOffsets }: Polygons): number {
  let sum = 0;
  for (let polygon = 0; polygon + 1 < polygonOffsets.length; polygon++) {
    const shell = polygonOffsets[polygon];
    for (let ring = shell; ring < polygonOffsets[polygon + 1]; ring++) {
      sum += (ring === shell ? 1 : -1) * ringSolidAngle(xy, ringOffsets[ring], ringOffsets[ring + 1]);
    }
  }
  return sum;
}

/** The length of lines and rings. */
export function angleAlong(shape: Shape): number {
  return sphericalLength(densify(shape, SHORT_EDGE));
}
