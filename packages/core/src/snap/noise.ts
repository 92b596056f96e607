import { ROUNDING } from "../measure/segment.js";
import { boxAround } from "../shape/paths.js";
import type { Leaf } from "../shape/shape.js";
import { largestIn } from "../spatial/boxes.js";
import { snapLeaves } from "./snap.js";

/** A small shape far from the origin has few digits to spare: there it is a share of its size, or the last places. */
const SHARE_OF_SIZE = 1e-7;
const LAST_PLACES = /* @__PURE__ */ (() => 2 * Number.EPSILON)();

/** How far apart two places in these leaves may be and differ only by rounding. */
export function roundingDistance(leaves: readonly Leaf[]): number {
  const box = boxAround(leaves, new Float64Array(4));
  if (box[0] > box[2]) return 0;
  const largest = largestIn(box);
  const size = Math.max(box[2] - box[0], box[3] - box[1]);
  return Math.min(ROUNDING * largest, Math.max(SHARE_OF_SIZE * size, LAST_PLACES * largest));
}

/**
 * Makes `rounded` meet itself and `exact` wherever it misses by no more than rounding. The vertices of `exact` stay.
 *
 * @returns The leaves of `exact`, and then those of `rounded`.
 */
export function snapRounded(exact: readonly Leaf[], rounded: readonly Leaf[]): Leaf[] {
  const leaves = exact.concat(rounded);
  const fixedCount = exact.reduce((count, leaf) => count + (leaf.xy.length >> 1), 0);
  return snapLeaves(leaves, { tolerance: roundingDistance(leaves), isFixed: (vertex) => vertex < fixedCount });
}
