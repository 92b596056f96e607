import { type TracePixelsOptions, tracePixels } from "@ringwork/core/kit";
import type { Polygon } from "../shapes/polygon.js";
import { polygonOf } from "../shapes/polygon-of.js";
import { labelsOf, type Mask, type ThresholdOptions } from "./mask.js";

/** Options of {@link traceMask}. */
export interface TraceOptions extends ThresholdOptions, TracePixelsOptions {}

/**
 * Outlines each connected region of a binary mask, a label image or a thresholded image, along the pixel edges.
 *
 * A region is one polygon, with its holes as inner polygons and its pixel value as `label`. An island in a hole is a
 * region of its own. Regions come in the order of their first pixels.
 *
 * @throws {@link RingworkError} `INVALID_STRUCTURE` when the data does not fit the size, and `LIMIT_EXCEEDED` above
 * 2²⁸ pixels or `maxRuns`.
 */
export function traceMask(mask: Mask, options: TraceOptions = {}): Polygon[] {
  const { shape, values } = tracePixels(labelsOf(mask, options), mask.width, mask.height, options);
  return values.map((label, region) => {
    const polygon = polygonOf(shape, region, region + 1);
    polygon.label = label;
    return polygon;
  });
}
