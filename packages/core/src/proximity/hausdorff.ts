import { at } from "../errors.js";
import { distanceToSegment, norm } from "../measure/segment.js";
import { leavesOf } from "../shape/check.js";
import { segmentsOf } from "../shape/edges.js";
import { forEachPath } from "../shape/paths.js";
import type { Leaf, Shape } from "../shape/shape.js";
import { FANOUT } from "../spatial/box-tree.js";
import { scatter } from "../spatial/scatter.js";
import { SegmentTree } from "./segment-tree.js";

/** The greatest distance from any of some points to the nearest edge in a tree. */
class FarthestPoint {
  /** The answer so far. The search for a point ends as soon as it finds an edge this near. */
  private farthest: number;
  private nearest = Infinity;
  /** The least distance to each child of the node that is open on each level. */
  private readonly gaps: Float64Array;

  constructor(
    private readonly tree: SegmentTree,
    atLeast: number,
  ) {
    this.farthest = atLeast;
    this.gaps = new Float64Array(FANOUT * tree.levels.length);
  }

  among(leaves: readonly Leaf[]): number {
    const points: number[] = [];
    forEachPath(leaves, (xy, start, end) => {
      for (let i = 2 * start; i < 2 * end; i++) points.push(xy[i]);
    });
    // In a random order few points set a record, and only those need a full search.
    for (const point of scatter(new Int32Array(points.length >> 1).map((_, i) => i))) {
      this.nearest = Infinity;
      this.search(this.tree.levels.length - 1, 0, points[2 * point], points[2 * point + 1]);
      this.farthest = Math.max(this.farthest, this.nearest);
    }
    return this.farthest;
  }

  private search(depth: number, first: number, x: number, y: number): void {
    const { boxes, axes, radii } = this.tree.levels[depth];
    const { gaps } = this;
    const count = Math.min(FANOUT, radii.length - first);
    const row = FANOUT * depth;
    for (let child = 0, i = 4 * first; child < count; child++, i += 4) {
      const gap = distanceToSegment(x, y, axes[i], axes[i + 1], axes[i + 2], axes[i + 3]) - radii[first + child];
      if (depth === 0) {
        this.nearest = Math.min(this.nearest, gap);
      } else {
        const across = Math.max(0, boxes[i] - x, x - boxes[i + 2]);
        const up = Math.max(0, boxes[i + 1] - y, y - boxes[i + 3]);
        gaps[row + child] = Math.max(gap, across === 0 || up === 0 ? across + up : norm(across, up));
      }
    }
    while (depth > 0 && this.nearest > this.farthest) {
      let best = 0;
      for (let child = 1; child < count; child++) if (gaps[row + child] < gaps[row + best]) best = child;
      if (gaps[row + best] >= this.nearest) return;
      gaps[row + best] = Infinity;
      this.search(depth - 1, FANOUT * (first + best), x, y);
    }
  }
}

/**
 * The discrete Hausdorff distance, as in GEOS and PostGIS: the farthest that a vertex of either shape is from the
 * edges and points of the other. Areas count as their rings. It is `null` when either shape is empty.
 *
 * The true distance between the outlines may be reached inside an edge. It is greater by at most half the longest edge,
 * so `densify` brings the two as close as is wanted.
 */
export function hausdorffDistance(a: Shape, b: Shape): number | null {
  const operands = [a, b].map((shape, operand) => at({ operand }, () => leavesOf(shape)));
  const [first, second] = operands.map(segmentsOf);
  if (first.length === 0 || second.length === 0) return null;
  const oneWay = new FarthestPoint(new SegmentTree(second), 0).among(operands[0]);
  return new FarthestPoint(new SegmentTree(first), oneWay).among(operands[1]);
}
