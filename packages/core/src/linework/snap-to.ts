import { at } from "../errors.js";
import { closestOnSegment, distanceToSegment } from "../measure/segment.js";
import { optionError } from "../options/check.js";
import { makeValid } from "../overlay/operations.js";
import { leavesOf } from "../shape/check.js";
import { concatenate } from "../shape/concatenate.js";
import { mapLeaves } from "../shape/map-leaves.js";
import type { Leaf, Lines, Points, Shape } from "../shape/shape.js";
import { snapToFixed } from "../snap/snap.js";
import { indexes, PointTree } from "../spatial/point-tree.js";
import { forEachEdge, outlinesOf } from "./paths.js";

/** Moves each of some points to the nearest place on `lines` within the tolerance, unless it is on one of `corners`. */
function ontoEdges(points: Float64Array, lines: Lines, corners: Points, tolerance: number): Float64Array {
  const tree = new PointTree(points, indexes(points.length >> 1));
  const distances = new Float64Array(points.length >> 1).fill(Infinity);
  const moved = points.slice();
  const draw = (xy: Float64Array, from: number, to: number, reach: number): void => {
    const [ax, ay, bx, by] = [xy[2 * from], xy[2 * from + 1], xy[2 * to], xy[2 * to + 1]];
    for (const point of tree.near(ax, ay, bx, by, reach)) {
      const [x, y] = [points[2 * point], points[2 * point + 1]];
      const distance = distanceToSegment(x, y, ax, ay, bx, by);
      if (distance > reach || distance >= distances[point]) continue;
      distances[point] = distance;
      moved.set(distance === 0 ? [x, y] : closestOnSegment(x, y, ax, ay, bx, by), 2 * point);
    }
  };
  for (let corner = 0; 2 * corner < corners.xy.length; corner++) draw(corners.xy, corner, corner, 0);
  forEachEdge(lines, (vertex) => draw(lines.xy, vertex, vertex + 1, tolerance));
  return moved;
}

/**
 * Snaps a shape to another, which stays as it is. A vertex moves to the nearest vertex of `to` within the tolerance, or
 * else to the nearest point of an edge, and an edge is led through the vertices of `to` that near. Polygons come out
 * valid, and what collapses is dropped. A collection keeps its structure.
 */
export function snap<S extends Shape>(shape: S, to: Shape, tolerance: number): S {
  const [given, targets] = [shape, to].map((one, operand) => at({ operand }, () => leavesOf(one)));
  if (!(Number.isFinite(tolerance) && tolerance >= 0)) throw optionError("tolerance", "a number, 0 or more", tolerance);
  const corners: Points = { type: "points", xy: concatenate(targets.map((leaf) => leaf.xy)) };
  const isFixed = (vertex: number): boolean => 2 * vertex < corners.xy.length;
  const led = snapToFixed<Leaf>([corners, ...given], { tolerance, isFixed }).slice(1);
  const moved = ontoEdges(concatenate(led.map((leaf) => leaf.xy)), outlinesOf(targets)[0], corners, tolerance);
  let [next, end] = [0, 0];
  return mapLeaves(shape, () => {
    const start = end;
    end += led[next].xy.length;
    const leaf = { ...led[next++], xy: moved.slice(start, end) };
    if (leaf.type === "points") return leaf;
    return leaf.type === "lines" ? outlinesOf([leaf])[0] : makeValid(leaf);
  });
}
