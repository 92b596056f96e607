import { orient } from "../exact/orient.js";
import { segmentsMeet } from "../exact/segments.js";
import { coincide } from "../shape/paths.js";
import { BoxTree } from "../spatial/box-tree.js";
import { emptyBox, enclose } from "../spatial/boxes.js";
import { IntList } from "../spatial/int-list.js";
import { indexes } from "../spatial/point-tree.js";

/** A box is kept for each run of this many edges. */
const RUN_EDGES = 32;

/** The search may look at this many boxes and edges, for each vertex and to begin with. Beyond that a sweep is quicker. */
const WORK_PER_VERTEX = 4;
const FREE_WORK = 10_000;

/** Finds the edges of some paths that meet where they should not. An edge is named by the vertex that it leaves. */
class ConflictFinder {
  readonly pinned: Uint8Array;
  /** What is left of the budget. Once that is negative, searches find nothing more. */
  work: number;
  hasCrossing = false;
  private readonly isEnd: Uint8Array;
  /** The first and the last vertex of each run. */
  private readonly runs = new IntList();
  private readonly tree: BoxTree;
  private readonly box = new Float64Array(4);

  constructor(
    private readonly xy: Float64Array,
    offsets: Uint32Array,
  ) {
    this.pinned = new Uint8Array(xy.length >> 1);
    this.isEnd = new Uint8Array(xy.length >> 1);
    this.work = FREE_WORK + WORK_PER_VERTEX * this.pinned.length;
    for (let path = 1; path < offsets.length; path++) this.addPath(offsets[path - 1], offsets[path] - 1);
    // Runs that follow one another mostly lie together, which for a few searches is order enough.
    this.tree = new BoxTree(this.boxesOfRuns(), indexes(this.runs.length >> 1));
  }

  private addPath(first: number, last: number): void {
    this.isEnd[first] = this.isEnd[last] = 1;
    for (let from = first; from < last; from += RUN_EDGES) {
      this.runs.push(from);
      this.runs.push(Math.min(from + RUN_EDGES, last));
    }
  }

  private boxesOfRuns(): Float64Array {
    const { items, length } = this.runs;
    const boxes = new Float64Array(2 * length);
    for (let i = 0; i < length; i += 2) enclose(emptyBox(boxes, 2 * i), 2 * i, this.xy, items[i], items[i + 1] + 1);
    return boxes;
  }

  /** The edges whose boxes meet the box around the points from `start` up to `end`. */
  edgesNear(points: Float64Array, start: number, end: number): number[] {
    const { xy, box } = this;
    const runs = this.runs.items;
    const found: number[] = [];
    enclose(emptyBox(box, 0), 0, points, start, end);
    const meets = (minX: number, minY: number, maxX: number, maxY: number): boolean =>
      this.work-- >= 0 && minX <= box[2] && box[0] <= maxX && minY <= box[3] && box[1] <= maxY;
    this.tree.search(meets, (run) => {
      for (let i = 2 * runs[2 * run]; i < 2 * runs[2 * run + 1]; i += 2) {
        const [minX, maxX] = xy[i] < xy[i + 2] ? [xy[i], xy[i + 2]] : [xy[i + 2], xy[i]];
        if (meets(minX, Math.min(xy[i + 1], xy[i + 3]), maxX, Math.max(xy[i + 1], xy[i + 3]))) found.push(i >> 1);
      }
    });
    return found;
  }

  /** Pins an edge and those that it conflicts with, if there are any. */
  check(edge: number): void {
    if (coincide(this.xy, edge, edge + 1)) this.pinned.fill(1, edge, edge + 2);
    for (const other of this.edgesNear(this.xy, edge, edge + 2)) {
      if (other === edge || !this.conflict(edge, other)) continue;
      this.pinned.fill(1, edge, edge + 2).fill(1, other, other + 2);
      if (straddles(this.xy, edge, other) && straddles(this.xy, other, edge)) this.hasCrossing = true;
    }
  }

  /** Whether two edges, whose boxes meet, share more than a vertex that joins them or at which both their paths end. */
  private conflict(s: number, t: number): boolean {
    const { xy, isEnd } = this;
    for (let i = 0; i < 2; i++) {
      for (let j = 0; j < 2; j++) {
        const isJoint = s + i === t + j || (isEnd[s + i] === 1 && isEnd[t + j] === 1 && coincide(xy, s + i, t + j));
        if (isJoint) return overlap(xy, 2 * (s + i), 2 * (s + 1 - i), 2 * (t + 1 - j));
      }
    }
    return segmentsMeet(xy, 2 * s, 2 * s + 2, 2 * t, 2 * t + 2);
  }
}

/** Whether the ends of edge `t` lie strictly on either side of the line through edge `s`. */
function straddles(xy: Float64Array, s: number, t: number): boolean {
  const side = (vertex: number): number =>
    orient(xy[2 * s], xy[2 * s + 1], xy[2 * s + 2], xy[2 * s + 3], xy[2 * vertex], xy[2 * vertex + 1]);
  return side(t) * side(t + 1) < 0;
}

/** Whether the segments from the point at offset `from` to those at `a` and `b` set out in one direction. */
function overlap(xy: Float64Array, from: number, a: number, b: number): boolean {
  const agree = (axis: number): boolean =>
    Math.sign(xy[a + axis] - xy[from + axis]) === Math.sign(xy[b + axis] - xy[from + axis]);
  return agree(0) && agree(1) && orient(xy[from], xy[from + 1], xy[a], xy[a + 1], xy[b], xy[b + 1]) === 0;
}

/**
 * Takes paths that met only at their ends until some of their vertices were moved, and flags the ends of each edge that
 * has no length or touches another elsewhere. Of two such edges one has moved, so only those are looked at.
 *
 * @param moved - The x and y of the places to which vertices were moved.
 * @returns Nothing if two edges cross, or if so much has moved that a sweep is the better way.
 */
export function conflictsOf(xy: Float64Array, offsets: Uint32Array, moved: Float64Array): Uint8Array | undefined {
  if (moved.length === 0) return new Uint8Array(xy.length >> 1);
  if (RUN_EDGES * moved.length > FREE_WORK + xy.length) return undefined;
  const finder = new ConflictFinder(xy, offsets);
  for (let i = 0; i < moved.length && finder.work >= 0; i += 2) {
    const isHere = (vertex: number): boolean => xy[2 * vertex] === moved[i] && xy[2 * vertex + 1] === moved[i + 1];
    for (const edge of finder.edgesNear(moved, i >> 1, (i >> 1) + 1)) {
      if (isHere(edge) || isHere(edge + 1)) finder.check(edge);
    }
  }
  return finder.work >= 0 && !finder.hasCrossing ? finder.pinned : undefined;
}
