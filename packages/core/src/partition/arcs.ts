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

/** Counts the kept pieces at each node, and returns how many vertices those have. */
function countDegrees(arrangement: Arrangement, kept: Uint8Array, degrees: Uint8Array): number {
  const { origin } = arrangement;
  let vertexCount = 0;
  for (let piece = 0; piece < kept.length; piece++) {
    if (!kept[piece]) continue;
    const from = origin[2 * piece];
    const to = origin[2 * piece + 1];
    degrees[from] = Math.min(degrees[from] + 1, MANY);
    degrees[to] = Math.min(degrees[to] + 1, MANY);
    vertexCount += 2 + innerCount(arrangement, piece);
  }
  return vertexCount;
}

class ArcJoiner {
  readonly firstEdges = new IntList();
  readonly arcOf: Int32Array;
  private readonly waiting: Uint8Array;

  constructor(
    private readonly arrangement: Arrangement,
    private readonly kept: Uint8Array,
    private readonly degrees: Uint8Array,
    private readonly paths: PolygonBuffer,
  ) {
    this.arcOf = new Int32Array(2 * kept.length);
    this.waiting = kept.slice();
  }

  /** Goes by nodes and angles. The numbers of pieces would not do: they depend on where the input's rings start. */
  followOpenArcs(): void {
    const { waiting, degrees } = this;
    const { leaving, next } = this.arrangement;
    for (let node = 0; node < degrees.length; node++) {
      if (degrees[node] === 2 || degrees[node] === 0) continue;
      let edge = leaving[node];
      do {
        if (waiting[edge >> 1]) this.follow(edge);
        edge = next[edge ^ 1];
      } while (edge !== leaving[node]);
    }
  }

  /** Follows all that is left. */
  followLoops(): void {
    const { waiting } = this;
    for (let piece = waiting.indexOf(1); piece >= 0; piece = waiting.indexOf(1, piece)) this.follow(2 * piece);
  }

  private follow(start: number): void {
    const { arrangement, kept, degrees, waiting, arcOf, paths, firstEdges } = this;
    const { origin, next, kinds, carrier } = arrangement;
    const arc = firstEdges.length;
    firstEdges.push(start);
    copyNode(arrangement, origin[start], paths.reserve(1), 2 * paths.vertexCount++);
    for (let edge = start; ; ) {
      waiting[edge >> 1] = 0;
      arcOf[edge] = arc;
      arcOf[edge ^ 1] = ~arc;
      const node = origin[edge ^ 1];
      const xy = paths.reserve(1 + innerCount(arrangement, edge >> 1));
      paths.vertexCount = copyNode(arrangement, node, xy, copyInner(arrangement, edge, xy, 2 * paths.vertexCount)) >> 1;
      if (node === origin[start] || degrees[node] !== 2) break;
      let onward = next[edge];
      while (!kept[onward >> 1]) onward = next[onward ^ 1];
      const goesStraightOn = carrier[onward >> 1] === carrier[edge >> 1];
      paths.vertexCount -= kinds[node] === CROSSING && goesStraightOn ? 1 : 0;
      edge = onward;
    }
    paths.endRing();
  }
}

/**
 * Joins the pieces that are flagged with a 1 in `kept`. Where an arc only crosses pieces that are not, it gets no vertex, and so
 * nothing is rounded.
 *
 * @param stops - Further nodes at which arcs end.
 * @param spare - An array that has served, for the vertices to go in.
 */
export function arcsOf(
  arrangement: Arrangement,
  kept: Uint8Array,
  stops: Iterable<number> = [],
  spare?: Float64Array,
): Arcs {
  const degrees = new Uint8Array(arrangement.kinds.length);
  const room = 2 * countDegrees(arrangement, kept, degrees);
  for (const node of stops) if (degrees[node] > 0) degrees[node] = MANY;
  const paths = new PolygonBuffer();
  paths.xy = spare ?? new Float64Array(room);
  const joiner = new ArcJoiner(arrangement, kept, degrees, paths);
  joiner.followOpenArcs();
  joiner.followLoops();
  return { paths, firstEdges: joiner.firstEdges.view(), arcOf: joiner.arcOf };
}
