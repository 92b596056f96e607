import * as core from "@ringwork/core";
import type { Geometry, MultiPolygon } from "geojson";
import { refuseGlobe } from "./plane.js";
import { operandToShape, toShape } from "./read.js";
import type { GeometryOf } from "./reshape.js";
import { type Input, type Simple, walk } from "./walk.js";
import { fromShape, toMultiPolygon } from "./write.js";

/**
 * One valid Polygon without holes that holds all the input, its lines and areas included, and follows it into its bays.
 * Vertices that are all in line give what `convexHull` does.
 */
export function concaveHull(input: Input, options: core.ConcaveHullOptions): Geometry {
  refuseGlobe(options);
  return fromShape(core.concaveHull(toShape(input), options));
}

/** The area that `b` sweeps as its origin moves over `a`. It is quick when one of them is convex. */
export function minkowskiSum(a: Input, b: Input, options?: core.OverlayOptions): MultiPolygon {
  return toMultiPolygon(core.minkowskiSum(operandToShape(a, 0), operandToShape(b, 1), options));
}

/** A valid area less its small or narrow polygons, and with its small or narrow holes filled. Nothing else moves. */
export function removeSlivers(area: Input, options: core.SliverOptions): MultiPolygon {
  refuseGlobe(options);
  return toMultiPolygon(core.removeSlivers(toShape(area), options));
}

function withShape({ type }: Simple, shape: core.Shape): Geometry {
  const members: unknown[] = core.coordinatesOf(shape as core.Polygons);
  return { type, coordinates: type.startsWith("Multi") ? members : (members[0] ?? []) } as Geometry;
}

/**
 * Cuts each edge that is longer than `maxLength` into the fewest equal pieces that are not. Neighbours get the same new
 * vertices on the edges that they share. Keeps the type; the result has x and y only.
 */
export function densify<T extends Input>(input: T, maxLength: number): GeometryOf<T> {
  // All at once, so that the limit on new vertices holds for the whole.
  const leavesOf = (shape: core.Shape): core.Shape[] =>
    shape.type === "collection" ? shape.parts.flatMap(leavesOf) : [shape];
  const leaves = leavesOf(core.densify(toShape(input), maxLength));
  let next = 0;
  return walk<Geometry>(
    input,
    (geometry) => withShape(geometry, leaves[next++]),
    (geometries) => ({ type: "GeometryCollection", geometries }),
  ) as GeometryOf<T>;
}
