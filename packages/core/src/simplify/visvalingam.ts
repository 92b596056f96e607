import { orient } from "../exact/orient.js";
import { scaleOfX } from "../measure/local-scale.js";
import { distanceToSegment } from "../measure/segment.js";
import { coincide } from "../shape/paths.js";
import { Heap } from "../spatial/heap.js";
import { indexes, PointTree } from "../spatial/point-tree.js";

/** A closed path needs this many vertices between its ends. */
const LEAST_IN_LOOP = 2;

/** The tree is built anew when only this share of its vertices is left. */
const REBUILD_SHARE = 0.25;

/** More than the rounding of a distance. */
const DISTANCE_SLACK = 1 + 1e-9;

/** Drops vertices from paths that meet only at their ends, as long as that changes nothing in how they lie. */
class Thinner {
  readonly kept: Uint8Array;
  /** How many vertices may go. */
  removable = 0;
  /** The neighbours of each vertex as the paths now stand. The end of a path is its own neighbour. */
  private readonly previous: Int32Array;
  private readonly next: Int32Array;
  private readonly heap: Heap;
  private tree: PointTree;

  constructor(
    private readonly xy: Float64Array,
    offsets: Uint32Array,
    private readonly geographic: boolean,
  ) {
    const count = xy.length >> 1;
    this.kept = new Uint8Array(count).fill(1);
    this.previous = new Int32Array(count);
    this.next = new Int32Array(count);
    this.heap = new Heap(count);
    this.tree = new PointTree(xy, indexes(count));
    for (let path = 1; path < offsets.length; path++) {
      const first = offsets[path - 1];
      const last = offsets[path] - 1;
      for (let vertex = first; vertex <= last; vertex++) {
        this.previous[vertex] = Math.max(first, vertex - 1);
        this.next[vertex] = Math.min(last, vertex + 1);
        this.weigh(vertex);
      }
      this.removable += last - first - 1 - (coincide(xy, first, last) ? LEAST_IN_LOOP : 0);
    }
  }

  /** Queues a vertex by the area of the triangle that it makes with its neighbours. */
  private weigh(vertex: number): void {
    const { xy } = this;
    const a = 2 * this.previous[vertex];
    const b = 2 * vertex;
    const c = 2 * this.next[vertex];
    if (a === b || b === c) return;
    const twice = (xy[a] - xy[b]) * (xy[c + 1] - xy[b + 1]) - (xy[a + 1] - xy[b + 1]) * (xy[c] - xy[b]);
    this.heap.set(vertex, Math.abs(twice) * scaleOfX(xy[b + 1], this.geographic));
  }

  /**
   * An edge that entered the triangle at a vertex would have to end in it, since it cannot cross the two sides that are
   * edges too. So the vertex may go unless another lies in or on the triangle, or its third side is an edge already.
   */
  private isBlocked(vertex: number): boolean {
    const { xy, previous, next, kept } = this;
    const a = previous[vertex];
    const c = next[vertex];
    const ax = xy[2 * a];
    const ay = xy[2 * a + 1];
    const bx = xy[2 * vertex];
    const by = xy[2 * vertex + 1];
    const cx = xy[2 * c];
    const cy = xy[2 * c + 1];
    const turn = orient(ax, ay, bx, by, cx, cy);
    if (turn === 0) return false;
    for (const other of this.tree.near(ax, ay, cx, cy, DISTANCE_SLACK * distanceToSegment(bx, by, ax, ay, cx, cy))) {
      if (other === a || other === vertex || other === c || kept[other] === 0) continue;
      const opposite = coincide(xy, other, a) ? c : coincide(xy, other, c) ? a : -1;
      if (opposite >= 0) {
        if (coincide(xy, previous[other], opposite) || coincide(xy, next[other], opposite)) return true;
        continue;
      }
      const x = xy[2 * other];
      const y = xy[2 * other + 1];
      const isOutside =
        orient(cx, cy, ax, ay, x, y) === -turn ||
        orient(ax, ay, bx, by, x, y) === -turn ||
        orient(bx, by, cx, cy, x, y) === -turn;
      if (!isOutside) return true;
    }
    return false;
  }

  private remove(vertex: number): void {
    const { previous, next } = this;
    this.kept[vertex] = 0;
    next[previous[vertex]] = next[vertex];
    previous[next[vertex]] = previous[vertex];
    this.weigh(previous[vertex]);
    this.weigh(next[vertex]);
  }

  /** Removes up to `wanted` vertices, the least first. */
  thin(wanted: number): void {
    const { heap, kept } = this;
    let removed = 0;
    let inTree = kept.length;
    // What stood in the way of a vertex may have gone since, so each round tries the blocked ones again.
    for (let before = -1; removed > before && removed < wanted; ) {
      before = removed;
      const blocked: number[] = [];
      const goal = removed + Math.ceil((wanted - removed) / 2);
      while (removed < goal && heap.size > 0) {
        const vertex = heap.pop();
        if (this.isBlocked(vertex)) blocked.push(vertex);
        else {
          this.remove(vertex);
          removed++;
        }
      }
      for (const vertex of blocked) if (kept[vertex] === 1) this.weigh(vertex);
      if (kept.length - removed > REBUILD_SHARE * inTree) continue;
      inTree = kept.length - removed;
      this.tree = new PointTree(
        this.xy,
        indexes(kept.length).filter((vertex) => kept[vertex] === 1),
      );
    }
  }
}

/**
 * Flags the vertices that stay when paths are thinned by Visvalingam's areas. The paths must meet only at their ends and
 * repeat no vertex, and they still do afterwards: none crosses another or jumps over one, and no loop collapses.
 *
 * @param keep - The share of the removable vertices that stay.
 */
export function visvalingam(xy: Float64Array, offsets: Uint32Array, keep: number, geographic: boolean): Uint8Array {
  const thinner = new Thinner(xy, offsets, geographic);
  thinner.thin(Math.round((1 - keep) * thinner.removable));
  return thinner.kept;
}
