import { at, fillCocoPixels, fillPixels, pixelCount } from "@ringwork/core/kit";
import { badArgument, checkOptions } from "../check.js";
import { mapShapes, ringsOf, ringsShape } from "../shapes/rings.js";
import type { Region } from "../shapes/shape.js";
import type { Mask } from "./mask.js";

/** The arrays that {@link rasterize} chooses from, by the labels that they must hold. */
export type LabelArray = Uint8Array | Uint16Array | Int32Array | Float64Array;

/** Options of {@link rasterize}. */
export interface RasterizeOptions {
  /**
   * Which pixels a shape gets: those whose `"centres"` are inside, the default, or those that the `"coco"` tools give
   * it. The two differ only along the outline.
   */
  readonly rule?: "centres" | "coco";
}

function arrayFor(labels: readonly number[], length: number): LabelArray {
  if (labels.every((label) => label === (label & 0xff))) return new Uint8Array(length);
  if (labels.every((label) => label === (label & 0xffff))) return new Uint16Array(length);
  return labels.every((label) => label === (label | 0)) ? new Int32Array(length) : new Float64Array(length);
}

/**
 * Paints the pixels whose centres are inside the shapes, later shapes over earlier ones: the exact inverse of
 * `traceMask`. A polygon paints its `label`, and other shapes paint 1. The data is a `Uint8Array` if the labels fit one.
 * Circles and ellipses are painted as their `asPolygon`. For the masks of the COCO tools, pass `{ rule: "coco" }`.
 *
 * @throws {@link RingworkError} `LIMIT_EXCEEDED` above 2²⁸ pixels.
 */
export function rasterize(
  shapes: Region,
  width: number,
  height: number,
  options: RasterizeOptions = {},
): Mask<LabelArray> {
  const { rule = "centres" } = checkOptions(options);
  if (rule !== "centres" && rule !== "coco") throw badArgument("rule", '"centres" or "coco"', rule);
  const fill = rule === "coco" ? fillCocoPixels : fillPixels;
  const pixels = pixelCount(width, height);
  const outlines = mapShapes(shapes, (shape) => ringsShape(ringsOf(shape)));
  const labels = mapShapes(shapes, (shape) => {
    const { label = 1 } = shape as { label?: number };
    if (!Number.isSafeInteger(label)) throw badArgument("A label", "a whole number", label);
    return label;
  });
  const data = arrayFor(labels, pixels);
  for (const [i, outline] of outlines.entries()) {
    at({ operand: i }, () => fill(outline, width, height, (start, end) => data.fill(labels[i], start, end)));
  }
  return { data, width, height };
}
