import { at } from "../errors.js";
import { orient } from "../exact/orient.js";
import { quotient, rationalCrossing } from "../exact/rational.js";
import { closestOnSegment, distanceToSegment, norm } from "../measure/segment.js";
import { refuseUnits } from "../options/check.js";
import { prepare } from "../relate/prepare.js";
import { intersects } from "../relate/relate.js";
import { leavesOf } from "../shape/check.js";
import { segmentsOf } from "../shape/edges.js";
import { forEachPath } from "../shape/paths.js";
import type { Leaf, Shape, XY } from "../shape/shape.js";
import { type Level, SegmentTree } from "./segment-tree.js";

/** Whether the segment at offset `j` of `b` has an end on each side of the line through that at offset `i` of `a`. */
function straddles(a: Float64Array, i: number, b: Float64Array, j: number): boolean {
  const side = orient(a[i], a[i + 1], a[i + 2], a[i + 3], b[j], b[j + 1]);
  return side !== 0 && orient(a[i], a[i + 1], a[i + 2], a[i + 3], b[j + 2], b[j + 3]) === -side;
}

/** The distance from the point at offset `i` of `a` to the segment at offset `j` of `b`. */
function endGap(a: Float64Array, i: number, b: Float64Array, j: number): number {
  return distanceToSegment(a[i], a[i + 1], b[j], b[j + 1], b[j + 2], b[j + 3]);
}

function segmentGap(a: Float64Array, i: number, b: Float64Array, j: number): number {
  if (straddles(a, i, b, j) && straddles(b, j, a, i)) return 0;
  return Math.min(endGap(a, i, b, j), endGap(a, i + 2, b, j), endGap(b, j, a, i), endGap(b, j + 2, a, i));
}

function boxGap(a: Float64Array, i: number, b: Float64Array, j: number): number {
  const x = Math.max(0, a[i] - b[j + 2], b[j] - a[i + 2]);
  const y = Math.max(0, a[i + 1] - b[j + 3], b[j + 1] - a[i + 3]);
  return x === 0 || y === 0 ? x + y : norm(x, y);
}

/** The nearest pair of edges of two shapes, by descending both trees at once, nearest nodes first. */
class NearestEdges {
  gap = Infinity;
  private nearestA = 0;
  private nearestB = 0;

  constructor(
    private readonly a: SegmentTree,
    private readonly b: SegmentTree,
  ) {
    const [depthA, depthB] = [a.levels.length, b.levels.length];
    this.search(depthA - 1, a.children(depthA, 0), depthB - 1, b.children(depthB, 0));
  }

  /** The closest points of that pair. */
  points(): [XY, XY] {
    const ends = Float64Array.of(
      ...this.a.levels[0].axes.subarray(4 * this.nearestA, 4 * this.nearestA + 4),
      ...this.b.levels[0].axes.subarray(4 * this.nearestB, 4 * this.nearestB + 4),
    );
    const opposite = (end: number): number => (end < 4 ? 4 : 0);
    const end = [0, 2, 4, 6].find((i) => endGap(ends, i, ends, opposite(i)) === this.gap);
    if (end === undefined) {
      const [x, y, w] = rationalCrossing(ends, 0, 4);
      return twice([quotient(x, w), quotient(y, w)]);
    }
    const vertex: XY = [ends[end], ends[end + 1]];
    if (this.gap === 0) return twice(vertex);
    const [x0, y0, x1, y1] = ends.subarray(opposite(end));
    const foot = closestOnSegment(vertex[0], vertex[1], x0, y0, x1, y1);
    return end < 4 ? [vertex, foot] : [foot, vertex];
  }

