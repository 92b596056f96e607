import { lineMeetsBox } from "../exact/segments.js";
import type { Bounds } from "../shape/shape.js";

/**
 * Whether a segment of an open path meets a box or its sides, exactly. The box may reach to infinity.
 *
 * The path is the first `count` entries of `xs` and `ys`. They must be within ±1e100 and are not checked.
 */
export function pathMeetsBox(xs: ArrayLike<number>, ys: ArrayLike<number>, count: number, box: Bounds): boolean {
  for (let i = 1; i < count; i++) {
    const [ax, ay, bx, by] = [xs[i - 1], ys[i - 1], xs[i], ys[i]];
    const minX = Math.max(box[0], Math.min(ax, bx));
    const minY = Math.max(box[1], Math.min(ay, by));
    const maxX = Math.min(box[2], Math.max(ax, bx));
    const maxY = Math.min(box[3], Math.max(ay, by));
    if (minX <= maxX && minY <= maxY && lineMeetsBox(ax, ay, bx, by, minX, minY, maxX, maxY)) return true;
  }
  return false;
}
