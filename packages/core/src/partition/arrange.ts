import { Scratch } from "../scratch.js";
import { DisjointSets } from "../spatial/disjoint-sets.js";
import { NONE } from "../sweep/chains.js";
import { passesLimit } from "../sweep/crossing-limit.js";
import { addDot } from "../sweep/lines.js";
import { roundCrossing } from "../sweep/rounding.js";
import { Sweep } from "../sweep/sweep.js";
import { type Arrangement, CROSSING, OUTER_FACE, VERTEX } from "./arrangement.js";
import { discard, type Store, takeStore } from "./store.js";

/** Room for this many pieces is enough unless most edges cross. */
const PIECES_PER_CHAIN = 2;

/** Where it is not, it is far too little. So it grows by this factor. */
const GROWTH = 4;

/** What an {@link Arranger} needs only while it sweeps. */
class Tools {
  readonly sweep = new Sweep();
  /** The piece that each chain lies along at present. */
  pieceOf = new Int32Array(0);
  /** The half-edges that leave the node, counter-clockwise. */
  fan = new Int32Array(0);
  /** Faces begin apart and may meet further on. */
  readonly faces = new DisjointSets(0);
}

const scratch = /* @__PURE__ */ new Scratch(() => new Tools());

/** Makes the {@link Arrangement} of some paths in one sweep. It serves once. */
export class Arranger {
  private readonly tools = scratch.take();
  private readonly sweep = this.tools.sweep;
  private readonly store: Store;
  /** The last chain of the last path and the x and y at which it ends, until something there makes it an event. */
  private looseChain = NONE;
  private readonly looseEnd = new Float64Array(2);
  private pieceCount = 0;
  private nodeCount = 0;

  /** @param vertexCount - About how many vertices will be added. */
  constructor(vertexCount: number) {
    const { chains } = this.sweep;
    this.store = takeStore(vertexCount);
    chains.count = 0;
    chains.xy = this.store.xy;
    // Memory that is never written to costs little, and growing by copies costs a tenth of the time.
    if (chains.first.length < vertexCount) chains.grow(vertexCount);
  }

  /** Adds the path from vertex `first` to vertex `last`. Its tag, which may be negative, names it in the result. */
  add(xy: Float64Array, first: number, last: number, tag: number): void {
    const { chains } = this.sweep;
    const { looseEnd } = this;
    if (xy[2 * first] !== looseEnd[0] || xy[2 * first + 1] !== looseEnd[1]) this.tieOff();
    const firstChain = chains.count;
    chains.cut(xy, 2 * first, 2 * last + 2, 2 * first, last - first, tag);
    if (chains.count === firstChain) return;
    chains.previous[firstChain] = this.looseChain;
    this.looseChain = chains.count - 1;
    looseEnd[0] = xy[2 * last];
    looseEnd[1] = xy[2 * last + 1];
  }

  /** The sweep learns of a chain's end from the chain that follows, so a path that nothing follows ends in a dot. */
  private tieOff(): void {
    if (this.looseChain === NONE) return;
    const { chains } = this.sweep;
    addDot(chains, this.looseEnd[0], this.looseEnd[1]);
    chains.previous[chains.count - 1] = this.looseChain;
    this.looseChain = NONE;
  }

  /**
   * Sweeps the paths. Gives up, and returns nothing, when they cross more than `maxCrossings` times.
   *
   * @param reach - See {@link roundCrossing}.
   */
  run(maxCrossings: number, reach: number): Arrangement | undefined {
    const { tools, store } = this;
    const { chains } = this.sweep;
    this.tieOff();
    if (tools.pieceOf.length < chains.count) {
      tools.pieceOf = new Int32Array(chains.first.length);
      tools.fan = new Int32Array(2 * chains.first.length);
    }
    if (store.carrier.length < chains.count + 1) store.growPieces(PIECES_PER_CHAIN * chains.count + 1);
    if (store.kinds.length < chains.count) store.growNodes(PIECES_PER_CHAIN * chains.count);
    tools.faces.clear();
    this.beginFace(NONE);
    this.sweep.start(0);
    const isWithinLimit = this.visitNodes(maxCrossings, reach);

    store.xy = chains.xy;
    const arrangement = isWithinLimit ? this.finish() : undefined;
    if (!arrangement) discard({ store });
    chains.xy = new Float64Array(0);
    scratch.giveBack(tools, chains.first.length);
    return arrangement;
  }

