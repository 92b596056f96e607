import { orient } from "../exact/orient.js";
import { segmentsMeet } from "../exact/segments.js";

/** Trying all pairs of edges is quicker than a sweep up to about this many. */
export const MOST_EDGES_TRIED = 128;

/** Whether the edge at offset `edge` meets one of those between the offsets `from` and `to`. */
function meetsAny(xy: Float64Array, edge: number, from: number, to: number): boolean {
  const minX = Math.min(xy[edge], xy[edge + 2]);
  const maxX = Math.max(xy[edge], xy[edge + 2]);
  const minY = Math.min(xy[edge + 1], xy[edge + 3]);
  const maxY = Math.max(xy[edge + 1], xy[edge + 3]);
  for (let i = from, before = 0; i <= to; i += 2) {
    const x = xy[i];
    const y = xy[i + 1];
    // One bit for each side of the box that the vertex is beyond. Arithmetic stands in for unpredictable branches.
    const beyond = +(x < minX) | (+(x > maxX) << 1) | (+(y < minY) << 2) | (+(y > maxY) << 3);
    if ((beyond & before) === 0 && i > from && segmentsMeet(xy, edge, edge + 2, i - 2, i)) return true;
    before = beyond;
  }
  return false;
}

/**
 * Proves that a small ring is simple. It must be closed, with no vertex repeated in a row.
 *
 * @returns 1 for a counter-clockwise ring, -1 for a clockwise one, and 0 when there is no proof.
 */
export function simpleDirection(xy: Float64Array, start: number, end: number): number {
  if (end - start < 4 || end - start > MOST_EDGES_TRIED + 1) return 0;
  const first = 2 * start;
  const last = 2 * end - 2;
  let least = first;
  for (let i = first; i < last; i += 2) {
    // Edges that follow each other need no test: if one turns back along the other, a third touches them.
    if (meetsAny(xy, i, i + 4, i === first ? last - 2 : last)) return 0;
    if (xy[i] <= xy[least] && (xy[i + 1] < xy[least + 1] || xy[i] < xy[least])) least = i;
  }
  const before = (least === first ? last : least) - 2;
  return orient(xy[before], xy[before + 1], xy[least], xy[least + 1], xy[least + 2], xy[least + 3]);
}
