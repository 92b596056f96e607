import { UNDERFLOW_ERROR } from "../exact/orient.js";
import { edgeWinding, runWinding } from "../locate/ray.js";
import { rangeOf } from "../shape/check.js";
import { coincide } from "../shape/paths.js";
import { flagged, IntList } from "../spatial/int-list.js";
import { gather, PointGrid } from "../spatial/point-grid.js";
import { DISTANCE_SLACK } from "./thinner.js";

/** Vertices that come back may be in the way of further shortcuts. After this many rounds of that, all come back. */
const MOST_ROUNDS = 12;

/** A shortcut with more vertices near it than this is taken back untested. */
const MOST_NEAR = 64;

/** Up to this many shortcuts in a row share one search for the vertices near them. */
const GROUP_SIZE = 8;

/** The reach where there is no shortcut. */
const NONE = -1;

/** More than the rounding of a point on a segment, relative to the segment's extent. */
const SEGMENT_ERROR = 1e-15;

/** Each vertex between two is within this distance, in x and in y, of a point of the segment that joins them. */
function reachOf(xy: Float64Array, from: number, to: number): number {
  const dx = xy[2 * to] - xy[2 * from];
  const dy = xy[2 * to + 1] - xy[2 * from + 1];
  // Any point of the segment would do, so it is harmless that this keeps tiny ones from dividing by zero.
  const inverse = 1 / (dx * dx + dy * dy + UNDERFLOW_ERROR);
  let reach = 0;
  for (let i = 2 * from + 2; i < 2 * to; i += 2) {
    const x = xy[i] - xy[2 * from];
    const y = xy[i + 1] - xy[2 * from + 1];
    const share = Math.min(1, Math.max(0, (x * dx + y * dy) * inverse));
    reach = Math.max(reach, Math.abs(x - share * dx), Math.abs(y - share * dy));
  }
  return DISTANCE_SLACK * reach + SEGMENT_ERROR * (Math.abs(dx) + Math.abs(dy));
}

/** The edges that replace runs of dropped vertices. Shortcut `i` goes from corner `i` to the next. */
class Shortcuts {
  private readonly cornerXy: Float64Array;
  /** How far from each shortcut its dropped vertices lie, or `NONE`. */
  private readonly reaches: Float64Array;
  /** The first corner of each group of shortcuts in a row, and its last. */
  private readonly groups = new IntList();
  /** For the first corner of a group, how far all its vertices lie from the segment to its last. */
  private readonly groupReaches: Float64Array;

  /** @param corners - The vertices that are kept to begin with. */
  constructor(
    private readonly xy: Float64Array,
    private readonly offsets: Uint32Array,
    private readonly kept: Uint8Array,
    private readonly corners: Int32Array,
  ) {
    this.cornerXy = new Float64Array(2 * corners.length);
    gather(xy, corners, this.cornerXy);
    this.reaches = new Float64Array(corners.length).fill(NONE);
    this.groupReaches = new Float64Array(corners.length);
    for (let first = 0; first < corners.length; ) first = this.addGroup(first);
  }

  /** Returns where the next group may start. Paths keep their ends, so no shortcut leads from one path to the next. */
  private addGroup(first: number): number {
    const { xy, corners, reaches } = this;
    const most = Math.min(first + GROUP_SIZE, corners.length - 1);
    let last = first;
    let widest = 0;
    for (; last < most && corners[last + 1] > corners[last] + 1; last++) {
      reaches[last] = reachOf(xy, corners[last], corners[last + 1]);
      widest = Math.max(widest, reaches[last]);
    }
    this.groupReaches[first] = reachOf(this.cornerXy, first, last) + widest;
    this.groups.push(first);
    this.groups.push(last);
    return Math.max(last, first + 1);
  }

  /** Whether an edge of the paths as they now stand goes from a kept vertex to where `target` is. */
  private leadsTo(vertex: number, target: number): boolean {
    const { xy, offsets, kept } = this;
    const path = rangeOf(offsets, vertex);
    const previous = vertex > offsets[path] ? kept.lastIndexOf(1, vertex - 1) : vertex;
    const next = vertex + 1 < offsets[path + 1] ? kept.indexOf(1, vertex + 1) : vertex;
    return coincide(xy, previous, target) || coincide(xy, next, target);
  }

