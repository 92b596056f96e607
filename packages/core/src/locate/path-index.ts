import { forEachPath, LINE } from "../shape/paths.js";
import type { PolygonBuffer } from "../shape/polygon-buffer.js";
import type { Leaf } from "../shape/shape.js";
import { type BoxTest, BoxTree } from "../spatial/box-tree.js";
import { emptyBox, enclose } from "../spatial/boxes.js";
import { closingWinding, edgeWinding, runWinding } from "./ray.js";

/** Takes the paths that an index hands out. */
export interface PathSink {
  /** Room to put a path together before it is added. */
  readonly draft: PolygonBuffer;
  add(xy: Float64Array, start: number, end: number, path: number, role: number): void;
}

/** A run of at most this many edges is not divided. */
const SHORT_RUN = 8;

/** The number of short runs in a path or a run with so many edges. */
function shortRunsIn(edges: number): number {
  return Math.max(1, Math.ceil(edges / SHORT_RUN));
}

/**
 * The rings, lines and points of a shape in a tree of boxes, each halved again and again into runs with boxes of their own.
 *
 * Seen from outside its box a run is as good as the one edge between its ends: no winding number there changes. So a
 * query opens only the runs near it.
 */
export class PathIndex {
  /** The box around everything. */
  readonly box = emptyBox(new Float64Array(4), 0);
  readonly tree: BoxTree;
  /** The role of each path as `forEachPath` gives it. */
  readonly roles: Int32Array;
  private readonly coordinates: Float64Array[] = [];
  /** The run that is the whole of each path, and the number of runs. */
  private readonly roots: Int32Array;
  /** Each run is followed by its first half, with all that this divides into, and then by its second half. */
  private readonly boxes: Float64Array;
  /** The first and the last vertex of each run. */
  private readonly ends: Int32Array;
  /** The run after each run and all its parts. */
  private readonly skips: Int32Array;

  constructor(leaves: readonly Leaf[]) {
    let runCount = 0;
    forEachPath(leaves, (xy, start, end) => {
      this.coordinates.push(xy);
      runCount += 2 * shortRunsIn(end - start - 1) - 1;
    });
    const pathCount = this.coordinates.length;
    this.roles = new Int32Array(pathCount);
    this.roots = new Int32Array(pathCount + 1);
    this.boxes = new Float64Array(4 * runCount);
    this.ends = new Int32Array(2 * runCount);
    this.skips = new Int32Array(runCount);
    const pathBoxes = new Float64Array(4 * pathCount);
    forEachPath(leaves, (xy, start, end, path, role) => {
      const root = this.roots[path];
      this.roles[path] = role;
      this.roots[path + 1] = this.divide(xy, start, end - 1, root);
      for (let side = 0; side < 4; side++) pathBoxes[4 * path + side] = this.boxes[4 * root + side];
    });
    enclose(this.box, 0, pathBoxes, 0, 2 * pathCount);
    this.tree = new BoxTree(pathBoxes);
  }

  /** Records a run and its parts from the index `run` on, and returns the next free index. */
  private divide(xy: Float64Array, first: number, last: number, run: number): number {
    const { boxes } = this;
    let next = run + 1;
    emptyBox(boxes, 4 * run);
    if (last - first <= SHORT_RUN) {
      enclose(boxes, 4 * run, xy, first, last + 1);
    } else {
      const middle = first + SHORT_RUN * (shortRunsIn(last - first) >> 1);
      const secondHalf = this.divide(xy, first, middle, run + 1);
      next = this.divide(xy, middle, last, secondHalf);
      // A box is laid out as two vertices.
      enclose(boxes, 4 * run, boxes, 2 * run + 2, 2 * run + 4);
      enclose(boxes, 4 * run, boxes, 2 * secondHalf, 2 * secondHalf + 2);
    }
    this.ends[2 * run] = first;
    this.ends[2 * run + 1] = last;
    this.skips[run] = next;
    return next;
  }

  /** The winding number of a ring around a point, or `ON_PATH`. For a line or a point only the latter has a meaning. */
  winding(path: number, x: number, y: number): number {
    const { boxes, ends, skips } = this;
    const xy = this.coordinates[path];
    const root = this.roots[path];
    const stop = this.roots[path + 1];
    let winding = closingWinding(xy, ends[2 * root], ends[2 * root + 1], this.roles[path], x, y);
    for (let run = root; run < stop; ) {
      if (y < boxes[4 * run + 1] || y > boxes[4 * run + 3] || x > boxes[4 * run + 2]) {
        run = skips[run];
      } else if (x < boxes[4 * run]) {
        winding += edgeWinding(xy, ends[2 * run], ends[2 * run + 1], x, y);
        run = skips[run];
      } else {
        if (skips[run] === run + 1) winding += runWinding(xy, ends[2 * run], ends[2 * run + 1], x, y);
        run++;
      }
    }
    return winding;
  }

  /** How many of the two ends of a line are at a point. */
  endsAt(path: number, x: number, y: number): number {
    const xy = this.coordinates[path];
    const isAt = (vertex: number): number => (xy[2 * vertex] === x && xy[2 * vertex + 1] === y ? 1 : 0);
    return isAt(this.ends[2 * this.roots[path]]) + isAt(this.ends[2 * this.roots[path] + 1]);
  }

  /** Adds a path to a sink, less each run whose box fails `isNear`. A ring gets one edge in its place, and a line a gap. */
  addThinned(sink: PathSink, path: number, isNear: BoxTest): void {
    const { boxes, ends, skips } = this;
    const { draft } = sink;
    const xy = this.coordinates[path];
    const role = this.roles[path];
    draft.clear(false);
    for (let run = this.roots[path]; run < this.roots[path + 1]; ) {
      const opens = isNear(boxes[4 * run], boxes[4 * run + 1], boxes[4 * run + 2], boxes[4 * run + 3]);
      if (!opens && role === LINE) {
        if (draft.vertexCount > 0) sink.add(draft.xy, 0, draft.vertexCount, path, role);
        draft.clear(false);
      } else if (!opens || skips[run] === run + 1) {
        const first = ends[2 * run];
        const last = ends[2 * run + 1];
        if (draft.vertexCount === 0) draft.addVertex(xy[2 * first], xy[2 * first + 1]);
        for (let i = opens ? first + 1 : last; i <= last; i++) draft.addVertex(xy[2 * i], xy[2 * i + 1]);
      }
      run = opens ? run + 1 : skips[run];
    }
    if (draft.vertexCount > 0) sink.add(draft.xy, 0, draft.vertexCount, path, role);
  }

  /** Adds to a sink a shape that is the same as this one wherever `isNear` passes every box around a point. */
  addNear(sink: PathSink, isNear: BoxTest): void {
    this.tree.search(isNear, (path) => this.addThinned(sink, path, isNear));
  }
}
