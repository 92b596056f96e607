import type { Polygons } from "../shape/shape.js";
import type { Triangulation } from "./triangulate.js";

/** A polygon with a closed ring for each triangle. They share edges, so together they are no valid multipolygon. */
export function trianglesAsPolygons({ xy, triangles }: Triangulation): Polygons {
  const count = triangles.length / 3;
  const cornerOf = (vertex: number): number => triangles[3 * (vertex >> 2) + ((vertex & 3) % 3)];
  return {
    type: "polygons",
    xy: new Float64Array(8 * count).map((_, i) => xy[2 * cornerOf(i >> 1) + (i & 1)]),
    ringOffsets: new Uint32Array(count + 1).map((_, i) => 4 * i),
    polygonOffsets: new Uint32Array(count + 1).map((_, i) => i),
  };
}