  /** Whether a vertex lies in or on the loop that a shortcut closes, or has an edge along all of it. */
  private blocks(vertex: number, from: number, to: number): boolean {
    const { xy } = this;
    const opposite = coincide(xy, vertex, from) ? to : coincide(xy, vertex, to) ? from : -1;
    if (opposite >= 0) return this.leadsTo(vertex, opposite);
    const x = xy[2 * vertex];
    const y = xy[2 * vertex + 1];
    return runWinding(xy, from, to, x, y) + edgeWinding(xy, to, from, x, y) !== 0;
  }

  private isBlocked(shortcut: number, near: readonly number[]): boolean {
    const { xy } = this;
    const from = this.corners[shortcut];
    const to = this.corners[shortcut + 1];
    const reach = this.reaches[shortcut];
    const minX = Math.min(xy[2 * from], xy[2 * to]) - reach;
    const maxX = Math.max(xy[2 * from], xy[2 * to]) + reach;
    const minY = Math.min(xy[2 * from + 1], xy[2 * to + 1]) - reach;
    const maxY = Math.max(xy[2 * from + 1], xy[2 * to + 1]) + reach;
    for (let i = 0; i < near.length; i++) {
      const other = near[i];
      const x = xy[2 * other];
      const y = xy[2 * other + 1];
      // Each of these alone is hard for the processor to foresee, but not their product.
      const isInBox = Number(x >= minX) & Number(x <= maxX) & Number(y >= minY) & Number(y <= maxY);
      if (isInBox & Number(other !== from) & Number(other !== to) && this.blocks(other, from, to)) return true;
    }
    return false;
  }

  private near(vertices: PointGrid, first: number, last: number, reaches: Float64Array): number[] {
    const xy = this.cornerXy;
    return vertices.near(xy[2 * first], xy[2 * first + 1], xy[2 * last], xy[2 * last + 1], reaches[first]);
  }

  /** Takes back the shortcuts that some vertices block, and lists the vertices that have come back. */
  takeBack(vertices: PointGrid, restored: IntList): void {
    const { reaches, groups } = this;
    // A group that zigzags may have most vertices near it, though none of its shortcuts has. So sharing has a budget.
    let budget = MOST_NEAR * reaches.length;
    for (let group = 0; group < groups.length; group += 2) {
      const first = groups.items[group];
      const last = groups.items[group + 1];
      if (first === last) continue;
      const nearGroup = budget > 0 ? this.near(vertices, first, last, this.groupReaches) : undefined;
      if (nearGroup?.length === 0) continue;
      budget -= nearGroup?.length ?? 0;
      for (let i = first; i < last; i++) {
        if (reaches[i] === NONE) continue;
        const near = nearGroup && nearGroup.length <= MOST_NEAR ? nearGroup : this.near(vertices, i, i + 1, reaches);
        if (near.length > MOST_NEAR || this.isBlocked(i, near)) this.restore(i, restored);
      }
    }
  }

  private restore(shortcut: number, restored: IntList): void {
    this.reaches[shortcut] = NONE;
    for (let vertex = this.corners[shortcut] + 1; vertex < this.corners[shortcut + 1]; vertex++) {
      this.kept[vertex] = 1;
      restored.push(vertex);
    }
  }
}

/**
 * Flags dropped vertices again until the rest lie as the paths did. That is so when no kept vertex is in or on the loop
 * that a shortcut makes with the run that it replaces: two shortcuts then cross as often as their runs, which is never.
 */
export function restoreTopology(xy: Float64Array, offsets: Uint32Array, kept: Uint8Array): void {
  let untested = flagged(kept);
  const shortcuts = new Shortcuts(xy, offsets, kept, untested);
  for (let round = 0; round < MOST_ROUNDS && untested.length > 0; round++) {
    const restored = new IntList();
    shortcuts.takeBack(new PointGrid(xy, untested), restored);
    untested = restored.view();
  }
  if (untested.length > 0) kept.fill(1);
}