  private visitNodes(maxCrossings: number, reach: number): boolean {
    const { sweep } = this;
    for (let crossings = 0; sweep.next(); ) {
      if (sweep.isCrossing && passesLimit(sweep.chains, 0, ++crossings, maxCrossings)) return false;
      this.visitNode(reach);
    }
    return true;
  }

  private visitNode(reach: number): void {
    const { sweep, store } = this;
    const { pieceOf, fan, faces } = this.tools;
    const { incoming, incomingCount, outgoingCount, below, point } = sweep;
    const node = this.nodeCount++;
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
    if (sweep.isCrossing) roundCrossing(sweep, reach);
    store.kinds[node] = sweep.isCrossing ? CROSSING : VERTEX;
    store.nodes[2 * node] = point[0];
    store.nodes[2 * node + 1] = point[1];
  }

  /** Ends the pieces that reach the node, and puts them in the fan. Returns their number. */
  private endPieces(node: number): number {
    const { sweep } = this;
    const { pieceOf, fan } = this.tools;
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
    if (isMidEdge && !isCrossing) midEdge.push(node);
    return size;
  }

  /** Begins a piece for each group of chains that leave the node together. Returns the size of the fan with them. */
  private beginPieces(arrivals: number, faceBelow: number, faceAbove: number): number {
    const { sweep, store } = this;
    const { pieceOf, fan } = this.tools;
    const { sources, face } = store;
    const { outgoing, outgoingCount, joined } = sweep;
    const { tag, direction } = sweep.chains;
    let size = arrivals;
    let carrier = NONE;
    for (let i = 0, under = faceBelow; i < outgoingCount; i++) {
      const chain = outgoing[i];
      const piece = this.pieceCount;
      pieceOf[chain] = piece;
      sources.push(2 * tag[chain] + (direction[chain] < 0 ? 1 : 0));
      // A group leaves a crossing upside down, so its least chain is what stays the same.
      if (carrier === NONE || chain < carrier) carrier = chain;
      if (joined[chain] === 1) continue;
      store.carrier[piece] = carrier;
      store.inner[2 * piece] = sweep.cursor[carrier] + 2;
      store.sourceOffsets[++this.pieceCount] = sources.length;
      face[2 * piece + 1] = under;
      under = i + 1 < outgoingCount ? this.beginFace(piece) : faceAbove;
      face[2 * piece] = under;
      fan[size++] = 2 * piece;
      carrier = NONE;
    }
    return size;
  }

  private beginFace(piece: number): number {
    this.store.firstPiece.push(piece);
    return this.tools.faces.add();
  }

  private finish(): Arrangement {
    const { pieceCount, store } = this;
    const firstPiece = store.firstPiece.view();
    const numbers = this.tools.faces.numbered();
    const face = store.face.subarray(0, 2 * pieceCount);
    renumber(face, numbers);
    return {
      pieceCount,
      faceCount: keepFirstOfEach(firstPiece, numbers),
      nodes: store.nodes,
      kinds: store.kinds.subarray(0, this.nodeCount),
      origin: store.origin,
      next: store.next,
      face,
      xy: store.xy,
      inner: store.inner,
      carrier: store.carrier,
      sourceOffsets: store.sourceOffsets,
      sources: store.sources.view(),
      firstPiece,
      midEdge: store.midEdge.view(),
      grazes: Array.from(this.sweep.grazes.values()),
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
