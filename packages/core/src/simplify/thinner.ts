import { orient } from "../exact/orient.js";
import { distanceToSegment } from "../measure/segment.js";
import { coincide } from "../shape/paths.js";
import { flagged } from "../spatial/int-list.js";
import { PointGrid } from "../spatial/point-grid.js";
import { indexes } from "../spatial/point-tree.js";
import { AreaQueue } from "./area-queue.js";

/** The grid is built anew when only this share of its vertices is left. */
const REBUILD_SHARE = 0.25;

/** A round drops at least this share of the vertices, if that many are to go: fewer would hardly free any that are blocked. */
const LEAST_ROUND = 0.05;

/** More than the rounding of a distance. */
export const DISTANCE_SLACK: number = 1 + 1e-9;

/** Drops vertices one by one from paths that meet only at their ends, as long as that changes nothing in how they lie. */
export class Thinner {
  readonly kept: Uint8Array;
  private readonly queue: AreaQueue;
  private grid: PointGrid;

  constructor(
    private readonly xy: Float64Array,
    offsets: Uint32Array,
    pinned: Uint8Array,
    geographic: boolean,
  ) {
    this.kept = new Uint8Array(xy.length >> 1).fill(1);
    this.queue = new AreaQueue(xy, pinned, geographic);
    this.grid = new PointGrid(xy, indexes(xy.length >> 1));
    for (let path = 1; path < offsets.length; path++) this.queue.addPath(offsets[path - 1], offsets[path] - 1);
  }

  /**
   * An edge that entered the triangle at a vertex would have to end in it, since it cannot cross the two sides that are
   * edges too. So the vertex may go unless another lies in or on the triangle, or its third side is an edge already.
   */
  private isBlocked(vertex: number): boolean {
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
    if (turn === 0) return false;
    for (const other of this.grid.near(ax, ay, cx, cy, DISTANCE_SLACK * distanceToSegment(bx, by, ax, ay, cx, cy))) {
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

  /** Removes up to `wanted` vertices, the least first. */
  thin(wanted: number): void {
    const { queue, kept } = this;
    const { heap } = queue;
    let removed = 0;
    let inGrid = kept.length;
    // What stood in the way of a vertex may have gone since, so each round tries the blocked ones again.
    for (let before = -1; removed > before && removed < wanted; ) {
      before = removed;
      const blocked: number[] = [];
      const goal = Math.min(wanted, removed + Math.ceil(Math.max((wanted - removed) / 2, LEAST_ROUND * inGrid)));
      while (removed < goal && heap.size > 0) {
        const vertex = heap.pop();
        if (this.isBlocked(vertex)) blocked.push(vertex);
        else {
          queue.remove(vertex);
          kept[vertex] = 0;
          removed++;
        }
      }
      for (const vertex of blocked) if (kept[vertex] === 1) queue.weigh(vertex);
      if (kept.length - removed > REBUILD_SHARE * inGrid) continue;
      inGrid = kept.length - removed;
      this.grid = new PointGrid(this.xy, flagged(kept));
    }
  }
}
