import { PolygonBuffer } from "../shape/polygon-buffer.js";
import { IntList } from "../spatial/int-list.js";
import { type Arrangement, CROSSING, endAt, writeEdge } from "./arrangement.js";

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

/**
 * Joins the pieces that are flagged in `kept`. Where an arc only crosses pieces that are not, it gets no vertex, and so
 * nothing is rounded.
 *
 * @param stops - Further nodes at which arcs end.
 */
export function arcsOf(arrangement: Arrangement, kept: Uint8Array, stops: Iterable<number> = []): Arcs {
  const { origin, next, kinds, carrier, inner, pieceCount } = arrangement;
  const degrees = new Uint8Array(kinds.length);
  for (const node of stops) degrees[node] = MANY;
  for (let edge = 0; edge < 2 * pieceCount; edge++) {
    if (kept[edge >> 1] && degrees[origin[edge]] < MANY) degrees[origin[edge]]++;
  }
  let room = 0;
  for (let piece = 0; piece < pieceCount; piece++)
    if (kept[piece]) room += 2 + ((inner[2 * piece + 1] - inner[2 * piece]) >> 1);
  const paths = new PolygonBuffer();
  paths.reserve(room);
  const firstEdges = new IntList();
  const arcOf = new Int32Array(2 * pieceCount);
  const waiting = kept.slice();

  const follow = (start: number): void => {
    const arc = firstEdges.length;
    firstEdges.push(start);
    let edge = start;
    for (let isCorner = true; ; ) {
      writeEdge(arrangement, edge, paths, isCorner);
      waiting[edge >> 1] = 0;
      arcOf[edge] = arc;
      arcOf[edge ^ 1] = ~arc;
      const node = origin[edge ^ 1];
      if (degrees[node] !== 2 || node === origin[start]) break;
      let onward = next[edge];
      while (!kept[onward >> 1]) onward = next[onward ^ 1];
      isCorner = kinds[node] !== CROSSING || carrier[onward >> 1] !== carrier[edge >> 1];
      edge = onward;
    }
    endAt(arrangement, edge ^ 1, paths);
  };
  for (let edge = 0; edge < 2 * pieceCount; edge++) if (waiting[edge >> 1] && degrees[origin[edge]] !== 2) follow(edge);
  for (let piece = 0; piece < pieceCount; piece++) if (waiting[piece]) follow(2 * piece);
  return { paths, firstEdges: firstEdges.view(), arcOf };
}
