import { leavesOf } from "../shape/check.js";
import { verticesOf } from "../shape/edges.js";
import type { Shape } from "../shape/shape.js";
import { Delaunay } from "./delaunay.js";
import type { Triangulation } from "./triangulate.js";

/** The Delaunay triangulation of the distinct vertices of a shape, whose edges play no part. */
export function triangulatePoints(shape: Shape): Triangulation {
  const delaunay = new Delaunay();
  const { mesh } = delaunay;
  const outside = delaunay.run(verticesOf(leavesOf(shape)));
  const { origin, next, previous } = mesh;
  const corners: number[] = [];
  if (mesh.hasTriangles(outside)) {
    mesh.see(outside);
    for (let edge = 0; edge < mesh.end; edge++) {
      if (!mesh.isUnseen(edge)) continue;
      mesh.see(edge);
      corners.push(origin[edge], origin[next[edge]], origin[previous[edge]]);
    }
  }
  return { xy: mesh.xy.slice(0, 2 * mesh.vertexCount), triangles: Uint32Array.from(corners) };
}
