import { RingworkError } from "@ringwork/core";
import type { Geometry } from "./geometry.js";

/** The kinds that the formats know, in the order of their WKB codes from 1. */
export const KINDS = [
  "Point",
  "LineString",
  "Polygon",
  "MultiPoint",
  "MultiLineString",
  "MultiPolygon",
  "GeometryCollection",
] as const;

export type Kind = (typeof KINDS)[number];

/** A point, a line or a ring. Its ordinates are interleaved and never written to. */
export interface Path {
  readonly kind: "Point" | "LineString";
  readonly ordinates: Float64Array;
}

/** A polygon with its rings, or a collection with its members. */
export interface Branch {
  readonly kind: Exclude<Kind, Path["kind"]>;
  readonly parts: readonly Tree[];
}

/**
 * A geometry without its CRS, which is what every format reads and writes. A reader may not know the CRS before it has
 * seen all the positions, since their Z and M are part of it.
 */
export type Tree = Path | Branch;

/** The key of the method that gives a geometry's tree. */
export const TREE: unique symbol = /* @__PURE__ */ Symbol("tree");

/** The kind of the parts of a branch. Those of a GeometryCollection are free. */
export const PART_KINDS: Readonly<Partial<Record<Kind, Kind>>> = {
  Polygon: "LineString",
  MultiPoint: "Point",
  MultiLineString: "LineString",
  MultiPolygon: "Polygon",
};

/** How deep GeometryCollections may nest. It bounds every recursion over a geometry. */
export const MAX_NESTING = 60;

export const NESTING_RULE = `Collections may nest at most ${MAX_NESTING} deep`;

export function isPath(tree: Tree): tree is Path {
  return tree.kind === "Point" || tree.kind === "LineString";
}

/** The word for a part of a branch in the place of an error. */
export function stepInto(kind: Kind): "ring" | "part" | "geometry" {
  if (kind === "Polygon") return "ring";
  return kind === "GeometryCollection" ? "geometry" : "part";
}

/** The tree of what a caller passed as a geometry. */
export function treeOf(geometry: Geometry): Tree {
  if (typeof geometry?.[TREE] === "function") return geometry[TREE]();
  const reason = "Expected a geometry of @ringwork/ogc. Make one with a builder, fromWkt, fromWkb or fromGeoJson";
  throw new RingworkError("WRONG_TYPE", reason);
}

/** The ordinates of every path, in order. */
export function pathsOf(tree: Tree, paths: Float64Array[] = []): Float64Array[] {
  if (isPath(tree)) paths.push(tree.ordinates);
  else for (const part of tree.parts) pathsOf(part, paths);
  return paths;
}

export function hasPositions(tree: Tree): boolean {
  return isPath(tree) ? tree.ordinates.length > 0 : tree.parts.some(hasPositions);
}

/** Why ordinates do not make a line, or `null` when they do. */
export function lineFault(ordinates: Float64Array, stride: number): string | null {
  return ordinates.length === stride ? "A line needs at least 2 positions, not 1" : null;
}

/** Why ordinates do not make a ring of a polygon, or `null` when they do. As in PostGIS, Z and M need not close. */
export function ringFault(ordinates: Float64Array, stride: number): string | null {
  const last = ordinates.length - stride;
  if (last < 3 * stride) return `A ring needs at least 4 positions, not ${ordinates.length / stride}`;
  const closed = ordinates[0] === ordinates[last] && ordinates[1] === ordinates[last + 1];
  return closed ? null : `A ring must end where it starts, at ${ordinates[0]} ${ordinates[1]}`;
}
