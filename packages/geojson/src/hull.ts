import * as core from "@ringwork/core";
import type { Geometry } from "geojson";
import { toShape } from "./read.js";
import type { Input } from "./walk.js";
import { fromShape } from "./write.js";

/**
 * The smallest convex Polygon around the vertices. Vertices that are all in line give a LineString, those that coincide
 * a Point, and none an empty MultiPolygon.
 */
export function convexHull(input: Input): Geometry {
  return fromShape(core.convexHull(toShape(input)));
}

/** The rectangle of least area, at any angle, around the vertices, as a Polygon. If it is flat, as `convexHull`. */
export function minimumRectangle(input: Input): Geometry {
  const hull = core.convexHull(toShape(input));
  const rectangle = hull.type === "polygons" ? core.minimumRectangle(hull) : null;
  if (rectangle === null) return fromShape(hull);
  // Rounding may flatten or twist the corners of a very thin rectangle. Their hull is always valid.
  return fromShape(core.convexHull(core.pointsFrom(rectangle.corners)));
}

/** The centre and radius of the smallest circle around the vertices, or `null` when there are none. */
export function minimumCircle(input: Input): core.EnclosingCircle | null {
  return core.minimumCircle(toShape(input));
}
