import { orient } from "../exact/orient.js";
import { distanceToSegment } from "../measure/segment.js";
import { coincide } from "../shape/paths.js";
import { flagged, IntList } from "../spatial/int-list.js";
import { PointGrid } from "../spatial/point-grid.js";
import { indexes } from "../spatial/point-tree.js";
import { AreaQueue } from "./area-queue.js";

/** The grid is built anew when only this share of its vertices is left. */
const REBUILD_SHARE = 0.25;

/** Stands for "no vertex". */
const NONE = -1;

/** More than the rounding of a distance. */
export const DISTANCE_SLACK: number = 1 + 1e-9;

/** Drops vertices one by one from paths that meet only at their ends, as long as that changes nothing in how they lie. */
export class Thinner {
  readonly kept: Uint8Array;
  private readonly queue: AreaQueue;
  private grid: PointGrid;
  /** For each vertex, the last link of a list in `waits`, or 0. A link follows a vertex that it blocks, and leads to the one before. */
  private readonly lastWait: Int32Array;
  private readonly waits = new IntList();

  constructor(
    private readonly xy: Float64Array,
    offsets: Uint32Array,
    pinned: Uint8Array,
    geographic: boolean,
  ) {
    this.kept = new Uint8Array(xy.length >> 1).fill(1);
    this.lastWait = new Int32Array(xy.length >> 1);
    this.queue = new AreaQueue(xy, pinned, geographic);
    this.grid = new PointGrid(xy, indexes(xy.length >> 1));
    for (let path = 1; path < offsets.length; path++) this.queue.addPath(offsets[path - 1], offsets[path] - 1);
  }

  /**
   * An edge that entered the triangle at a vertex would have to end in it, since it cannot cross the two sides that are
   * edges too. So the vertex may go unless another lies in or on the triangle, or its third side is an edge already.
   * Returns the one in the way, or `NONE`.
   */
  private blockerOf(vertex: number): number {
    const { xy, kept } = this;
    const { previous, next } = this.queue;
    const a = previous[vertex];
    const c = next[vertex];
    const ax = xy[2 * a];
    const ay = xy[2 * a + 1];
    const bx = xy[2 * vertex];
    const by = xy[2 * vertex + 1];
    const cx = xy[2 * c];
    const cy = xy[2 * c + 1];
    const turn = orient(ax, ay, bx, by, cx, cy);
    if (turn === 0) return NONE;
    for (const other of this.grid.near(ax, ay, cx, cy, DISTANCE_SLACK * distanceToSegment(bx, by, ax, ay, cx, cy))) {
      if (other === a || other === vertex || other === c || kept[other] === 0) continue;
      const opposite = coincide(xy, other, a) ? c : coincide(xy, other, c) ? a : NONE;
      if (opposite !== NONE) {
        if (coincide(xy, previous[other], opposite) || coincide(xy, next[other], opposite)) return other;
        continue;
      }
      const x = xy[2 * other];
      const y = xy[2 * other + 1];
      const isOutside =
        orient(cx, cy, ax, ay, x, y) === -turn ||
        orient(ax, ay, bx, by, x, y) === -turn ||
        orient(bx, by, cx, cy, x, y) === -turn;
      if (!isOutside) return other;
    }
    return NONE;
  }

  /** Removes up to `wanted` vertices, the least first. One that is blocked waits until its blocker or a neighbour goes. */
  thin(wanted: number): void {
    const { queue, kept, lastWait, waits } = this;
    let inGrid = kept.length;
    for (let removed = 0; removed < wanted && queue.heap.size > 0; ) {
      const vertex = queue.heap.pop();
      const blocker = this.blockerOf(vertex);
      if (blocker !== NONE) {
        waits.push(vertex);
        waits.push(lastWait[blocker]);
        lastWait[blocker] = waits.length - 1;
        continue;
      }
      queue.remove(vertex);
      kept[vertex] = 0;
      removed++;
      for (let wait = lastWait[vertex]; wait > 0; wait = waits.items[wait]) {
        if (kept[waits.items[wait - 1]] === 1) queue.weigh(waits.items[wait - 1]);
      }
      if (kept.length - removed > REBUILD_SHARE * inGrid) continue;
      inGrid = kept.length - removed;
      this.grid = new PointGrid(this.xy, flagged(kept));
    }
  }
}
