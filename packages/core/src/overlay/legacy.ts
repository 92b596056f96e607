import type { PolygonCoordinates, XY } from "../shape/shape.js";
import { differenceCoordinates, intersectionCoordinates, unionCoordinates, xorCoordinates } from "./on-coordinates.js";
import type { OverlayOptions } from "./options.js";

export type Operation = "union" | "intersection" | "difference" | "xor";

/** @deprecated Use `unionCoordinates` and its three siblings. */
export function overlayCoordinates(
  operation: Operation,
  a: PolygonCoordinates,
  b: PolygonCoordinates,
  options?: OverlayOptions,
): XY[][][] {
  const run = {
    union: unionCoordinates,
    intersection: intersectionCoordinates,
    difference: differenceCoordinates,
    xor: xorCoordinates,
  };
  return run[operation](a, b, options);
}
