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

/** The kernel's function on GeoJSON. It takes no options, and is handed any that come so that it can refuse them. */
function onInput<T>(run: (shape: core.Shape, options?: unknown) => T): (input: Input, options?: unknown) => T {
  return (input, options) => run(toShape(input), options);
}

/** Copies and indexes a geometry once, so that a query costs about as much as the other geometry and the edges near it. */
export function prepare(input: Input): Prepared;
export function prepare(input: Input, options?: unknown): Prepared {
  const prepared = onInput(core.prepare)(input, options);
  return {
    locate: prepared.locate,
    relate: onInput(prepared.relate),
    intersects: onInput(prepared.intersects),
    disjoint: onInput(prepared.disjoint),
    contains: onInput(prepared.contains),
    within: onInput(prepared.within),
    covers: onInput(prepared.covers),
    coveredBy: onInput(prepared.coveredBy),
    touches: onInput(prepared.touches),
    overlaps: onInput(prepared.overlaps),
    crosses: onInput(prepared.crosses),
    equals: onInput(prepared.equals),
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
