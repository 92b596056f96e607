import { distanceToSegment, norm } from "../measure/segment.js";
import { BoxTree, FANOUT } from "../spatial/box-tree.js";

/** One level of a {@link SegmentTree}. All that a node holds lies in its box, and within its radius of its axis. */
export interface Level {
  /** minX, minY, maxX and maxY of each node. */
  readonly boxes: Float64Array;
  /** The two ends of each node's axis. On the lowest level these are the segments. */
  readonly axes: Float64Array;
  readonly radii: Float64Array;
}

/** The offset in `axes`, between `start` and `end`, of the point farthest from the one at offset `from`. */
function farthestEnd(axes: Float64Array, start: number, end: number, from: number): number {
  let found = from;
  let most = 0;
  for (let i = start; i < end; i += 2) {
    const distance = norm(axes[i] - axes[from], axes[i + 1] - axes[from + 1]);
    if (distance > most) {
      most = distance;
      found = i;
    }
  }
  return found;
}

function levelAbove(below: Level, boxes: Float64Array): Level {
  const axes = new Float64Array(boxes.length);
  const radii = new Float64Array(boxes.length >> 2);
  const ends = below.axes;
  for (let node = 0; node < radii.length; node++) {
    const start = 4 * FANOUT * node;
    const end = Math.min(start + 4 * FANOUT, ends.length);
    const a = farthestEnd(ends, start, end, start);
    const b = farthestEnd(ends, start, end, a);
    axes.set([ends[a], ends[a + 1], ends[b], ends[b + 1]], 4 * node);
    for (let i = start; i < end; i += 2) {
      const offAxis = distanceToSegment(ends[i], ends[i + 1], ends[a], ends[a + 1], ends[b], ends[b + 1]);
      radii[node] = Math.max(radii[node], offAxis + below.radii[i >> 2]);
    }
  }
  return { boxes, axes, radii };
}

/**
 * A `BoxTree` of segments whose nodes also have a capsule around their contents. Boxes say little about how far apart
 * slanting edges are: without the capsules, each of a comb's long teeth would be compared with all of another's.
 */
export class SegmentTree {
  /** Lowest first. */
  readonly levels: Level[];

  /** @param segments - The two ends of each. */
  constructor(segments: readonly number[]) {
    const boxes = new Float64Array(segments.length);
    for (let i = 0; i < boxes.length; i++) {
      boxes[i] = i & 2 ? Math.max(segments[i], segments[i - 2]) : Math.min(segments[i], segments[i + 2]);
    }
    const { items, levels } = new BoxTree(boxes);
    const axes = new Float64Array(segments.length);
    for (let i = 0; i < axes.length; i++) axes[i] = segments[4 * items[i >> 2] + (i & 3)];
    this.levels = [{ boxes: levels[0], axes, radii: new Float64Array(items.length) }];
    for (let depth = 1; depth < levels.length; depth++) {
      this.levels.push(levelAbove(this.levels[depth - 1], levels[depth]));
    }
  }

  /** The range of the nodes on the level below that a node holds. Node 0 at depth `levels.length` is the whole tree. */
  children(depth: number, node: number): [start: number, end: number] {
    return [FANOUT * node, Math.min(FANOUT * (node + 1), this.levels[depth - 1].radii.length)];
  }
}
