import { grown } from "../scratch.js";
import { DisjointSets } from "../spatial/disjoint-sets.js";
import { IntList } from "../spatial/int-list.js";
import { NONE } from "../sweep/chains.js";
import { passesLimit } from "../sweep/crossing-limit.js";
import { addDot } from "../sweep/lines.js";
import { roundCrossing } from "../sweep/rounding.js";
import { Sweep } from "../sweep/sweep.js";
import { type Arrangement, CROSSING, OUTER_FACE, VERTEX } from "./arrangement.js";

/** Room for this many pieces is enough unless most edges cross. */
const PIECES_PER_CHAIN = 3;

/** Makes the {@link Arrangement} of some paths in one sweep. It serves once. */
export class Arranger {
  private readonly sweep = new Sweep();
  /** The last chain of the last path and the x and y at which it ends, until something there makes it an event. */
  private looseChain = NONE;
  private readonly looseEnd = new Float64Array(2);

  private pieceCount = 0;
  private nodeCount = 0;
  private nodes = new Float64Array(0);
  private kinds = new Uint8Array(0);
  private origin = new Int32Array(0);
  private next = new Int32Array(0);
  private face = new Int32Array(0);
  private inner = new Int32Array(0);
  private carrier = new Int32Array(0);
  private sourceOffsets = new Int32Array(0);
  private readonly sources = new IntList();
  private readonly midEdge = new IntList();
  /** The piece that each chain lies along at present. */
  private pieceOf = new Int32Array(0);
  /** The half-edges that leave the node, counter-clockwise. */
  private fan = new Int32Array(0);
  /** Faces begin apart and may meet further on. */
  private readonly faces = new DisjointSets(0);
  private readonly firstPiece = new IntList();

  /** @param vertexCount - About how many vertices will be added. */
  constructor(vertexCount: number) {
    // Memory that is never written to costs nothing, and growing by copies costs a tenth of the time.
    this.sweep.chains.reserve(2 * vertexCount);
    this.sweep.chains.grow(vertexCount);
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
    const { sweep } = this;
    this.tieOff();
    this.pieceOf = new Int32Array(sweep.chains.count);
    this.fan = new Int32Array(2 * sweep.chains.count);
    this.growPieces(PIECES_PER_CHAIN * sweep.chains.count);
    this.beginFace(NONE);
    let crossings = 0;
    for (sweep.start(0); sweep.next(); ) {
      if (sweep.isCrossing && passesLimit(sweep.chains, 0, ++crossings, maxCrossings)) return undefined;
      this.visitNode(reach);
    }
    return this.finish();
  }

  private visitNode(reach: number): void {
    const { sweep, pieceOf, fan } = this;
    const { incoming, incomingCount, outgoingCount, below, point } = sweep;
    const node = this.nodeCount++;
    if (node === this.kinds.length) {
      this.kinds = grown(this.kinds, this.carrier.length + 1);
      this.nodes = grown(this.nodes, 2 * this.kinds.length);
    }
    if (this.pieceCount + outgoingCount > this.carrier.length) this.growPieces(this.pieceCount + outgoingCount);

    const faceBelow = below === NONE ? OUTER_FACE : this.face[2 * pieceOf[below]];
    const faceAbove = incomingCount > 0 ? this.face[2 * pieceOf[incoming[incomingCount - 1]]] : faceBelow;
    const size = this.beginPieces(this.endPieces(node), faceBelow, faceAbove);
    if (outgoingCount === 0) this.faces.join(faceBelow, faceAbove);

    const { origin, next } = this;
    for (let i = 0, clockwise = fan[size - 1]; i < size; clockwise = fan[i++]) {
      origin[fan[i]] = node;
      next[fan[i] ^ 1] = clockwise;
    }
    if (sweep.isCrossing) roundCrossing(sweep, reach);
    this.kinds[node] = sweep.isCrossing ? CROSSING : VERTEX;
    this.nodes[2 * node] = point[0];
    this.nodes[2 * node + 1] = point[1];
  }

