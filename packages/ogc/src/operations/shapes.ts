import { type Adapter, bounds, type KeepsKinds, type Shape } from "@ringwork/core";
import { concatenate } from "@ringwork/core/kit";
import { mapAt } from "../check.js";
import { type CoordinateReferenceSystem, checkCrs, layoutIn, requireSameCrs } from "../crs/crs.js";
import { PROJECTED_2D_METER } from "../crs/systems.js";
import { build } from "../geometry/build.js";
import type { MultiLineString, MultiPoint, MultiPolygon } from "../geometry/collections.js";
import { type AnyGeometry, checkGeometry, type Geometry } from "../geometry/geometry.js";
import type { LineString } from "../geometry/line-string.js";
import type { Point } from "../geometry/point.js";
import type { Polygon } from "../geometry/polygon.js";
import { type Branch, isPath, pathsOf, type Tree, treeOf } from "../geometry/tree.js";
import { type Layout, relayout, XY } from "../position/layout.js";
import type { Horizontal, Position } from "../position/position.js";

function offsetsOf(sizes: readonly number[]): Uint32Array {
  const offsets = new Uint32Array(sizes.length + 1);
  for (let i = 0; i < sizes.length; i++) offsets[i + 1] = offsets[i] + sizes[i];
  return offsets;
}

function treeToShape(tree: Tree, layout: Layout): Shape {
  if (tree.kind === "GeometryCollection") {
    return { type: "collection", parts: tree.parts.map((part) => treeToShape(part, layout)) };
  }
  const paths = isPath(tree) && tree.ordinates.length === 0 ? [] : pathsOf(tree);
  const xy = relayout(concatenate(paths), layout, XY);
  if (tree.kind === "Point" || tree.kind === "MultiPoint") return { type: "points", xy };
  const offsets = offsetsOf(paths.map((path) => path.length / layout.stride));
  if (isPath(tree) || tree.kind === "MultiLineString") return { type: "lines", xy, lineOffsets: offsets };
  const polygons = tree.kind === "MultiPolygon" || paths.length === 0 ? (tree.parts as Branch[]) : [tree];
  const polygonOffsets = offsetsOf(polygons.map((polygon) => polygon.parts.length));
  return { type: "polygons", xy, ringOffsets: offsets, polygonOffsets };
}

/** The x and y of a geometry, copied into a shape of the kernel. */
export function toShape(geometry: Geometry): Shape {
  return treeToShape(treeOf(geometry), layoutIn(geometry.getCoordinateReferenceSystem()));
}

function mapRanges<T>(offsets: Uint32Array, map: (start: number, end: number) => T): T[] {
  return Array.from(offsets.subarray(1), (end, i) => map(offsets[i], end));
}

function closedRing(xy: Float64Array): Tree {
  const isOpen = xy[0] !== xy.at(-2) || xy[1] !== xy.at(-1);
  return { kind: "LineString", ordinates: concatenate(isOpen ? [xy, xy.subarray(0, 2)] : [xy]) };
}

/** A shape as a multi-geometry or a collection. Open rings are closed, and rings without vertices left out. */
export function multiTree(shape: Shape): Branch {
  if (shape.type === "collection") return { kind: "GeometryCollection", parts: shape.parts.map(simplestTree) };
  const { xy } = shape;
  if (shape.type === "points") {
    const point = (_: unknown, i: number): Tree => ({ kind: "Point", ordinates: xy.slice(2 * i, 2 * i + 2) });
    return { kind: "MultiPoint", parts: Array.from({ length: xy.length / 2 }, point) };
  }
  if (shape.type === "lines") {
    const line = (start: number, end: number): Tree => ({
      kind: "LineString",
      ordinates: xy.slice(2 * start, 2 * end),
    });
    return { kind: "MultiLineString", parts: mapRanges(shape.lineOffsets, line) };
  }
  const rings = mapRanges(shape.ringOffsets, (start, end) => xy.subarray(2 * start, 2 * end));
  const polygon = (start: number, end: number): Tree => {
    const own = rings[start]?.length > 0 ? rings.slice(start, end) : [];
    return { kind: "Polygon", parts: own.filter((ring) => ring.length > 0).map(closedRing) };
  };
  return { kind: "MultiPolygon", parts: mapRanges(shape.polygonOffsets, polygon) };
}

/** A shape as a single geometry where it has one part, and else as {@link multiTree} has it. */
export function simplestTree(shape: Shape): Tree {
  const tree = multiTree(shape);
  return tree.kind !== "GeometryCollection" && tree.parts.length === 1 ? tree.parts[0] : tree;
}

/** The CRS in which planar operations see a geometry, and in which they answer. */
export function planeOf<P extends Position>(geometry: Geometry<P>): CoordinateReferenceSystem<Horizontal<P>> {
  return checkGeometry(geometry).getCoordinateReferenceSystem().getBase();
}

/** Throws `CRS_MISMATCH` unless two systems are the same apart from Z and M, which planar operations ignore. */
export function requireSamePlane(a: CoordinateReferenceSystem, b: CoordinateReferenceSystem): void {
  if (!a.getBase().equals(b.getBase())) requireSameCrs(a, b);
}

/** The shapes of two operands, which must lie in the same plane. */
export function toShapes(a: Geometry, b: Geometry): [Shape, Shape] {
  const shapes = mapAt([a, b], "operand", toShape);
  requireSamePlane(a.getCoordinateReferenceSystem(), b.getCoordinateReferenceSystem());
  return shapes as [Shape, Shape];
}

type Geometries<P extends Position> = {
  points: Point<P> | MultiPoint<P>;
  lines: LineString<P> | MultiLineString<P>;
  polygons: Polygon<P> | MultiPolygon<P>;
};

/** An adapter for geometries with positions `P`. */
export interface OgcAdapter<P extends Position>
  extends Adapter<Geometry<P>>,
    KeepsKinds<Geometries<Position>, Geometries<P>> {
  /** The geometry for a shape. */
  fromShape(shape: Shape): AnyGeometry<P>;
}

/**
 * Connects these geometries to the kernel and to the other packages. Only x and y carry over. It writes a single
 * geometry where the shape has one part, and else a multi-geometry.
 *
 * @param crs - The system of what it writes, and of what it agrees to read. Without it the adapter reads geometry in any
 *   system and writes in `PROJECTED_2D_METER`.
 */
export function ogcAdapter<P extends Position = Position>(
  crs?: CoordinateReferenceSystem<P>,
): OgcAdapter<Horizontal<P>> {
  const plane = crs === undefined ? PROJECTED_2D_METER : checkCrs(crs).getBase();
  return {
    toShape(geometry: Geometry): Shape {
      if (crs) requireSamePlane(crs, checkGeometry(geometry).getCoordinateReferenceSystem());
      return toShape(geometry);
    },
    fromShape(shape: Shape): AnyGeometry<Horizontal<P>> {
      // Measuring it makes the kernel check a shape that may come from anywhere.
      bounds(shape);
      return build(simplestTree(shape), plane as CoordinateReferenceSystem<Horizontal<P>>);
    },
  };
}
