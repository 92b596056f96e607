import { fillPixels, pixelCount } from "@ringwork/core/kit";
import { badArgument } from "../check.js";
import { mapShapes, ringsOf, ringsShape } from "../shapes/rings.js";
import type { Region } from "../shapes/shape.js";
import type { Mask } from "./mask.js";

/** The arrays that {@link rasterize} chooses from, by the labels that they must hold. */
export type LabelArray = Uint8Array | Uint16Array | Int32Array | Float64Array;

function arrayFor(labels: readonly number[], length: number): LabelArray {
  if (labels.every((label) => label === (label & 0xff))) return new Uint8Array(length);
  if (labels.every((label) => label === (label & 0xffff))) return new Uint16Array(length);
  return labels.every((label) => label === (label | 0)) ? new Int32Array(length) : new Float64Array(length);
}

/**
 * Paints the pixels whose centres are inside the shapes, later shapes over earlier ones: the exact inverse of
 * `traceMask`. A polygon paints its `label`, and other shapes paint 1. The data is a `Uint8Array` if the labels fit one.
 * Circles and ellipses are painted as their `asPolygon`.
 *
 * @throws {@link RingworkError} `LIMIT_EXCEEDED` above 2²⁸ pixels.
 */
export function rasterize(shapes: Region, width: number, height: number): Mask<LabelArray> {
  const pixels = pixelCount(width, height);
  const outlines = mapShapes(shapes, (shape) => ringsShape(ringsOf(shape)));
  const labels = mapShapes(shapes, (shape) => {
    const { label = 1 } = shape as { label?: number };
    if (!Number.isSafeInteger(label)) throw badArgument("A label", "a whole number", label);
    return label;
  });
  const data = arrayFor(labels, pixels);
  for (const [i, outline] of outlines.entries()) {
    fillPixels(outline, width, height, (start, end) => data.fill(labels[i], start, end));
  }
  return { data, width, height };
}
