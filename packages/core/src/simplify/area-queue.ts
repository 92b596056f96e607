import { scaleOfX } from "../measure/local-scale.js";
import { Heap } from "../spatial/heap.js";

/** Twice the area of the triangle that vertex `b` makes with `a` and `c`. */
export function twiceAreaAt(xy: Float64Array, a: number, b: number, c: number): number {
  const x = xy[2 * b];
  const y = xy[2 * b + 1];
  return Math.abs((xy[2 * a] - x) * (xy[2 * c + 1] - y) - (xy[2 * a + 1] - y) * (xy[2 * c] - x));
}

/** The free vertices of some paths, queued by the area of the triangle that each makes with its neighbours. */
export class AreaQueue {
  /** The neighbours of each vertex as the paths now stand. The end of a path is its own neighbour. */
  readonly previous: Int32Array;
  readonly next: Int32Array;
  readonly heap: Heap;

  constructor(
    private readonly xy: Float64Array,
    private readonly pinned: Uint8Array,
    private readonly geographic: boolean,
  ) {
    this.previous = new Int32Array(xy.length >> 1);
    this.next = new Int32Array(xy.length >> 1);
    this.heap = new Heap(xy.length >> 1);
  }

  addPath(first: number, last: number): void {
    for (let vertex = first; vertex <= last; vertex++) {
      this.previous[vertex] = Math.max(first, vertex - 1);
      this.next[vertex] = Math.min(last, vertex + 1);
      this.weigh(vertex);
    }
  }

  /** Queues a vertex again, or for the first time. */
  weigh(vertex: number): void {
    const { xy } = this;
    const a = this.previous[vertex];
    const c = this.next[vertex];
    if (a === vertex || c === vertex || this.pinned[vertex] === 1) return;
    this.heap.set(vertex, twiceAreaAt(xy, a, vertex, c) * scaleOfX(xy[2 * vertex + 1], this.geographic));
  }

  /** Takes a vertex that has left the heap out of its path. */
  remove(vertex: number): void {
    const { previous, next } = this;
    next[previous[vertex]] = next[vertex];
    previous[next[vertex]] = previous[vertex];
    this.weigh(previous[vertex]);
    this.weigh(next[vertex]);
  }
}
