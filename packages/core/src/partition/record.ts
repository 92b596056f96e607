import { DisjointSets } from "../spatial/disjoint-sets.js";
import { NONE } from "../sweep/chains.js";
import { passesLimit } from "../sweep/crossing-limit.js";
import { roundCrossing } from "../sweep/rounding.js";
import { Sweep } from "../sweep/sweep.js";
import { type Arrangement, CROSSING, OUTER_FACE, VERTEX } from "./arrangement.js";
import { Store } from "./store.js";

/** As in most real borders. Room for the worst case would set off collections, though it is never touched. */
const VERTICES_PER_CHAIN = 3;

/** Room for this many pieces is enough unless most edges cross. */
const PIECES_PER_CHAIN = 2;

/** Where it is not, it is far too little. So it grows by this factor. */
const GROWTH = 4;

/** Sweeps chains, and writes down the nodes, pieces and faces that they make. */
export class Recorder {
  readonly sweep = new Sweep();
  /** Stands in between sweeps, so that no result is held on to. */
  private readonly noStore = new Store();
  private store = this.noStore;
  private pieceCount = 0;
  private nodeCount = 0;
  /** The piece that each chain lies along at present. */
  private pieceOf = new Int32Array(0);
  /** The half-edges that leave the node, counter-clockwise. */
  private fan = new Int32Array(0);
  /** Faces begin apart and may meet further on. */
  private readonly faces = new DisjointSets(0);

  /** Whether it can take the chains that so many vertices usually make. */
  hasRoomFor(vertexCount: number): boolean {
    return VERTICES_PER_CHAIN * this.sweep.chains.first.length >= vertexCount;
  }

  /** Readies the sweep for chains of about this many vertices, whose arrangement is to lie in `store`. */
  open(store: Store, vertexCount: number): void {
    const { chains } = this.sweep;
    this.store = store;
    this.pieceCount = this.nodeCount = chains.count = 0;
    chains.xy = store.xy;
    // Memory that is never written to costs little, and growing by copies costs a tenth of the time.
    if (!this.hasRoomFor(vertexCount)) chains.grow(Math.ceil(vertexCount / VERTICES_PER_CHAIN));
  }

  /** See `Arranger.run`. */
  run(maxCrossings: number, reach: number): Arrangement | undefined {
    const { store, sweep } = this;
    const { chains } = sweep;
    if (this.pieceOf.length < chains.count) {
      this.pieceOf = new Int32Array(chains.first.length);
      this.fan = new Int32Array(2 * chains.first.length);
    }
    if (2 * store.kinds.length <= chains.count) {
      store.growNodes(PIECES_PER_CHAIN * chains.count + 1);
      store.growPieces(PIECES_PER_CHAIN * chains.count + 1);
    }
    store.xy = chains.xy;
    this.faces.clear();
    this.beginFace(NONE);
    sweep.start(0);
    const arrangement = this.visitNodes(maxCrossings, reach) ? this.finish() : undefined;
    this.store = this.noStore;
    chains.xy = this.noStore.xy;
    return arrangement;
  }

  private visitNodes(maxCrossings: number, reach: number): boolean {
    const { sweep } = this;
    const { crossings } = this.store;
    while (sweep.next()) {
      if (sweep.isCrossing && passesLimit(sweep.chains, 0, crossings.length + 1, maxCrossings)) return false;
      this.visitNode();
      if (sweep.isCrossing) {
        roundCrossing(sweep, reach);
        crossings.push(this.fan[0]);
      }
      this.placeNode();
    }
    return true;
  }

  private visitNode(): void {
    const { sweep, store, pieceOf, fan, faces } = this;
    const { incoming, incomingCount, outgoingCount, below } = sweep;
    const node = this.nodeCount;
    const pieceCount = this.pieceCount + outgoingCount;
    if (node === store.kinds.length) store.growNodes(GROWTH * node);
    if (pieceCount > store.carrier.length) store.growPieces(GROWTH * pieceCount);
    const { face, origin, next } = store;

    const faceBelow = below === NONE ? OUTER_FACE : face[2 * pieceOf[below]];
    const faceAbove = incomingCount > 0 ? face[2 * pieceOf[incoming[incomingCount - 1]]] : faceBelow;
    const size = this.beginPieces(this.endPieces(node), faceBelow, faceAbove);
    if (outgoingCount === 0) faces.join(faceBelow, faceAbove);

    for (let i = 0, clockwise = fan[size - 1]; i < size; clockwise = fan[i++]) {
      origin[fan[i]] = node;
      next[fan[i] ^ 1] = clockwise;
    }
    store.leaving[node] = fan[0];
  }

