import * as core from "@ringwork/core";
import { refuseOptions } from "@ringwork/core/kit";
import type { Geometry, MultiLineString, MultiPoint, Polygon } from "geojson";
import { refuseGlobe } from "./plane.js";
import { onShape, onShapes } from "./read.js";
import type { Input } from "./walk.js";
import { fromShape, toMultiLineString, toMultiPoint } from "./write.js";

/**
 * Cuts lines wherever they meet, so that the parts touch only at their ends, also after the crossings are rounded.
 * A stretch that several share comes once. Parts keep the order and direction of their lines, and rings count as lines.
 */
export function node(lines: Input, options?: core.LineworkOptions): MultiLineString {
  return toMultiLineString(onShape(lines, (shape) => core.node(shape, options)));
}

/**
 * Joins lines end to end wherever just two of their ends meet. Each result runs as most of its parts do. Lines are not
 * cut, so use `node` first on those that cross or overlap.
 */
export function mergeLines(lines: Input): MultiLineString {
  return toMultiLineString(onShape(lines, core.mergeLines));
}

/**
 * A valid Polygon for each face that lines enclose. The lines need not be noded, loose ends are left out, and rings count
 * as lines. A hole is a face too. For lines that were snapped by hand, pass a `tolerance`.
 */
export function polygonize(lines: Input, options?: core.LineworkOptions): Polygon[] {
  const faces = onShape(lines, (shape) => core.polygonize(shape, options));
  return core.coordinatesOf(faces).map((coordinates) => ({ type: "Polygon", coordinates }));
}

/**
 * Cuts lines at points, and where lines or the rings of areas cross them, touch them, join them or part from them.
 * A cutter that misses only by rounding cuts too. The parts keep their order and direction.
 */
export function splitLines(lines: Input, cutter: Input, options?: core.IntersectionsOptions): MultiLineString {
  return toMultiLineString(onShapes(lines, cutter, (a, b) => core.splitLines(a, b, options)));
}

/** The lone points and the stretches that the points, lines and rings of two geometries share. Either may be empty. */
export function intersections(
  a: Input,
  b: Input,
  options?: core.IntersectionsOptions,
): { type: "GeometryCollection"; geometries: [MultiPoint, MultiLineString] } {
  const [points, lines] = onShapes(a, b, (first, second) => core.intersections(first, second, options)).parts;
  return { type: "GeometryCollection", geometries: [toMultiPoint(points), toMultiLineString(lines)] };
}

/**
 * The OGC intersection of any two geometries, with the lines and points where areas only touch. It has the simplest type
 * that holds it: a GeometryCollection of points, lines and areas, in that order, when it is mixed or empty.
 */
export function fullIntersection(a: Input, b: Input, options?: core.FullIntersectionOptions): Geometry {
  const all = onShapes(a, b, (first, second) => core.fullIntersection(first, second, options)).parts;
  const parts = all.filter((part) => part.xy.length > 0);
  return fromShape(parts.length === 1 ? parts[0] : { type: "collection", parts });
}

/**
 * Snaps a geometry to another. A vertex moves to the nearest vertex of `to` within the tolerance, or else to the nearest
 * point of an edge, and an edge is led through the vertices of `to` that near. Areas come out valid, and what collapses
 * is dropped. A collection gives a GeometryCollection with one member for each of its own.
 */
export function snap(input: Input, to: Input, tolerance: number): Geometry {
  return fromShape(onShapes(input, to, (shape, target) => core.snap(shape, target, tolerance)));
}

/**
 * The lines at `distance` to the left of some lines, or to their right if it is negative. They run the same way and have
 * no loops: whatever would come nearer to its own line is left out. So one line may give several, or none.
 */
export function offset(lines: Input, distance: number, options?: core.OffsetOptions): MultiLineString {
  refuseGlobe(options);
  refuseOptions(options, { steps: "Use quadrantSegments" });
  return toMultiLineString(onShape(lines, (shape) => core.offset(shape, distance, options)));
}
