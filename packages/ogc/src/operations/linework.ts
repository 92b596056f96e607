import * as core from "@ringwork/core";
import { build } from "../geometry/build.js";
import type { GeometryCollection, MultiLineString, MultiPolygon } from "../geometry/collections.js";
import type { AnyGeometry, Geometry } from "../geometry/geometry.js";
import type { Polygon } from "../geometry/polygon.js";
import type { Horizontal, Position } from "../position/position.js";
import type { Operand } from "./measure.js";
import { multiTree, planeOf, simplestTree, toShape, toShapes } from "./shapes.js";

/** Lines, perhaps none, in the CRS of the operands without its Z and M. */
type Linework<P extends Position> = MultiLineString<Horizontal<P>>;

function linesIn<P extends Position>(operand: Geometry<P>, shape: core.Lines): Linework<P> {
  return build(multiTree(shape), planeOf(operand)) as Linework<P>;
}

/** Lines and rings cut wherever they meet, as by `ST_Node`. The parts touch only at their ends, also after rounding. */
export function node<P extends Position>(lines: Geometry<P>, options?: core.LineworkOptions): Linework<P> {
  return linesIn(lines, core.node(toShape(lines), options));
}

/** Lines joined end to end wherever just two of their ends meet, as by `ST_LineMerge`. */
export function mergeLines<P extends Position>(lines: Geometry<P>): Linework<P> {
  return linesIn(lines, core.mergeLines(toShape(lines)));
}

/** The faces that lines enclose, as by `ST_Polygonize`, but the lines need not be noded. */
export function polygonize<P extends Position>(
  lines: Geometry<P>,
  options?: core.LineworkOptions,
): Polygon<Horizontal<P>>[] {
  const faces = build(multiTree(core.polygonize(toShape(lines), options)), planeOf(lines));
  return (faces as MultiPolygon<Horizontal<P>>).components();
}

/** Lines cut by points, lines or the rings of areas, as by `ST_Split`. A cutter that misses only by rounding cuts too. */
export function splitLines<P extends Position>(
  lines: Geometry<P>,
  cutter: Operand<P>,
  options?: core.IntersectionsOptions,
): Linework<P> {
  return linesIn(lines, core.splitLines(...toShapes(lines, cutter), options));
}

/** What the points, lines and rings of two geometries share: a multipoint and then a multiline. Either may be empty. */
export function intersections<P extends Position>(
  a: Geometry<P>,
  b: Operand<P>,
  options?: core.IntersectionsOptions,
): GeometryCollection<Horizontal<P>> {
  const parts = core.intersections(...toShapes(a, b), options).parts.map(multiTree);
  return build({ kind: "GeometryCollection", parts }, planeOf(a)) as GeometryCollection<Horizontal<P>>;
}

/**
 * The intersection of any two geometries, as by `ST_Intersection`, with the lines and points where areas only touch.
 * It has the simplest type that holds it: a collection when it is mixed or empty.
 */
export function fullIntersection<P extends Position>(
  a: Geometry<P>,
  b: Operand<P>,
  options?: core.FullIntersectionOptions,
): AnyGeometry<Horizontal<P>> {
  const parts = core.fullIntersection(...toShapes(a, b), options).parts.filter((part) => part.xy.length > 0);
  return build(simplestTree(parts.length === 1 ? parts[0] : { type: "collection", parts }), planeOf(a));
}

/** A geometry snapped to another, as by `ST_Snap`, but vertices move onto edges too, and areas come out valid. */
export function snap<P extends Position>(
  geometry: Geometry<P>,
  to: Operand<P>,
  tolerance: number,
): AnyGeometry<Horizontal<P>> {
  return build(simplestTree(core.snap(...toShapes(geometry, to), tolerance)), planeOf(geometry));
}

/** The lines at `distance` to the left of some lines, or to their right if it is negative, as by `ST_OffsetCurve`. */
export function offset<P extends Position>(
  lines: Geometry<P>,
  distance: number,
  options?: core.OffsetOptions,
): Linework<P> {
  return linesIn(lines, core.offset(toShape(lines), distance, options));
}
