import type { Bounds } from "@ringwork/core";
import type { RectangleLike } from "./arguments.js";
import { Rectangle2D } from "./rectangle.js";

/** A size too small to show in the sum must still leave the rectangle an interior. */
function farSide(start: number, size: number): number {
  return start + size === start ? start + Math.abs(start) * Number.EPSILON : start + size;
}

/** The sides of a rectangle, as the kernel takes them. */
export function sidesOf({ x, y, width, height }: RectangleLike): Bounds {
  return [x, y, farSide(x, width), farSide(y, height)];
}

/** The kernel's box as a rectangle; all zeros for none. */
export function rectangleAround(box: Bounds | null): Rectangle2D {
  return box ? new Rectangle2D(box[0], box[1], box[2] - box[0], box[3] - box[1]) : new Rectangle2D();
}
