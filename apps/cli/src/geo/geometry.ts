import type { Shape } from "@ringwork/core";
import { geojsonAdapter } from "@ringwork/geojson";
import type { Geometry, GeometryCollection, Position } from "geojson";
import type { Row } from "../row.js";

/** A geometry that has coordinates. */
export type Simple = Exclude<Geometry, GeometryCollection>;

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

/** The number of positions in a shape. */
export function vertexCount(shape: Shape): number {
  return leavesOf(shape).reduce((count, leaf) => count + leaf.xy.length / 2, 0);
}

/** A result as GeoJSON, or `null` when it is empty. It stays a multi-geometry where `multi` says so. */
export function geometryOf(shape: Shape, multi: boolean): Geometry | null {
  if (vertexCount(shape) === 0) return null;
  const geometry = geojsonAdapter.fromShape(shape);
  if (!multi || geometry.type === "GeometryCollection" || geometry.type.startsWith("Multi")) return geometry;
  return { type: `Multi${geometry.type}`, coordinates: [geometry.coordinates] } as Geometry;
}

/** A row with another geometry. */
export function withGeometry(row: Row, geometry: Geometry | null, shape?: Shape): Row {
  return { ...row, geometry, shape: shape ?? geojsonAdapter.toShape(geometry), measured: undefined };
}

/** A row with a result in the place of its geometry. The very same shape leaves it as it is, with its Z and M. */
export function withShape(row: Row, shape: Shape): Row {
  if (shape === row.shape) return row;
  return withGeometry(row, geometryOf(shape, row.geometry?.type.startsWith("Multi") ?? false), shape);
}

/** Changes each of the points, lines and polygons of a shape. If none changes, the shape itself comes back. */
export function mapLeaves(shape: Shape, change: (leaf: Leaf) => Shape): Shape {
  if (shape.type !== "collection") return change(shape);
  const parts = shape.parts.map((part) => mapLeaves(part, change));
  if (parts.every((part, index) => part === shape.parts[index])) return shape;
  return { type: "collection", parts: parts.filter((part) => vertexCount(part) > 0) };
}

/** A copy of a geometry with every position changed. */
export function mapPositions(geometry: Geometry, change: (position: Position) => Position): Geometry {
  if (geometry.type === "GeometryCollection") {
    return { type: geometry.type, geometries: geometry.geometries.map((part) => mapPositions(part, change)) };
  }
  const descend = (list: unknown[]): unknown[] =>
    typeof list[0] === "number" ? change(list as Position) : list.map((item) => descend(item as unknown[]));
  return { type: geometry.type, coordinates: descend(geometry.coordinates) } as Simple;
}
