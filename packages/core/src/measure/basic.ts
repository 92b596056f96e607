import { refuseUnits } from "../options/check.js";
import { leavesOf } from "../shape/check.js";
import { boxAround } from "../shape/paths.js";
import type { Bounds, Shape } from "../shape/shape.js";

/**
 * The shoelace's term: twice the signed area of the triangle from an apex to (x, y), and on by (dx, dy). Areas, centroids
 * and moments are sums of these. The apex is a ring's first vertex, so the products stay small however far away it lies.
 */
export function twiceTriangle(x: number, y: number, dx: number, dy: number): number {
  // Products with the edge itself are mostly far smaller than those with its other end, and so are their errors.
  return x * dy - y * dx;
}

/** The signed area of the ring from vertex `start` up to `end`, closed or not; positive when counter-clockwise. */
export function ringArea(xy: Float64Array, start: number, end: number): number {
  if (end - start < 3) return 0;
  const x = xy[2 * start];
  const y = xy[2 * start + 1];
  let ax = xy[2 * start + 2];
  let ay = xy[2 * start + 3];
  let twice = 0;
  for (let i = 2 * start + 4; i < 2 * end; i += 2) {
    const bx = xy[i];
    const by = xy[i + 1];
    twice += twiceTriangle(ax - x, ay - y, bx - ax, by - ay);
    ax = bx;
    ay = by;
  }
  return twice / 2;
}

/** The length of the path from vertex `start` up to `end`, with the edge back to the start if it is `closed`. */
export function pathLength(xy: Float64Array, start: number, end: number, closed: boolean): number {
  let sum = 0;
  for (let i = closed ? start : start + 1, before = closed ? end - 1 : start; i < end; before = i++) {
    sum += Math.hypot(xy[2 * i] - xy[2 * before], xy[2 * i + 1] - xy[2 * before + 1]);
  }
  return sum;
}

/**
 * The area of the shells less that of the holes, whatever their direction. Points and lines have none.
 * Rings that cross or overlap need `makeValid` first.
 */
export function area(shape: Shape): number;
export function area(shape: Shape, options?: unknown): number {
  refuseUnits(options);
  let sum = 0;
  for (const leaf of leavesOf(shape)) {
    if (leaf.type !== "polygons") continue;
    const { xy, ringOffsets, polygonOffsets } = leaf;
    for (let polygon = 0; polygon < polygonOffsets.length - 1; polygon++) {
      for (let ring = polygonOffsets[polygon]; ring < polygonOffsets[polygon + 1]; ring++) {
        const size = Math.abs(ringArea(xy, ringOffsets[ring], ringOffsets[ring + 1]));
        sum += ring === polygonOffsets[polygon] ? size : -size;
      }
    }
  }
  return sum;
}

/** The length of the lines plus the perimeter of the polygons, holes included. */
export function length(shape: Shape): number;
export function length(shape: Shape, options?: unknown): number {
  refuseUnits(options);
  let sum = 0;
  for (const leaf of leavesOf(shape)) {
    if (leaf.type === "points") continue;
    const offsets = leaf.type === "lines" ? leaf.lineOffsets : leaf.ringOffsets;
    for (let i = 1; i < offsets.length; i++)
      sum += pathLength(leaf.xy, offsets[i - 1], offsets[i], leaf.type !== "lines");
  }
  return sum;
}

/** The smallest axis-parallel box around the vertices, or `null` when there are none. */
export function bounds(shape: Shape): Bounds | null {
  const box = boxAround(leavesOf(shape), new Float64Array(4));
  return box[0] <= box[2] ? [box[0], box[1], box[2], box[3]] : null;
}
