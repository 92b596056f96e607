import type { PolygonBuffer } from "../shape/polygon-buffer.js";
import { positiveWinding } from "./rules.js";
import { snapRound } from "./snap-round.js";
import type { Workspace } from "./workspace.js";

/** Passes before the last resort. Together they move an edge by at most 2 ** 8 units in the last place. */
const MOST_PASSES = 8;

/** The last resort's grid has at least 2 ** 43 cells up to the largest coordinate. */
const LAST_RESORT_BITS = 44;

function lastResortGrid({ xy, vertexCount }: PolygonBuffer): number {
  let largest = 0;
  for (let i = 0; i < 2 * vertexCount; i++) largest = Math.max(largest, Math.abs(xy[i]));
  return Math.max(2 ** (Math.ceil(Math.log2(largest)) - LAST_RESORT_BITS), Number.MIN_VALUE);
}

/**
 * Makes `space.result` valid after its vertices were rounded, which may have pushed edges across each other.
 *
 * It is swept again until a sweep has nothing to round; such a sweep is exact, and so its result is valid. The first
 * nearly always is one. Each further pass reaches twice as far for an existing vertex to route crossings through.
 * Termination is certain: snap rounding on a power-of-two grid is exact, and leaves no crossing.
 */
export function settle(space: Workspace, mostPasses: number = MOST_PASSES): void {
  const { chains } = space.sweep;
  let pass = 0;
  do {
    if (pass >= mostPasses) snapRound(space, lastResortGrid(space.result));
    const firstChain = chains.count;
    chains.addRings(space.result);
    space.extract(positiveWinding(firstChain), 2 ** pass++, Infinity);
  } while (space.labeller.rounded);
}
