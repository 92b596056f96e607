import type { PolygonBuffer } from "../shape/polygon-buffer.js";
import { HOLE, SHELL } from "../sweep/chains.js";
import type { Sweep } from "../sweep/sweep.js";
import type { Windings } from "../sweep/windings.js";
import { starDirection } from "./star.js";

/** Whether one ring passes the sweep's node more than once. */
function ringMeetsItself(sweep: Sweep): boolean {
  const { incoming, incomingCount, outgoing, outgoingCount } = sweep;
  const ends = new Map<number, number>();
  for (let i = 0; i < incomingCount + outgoingCount; i++) {
    const ring = sweep.chains.tag[i < incomingCount ? incoming[i] : outgoing[i - incomingCount]];
    ends.set(ring, (ends.get(ring) ?? 0) + 1);
    if (ends.get(ring) === 3) return true;
  }
  return false;
}

/**
 * Lets through the polygons whose winding numbers can be added to those of others: 1 inside and 0 outside.
 * That is so when every ring is simple, and the holes lie in the shell and not in each other.
 */
export class Screen {
  constructor(
    private readonly sweep: Sweep,
    private readonly windings: Windings,
  ) {}

  /** Adds the chains of a polygon if it passes, and returns whether it did. */
  admit({ xy, ringOffsets, polygonOffsets }: PolygonBuffer, polygon: number): boolean {
    const { chains } = this.sweep;
    const firstChain = chains.count;
    const shell = polygonOffsets[polygon];
    for (let ring = shell; ring < polygonOffsets[polygon + 1]; ring++) {
      chains.addRing(xy, ringOffsets[ring], ringOffsets[ring + 1], ring, ring === shell ? SHELL : HOLE);
    }
    const isOneRing = polygonOffsets[polygon + 1] === shell + 1;
    if (isOneRing && starDirection(xy, ringOffsets[shell], ringOffsets[shell + 1]) !== 0) return true;
    if (this.isClean(firstChain)) return true;
    chains.count = firstChain;
    return false;
  }

  private isClean(firstChain: number): boolean {
    const { sweep, windings } = this;
    for (windings.start(firstChain); sweep.next(); ) {
      if (sweep.isCrossing || (sweep.incomingCount + sweep.outgoingCount > 2 && ringMeetsItself(sweep))) return false;
      windings.carry();
      for (let i = 0; i < sweep.outgoingCount; i++) if (windings.first(sweep.outgoing[i]) < 0) return false;
    }
    return true;
  }
}
