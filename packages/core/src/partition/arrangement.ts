import type { PolygonBuffer } from "../shape/polygon-buffer.js";
import type { Store } from "./store.js";

/** The face that lies around everything. */
export const OUTER_FACE = 0;

/** How a node came about: it is a vertex of the input, or edges cross there. */
export const VERTEX = 0;
export const CROSSING = 1;

/**
 * The plane as some paths cut it: nodes, pieces that meet only at nodes, and faces. All are numbered in the order in
 * which the sweep met them. How they hang together is exact; only the position of a crossing is rounded.
 *
 * Piece `p` is two half-edges: `2p` runs in sweep order and `2p + 1` against it. Each has its face on its left.
 */
export interface Arrangement {
  readonly pieceCount: number;
  readonly faceCount: number;
  /** The x and y of each node, and its kind. */
  readonly nodes: Float64Array;
  readonly kinds: Uint8Array;
  /** For each node that has pieces, the half-edge that leaves it first counter-clockwise from straight up. */
  readonly leaving: Int32Array;
  /** For each half-edge: the node that it leaves, the half-edge that follows it round its face, and that face. */
  readonly origin: Int32Array;
  readonly next: Int32Array;
  readonly face: Int32Array;
  /** The vertices strictly between the nodes of piece `p` are at the offsets from `inner[2p]` up to `inner[2p + 1]`. */
  readonly xy: Float64Array;
  readonly inner: Int32Array;
  /** Two pieces at a crossing have the same carrier if one goes straight on from the other. */
  readonly carrier: Int32Array;
  /** The paths along piece `p`, from `sourceOffsets[p]` on: twice the path's tag, plus 1 if it runs against the piece. */
  readonly sourceOffsets: Int32Array;
  readonly sources: Int32Array;
  /** For each face but the outer, the piece over which it begins. An earlier face lies below that. */
  readonly firstPiece: Int32Array;
  /** For each crossing, a half-edge that leaves it. */
  readonly crossings: Int32Array;
  /** The nodes at which a vertex of one path lies within an edge of another. */
  readonly midEdge: Int32Array;
  /** For each vertex that all but touches an edge: one end of the edge, the vertex and the other end. */
  readonly grazes: readonly Float64Array[];
  /** Whether the sweep has proven that rounding the crossings changes no topology. */
  readonly hasClearance: boolean;
  readonly store: Store;
}

/** How many vertices lie strictly between the nodes of a piece. */
export function innerCount({ inner }: Arrangement, piece: number): number {
  return (inner[2 * piece + 1] - inner[2 * piece]) >> 1;
}

/** Writes the x and y of a node to an offset of `target`, and returns the offset after them. */
export function copyNode({ nodes }: Arrangement, node: number, target: Float64Array, at: number): number {
  target[at] = nodes[2 * node];
  target[at + 1] = nodes[2 * node + 1];
  return at + 2;
}

/** As {@link copyNode}, for the vertices strictly between the nodes of a half-edge. */
export function copyInner({ xy, inner }: Arrangement, edge: number, target: Float64Array, at: number): number {
  const backwards = edge & 1;
  const step = 2 - 4 * backwards;
  const end = at + inner[edge | 1] - inner[edge & ~1];
  for (let to = at, from = inner[edge] - 2 * backwards; to < end; to += 2, from += step) {
    target[to] = xy[from];
    target[to + 1] = xy[from + 1];
  }
  return end;
}

/** Appends the vertices of a half-edge but its last. */
export function writeEdge(arrangement: Arrangement, edge: number, out: PolygonBuffer): void {
  const target = out.reserve(1 + innerCount(arrangement, edge >> 1));
  const at = copyNode(arrangement, arrangement.origin[edge], target, 2 * out.vertexCount);
  out.vertexCount = copyInner(arrangement, edge, target, at) >> 1;
}

/** Appends the node that a half-edge leaves, and ends the path. */
export function endAt({ nodes, origin }: Arrangement, edge: number, out: PolygonBuffer): void {
  out.addVertex(nodes[2 * origin[edge]], nodes[2 * origin[edge] + 1]);
  out.endRing();
}
