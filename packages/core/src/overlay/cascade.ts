import { PolygonBuffer } from "../shape/polygon-buffer.js";
import { halvingOrder } from "../spatial/halving.js";
import { combine, NOTHING } from "./combine.js";
import { UNION } from "./rules.js";
import type { Workspace } from "./workspace.js";

/** Up to this many polygons are merged in one sweep at the foot of a cascade. */
const GROUP_SIZE = 4;

/** As `combine`, but when one sweep proves crowded, the polygons of each operand are first merged among themselves. */
export function combineAny(space: Workspace, operation: number, first: PolygonBuffer, second: PolygonBuffer): void {
  const canCascade = Math.max(first.polygonCount, second.polygonCount) > GROUP_SIZE;
  if (combine(space, operation, first, second, canCascade)) return;
  const merged = (operand: PolygonBuffer, other: PolygonBuffer): PolygonBuffer => {
    // The operands may be crowded only with each other, unless one is empty.
    const fitsOneSweep = other.polygonCount > 0 && combine(space, UNION, operand, NOTHING, true);
    return fitsOneSweep ? space.result.copy() : cascade(space, operand);
  };
  combine(space, operation, merged(first, second), merged(second, first));
}

/**
 * The union of polygons that overlap heavily. Neighbours are merged first, and then the results, so that edges are
 * buried before they can cross all the others.
 */
export function cascade(space: Workspace, source: PolygonBuffer): PolygonBuffer {
  const { xy, ringOffsets, polygonOffsets, polygonCount } = source;
  const centres = new Float64Array(2 * polygonCount).map((_, i) => {
    const start = ringOffsets[polygonOffsets[i >> 1]];
    const end = ringOffsets[polygonOffsets[(i >> 1) + 1]];
    let mean = 0;
    for (let vertex = start; vertex < end; vertex++) mean += xy[2 * vertex + (i & 1)] / (end - start);
    return mean;
  });
  const order = halvingOrder(centres, polygonCount);
  const unite = (start: number, end: number): PolygonBuffer => {
    if (end - start > GROUP_SIZE) {
      combine(space, UNION, unite(start, (start + end) >> 1), unite((start + end) >> 1, end));
    } else {
      const group = new PolygonBuffer().clear(source.directed);
      for (const i of order.subarray(start, end)) group.addPolygon(source, polygonOffsets[i], polygonOffsets[i + 1]);
      combine(space, UNION, group, NOTHING);
    }
    return space.result.copy();
  };
  return unite(0, polygonCount);
}
