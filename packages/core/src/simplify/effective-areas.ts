import { scaleOfX } from "../measure/local-scale.js";
import { coincide } from "../shape/paths.js";
import { twiceAreaAt } from "./area-queue.js";

/** A closed path needs this many vertices between its ends. */
const LEAST_IN_LOOP = 2;

/** A cosine costs as much as the rest of the work on a vertex, so one serves for this many degrees to the north and south. */
const SAME_SCALE_DEGREES = 0.05;

/**
 * Drops the vertices of a path, each when its triangle is no larger than those of its neighbours. Unlike taking the least
 * triangle of the whole path each time, that needs no queue and takes linear time.
 */
class Ranker {
  /** For each vertex, counted from the path's first: its neighbours, the scale of x there and the area of its triangle. */
  private readonly previous: Int32Array;
  private readonly next: Int32Array;
  private readonly scales: Float64Array;
  private readonly triangles: Float64Array;

  constructor(
    private readonly xy: Float64Array,
    private readonly geographic: boolean,
    private readonly areas: Float64Array,
    longest: number,
  ) {
    this.previous = new Int32Array(longest);
    this.next = new Int32Array(longest);
    this.scales = new Float64Array(longest);
    this.triangles = new Float64Array(longest);
  }

  /** Ranks each stretch of a path between its ends and its pinned vertices. */
  rankPath(first: number, last: number, pinned: Uint8Array): void {
    for (let from = first; from < last; ) {
      const to = this.link(from, last, pinned);
      const stay = coincide(this.xy, from, to) ? LEAST_IN_LOOP : 0;
      this.drop(from, to - from, to - from - 1 - stay);
      this.markRest(from, to - from);
      from = to;
    }
  }

  /** Sets up the stretch that starts at `first`, and returns its last vertex. */
  private link(first: number, last: number, pinned: Uint8Array): number {
    const { xy, previous, next, scales } = this;
    next[0] = 1;
    let i = 1;
    for (let latitude = Infinity, scale = 1; first + i < last && pinned[first + i] === 0; i++) {
      if (Math.abs(xy[2 * (first + i) + 1] - latitude) > SAME_SCALE_DEGREES) {
        latitude = xy[2 * (first + i) + 1];
        scale = scaleOfX(latitude, this.geographic);
      }
      previous[i] = i - 1;
      next[i] = i + 1;
      scales[i] = scale;
      this.weigh(first, i);
    }
    return first + i;
  }

  private weigh(first: number, i: number): void {
    this.triangles[i] =
      twiceAreaAt(this.xy, first + this.previous[i], first + i, first + this.next[i]) * this.scales[i];
  }

  private drop(first: number, end: number, count: number): void {
    const { areas, previous, next, triangles } = this;
    // Up to `here` the triangles get ever smaller, so only the one after it can be less.
    for (let here = 1, left = count; left > 0; ) {
      const after = next[here];
      if (after < end && triangles[after] < triangles[here]) {
        here = after;
        continue;
      }
      const before = previous[here];
      const area = Math.max(areas[first + here], triangles[here]);
      areas[first + here] = area;
      areas[first + before] = Math.max(areas[first + before], area);
      areas[first + after] = Math.max(areas[first + after], area);
      next[before] = after;
      previous[after] = before;
      if (after < end) this.weigh(first, after);
      if (before > 0) this.weigh(first, before);
      here = before > 0 && previous[before] > 0 ? previous[before] : next[0];
      left--;
    }
  }

  private markRest(first: number, end: number): void {
    for (let i = 0; i < end; i = this.next[i]) this.areas[first + i] = Infinity;
    this.areas[first + end] = Infinity;
  }
}

/**
 * For each vertex, twice the area of its triangle when it goes, or the most of those that had to go before it. So the
 * vertices below any limit can go without the others. It is infinite for those that never do.
 *
 * @param areas - Takes the result, and must hold zeros.
 */
export function effectiveAreas(
  xy: Float64Array,
  offsets: Uint32Array,
  pinned: Uint8Array,
  geographic: boolean,
  areas: Float64Array = new Float64Array(xy.length >> 1),
): Float64Array {
  const longest = offsets.reduce((most, end, path) => Math.max(most, end - offsets[Math.max(path - 1, 0)]), 0);
  const ranker = new Ranker(xy, geographic, areas, longest);
  for (let path = 1; path < offsets.length; path++) ranker.rankPath(offsets[path - 1], offsets[path] - 1, pinned);
  return areas;
}
