import * as core from "@ringwork/core";
import { keptVertices } from "@ringwork/core/kit";
import { build } from "../geometry/build.js";
import { type AnyGeometry, type Geometry, REBUILD } from "../geometry/geometry.js";
import { Point } from "../geometry/point.js";
import type { Horizontal, Position } from "../position/position.js";
import { ORDINATES, PositionSequence } from "../position/sequence.js";
import { planeOf, simplestTree, toShape, toShapes } from "./shapes.js";

/** The second operand of an operation on a geometry with positions `P`: one of the same kind, with or without Z and M. */
export type Operand<P extends Position> = Geometry<Horizontal<NoInfer<P>>>;

/** The point at `xy` in the plane of a geometry; an empty one for `null`. */
export function pointIn<P extends Position>(geometry: Geometry<P>, xy: core.XY | null): Point<Horizontal<P>> {
  const crs = planeOf(geometry);
  return new Point(new PositionSequence(crs.getPositionClass(), new Float64Array(xy ?? [])), crs);
}

/**
 * The planar area, holes subtracted, whatever the winding. For geographic geometry it is in square degrees:
 * `geodesicArea` of `@ringwork/proj` gives square metres.
 */
export function area(geometry: Geometry): number {
  return core.area(toShape(geometry));
}

/**
 * The planar length of the lines plus the perimeter of the polygons, holes included. For geographic geometry it is in
 * degrees: `geodesicLength` of `@ringwork/proj` gives metres.
 */
export function length(geometry: Geometry): number {
  return core.length(toShape(geometry));
}

/**
 * The shortest planar distance between two geometries. For geographic geometry it is in degrees: `geodesicDistance` of
 * `@ringwork/proj` gives metres between points.
 */
export function distance<P extends Position>(a: Geometry<P>, b: Operand<P>): number {
  return core.distance(...toShapes(a, b));
}

/** The planar centre of mass, which may lie outside. It is empty when the geometry is. */
export function centroid<P extends Position>(geometry: Geometry<P>): Point<Horizontal<P>> {
  return pointIn(geometry, core.centroid(toShape(geometry)));
}

/** A point in the interior. It is empty when the geometry is. */
export function interiorPoint<P extends Position>(geometry: Geometry<P>): Point<Horizontal<P>> {
  return pointIn(geometry, core.interiorPoint(toShape(geometry)));
}

/** The rings of polygons as lines, and the ends of lines as points. */
export function boundary<P extends Position>(geometry: Geometry<P>): AnyGeometry<Horizontal<P>> {
  return build(simplestTree(core.boundary(toShape(geometry))), planeOf(geometry));
}

/** The smallest convex polygon around the positions; a line or a point where they span no area. */
export function convexHull<P extends Position>(geometry: Geometry<P>): AnyGeometry<Horizontal<P>> {
  return build(simplestTree(core.convexHull(toShape(geometry))), planeOf(geometry));
}

/**
 * Drops positions by the Douglas-Peucker method. Every line and ring stays, and what is kept keeps its Z and M.
 *
 * @param tolerance - In the units of the CRS, so in degrees for geographic geometry.
 */
export function simplify<G extends Geometry>(geometry: G, tolerance: number, options?: core.SimplifyOptions): G {
  const kept = keptVertices(toShape(geometry), tolerance, options);
  let seen = 0;
  const thin = (positions: PositionSequence): PositionSequence => {
    const stride = positions.getCoordinateDimension();
    const ordinates = positions[ORDINATES].filter((_, i) => kept[seen + Math.floor(i / stride)] === 1);
    seen += positions.size();
    return new PositionSequence(positions.getPositionClass(), ordinates);
  };
  return geometry[REBUILD](thin, geometry.getCoordinateReferenceSystem()) as G;
}
