import type { PolygonBuffer } from "../shape/polygon-buffer.js";
import { AS_DIRECTED } from "../sweep/chains.js";
import { positiveWinding } from "./rules.js";
import { snapRound } from "./snap-round.js";
import { starDirection } from "./star.js";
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

/** Whether the result of the last sweep is fit to return as it is. */
export function isSettled({ labeller, sweep, result }: Workspace): boolean {
  if (sweep.grazes.size > 0) return false;
  return !labeller.rounded || (result.ringCount === 1 && starDirection(result.xy, 0, result.vertexCount) > 0);
}

/**
 * Makes `space.result` valid after its vertices were rounded, which may have pushed edges across each other.
 *
 * It is swept again until a sweep has nothing to round; such a sweep is exact, and so its result is valid. The first
 * nearly always is one. Each further pass reaches twice as far for an existing vertex to route crossings through.
 * Termination is certain: snap rounding on a power-of-two grid is exact, and leaves no crossing.
 *
 * An edge that passes a vertex too closely for GEOS to tell the side is bent through it, so that GEOS agrees.
 */
export function settle(space: Workspace, mostPasses: number = MOST_PASSES): void {
  const { chains, grazes } = space.sweep;
  let pass = 0;
  do {
    if (pass >= mostPasses) snapRound(space, lastResortGrid(space.result));
    const selection = positiveWinding(chains.count);
    chains.addRings(space.result);
    const endChain = chains.count;
    space.extract(selection, 2 ** pass, Infinity);
    if (grazes.size > 0 && pass < mostPasses) {
      // The third side of each triangle cancels the edge, and leaves the two that go by way of the vertex.
      chains.count = endChain;
      for (const triangle of grazes.values()) chains.addRing(triangle, 0, 3, 0, AS_DIRECTED);
      space.extract(selection, 2 ** pass, Infinity);
    }
  } while (++pass < mostPasses ? !isSettled(space) : space.labeller.rounded);
}
