import { segmentCrossing } from "../measure/segment.js";
import type { Bounds, XY } from "../shape/shape.js";
import { pathMeetsBox } from "./path-meets-box.js";

/** The first point in a box of a segment that meets it. */
function entryOf(from: XY, to: XY, [minX, minY, maxX, maxY]: Bounds): XY {
  const clamped = ([x, y]: XY): XY => [Math.max(minX, Math.min(maxX, x)), Math.max(minY, Math.min(maxY, y))];
  const [x, y] = clamped(from);
  if (x !== from[0]) {
    const level = segmentCrossing(Float64Array.of(...from, ...to, x, minY, x, maxY))[1];
    if (y === from[1] || (level >= minY && level <= maxY)) return clamped([x, level]);
  }
  return y === from[1] ? [x, y] : clamped([segmentCrossing(Float64Array.of(...from, ...to, minX, y, maxX, y))[0], y]);
}

/**
 * The part of a segment in a box or on its sides, or `null` if that has no length or the box has no area. It is `clip`
 * for this one case, without the sweep's weight in a bundle. Coordinates must be within ±1e100 and are not checked.
 */
export function segmentInBox(from: XY, to: XY, box: Bounds): [XY, XY] | null {
  if (!(box[0] < box[2] && box[1] < box[3] && pathMeetsBox([from[0], to[0]], [from[1], to[1]], 2, box))) return null;
  const [first, last] = [entryOf(from, to, box), entryOf(to, from, box)];
  return first[0] === last[0] && first[1] === last[1] ? null : [first, last];
}
