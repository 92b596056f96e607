import { RingworkError } from "../errors.js";
import { norm } from "../measure/segment.js";
import { optionError, refuseUnits } from "../options/check.js";
import { leavesOf } from "../shape/check.js";
import { verticesOf } from "../shape/edges.js";
import { pathOffsets } from "../shape/paths.js";
import { PolygonBuffer } from "../shape/polygon-buffer.js";
import type { Leaf, Polygons, Shape } from "../shape/shape.js";
import { Heap } from "../spatial/heap.js";
import { Constrainer } from "../triangulate/constrain.js";
import { Delaunay } from "../triangulate/delaunay.js";
import { FIXED, type Mesh, NO_EDGE } from "../triangulate/mesh.js";
import { convexHull } from "./convex-hull.js";

/** How tight a concave hull is. Give one of the two. */
export interface ConcaveHullOptions {
  /** The outline is drawn in wherever it has a longer edge than this, and can be. */
  readonly maxEdge?: number;
  /** That length as a share of the way from the shortest Delaunay edge to the longest. 1 gives the convex hull. */
  readonly ratio?: number;
}

function checkOptions(options: ConcaveHullOptions): void {
  refuseUnits(options);
  const { maxEdge, ratio } = options ?? {};
  if ((maxEdge === undefined) === (ratio === undefined)) {
    throw new RingworkError("INVALID_ARGUMENT", "A concave hull needs either maxEdge or ratio, as in { ratio: 0.3 }");
  }
  if (maxEdge !== undefined && !(typeof maxEdge === "number" && maxEdge >= 0)) {
    throw optionError("maxEdge", "a number, 0 or more", maxEdge);
  }
  if (ratio !== undefined && !(typeof ratio === "number" && ratio >= 0 && ratio <= 1)) {
    throw optionError("ratio", "a number from 0 to 1", ratio);
  }
}

function lengthOf({ xy, origin }: Mesh, edge: number): number {
  const [from, to] = [2 * origin[edge], 2 * origin[edge ^ 1]];
  return norm(xy[to] - xy[from], xy[to + 1] - xy[from + 1]);
}

function lengthAtRatio(mesh: Mesh, ratio: number): number {
  if (ratio === 0 || ratio === 1) return ratio === 0 ? 0 : Infinity;
  let [shortest, longest] = [Infinity, 0];
  for (let edge = 0; edge < mesh.end; edge += 2) {
    if (mesh.origin[edge] === NO_EDGE) continue;
    shortest = Math.min(shortest, lengthOf(mesh, edge));
    longest = Math.max(longest, lengthOf(mesh, edge));
  }
  return shortest + ratio * (longest - shortest);
}

/** The two vertices of each edge of the lines and rings. */
function edgeEnds(leaves: readonly Leaf[], vertexOf: Int32Array): number[] {
  const ends: number[] = [];
  let first = 0;
  const add = (from: number, to: number): void => {
    if (vertexOf[first + from] !== vertexOf[first + to]) ends.push(vertexOf[first + from], vertexOf[first + to]);
  };
  for (const leaf of leaves) {
    const offsets = leaf.type === "points" ? [] : pathOffsets(leaf);
    for (let path = 1; path < offsets.length; path++) {
      const [start, end] = [offsets[path - 1], offsets[path]];
      for (let i = start + 1; i < end; i++) add(i - 1, i);
      if (leaf.type === "polygons" && end > start) add(end - 1, start);
    }
    first += leaf.xy.length >> 1;
  }
  return ends;
}

/** Removes triangles from the outside, longest edge first, and returns a half-edge of the outside that is left. */
function erode(mesh: Mesh, start: number, maxEdge: number): number {
  const { origin, next, previous, flags } = mesh;
  const isOnOutline = new Uint8Array(mesh.vertexCount);
  const queue = new Heap(mesh.end);
  const expose = (edge: number): void => {
    isOnOutline[origin[edge]] = 1;
    const length = lengthOf(mesh, edge);
    if (length > maxEdge && (flags[edge] & FIXED) === 0) queue.set(edge, -length);
  };
  let outside = start;
  do {
    expose(outside);
    outside = next[outside];
  } while (outside !== start);

  while (queue.size > 0) {
    const edge = queue.pop();
    const [first, second] = [next[edge ^ 1], previous[edge ^ 1]];
    // An outline that came to a vertex twice would pinch the hull in two, or leave a vertex out.
    if (isOnOutline[origin[second]] === 1) continue;
    mesh.remove(edge);
    expose(first);
    expose(second);
    outside = first;
  }
  return outside;
}

/** The outline as a polygon, counter-clockwise from its least vertex. */
function outlineOf({ xy, origin, previous }: Mesh, outside: number): Polygons {
  let start = outside;
  while (origin[start] !== 0) start = previous[start];
  const outline = new PolygonBuffer();
  let edge = start;
  do {
    outline.addVertex(xy[2 * origin[edge]], xy[2 * origin[edge] + 1]);
    edge = previous[edge];
  } while (edge !== start);
  outline.addVertex(xy[0], xy[1]);
  outline.endRing();
  outline.endPolygon();
  return outline.toShape();
}

/**
 * One valid polygon without holes that holds all of a shape, its edges and areas included, and follows it into its
 * bays. Its vertices are the shape's. A shape whose vertices are all in line gives what `convexHull` does.
 */
export function concaveHull(shape: Shape, options: ConcaveHullOptions): Shape {
  checkOptions(options);
  const leaves = leavesOf(shape);
  const delaunay = new Delaunay();
  const { mesh } = delaunay;
  const outside = delaunay.run(verticesOf(leaves));
  if (!mesh.hasTriangles(outside)) return convexHull(shape);
  const maxEdge = options.maxEdge ?? lengthAtRatio(mesh, options.ratio as number);
  new Constrainer(mesh).run(edgeEnds(leaves, delaunay.vertexOf));
  return outlineOf(mesh, erode(mesh, outside, maxEdge));
}
