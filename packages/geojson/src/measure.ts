import * as core from "@ringwork/core";
import type { Geometry, Point, Position } from "geojson";
import { refuseGlobe } from "./plane.js";
import { operandToShape, toShape } from "./read.js";
import type { Input } from "./walk.js";
import { fromShape } from "./write.js";

/** The planar area, in squared coordinate units. Rings that cross or overlap need `makeValid` first. */
export function area(input: Input): number;
export function area(input: Input, options?: unknown): number {
  refuseGlobe(options);
  return core.area(toShape(input));
}

/** The planar length of the lines plus the perimeter of the polygons, holes included. */
export function length(input: Input): number;
export function length(input: Input, options?: unknown): number {
  refuseGlobe(options);
  return core.length(toShape(input));
}

/** The smallest box around the vertices, or `null` when there are none. */
export function bounds(input: Input): core.Bounds | null {
  return core.bounds(toShape(input));
}

function toPoint(coordinates: core.XY | null): Point | null {
  return coordinates && { type: "Point", coordinates };
}

/**
 * The centre of mass, which may lie outside, or `null` for an empty input. It is that of the area; where there is no
 * area, of the lines; and where those have no length, of the points.
 */
export function centroid(input: Input): Point | null {
  return toPoint(core.centroid(toShape(input)));
}

/** A point that is certain to lie on the input, and strictly inside if it has any area. `null` for an empty input. */
export function interiorPoint(input: Input): Point | null {
  return toPoint(core.interiorPoint(toShape(input)));
}

/** The moments of the area to third order, about `origin`. Pass the centroid's coordinates for central moments. */
export function moments(input: Input, origin: Position = [0, 0]): core.Moments {
  return core.moments(toShape(input), origin as core.XY);
}

/** The least planar distance. It is 0 when the two intersect and also, as in GEOS, when either is empty. */
export function distance(a: Input, b: Input): number;
export function distance(a: Input, b: Input, options?: unknown): number {
  refuseGlobe(options);
  return core.distance(operandToShape(a, 0), operandToShape(b, 1));
}

/** A position on `a` and one on `b` that are as close as any, or `null` when either is empty. */
export function closestPoints(a: Input, b: Input): [core.XY, core.XY] | null {
  return core.closestPoints(operandToShape(a, 0), operandToShape(b, 1));
}

/** The rings of polygons, as lines, and the points where an odd number of lines end. Points have no boundary. */
export function boundary(input: Input): Geometry {
  return fromShape(core.boundary(toShape(input)));
}
