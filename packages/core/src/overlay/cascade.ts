import { PolygonBuffer } from "../shape/polygon-buffer.js";
import { packingOrder } from "../spatial/box-tree.js";
import { combine, NOTHING } from "./combine.js";
import { UNION } from "./rules.js";
import type { Workspace } from "./workspace.js";

/** This many polygons are merged in one sweep at the foot of a cascade. */
const GROUP_SIZE = 4;

function polygonBounds({ xy, ringOffsets, polygonOffsets, polygonCount }: PolygonBuffer): Float64Array {
  const boxes = new Float64Array(4 * polygonCount);
  for (let polygon = 0; polygon < polygonCount; polygon++) {
    const start = 2 * ringOffsets[polygonOffsets[polygon]];
    for (let i = start; i < 2 * ringOffsets[polygonOffsets[polygon + 1]]; i++) {
      const low = 4 * polygon + (i & 1);
      boxes[low] = i < start + 2 ? xy[i] : Math.min(boxes[low], xy[i]);
      boxes[low + 2] = i < start + 2 ? xy[i] : Math.max(boxes[low + 2], xy[i]);
    }
  }
  return boxes;
}

/**
 * The union of polygons that overlap heavily. Neighbours are merged first, and then the results, so that edges are
 * buried before they can cross all the others. The result is in `space.result` too.
 */
export function cascade(space: Workspace, source: PolygonBuffer): PolygonBuffer {
  const order = packingOrder(polygonBounds(source));
  const group = new PolygonBuffer();
  const merged = (first: PolygonBuffer, second: PolygonBuffer): PolygonBuffer => {
    combine(space, UNION, first, second, false, false);
    return space.result.copy();
  };
  const unite = (start: number, size: number): PolygonBuffer => {
    if (size > GROUP_SIZE) {
      const half = size / 2;
      const first = unite(start, half);
      return start + half < order.length ? merged(first, unite(start + half, half)) : first;
    }
    group.clear(source.directed);
    for (const polygon of order.subarray(start, start + size)) {
      group.addPolygon(source, source.polygonOffsets[polygon], source.polygonOffsets[polygon + 1]);
    }
    return merged(group, NOTHING);
  };
  return unite(0, 2 ** Math.ceil(Math.log2(order.length)));
}

/** Whether merging the polygons of an operand among themselves first could save work. */
export function canCascade(source: PolygonBuffer): boolean {
  return source.polygonCount > GROUP_SIZE;
}
