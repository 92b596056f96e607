import {
  type AreaAdapter,
  asPolygons,
  isValid,
  type Shape as KernelShape,
  makeValid,
  type Polygons,
} from "@ringwork/core";
import type { Polygon } from "./shapes/polygon.js";
import { polygonOf } from "./shapes/polygon-of.js";
import { validShape } from "./shapes/rings.js";
import type { Region } from "./shapes/shape.js";

function fromShape(shape: KernelShape): Polygon {
  const polygons = asPolygons(shape);
  // Overlapping parts add up in the kernel, but would cancel by the even-odd rule.
  return polygonOf(isValid(polygons) ? polygons : makeValid(polygons));
}

/**
 * Connects shapes to the kernel and to the other packages. It reads a shape, or an array of them as their union, and
 * always gives OGC-valid polygons. It writes one `Polygon`, with holes and further parts as inner polygons.
 */
export const imagingAdapter: { toShape(value: Region): Polygons } & AreaAdapter<Polygon> = {
  toShape: validShape,
  fromShape,
};