  /** Ends the pieces that reach the node, and puts them in the fan. Returns their number. */
  private endPieces(node: number): number {
    const { sweep, pieceOf, carrier, inner, fan } = this;
    const { incoming, cursor, point, isCrossing } = sweep;
    const { xy } = sweep.chains;
    let isMidEdge = false;
    let size = 0;
    for (let i = sweep.incomingCount - 1; i >= 0; i--) {
      const chain = incoming[i];
      const at = cursor[chain];
      const hasVertex = !isCrossing && xy[at] === point[0] && xy[at + 1] === point[1];
      isMidEdge ||= !hasVertex;
      const piece = pieceOf[chain];
      if (carrier[piece] !== chain) continue;
      inner[2 * piece + 1] = hasVertex ? at : at + 2;
      fan[size++] = 2 * piece + 1;
    }
    if (isMidEdge && !isCrossing) this.midEdge.push(node);
    return size;
  }

  /** Begins a piece for each group of chains that leave the node together. Returns the size of the fan with them. */
  private beginPieces(arrivals: number, faceBelow: number, faceAbove: number): number {
    const { sweep, sources, face } = this;
    const { outgoing, outgoingCount, joined } = sweep;
    const { tag, direction } = sweep.chains;
    let size = arrivals;
    let carrier = NONE;
    for (let i = 0, under = faceBelow; i < outgoingCount; i++) {
      const chain = outgoing[i];
      const piece = this.pieceCount;
      this.pieceOf[chain] = piece;
      sources.push(2 * tag[chain] + (direction[chain] < 0 ? 1 : 0));
      // A group leaves a crossing upside down, so its least chain is what stays the same.
      if (carrier === NONE || chain < carrier) carrier = chain;
      if (joined[chain] === 1) continue;
      this.carrier[piece] = carrier;
      this.inner[2 * piece] = sweep.cursor[carrier] + 2;
      this.sourceOffsets[++this.pieceCount] = sources.length;
      face[2 * piece + 1] = under;
      under = i + 1 < outgoingCount ? this.beginFace(piece) : faceAbove;
      face[2 * piece] = under;
      this.fan[size++] = 2 * piece;
      carrier = NONE;
    }
    return size;
  }

  private beginFace(piece: number): number {
    this.firstPiece.push(piece);
    return this.faces.add();
  }

  private growPieces(count: number): void {
    this.carrier = grown(this.carrier, count);
    const { length } = this.carrier;
    this.origin = grown(this.origin, 2 * length);
    this.next = grown(this.next, 2 * length);
    this.face = grown(this.face, 2 * length);
    this.inner = grown(this.inner, 2 * length);
    this.sourceOffsets = grown(this.sourceOffsets, length + 1);
  }

  private finish(): Arrangement {
    const { pieceCount, nodeCount, sweep } = this;
    const firstPiece = this.firstPiece.view();
    const numbers = new Int32Array(firstPiece.length);
    let faceCount = 0;
    for (let part = 0; part < numbers.length; part++) {
      const whole = this.faces.leastOf(part);
      if (whole === part) firstPiece[faceCount] = firstPiece[part];
      numbers[part] = whole === part ? faceCount++ : numbers[whole];
    }
    const face = this.face.subarray(0, 2 * pieceCount);
    for (let edge = 0; edge < face.length; edge++) face[edge] = numbers[face[edge]];
    return {
      pieceCount,
      faceCount,
      nodes: this.nodes,
      kinds: this.kinds.subarray(0, nodeCount),
      origin: this.origin,
      next: this.next,
      face,
      xy: sweep.chains.xy,
      inner: this.inner,
      carrier: this.carrier,
      sourceOffsets: this.sourceOffsets,
      sources: this.sources.view(),
      firstPiece,
      midEdge: this.midEdge.view(),
      grazes: Array.from(sweep.grazes.values()),
    };
  }
}
