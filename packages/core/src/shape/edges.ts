import { concatenate } from "./concatenate.js";
import { forEachPath } from "./paths.js";
import type { Leaf } from "./shape.js";

/** The vertices of all leaves, in order. Those of a lone leaf are not copied. */
export function verticesOf(leaves: readonly Leaf[]): Float64Array {
  return leaves.length === 1 ? leaves[0].xy : concatenate(leaves.map(({ xy }) => xy));
}

/** The two ends of every edge. A point is an edge of no length. */
export function segmentsOf(leaves: readonly Leaf[]): number[] {
  const segments: number[] = [];
  forEachPath(leaves, (xy, start, end, _, role) => {
    const isRing = role >= 0;
    for (let i = 2 * start; i < 2 * end - 2; i += 2) segments.push(xy[i], xy[i + 1], xy[i + 2], xy[i + 3]);
    if (isRing || end - start === 1) segments.push(xy[2 * end - 2], xy[2 * end - 1], xy[2 * start], xy[2 * start + 1]);
  });
  return segments;
}
