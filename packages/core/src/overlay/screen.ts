import { grown, INITIAL_LENGTH } from "../scratch.js";
import type { PolygonBuffer } from "../shape/polygon-buffer.js";
import { HOLE, SHELL } from "../sweep/chains.js";
import type { Sweep } from "../sweep/sweep.js";
import type { Windings } from "../sweep/windings.js";

/** The tag of a ring that is known to be simple. One that is in doubt has `~chain` for its first chain. */
const PROVEN = 0;

/**
 * Lets through the polygons whose winding numbers can be added to those of others: 1 inside and 0 outside.
 * That is so when every ring is simple, and the holes lie in the shell and not in each other.
 *
 * A polygon without holes may also be taken on trust. The overlay's own sweep passes every place where its ring could
 * meet itself, and so can check it at hardly any cost.
 */
export class Screen {
  /** For each ring in doubt, `countBase` plus the ends of its chains at the sweep's node. */
  private endCounts = new Float64Array(INITIAL_LENGTH);
  /** Rises from node to node, which spares clearing the counts. */
  private countBase = 0;

  constructor(
    private readonly sweep: Sweep,
    private readonly windings: Windings,
  ) {}

  /** Adds the chains of a polygon if it passes or is trusted, and returns whether it did. */
  admit({ xy, ringOffsets, polygonOffsets }: PolygonBuffer, polygon: number, mayTrust: boolean): boolean {
    const { chains } = this.sweep;
    const firstChain = chains.count;
    const shell = polygonOffsets[polygon];
    const isOneRing = polygonOffsets[polygon + 1] === shell + 1;
    for (let ring = shell; ring < polygonOffsets[polygon + 1]; ring++) {
      chains.addRing(xy, ringOffsets[ring], ringOffsets[ring + 1], ~chains.count, ring === shell ? SHELL : HOLE);
    }
    if (chains.count > this.endCounts.length) this.endCounts = grown(this.endCounts, chains.count);
    if (isOneRing && mayTrust) return true;
    const isClean = this.isClean(firstChain);
    if (isClean) chains.tag.fill(PROVEN, firstChain, chains.count);
    else chains.count = firstChain;
    return isClean;
  }

  /** Whether a ring in doubt passes the sweep's node more than once. */
  seesFault(): boolean {
    const { endCounts } = this;
    const { incoming, incomingCount, outgoing, outgoingCount, chains } = this.sweep;
    const count = incomingCount + outgoingCount;
    if (count <= 2) return false;
    this.countBase += 3;
    const { countBase } = this;
    for (let i = 0; i < count; i++) {
      const ring = ~chains.tag[i < incomingCount ? incoming[i] : outgoing[i - incomingCount]];
      if (ring < 0) continue;
      if (endCounts[ring] < countBase) endCounts[ring] = countBase;
      if (++endCounts[ring] > countBase + 2) return true;
    }
    return false;
  }

  private isClean(firstChain: number): boolean {
    const { sweep, windings } = this;
    for (windings.start(firstChain); sweep.next(); ) {
      if (sweep.isCrossing || this.seesFault()) return false;
      windings.carry();
      for (let i = 0; i < sweep.outgoingCount; i++) if (windings.first(sweep.outgoing[i]) < 0) return false;
    }
    return true;
  }
}
