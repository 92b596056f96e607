import * as core from "@ringwork/core";
import { argumentError, mapAt } from "../check.js";
import { build } from "../geometry/build.js";
import { GeometryCollection, type MultiPolygon } from "../geometry/collections.js";
import { type AnyGeometry, checkGeometry, type Geometry } from "../geometry/geometry.js";
import type { Polygon } from "../geometry/polygon.js";
import type { Horizontal, Position } from "../position/position.js";
import type { Operand } from "./measure.js";
import { multiTree, planeOf, requireSamePlane, simplestTree, toShape, toShapes } from "./shapes.js";

/** Valid polygons, perhaps none, in the CRS of the operands without its Z and M. */
type Area<P extends Position> = MultiPolygon<Horizontal<P>>;

function areaIn<P extends Position>(operand: Geometry<P>, shape: core.Polygons): Area<P> {
  return build(multiTree(shape), planeOf(operand)) as Area<P>;
}

/** The area in `a` or `b`. Like every boolean operation it takes invalid polygons too, and its result is valid. */
export function union<P extends Position>(a: Geometry<P>, b: Operand<P>, options?: core.OverlayOptions): Area<P> {
  return areaIn(a, core.union(...toShapes(a, b), options));
}

/** The area in both `a` and `b`. Empty when they only touch. */
export function intersection<P extends Position>(
  a: Geometry<P>,
  b: Operand<P>,
  options?: core.OverlayOptions,
): Area<P> {
  return areaIn(a, core.intersection(...toShapes(a, b), options));
}

/** The area in `a` and not in `b`. */
export function difference<P extends Position>(a: Geometry<P>, b: Operand<P>, options?: core.OverlayOptions): Area<P> {
  return areaIn(a, core.difference(...toShapes(a, b), options));
}

/** The area in exactly one of `a` and `b`. */
export function xor<P extends Position>(a: Geometry<P>, b: Operand<P>, options?: core.OverlayOptions): Area<P> {
  return areaIn(a, core.xor(...toShapes(a, b), options));
}

/**
 * The area in any of the geometries. Much faster than adding them one by one. An empty list has no CRS and gives an
 * empty result in `PROJECTED_2D_METER`; for a list that may be empty, pass `new GeometryCollection(list, crs)`.
 */
export function unionAll<P extends Position>(
  geometries: readonly Geometry<P>[] | GeometryCollection<P>,
  options?: core.OverlayOptions,
): Area<P> {
  if (geometries instanceof GeometryCollection) return makeValid(geometries, options);
  if (!Array.isArray(geometries)) throw argumentError("an array of geometries or a collection", geometries);
  const first: Geometry<P> = geometries.length > 0 ? checkGeometry(geometries[0]) : new GeometryCollection<P>();
  const shapes = mapAt(geometries, "operand", (geometry: Geometry<P>) => {
    requireSamePlane(first.getCoordinateReferenceSystem(), checkGeometry(geometry).getCoordinateReferenceSystem());
    return toShape(geometry);
  });
  return areaIn(first, core.unionAll(shapes, options));
}

/** The region that the polygons of a geometry enclose, however their rings cross or nest, as a valid multipolygon. */
export function makeValid<P extends Position>(geometry: Geometry<P>, options?: core.OverlayOptions): Area<P> {
  return areaIn(geometry, core.makeValid(toShape(geometry), options));
}

/**
 * The area within `distance` of a geometry. A negative distance shrinks polygons.
 *
 * @param distance - In the units of the CRS, so in degrees for geographic geometry. For metres, first `reproject` with
 *   `@ringwork/proj`.
 */
export function buffer<P extends Position>(
  geometry: Geometry<P>,
  distance: number,
  options?: core.BufferOptions,
): Area<P> {
  return areaIn(geometry, core.buffer(toShape(geometry), distance, options));
}

/** The pieces into which lines cut an area. They share edges, so they come as a list and not as a multipolygon. */
export function split<P extends Position>(
  area: Geometry<P>,
  lines: Operand<P>,
  options?: core.SplitOptions,
): Polygon<Horizontal<P>>[] {
  return areaIn(area, core.split(...toShapes(area, lines), options)).components();
}

/** The parts of lines or points that lie in an area, or outside it. The boundary counts as inside. */
export function clip<P extends Position>(
  linesOrPoints: Geometry<P>,
  area: Operand<P>,
  options?: core.ClipOptions,
): AnyGeometry<Horizontal<P>> {
  return build(simplestTree(core.clip(...toShapes(linesOrPoints, area), options)), planeOf(linesOrPoints));
}
