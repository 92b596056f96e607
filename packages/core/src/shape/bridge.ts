import { PointSorter } from "../spatial/point-sorter.js";
import { viewPolygons } from "./areas.js";
import { coincide } from "./paths.js";
import type { Shape, XY } from "./shape.js";

/** The vertex before `position` in `order`, which goes by x, that is nearest to the one at `position`. */
function nearestBefore(xy: Float64Array, order: Int32Array, position: number): number {
  const x = xy[2 * order[position]];
  const y = xy[2 * order[position] + 1];
  let nearest = order[position - 1];
  let least = Infinity;
  for (let i = position - 1; i >= 0 && (x - xy[2 * order[i]]) ** 2 < least; i--) {
    const squared = (x - xy[2 * order[i]]) ** 2 + (y - xy[2 * order[i] + 1]) ** 2;
    if (squared < least) {
      least = squared;
      nearest = order[i];
    }
  }
  return nearest;
}

/**
 * Joins all the rings of a shape into one open ring, by short bridges that it walks there and back. The result encloses
 * the same area by the even-odd rule, and suits formats that know neither holes nor parts.
 */
export function bridgeRings(shape: Shape): XY[] {
  const { xy, ringOffsets } = viewPolygons(shape);
  // A node is a visit to a vertex. Node `i` is the first visit to vertex `i`, and each bridge adds two more.
  const vertexOf = Array.from({ length: xy.length / 2 }, (_, vertex) => vertex);
  const next = vertexOf.map((vertex) => vertex + 1);
  const ringOf = new Int32Array(vertexOf.length);
  const vertices: number[] = [];
  for (let ring = 0; ring < ringOffsets.length - 1; ring++) {
    const start = ringOffsets[ring];
    let last = ringOffsets[ring + 1] - 1;
    if (last < start) continue;
    if (last > start && coincide(xy, start, last)) last--;
    next[last] = start;
    ringOf.fill(ring, start, last + 1);
    for (let vertex = start; vertex <= last; vertex++) vertices.push(vertex);
  }
  if (vertices.length === 0) return [];

  // Each ring hangs by its least vertex on a lesser one, so the bridges form a tree.
  const order = Int32Array.from(vertices);
  new PointSorter().sort(order, 0, order.length, xy, 0);
  const joined = new Set([ringOf[order[0]]]);
  for (let position = 1; position < order.length; position++) {
    const vertex = order[position];
    if (joined.has(ringOf[vertex])) continue;
    joined.add(ringOf[vertex]);
    const anchor = nearestBefore(xy, order, position);
    next.push(next[vertex], next[anchor]);
    next[anchor] = vertexOf.push(vertex) - 1;
    next[vertex] = vertexOf.push(anchor) - 1;
  }

  const path: XY[] = [];
  let node = vertices[0];
  do {
    path.push([xy[2 * vertexOf[node]], xy[2 * vertexOf[node] + 1]]);
    node = next[node];
  } while (node !== vertices[0]);
  return path;
}
