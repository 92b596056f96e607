import { orient } from "../exact/orient.js";
import { coordinateError, isCoordinate } from "../shape/check.js";

/** The winding number of a path around a point on it. Sums with it stay `ON_PATH`. */
export const ON_PATH: number = Infinity;

export function checkPoint(x: number, y: number): void {
  if (!isCoordinate(x) || !isCoordinate(y)) throw coordinateError(isCoordinate(x) ? y : x, {});
}

/**
 * What the edge from vertex `a` to vertex `b` adds to the winding number around a point, exactly: 1 if it crosses the ray
 * to the right of the point upwards, -1 if downwards, 0 if not at all, and `ON_PATH` if the point lies on the edge.
 */
export function edgeWinding(xy: Float64Array, a: number, b: number, x: number, y: number): number {
  const ay = xy[2 * a + 1];
  const by = xy[2 * b + 1];
  if ((ay > y && by > y) || (ay < y && by < y)) return 0;
  const ax = xy[2 * a];
  const bx = xy[2 * b];
  if (ax < x && bx < x) return 0;
  // A vertex level with the ray counts as below it.
  const rise = (by > y ? 1 : 0) - (ay > y ? 1 : 0);
  if (ax > x && bx > x) return rise;
  const side = orient(ax, ay, bx, by, x, y);
  return side === 0 ? ON_PATH : side === rise ? rise : 0;
}

/** The sum of {@link edgeWinding} over the edges from vertex `first` to vertex `last`. */
export function runWinding(xy: Float64Array, first: number, last: number, x: number, y: number): number {
  let winding = 0;
  for (let i = first; i < last; i++) winding += edgeWinding(xy, i, i + 1, x, y);
  return winding;
}

/** The same for the edge that closes a ring. A line or a point has none, but may consist of its last vertex alone. */
export function closingWinding(
  xy: Float64Array,
  first: number,
  last: number,
  role: number,
  x: number,
  y: number,
): number {
  return edgeWinding(xy, last, role < 0 ? last : first, x, y);
}
