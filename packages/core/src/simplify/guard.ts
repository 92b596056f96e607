import { UNDERFLOW_ERROR } from "../exact/orient.js";
import { PathIndex } from "../locate/path-index.js";
import { edgeWinding, ON_PATH } from "../locate/ray.js";
import { coincide } from "../shape/paths.js";
import type { Polygons } from "../shape/shape.js";
import { type BoxTest, type BoxTree, pointTree } from "../spatial/box-tree.js";
import { junctionsOf, RESTING } from "./junctions.js";
import type { Outline } from "./outline.js";

/** More than the rounding error of a cross product of differences, relative to the square of their size. */
const CROSS_ERROR = 1e-14;

/** The mark of a vertex that has been dropped, in the place of its neighbours. */
const DROPPED = -1;

/** Passes every box that meets the convex hull of the vertices from `from` to `to`, and few others. */
function nearSection(xy: Float64Array, from: number, to: number): BoxTest {
  const [x, y] = [xy[2 * from], xy[2 * from + 1]];
  const [dx, dy] = [xy[2 * to] - x, xy[2 * to + 1] - y];
  let [left, bottom, right, top, least, most] = [x, y, x, y, 0, 0];
  for (let i = 2 * from + 2; i <= 2 * to; i += 2) {
    left = Math.min(left, xy[i]);
    right = Math.max(right, xy[i]);
    bottom = Math.min(bottom, xy[i + 1]);
    top = Math.max(top, xy[i + 1]);
    const aside = dx * (xy[i + 1] - y) - dy * (xy[i] - x);
    least = Math.min(least, aside);
    most = Math.max(most, aside);
  }
  const slack = CROSS_ERROR * (right - left + top - bottom) ** 2 + UNDERFLOW_ERROR;
  return (minX, minY, maxX, maxY) => {
    if (minX > right || maxX < left || minY > top || maxY < bottom) return false;
    const low = dx * (Math.max(minY, bottom) - y);
    const high = dx * (Math.min(maxY, top) - y);
    const near = dy * (Math.max(minX, left) - x);
    const far = dy * (Math.min(maxX, right) - x);
    return (
      Math.max(low, high) - Math.min(near, far) >= least - slack &&
      Math.min(low, high) - Math.max(near, far) <= most + slack
    );
  };
}

/** The ring that the vertices from `from` to `to` make with the edge that would replace them. */
function loopOf(xy: Float64Array, from: number, to: number): Polygons {
  return {
    type: "polygons",
    xy: xy.subarray(2 * from, 2 * to + 2),
    ringOffsets: Uint32Array.of(0, to - from + 1),
    polygonOffsets: Uint32Array.of(0, 1),
  };
}

/**
 * Allows the shortcuts that leave the topology of an outline as it is.
 *
 * Between two junctions a path meets nothing. So if no other vertex lies in or on the loop that a section of it makes
 * with its shortcut, any edge that entered the loop would have to leave it through the shortcut again, and a straight
 * edge cannot. No ring is jumped over either. That leaves one danger: an edge that runs along the whole shortcut.
 */
export class TopologyGuard {
  /** Not 0 for the vertices that must stay. No shortcut may pass one. */
  readonly junctions: Uint8Array;
  private readonly xy: Float64Array;
  private readonly tree: BoxTree;
  /** The neighbours of each vertex as the paths now stand. The end of a path is its own neighbour. */
  private readonly previous: Int32Array;
  private readonly next: Int32Array;

  constructor(outline: Outline) {
    const { xy, offsets, source } = outline;
    this.xy = xy;
    this.junctions = junctionsOf(outline);
    this.tree = pointTree(xy);
    this.previous = new Int32Array(source.length).map((_, i) => i - 1);
    this.next = new Int32Array(source.length).map((_, i) => i + 1);
    for (let path = 1; path < offsets.length; path++) {
      if (offsets[path - 1] === offsets[path]) continue;
      this.previous[offsets[path - 1]] = offsets[path - 1];
      this.next[offsets[path] - 1] = offsets[path] - 1;
    }
  }

  /** Replaces the vertices between two, none dropped yet, by one edge if that is safe. Says whether it did. */
  shortcut(from: number, to: number): boolean {
    if (this.isBlocked(from, to)) return false;
    this.next.fill(DROPPED, from + 1, to);
    this.next[from] = to;
    this.previous[to] = from;
    return true;
  }

  private isBlocked(from: number, to: number): boolean {
    const { xy, next, junctions } = this;
    // Both ends may rest on the same edge.
    if (junctions[from] === RESTING && junctions[to] === RESTING) return true;
    let loop: PathIndex | undefined;
    return this.tree.search(nearSection(xy, from, to), (vertex) => {
      if (next[vertex] === DROPPED || (vertex > from && vertex < to)) return false;
      if (coincide(xy, vertex, from)) return this.hasEdgeThrough(vertex, to);
      if (coincide(xy, vertex, to)) return this.hasEdgeThrough(vertex, from);
      loop ??= new PathIndex([loopOf(xy, from, to)]);
      const winding = loop.winding(0, xy[2 * vertex], xy[2 * vertex + 1]);
      return winding === ON_PATH || winding % 2 !== 0;
    });
  }

  /** Whether one of the two edges at `vertex` passes through `target` or ends there. */
  private hasEdgeThrough(vertex: number, target: number): boolean {
    const { xy } = this;
    return (
      edgeWinding(xy, vertex, this.previous[vertex], xy[2 * target], xy[2 * target + 1]) === ON_PATH ||
      edgeWinding(xy, vertex, this.next[vertex], xy[2 * target], xy[2 * target + 1]) === ON_PATH
    );
  }
}
