import { convert, RingworkError } from "@ringwork/core";
import { convexHull, geojsonAdapter, makeValid } from "@ringwork/geojson";
import { type Ellipse, imagingAdapter, type RotatedRectangle } from "@ringwork/imaging";
import { remember } from "../model/remember.js";
import { LIMITS } from "../model/result.js";
import { isArea, type Simple } from "../model/scene.js";

/** The simple shapes that describe a region. */
export interface Fits {
  /** Has the region's centroid and spread. */
  readonly ellipse: Ellipse;
  /** The smallest around the region, at any angle. */
  readonly rectangle: RotatedRectangle;
}

/** The fits of a geometry, or `null` when it has no area or is past the page's limits. */
export const fitsOf = remember((geometry: Simple): Fits | null => {
  try {
    const region = isArea(geometry) && makeValid(geometry, LIMITS);
    if (!region || region.coordinates.length === 0) return null;
    return {
      ellipse: convert(region, geojsonAdapter, imagingAdapter).regionEllipse(),
      // The rectangle heeds the outer ring only, and the hull's takes in every part.
      rectangle: convert(convexHull(region), geojsonAdapter, imagingAdapter).minimumBoundingRectangle(),
    };
  } catch (error) {
    if (error instanceof RingworkError) return null;
    throw error;
  }
});
