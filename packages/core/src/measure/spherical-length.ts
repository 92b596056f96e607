import { leavesOf } from "../shape/check.js";
import { forEachPath, LINE } from "../shape/paths.js";
import type { Shape } from "../shape/shape.js";
import { DEGREE } from "./local-scale.js";

/** The angle between two vertices, by haversines, which keep their digits on short edges. */
function angleBetween(xy: Float64Array, a: number, b: number): number {
  const across = Math.sin(((xy[2 * b] - xy[2 * a]) * DEGREE) / 2);
  const along = Math.sin(((xy[2 * b + 1] - xy[2 * a + 1]) * DEGREE) / 2);
  const shrink = Math.cos(xy[2 * a + 1] * DEGREE) * Math.cos(xy[2 * b + 1] * DEGREE);
  return 2 * Math.asin(Math.sqrt(Math.min(1, Math.max(0, along * along + shrink * across * across))));
}

/**
 * The length on the unit sphere of lines and rings in degrees of longitude and latitude: multiply it by a radius.
 * Each edge is the shortest way between its ends.
 */
export function sphericalLength(shape: Shape): number {
  let sum = 0;
  forEachPath(leavesOf(shape), (xy, start, end, _, role) => {
    for (let i = start + 1; i < end; i++) sum += angleBetween(xy, i - 1, i);
    if (role !== LINE) sum += angleBetween(xy, end - 1, start);
  });
  return sum;
}