  private placeNode(): void {
    const { sweep, store } = this;
    const { point } = sweep;
    const node = this.nodeCount++;
    store.kinds[node] = sweep.isCrossing ? CROSSING : VERTEX;
    store.nodes[2 * node] = point[0];
    store.nodes[2 * node + 1] = point[1];
  }

  /** Ends the pieces that reach the node, and puts them in the fan. Returns their number. */
  private endPieces(node: number): number {
    const { sweep, pieceOf, fan } = this;
    const { carrier, inner, midEdge } = this.store;
    const { incoming, cursor, point, isCrossing } = sweep;
    const { xy } = sweep.chains;
    let isMidEdge = false;
    let size = 0;
    for (let i = sweep.incomingCount - 1; i >= 0; i--) {
      const chain = incoming[i];
      const at = cursor[chain];
      const hasVertex = !isCrossing && xy[at] === point[0] && xy[at + 1] === point[1];
      if (!hasVertex) isMidEdge = true;
      const piece = pieceOf[chain];
      if (carrier[piece] !== chain) continue;
      inner[2 * piece + 1] = at + (hasVertex ? 0 : 2);
      fan[size++] = 2 * piece + 1;
    }
    // A branch that is first taken late in the sweep would cost the optimised code.
    midEdge.push(node);
    midEdge.length -= isMidEdge && !isCrossing ? 0 : 1;
    return size;
  }

  /** Begins a piece for each group of chains that leave the node together. Returns the size of the fan with them. */
  private beginPieces(arrivals: number, faceBelow: number, faceAbove: number): number {
    const { sweep, store, pieceOf, fan } = this;
    const { sources, face } = store;
    const { outgoing, outgoingCount, joined } = sweep;
    const { tag, direction } = sweep.chains;
    let size = arrivals;
    let carrier = sweep.chains.count;
    for (let i = 0, under = faceBelow; i < outgoingCount; i++) {
      const chain = outgoing[i];
      const piece = this.pieceCount;
      pieceOf[chain] = piece;
      sources.push(2 * tag[chain] + (direction[chain] < 0 ? 1 : 0));
      // A group leaves a crossing upside down, so its least chain is what stays the same.
      carrier = Math.min(carrier, chain);
      if (joined[chain] === 1) continue;
      store.carrier[piece] = carrier;
      store.inner[2 * piece] = sweep.cursor[carrier] + 2;
      store.sourceOffsets[++this.pieceCount] = sources.length;
      face[2 * piece + 1] = under;
      under = i + 1 < outgoingCount ? this.beginFace(piece) : faceAbove;
      face[2 * piece] = under;
      fan[size++] = 2 * piece;
      carrier = sweep.chains.count;
    }
    return size;
  }

  private beginFace(piece: number): number {
    this.store.firstPiece.push(piece);
    return this.faces.add();
  }

  private finish(): Arrangement {
    const { pieceCount, store } = this;
    const firstPiece = store.firstPiece.view();
    const numbers = this.faces.numbered();
    const face = store.face.subarray(0, 2 * pieceCount);
    renumber(face, numbers);
    return {
      pieceCount,
      faceCount: keepFirstOfEach(firstPiece, numbers),
      nodes: store.nodes,
      kinds: store.kinds.subarray(0, this.nodeCount),
      leaving: store.leaving,
      origin: store.origin,
      next: store.next,
      face,
      xy: store.xy,
      inner: store.inner,
      carrier: store.carrier,
      sourceOffsets: store.sourceOffsets,
      sources: store.sources.view(),
      firstPiece,
      crossings: store.crossings.view(),
      midEdge: store.midEdge.view(),
      grazes: Array.from(this.sweep.grazesSeen.values()),
      hasClearance: this.sweep.clearance.holds(),
      store,
    };
  }
}

function renumber(items: Int32Array, numbers: Int32Array): void {
  for (let i = 0; i < items.length; i++) items[i] = numbers[items[i]];
}

/** Moves the first item that has each number to that index, and returns how many there are. */
function keepFirstOfEach(items: Int32Array, numbers: Int32Array): number {
  let count = 0;
  for (let i = 0; i < items.length; i++) if (numbers[i] === count) items[count++] = items[i];
  return count;
}
