import { orient } from "../exact/orient.js";
import { leavesOf } from "../shape/check.js";
import { linesFrom, pointsFrom, polygonsFrom } from "../shape/coordinates.js";
import { verticesOf } from "../shape/edges.js";
import { coincide } from "../shape/paths.js";
import type { Shape, XY } from "../shape/shape.js";
import { PointSorter } from "../spatial/point-sorter.js";

/** The side of the hull that turns left from the first of the sorted points up to the last, which is left out. */
function halfHull(xy: Float64Array, sorted: Int32Array): XY[] {
  const kept: number[] = [];
  for (const point of sorted) {
    while (kept.length > 1) {
      const a = 2 * kept[kept.length - 2];
      const b = 2 * kept[kept.length - 1];
      if (orient(xy[a], xy[a + 1], xy[b], xy[b + 1], xy[2 * point], xy[2 * point + 1]) > 0) break;
      kept.pop();
    }
    kept.push(point);
  }
  kept.pop();
  return kept.map((point) => [xy[2 * point], xy[2 * point + 1]]);
}

/** The distinct corners of the convex hull, counter-clockwise from the least by x and then by y. */
export function hullCorners(shape: Shape): XY[] {
  const xy = verticesOf(leavesOf(shape));
  const count = xy.length >> 1;
  if (count === 0) return [];
  const sorted = new Int32Array(count).map((_, i) => i);
  new PointSorter().sort(sorted, 0, count, xy, 0);
  if (coincide(xy, sorted[0], sorted[count - 1])) return [[xy[0], xy[1]]];
  return halfHull(xy, sorted).concat(halfHull(xy, sorted.reverse()));
}

/**
 * The smallest convex shape around the vertices, exactly: a closed counter-clockwise polygon with no three vertices in
 * line. Vertices that are all in line give a line, those that coincide a point, and none give empty polygons.
 */
export function convexHull(shape: Shape): Shape {
  const corners = hullCorners(shape);
  if (corners.length === 0) return polygonsFrom([]);
  if (corners.length === 1) return pointsFrom(corners);
  return corners.length === 2 ? linesFrom([corners]) : polygonsFrom([[[...corners, corners[0]]]]);
}
