import { lastResortGrid, MOST_PASSES, snapRound } from "../snap/snap-round.js";
import { AS_DIRECTED } from "../sweep/chains.js";
import { positiveWinding } from "./rules.js";
import type { Workspace } from "./workspace.js";

/** Whether the result of the last sweep is fit to return as it is: nothing was rounded, or not enough to matter. */
export function isSettled({ labeller, sweep }: Workspace): boolean {
  return sweep.grazesSeen.size === 0 && (!labeller.rounded || sweep.clearance.holds());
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
  const { chains, grazesSeen } = space.sweep;
  let pass = 0;
  do {
    if (pass >= mostPasses) snapRound(space.sweep, space.result, lastResortGrid(space.result));
    const selection = positiveWinding(chains.count);
    chains.addRings(space.result);
    const endChain = chains.count;
    space.extract(selection, 2 ** pass, Infinity);
    if (grazesSeen.size > 0 && pass < mostPasses) {
      // The third side of each triangle cancels the edge, and leaves the two that go by way of the vertex.
      chains.count = endChain;
      for (const triangle of grazesSeen.values()) chains.addRing(triangle, 0, 3, 0, AS_DIRECTED);
      space.extract(selection, 2 ** pass, Infinity);
    }
  } while (++pass < mostPasses ? !isSettled(space) : space.labeller.rounded);
}
