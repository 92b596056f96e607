import * as core from "@ringwork/core";
import { at, describe, describeForeign } from "@ringwork/core/kit";
import type { FeatureCollection, Geometry } from "geojson";
import { polygonsOf, toShape } from "./read.js";
import { type Input, walk } from "./walk.js";

/** A geometry with an index, for many queries. */
export type Prepared = core.Prepared<Input>;

/** Whether a point lies in the interior of a geometry, on its boundary or outside it. For many points, use `prepare`. */
export function locate(input: Input, x: number, y: number): core.Location {
  return core.locate(toShape(input), x, y);
}

/** Copies and indexes a geometry once, so that a query costs about as much as the other geometry and the edges near it. */
export function prepare(input: Input): Prepared {
  const prepared = core.prepare(toShape(input));
  return {
    locate: prepared.locate,
    relate: (other) => prepared.relate(toShape(other)),
    intersects: (other) => prepared.intersects(toShape(other)),
    disjoint: (other) => prepared.disjoint(toShape(other)),
    contains: (other) => prepared.contains(toShape(other)),
    within: (other) => prepared.within(toShape(other)),
    covers: (other) => prepared.covers(toShape(other)),
    coveredBy: (other) => prepared.coveredBy(toShape(other)),
    touches: (other) => prepared.touches(toShape(other)),
    overlaps: (other) => prepared.overlaps(toShape(other)),
    crosses: (other) => prepared.crosses(toShape(other)),
    equals: (other) => prepared.equals(toShape(other)),
  };
}

function toArea(input: Input): core.Shape {
  return walk<core.Shape>(
    input,
    (geometry) => core.polygonsFrom(polygonsOf(geometry)),
    (parts) => ({ type: "collection", parts }),
  );
}

/** An index that says which of many areas hold a point, by their positions in a list or a FeatureCollection. */
export function indexPolygons(inputs: readonly Input[] | FeatureCollection<Geometry | null>): core.PolygonIndex {
  if (Array.isArray(inputs)) {
    return core.indexPolygons(Array.from(inputs, (input, operand) => at({ operand }, () => toArea(input))));
  }
  const collection = inputs as Input;
  if (collection?.type !== "FeatureCollection") {
    const found = describeForeign(inputs) ?? describe(collection?.type ?? inputs);
    throw new core.RingworkError(
      "INVALID_ARGUMENT",
      `Expected an array of areas or a FeatureCollection, found ${found}`,
    );
  }
  return core.indexPolygons((toArea(collection) as core.Collection).parts);
}
