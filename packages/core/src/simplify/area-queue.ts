import { scaleOfX } from "../measure/local-scale.js";
import { Heap } from "../spatial/heap.js";

/** The inner vertices of some paths, queued by the area of the triangle that each makes with its neighbours. */
export class AreaQueue {
  /** The neighbours of each vertex as the paths now stand. The end of a path is its own neighbour. */
  readonly previous: Int32Array;
  readonly next: Int32Array;
  readonly heap: Heap;

  constructor(
    private readonly xy: Float64Array,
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
    const a = 2 * this.previous[vertex];
    const b = 2 * vertex;
    const c = 2 * this.next[vertex];
    if (a === b || b === c) return;
    const twice = (xy[a] - xy[b]) * (xy[c + 1] - xy[b + 1]) - (xy[a + 1] - xy[b + 1]) * (xy[c] - xy[b]);
    this.heap.set(vertex, Math.abs(twice) * scaleOfX(xy[b + 1], this.geographic));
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