  /** No two edges in the two nodes are nearer than this. For two edges it is their distance, if that is the best yet. */
  private leastGap(a: Level, i: number, b: Level, j: number): number {
    const apart = boxGap(a.boxes, 4 * i, b.boxes, 4 * j);
    if (apart >= this.gap) return apart;
    const capsules = segmentGap(a.axes, 4 * i, b.axes, 4 * j) - a.radii[i] - b.radii[j];
    return a === this.a.levels[0] && b === this.b.levels[0] ? capsules : Math.max(apart, capsules);
  }

  private search(depthA: number, nodesA: XY, depthB: number, nodesB: XY): void {
    const [a, b] = [this.a.levels[depthA], this.b.levels[depthB]];
    const pairs: { gap: number; i: number; j: number }[] = [];
    for (let i = nodesA[0]; i < nodesA[1]; i++) {
      for (let j = nodesB[0]; j < nodesB[1]; j++) {
        const gap = this.leastGap(a, i, b, j);
        if (gap >= this.gap) continue;
        if (depthA + depthB > 0) pairs.push({ gap, i, j });
        else [this.gap, this.nearestA, this.nearestB] = [gap, i, j];
      }
    }
    for (const { gap, i, j } of pairs.sort((p, q) => p.gap - q.gap)) {
      if (gap >= this.gap) return;
      // The thicker capsule is the one that blurs the bound.
      const opensA = depthB === 0 || (depthA > 0 && a.radii[i] >= b.radii[j]);
      if (opensA) this.search(depthA - 1, this.a.children(depthA, i), depthB, [j, j + 1]);
      else this.search(depthA, [i, i + 1], depthB - 1, this.b.children(depthB, j));
    }
  }
}

function twice([x, y]: XY): [XY, XY] {
  return [
    [x, y],
    [x, y],
  ];
}

function nearestEdges(a: readonly Leaf[], b: readonly Leaf[]): NearestEdges {
  return new NearestEdges(new SegmentTree(segmentsOf(a)), new SegmentTree(segmentsOf(b)));
}

/** A vertex of `guests` that lies in an area of `hosts`. Where no edges meet, one vertex speaks for its whole path. */
function vertexWithin(guests: readonly Leaf[], hosts: readonly Leaf[]): XY | null {
  const parts = hosts.filter((leaf) => leaf.type === "polygons");
  if (parts.length === 0) return null;
  const region = prepare({ type: "collection", parts });
  let found: XY | null = null;
  forEachPath(guests, (xy, start) => {
    if (!found && region.locate(xy[2 * start], xy[2 * start + 1]) !== "exterior") {
      found = [xy[2 * start], xy[2 * start + 1]];
    }
  });
  return found;
}

/** A polygon with an empty shell is empty, even if its holes have vertices. */
function hasPaths(leaves: readonly Leaf[]): boolean {
  let found = false;
  forEachPath(leaves, () => {
    found = true;
  });
  return found;
}

/** The leaves of both operands, or `null` when either is empty. */
function operandsOf(a: Shape, b: Shape): Leaf[][] | null {
  const operands = [a, b].map((shape, operand) => at({ operand }, () => leavesOf(shape)));
  return operands.every(hasPaths) ? operands : null;
}

/** The least distance between two shapes. It is 0 when they intersect and also, as in GEOS, when either is empty. */
export function distance(a: Shape, b: Shape): number;
export function distance(a: Shape, b: Shape, options?: unknown): number {
  refuseUnits(options);
  const operands = operandsOf(a, b);
  return operands === null || intersects(a, b) ? 0 : nearestEdges(operands[0], operands[1]).gap;
}

/**
 * A point of `a` and a point of `b` that are as close as any, or `null` when either shape is empty.
 * Where the shapes intersect, both are the same point. A point inside an edge is rounded, so may lie a hair off it.
 */
export function closestPoints(a: Shape, b: Shape): [XY, XY] | null {
  const operands = operandsOf(a, b);
  if (operands === null) return null;
  const [first, second] = operands;
  const shared = vertexWithin(first, second) ?? vertexWithin(second, first);
  return shared ? twice(shared) : nearestEdges(first, second).points();
}
