import { coordinatesOf, polygonsFrom, type Shape, type XY } from "@ringwork/core";
import { type Feature, type FlatGeometry, withShape as replaceShape } from "@ringwork/formats";

/** A shape that is not a collection. */
export type Leaf = Exclude<Shape, { type: "collection" }>;

/** The points, lines and polygons of a shape, without the empty ones. */
export function leavesOf(shape: Shape): Leaf[] {
  return shape.type === "collection" ? shape.parts.flatMap(leavesOf) : shape.xy.length > 0 ? [shape] : [];
}

/** The ranges of the rings, the lines or the single points of a shape. */
export function pathOffsets(leaf: Leaf): Uint32Array {
  if (leaf.type === "points") return Uint32Array.from({ length: leaf.xy.length / 2 + 1 }, (_, index) => index);
  return leaf.type === "lines" ? leaf.lineOffsets : leaf.ringOffsets;
}

/** Whether an edge spans more than half the longitudes. One that spans about all of them closes a map at a pole. */
export function hasWideEdge(shape: Shape): boolean {
  if (shape.type === "collection") return shape.parts.some(hasWideEdge);
  if (shape.type === "points") return false;
  const offsets = pathOffsets(shape);
  for (let path = 0; path + 1 < offsets.length; path++) {
    for (let vertex = offsets[path] + 1; vertex < offsets[path + 1]; vertex++) {
      const width = Math.abs(shape.xy[2 * vertex] - shape.xy[2 * vertex - 2]);
      if (width > 180 && width < 359.999) return true;
    }
  }
  return false;
}

/** The number of positions in a shape. */
export function vertexCount(shape: Shape): number {
  if (shape.type !== "collection") return shape.xy.length / 2;
  return shape.parts.reduce((count, part) => count + vertexCount(part), 0);
}

/** Whether any vertex has more than x and y. */
export function hasZOrM({ z, m, parts }: FlatGeometry): boolean {
  return z !== undefined || m !== undefined || (parts?.some(hasZOrM) ?? false);
}

/** Polygons with each ring closed. Simplifying leaves an open ring open. */
function closed(leaf: Leaf): Leaf {
  if (leaf.type !== "polygons") return leaf;
  const { xy, ringOffsets } = leaf;
  const isOpen = (end: number, ring: number): boolean => {
    const start = ringOffsets[ring - 1] ?? end;
    return start < end && (xy[2 * start] !== xy[2 * end - 2] || xy[2 * start + 1] !== xy[2 * end - 1]);
  };
  if (!ringOffsets.some(isOpen)) return leaf;
  const close = (ring: XY[]): XY[] =>
    ring.length > 0 && `${ring[0]}` !== `${ring.at(-1)}` ? [...ring, ring[0]] : ring;
  return polygonsFrom(coordinatesOf(leaf).map((rings) => rings.map(close)));
}

/**
 * A feature with a result in the place of its geometry, or with none if that is empty. The very same shape leaves it as
 * it is, with its Z and M.
 */
export function withShape<F extends Feature>(row: F, shape: Shape): F {
  if (shape === row.shape) return row;
  return replaceShape(row, vertexCount(shape) === 0 ? null : mapLeaves(shape, closed));
}

/** Changes each of the points, lines and polygons of a shape. If none changes, the shape itself comes back. */
export function mapLeaves(shape: Shape, change: (leaf: Leaf) => Shape): Shape {
  if (shape.type !== "collection") return change(shape);
  const parts = shape.parts.map((part) => mapLeaves(part, change));
  if (parts.every((part, index) => part === shape.parts[index])) return shape;
  return { type: "collection", parts: parts.filter((part) => vertexCount(part) > 0) };
}

/** A geometry with other x and y for each of its points, lines and polygons. All else stays, its Z and M too. */
export function withCoordinates<G extends FlatGeometry>(geometry: G, change: (xy: Float64Array) => Float64Array): G {
  const { shape } = geometry;
  if (!shape) return geometry;
  if (shape.type !== "collection") return { ...geometry, shape: { ...shape, xy: change(shape.xy) } };
  const parts = shape.parts.map((part, index) => withCoordinates({ ...geometry.parts?.[index], shape: part }, change));
  return { ...geometry, shape: { type: "collection", parts: parts.map((part) => part.shape) }, parts };
}
