import { RingworkError } from "@ringwork/core";
import { at } from "@ringwork/core/kit";
import { type TraceOptions, traceMask } from "../masks/trace-mask.js";
import type { Polygon } from "../shapes/polygon.js";
import { mapShapes } from "../shapes/rings.js";
import type { Region } from "../shapes/shape.js";
import { flatRings, polygonFromFlat } from "./flat-ring.js";
import { type CocoRle, fromCocoRle } from "./rle.js";

/** The `segmentation` of a COCO annotation: polygons, each as x0, y0, x1, y1, …, or run lengths. */
export type CocoSegmentation = readonly (readonly number[])[] | CocoRle;

/**
 * The parts of a COCO segmentation of any form. Run lengths are traced with `options`, as by `traceMask`.
 * A part of fewer than three points covers nothing, and is left out.
 */
export function fromCoco(
  segmentation: CocoSegmentation,
  options?: Pick<TraceOptions, "connectivity" | "maxRuns">,
): Polygon[] {
  if (!Array.isArray(segmentation)) return traceMask(fromCocoRle(segmentation as CocoRle), options);
  const parts = Array.from(segmentation, (numbers: readonly number[], part) => {
    if (!Array.isArray(numbers) || numbers.length % 2 !== 0) {
      throw new RingworkError("INVALID_STRUCTURE", "A COCO polygon is an array of x, y pairs", { part });
    }
    return at({ part }, () => polygonFromFlat(numbers));
  });
  return parts.filter((polygon) => polygon.size() >= 3);
}

/** Shapes as a COCO polygon list. COCO has no holes, so each is joined to its shell by a cut of no width. */
export function toCocoPolygons(shapes: Region): number[][] {
  return mapShapes(shapes, flatRings).flat();
}
