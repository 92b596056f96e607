import * as core from "@ringwork/core";
import { trianglesAsPolygons } from "@ringwork/core/kit";
import { argumentError } from "../check.js";
import { build } from "../geometry/build.js";
import type { MultiPolygon } from "../geometry/collections.js";
import { type AnyGeometry, Geometry, REBUILD, type WithPosition } from "../geometry/geometry.js";
import type { Point } from "../geometry/point.js";
import type { Polygon } from "../geometry/polygon.js";
import { pathsOf } from "../geometry/tree.js";
import type { Horizontal, Position } from "../position/position.js";
import { PositionSequence } from "../position/sequence.js";
import { type Operand, pointIn } from "./measure.js";
import { multiTree, planeOf, simplestTree, toShape, toShapes } from "./shapes.js";

function polygonsIn<P extends Position>(operand: Geometry<P>, shape: core.Polygons): MultiPolygon<Horizontal<P>> {
  return build(multiTree(shape), planeOf(operand)) as MultiPolygon<Horizontal<P>>;
}

/** The constrained Delaunay triangles of an area, valid or not. They cover exactly what `makeValid` gives. */
export function triangulate<P extends Position>(
  area: Geometry<P>,
  options?: core.OverlayOptions,
): Polygon<Horizontal<P>>[] {
  return polygonsIn(area, trianglesAsPolygons(core.triangulate(toShape(area), options))).components();
}

/**
 * For each point that is not empty, in order, the part of `within` that is nearer to it than to any other. Together they
 * are an exact coverage of it. A point that repeats an earlier one gets an empty cell.
 */
export function voronoi<P extends Position>(
  points: Geometry<P>,
  options?: core.VoronoiOptions<Operand<P>>,
): MultiPolygon<Horizontal<P>>[] {
  const [shape, within] = options?.within === undefined ? [toShape(points)] : toShapes(points, options.within);
  if (options instanceof Geometry) throw argumentError("options such as { within: area }", options);
  const checked = within ? { ...options, within } : (options as object | undefined);
  return core.voronoi(shape, checked).map((cell) => polygonsIn(points, cell));
}

/** One valid polygon without holes that holds a geometry and follows it into its bays; as `convexHull` if that is flat. */
export function concaveHull<P extends Position>(
  geometry: Geometry<P>,
  options: core.ConcaveHullOptions,
): AnyGeometry<Horizontal<P>> {
  return build(simplestTree(core.concaveHull(toShape(geometry), options)), planeOf(geometry));
}

/** The largest circle that fits in an area, or `null` when that is empty. Its centre is the place for a label. */
export function inscribedCircle<P extends Position>(
  area: Geometry<P>,
  options?: core.InscribedCircleOptions,
): { center: Point<Horizontal<P>>; radius: number } | null {
  const circle = core.inscribedCircle(toShape(area), options);
  return circle && { center: pointIn(area, circle.center), radius: circle.radius };
}

/** The discrete Hausdorff distance, as in PostGIS: from the vertices of each to the other's edges. `null` when either is empty. */
export function hausdorffDistance<P extends Position>(a: Geometry<P>, b: Operand<P>): number | null {
  return core.hausdorffDistance(...toShapes(a, b));
}

/** The area that `b` sweeps as its origin moves over `a`. It is quick when one of them is convex. */
export function minkowskiSum<P extends Position>(
  a: Geometry<P>,
  b: Operand<P>,
  options?: core.OverlayOptions,
): MultiPolygon<Horizontal<P>> {
  return polygonsIn(a, core.minkowskiSum(...toShapes(a, b), options));
}

/** A valid area less its small or narrow polygons, and with its small or narrow holes filled. Nothing else moves. */
export function removeSlivers<P extends Position>(
  area: Geometry<P>,
  options: core.SliverOptions,
): MultiPolygon<Horizontal<P>> {
  return polygonsIn(area, core.removeSlivers(toShape(area), options));
}

/**
 * Cuts each edge that is longer than `maxLength` into the fewest equal pieces that are not. Keeps the class, and drops
 * Z and M.
 *
 * @param maxLength - In the units of the CRS, so in degrees for geographic geometry.
 */
export function densify<G extends Geometry>(
  geometry: G,
  maxLength: number,
): WithPosition<G, Horizontal<PositionOf<G>>> {
  const plane = planeOf(geometry);
  const paths = pathsOf(multiTree(core.densify(toShape(geometry), maxLength))).filter((path) => path.length > 0);
  let next = 0;
  const replace = (positions: PositionSequence): PositionSequence =>
    new PositionSequence(plane.getPositionClass(), positions.size() > 0 ? paths[next++] : new Float64Array(0));
  return geometry[REBUILD](replace, plane) as WithPosition<G, Horizontal<PositionOf<G>>>;
}

type PositionOf<G> = G extends Geometry<infer P> ? P : never;
