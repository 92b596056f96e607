import { PolygonBuffer } from "../shape/polygon-buffer.js";
import { IntList } from "../spatial/int-list.js";
import { type Arrangement, CROSSING, copyInner, copyNode, innerCount } from "./arrangement.js";

/** Pieces joined end to end wherever just two of them meet. */
export interface Arcs {
  /** Each arc as a ring of the buffer. One that meets no other is closed, and starts at its least vertex. */
  readonly paths: PolygonBuffer;
  /** The first half-edge of each arc. */
  readonly firstEdges: Int32Array;
  /** For each half-edge: its arc, or `~arc` if it runs against that. Meaningless for pieces that are not kept. */
  readonly arcOf: Int32Array;
}

/** Only whether two pieces meet at a node matters, so counting stops here. */
const MANY = 3;

function countDegrees({ origin }: Arrangement, kept: Uint8Array, degrees: Uint8Array): void {
  for (let edge = 0; edge < 2 * kept.length; edge++) {
    if (kept[edge >> 1] && degrees[origin[edge]] < MANY) degrees[origin[edge]]++;
  }
}

function verticesIn(arrangement: Arrangement, kept: Uint8Array): number {
  let count = 0;
  for (let piece = 0; piece < kept.length; piece++) if (kept[piece]) count += 2 + innerCount(arrangement, piece);
  return count;
}

class ArcJoiner {
  readonly paths = new PolygonBuffer();
  readonly firstEdges = new IntList();
  readonly arcOf: Int32Array;
  private readonly waiting: Uint8Array;

  constructor(
    private readonly arrangement: Arrangement,
    private readonly kept: Uint8Array,
    private readonly degrees: Uint8Array,
  ) {
    this.paths.reserve(verticesIn(arrangement, kept));
    this.arcOf = new Int32Array(2 * kept.length);
    this.waiting = kept.slice();
  }

  /** Follows the arcs that have ends, or all that are left. */
  followAll(withLoops: boolean): void {
    const { waiting, degrees } = this;
    const { origin } = this.arrangement;
    for (let edge = 0; edge < 2 * waiting.length; edge++) {
      if (waiting[edge >> 1] && (degrees[origin[edge]] !== 2 || withLoops)) this.follow(edge);
    }
  }

  private follow(start: number): void {
    const { arrangement, kept, degrees, waiting, arcOf, paths, firstEdges } = this;
    const { origin, next, kinds, carrier } = arrangement;
    const { xy } = paths;
    const arc = firstEdges.length;
    firstEdges.push(start);
    let at = copyNode(arrangement, origin[start], xy, 2 * paths.vertexCount);
    for (let edge = start; ; ) {
      waiting[edge >> 1] = 0;
      arcOf[edge] = arc;
      arcOf[edge ^ 1] = ~arc;
      const node = origin[edge ^ 1];
      at = copyNode(arrangement, node, xy, copyInner(arrangement, edge, xy, at));
      if (node === origin[start] || degrees[node] !== 2) break;
      let onward = next[edge];
      while (!kept[onward >> 1]) onward = next[onward ^ 1];
      if (carrier[onward >> 1] === carrier[edge >> 1] && kinds[node] === CROSSING) at -= 2;
      edge = onward;
    }
    paths.vertexCount = at >> 1;
    paths.endRing();
  }
}

/**
 * Joins the pieces that are flagged in `kept`. Where an arc only crosses pieces that are not, it gets no vertex, and so
 * nothing is rounded.
 *
 * @param stops - Further nodes at which arcs end.
 */
export function arcsOf(arrangement: Arrangement, kept: Uint8Array, stops: Iterable<number> = []): Arcs {
  const degrees = new Uint8Array(arrangement.kinds.length);
  for (const node of stops) degrees[node] = MANY;
  countDegrees(arrangement, kept, degrees);
  const joiner = new ArcJoiner(arrangement, kept, degrees);
  joiner.followAll(false);
  joiner.followAll(true);
  return { paths: joiner.paths, firstEdges: joiner.firstEdges.view(), arcOf: joiner.arcOf };
}
