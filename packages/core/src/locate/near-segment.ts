import { lineMeetsBox } from "../exact/segments.js";
import type { BoxTest } from "../spatial/box-tree.js";

/** Passes exactly the boxes that meet the segment between the points at offsets `from` and `to` of `xy`. */
export function nearSegment(xy: Float64Array, from: number, to: number): BoxTest {
  const ax = xy[from];
  const ay = xy[from + 1];
  const bx = xy[to];
  const by = xy[to + 1];
  return (minX, minY, maxX, maxY) =>
    (minX <= ax || minX <= bx) &&
    (ax <= maxX || bx <= maxX) &&
    (minY <= ay || minY <= by) &&
    (ay <= maxY || by <= maxY) &&
    lineMeetsBox(ax, ay, bx, by, minX, minY, maxX, maxY);
}
