import { edgeWinding, runWinding } from "../locate/ray.js";
import { distanceToSegment } from "../measure/segment.js";
import { coincide } from "../shape/paths.js";
import { IntList } from "../spatial/int-list.js";
import { PointTree } from "../spatial/point-tree.js";
import { DISTANCE_SLACK } from "./thinner.js";

/** Vertices that come back may be in the way of further shortcuts. After this many rounds of that, all come back. */
const MOST_ROUNDS = 12;

/** A shortcut with more vertices near it than this is taken back untested. */
const MOST_NEAR = 64;

/** The vertices that are flagged. */
export function flagged(flags: Uint8Array): Int32Array {
  const list = new IntList();
  for (let vertex = 0; vertex < flags.length; vertex++) if (flags[vertex]) list.push(vertex);
  return list.view();
}

/** The edges that replace runs of dropped vertices in paths that meet only at their ends. */
class Shortcuts {
  /** The kept neighbours of each kept vertex. The end of a path is its own. */
  private readonly previous: Int32Array;
  private readonly next: Int32Array;
  /** For the vertex at which a shortcut starts, how far from it the dropped vertices lie. */
  private readonly reach: Float64Array;
  private starts: number[] = [];

  constructor(
    private readonly xy: Float64Array,
    offsets: Uint32Array,
    private readonly kept: Uint8Array,
  ) {
    const { length } = kept;
    [this.previous, this.next, this.reach] = [new Int32Array(length), new Int32Array(length), new Float64Array(length)];
    for (let path = 1; path < offsets.length; path++) {
      let from = offsets[path - 1];
      this.previous[from] = from;
      for (let to = from + 1; to < offsets[path]; to++) {
        if (!kept[to]) continue;
        this.add(from, to);
        from = to;
      }
      this.next[from] = from;
    }
  }

  private add(from: number, to: number): void {
    const { xy } = this;
    this.next[from] = to;
    this.previous[to] = from;
    if (to === from + 1) return;
    let reach = 0;
    for (let i = 2 * from + 2; i < 2 * to; i += 2) {
      const away = distanceToSegment(xy[i], xy[i + 1], xy[2 * from], xy[2 * from + 1], xy[2 * to], xy[2 * to + 1]);
      if (away > reach) reach = away;
    }
    this.reach[from] = DISTANCE_SLACK * reach;
    this.starts.push(from);
  }

  /** Whether one of some vertices lies in or on the loop that a shortcut closes, or has an edge along all of it. */
  private isBlocked(from: number, vertices: PointTree): boolean {
    const { xy, previous, next } = this;
    const to = next[from];
    const near = vertices.near(xy[2 * from], xy[2 * from + 1], xy[2 * to], xy[2 * to + 1], this.reach[from]);
    if (near.length > MOST_NEAR) return true;
    for (const other of near) {
      if (other === from || other === to) continue;
      const opposite = coincide(xy, other, from) ? to : coincide(xy, other, to) ? from : -1;
      if (opposite >= 0) {
        if (coincide(xy, previous[other], opposite) || coincide(xy, next[other], opposite)) return true;
        continue;
      }
      const x = xy[2 * other];
      const y = xy[2 * other + 1];
      if (runWinding(xy, from, to, x, y) + edgeWinding(xy, to, from, x, y) !== 0) return true;
    }
    return false;
  }

  /** Takes back the shortcuts that some vertices block, and returns the vertices that have come back. */
  takeBack(vertices: Int32Array): Int32Array {
    const tree = new PointTree(this.xy, vertices);
    const restored = new IntList();
    this.starts = this.starts.filter((from) => {
      if (!this.isBlocked(from, tree)) return true;
      for (let vertex = from + 1; vertex < this.next[from]; vertex++) {
        this.kept[vertex] = 1;
        restored.push(vertex);
      }
      return false;
    });
    return restored.view();
  }
}

/**
 * Flags dropped vertices again until the rest lie as the paths did. That is so when no kept vertex is in or on the loop
 * that a shortcut makes with the run that it replaces: two shortcuts then cross as often as their runs, which is never.
 */
export function restoreTopology(xy: Float64Array, offsets: Uint32Array, kept: Uint8Array): void {
  const shortcuts = new Shortcuts(xy, offsets, kept);
  let untested = flagged(kept);
  for (let round = 0; round < MOST_ROUNDS && untested.length > 0; round++) untested = shortcuts.takeBack(untested);
  if (untested.length > 0) kept.fill(1);
}
