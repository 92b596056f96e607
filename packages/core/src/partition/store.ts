import { grown, Scratch } from "../scratch.js";
import { IntList } from "../spatial/int-list.js";

/** The arrays that an `Arrangement` lies in. They are handed on, since fresh memory costs about as much as a sweep. */
export class Store {
  xy: Float64Array = new Float64Array(0);
  nodes = new Float64Array(0);
  kinds = new Uint8Array(0);
  leaving = new Int32Array(0);
  origin = new Int32Array(0);
  next = new Int32Array(0);
  face = new Int32Array(0);
  inner = new Int32Array(0);
  carrier = new Int32Array(0);
  sourceOffsets = new Int32Array(0);
  readonly sources = new IntList();
  readonly crossings = new IntList();
  readonly midEdge = new IntList();
  readonly firstPiece = new IntList();

  /** Makes room for at least `count` nodes. */
  growNodes(count: number): void {
    this.kinds = grown(this.kinds, count);
    this.leaving = grown(this.leaving, this.kinds.length);
    this.nodes = grown(this.nodes, 2 * this.kinds.length);
  }

  /** Makes room for at least `count` pieces. */
  growPieces(count: number): void {
    this.carrier = grown(this.carrier, count);
    const { length } = this.carrier;
    this.origin = grown(this.origin, 2 * length);
    this.next = grown(this.next, 2 * length);
    this.face = grown(this.face, 2 * length);
    this.inner = grown(this.inner, 2 * length);
    this.sourceOffsets = grown(this.sourceOffsets, length + 1);
  }
}

const scratch = /* @__PURE__ */ new Scratch(() => new Store());

/** An empty store, with room for the chains of this many vertices. */
export function takeStore(vertexCount: number): Store {
  const store = scratch.take();
  // At worst every edge is a chain of two vertices.
  if (store.xy.length < 4 * vertexCount) store.xy = new Float64Array(4 * vertexCount);
  store.sources.length = store.crossings.length = store.midEdge.length = store.firstPiece.length = 0;
  return store;
}

/** Lets the next sweep overwrite an arrangement. Only its counts may be read afterwards. */
export function discard({ store }: { readonly store: Store }): void {
  scratch.giveBack(store, Math.max(store.xy.length / 4, store.carrier.length / 2));
}
