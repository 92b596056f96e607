import { grown, INITIAL_LENGTH } from "../scratch.js";
import type { Sweep } from "../sweep/sweep.js";

/** Stands for "no piece" and "no junction". */
export const NO_PIECE = -1;

/**
 * The boundary of a result, as runs along chains from one node to another. Each is directed so that the result lies on
 * its left. They are numbered as the sweep meets their left ends, and from bottom to top at one node.
 */
export class Pieces {
  count = 0;
  junctionCount = 0;
  /** 1 for a piece that runs in sweep order, and so has the result above it. */
  forward = new Uint8Array(INITIAL_LENGTH);
  /** The x and y of the node that each piece leaves. */
  originXy = new Float64Array(2 * INITIAL_LENGTH);
  /** The offsets of the chain's vertices strictly between the two nodes are those from `from` up to `to`. */
  from = new Int32Array(INITIAL_LENGTH);
  to = new Int32Array(INITIAL_LENGTH);
  /** The piece that follows, hugging the interior. */
  next = new Int32Array(INITIAL_LENGTH);
  /** A number for the origin when the boundary passes it more than once, or else `NO_PIECE`. */
  junction = new Int32Array(INITIAL_LENGTH);
  /** For a piece with the result below it, an earlier piece that bounds the same polygon. */
  neighbour = new Int32Array(INITIAL_LENGTH);

  add(forward: number, from: number, neighbour: number): number {
    if (this.count === this.next.length) this.grow();
    const piece = this.count++;
    this.forward[piece] = forward;
    this.from[piece] = from;
    this.neighbour[piece] = neighbour;
    return piece;
  }

  clear(): void {
    this.count = 0;
    this.junctionCount = 0;
  }

  /** Ends `piece`, which runs along `chain`, at the sweep's node. */
  end(piece: number, chain: number, sweep: Sweep): void {
    const at = sweep.cursor[chain];
    const { xy } = sweep.chains;
    const isVertex = !sweep.isCrossing && xy[at] === sweep.point[0] && xy[at + 1] === sweep.point[1];
    this.to[piece] = isVertex ? at : at + 2;
  }

  /**
   * Pairs the pieces at a node across the wedges of interior between them.
   *
   * @param fan - The pieces, counter-clockwise: first the `arrivals` that come from the left, then the rest up to `size`.
   */
  link(fan: ArrayLike<number>, arrivals: number, size: number, point: Float64Array): void {
    const junction = size > 2 ? this.junctionCount++ : NO_PIECE;
    // Pieces point away from the node and towards it in turn. The interior is counter-clockwise of one that points away.
    const firstPointsAway = this.forward[fan[0]] === (arrivals > 0 ? 0 : 1);
    for (let i = firstPointsAway ? 0 : 1; i < size; i += 2) {
      const away = fan[i];
      this.next[fan[i + 1 < size ? i + 1 : 0]] = away;
      this.junction[away] = junction;
      this.originXy[2 * away] = point[0];
      this.originXy[2 * away + 1] = point[1];
    }
  }

  private grow(): void {
    this.forward = grown(this.forward, 0);
    this.originXy = grown(this.originXy, 0);
    this.from = grown(this.from, 0);
    this.to = grown(this.to, 0);
    this.next = grown(this.next, 0);
    this.junction = grown(this.junction, 0);
    this.neighbour = grown(this.neighbour, 0);
  }
}
