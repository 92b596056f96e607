import { LINE, POINT } from "../relate/relater.js";
import type { Leaf } from "../shape/shape.js";

/** Takes a ring, a line or a point: its vertices from `start` up to `end`, its number, and its role for a `Relater`. */
export type PathVisitor = (xy: Float64Array, start: number, end: number, path: number, role: number) => void;

/** Visits the rings, lines and points that are not empty, numbered from 0. A shell comes just before its holes. */
export function forEachPath(leaves: readonly Leaf[], visit: PathVisitor): void {
  let path = 0;
  for (const leaf of leaves) {
    const { xy } = leaf;
    if (leaf.type === "points") {
      for (let i = 0; i < xy.length >> 1; i++) visit(xy, i, i + 1, path++, POINT);
    } else if (leaf.type === "lines") {
      const ends = leaf.lineOffsets;
      for (let i = 1; i < ends.length; i++) if (ends[i] > ends[i - 1]) visit(xy, ends[i - 1], ends[i], path++, LINE);
    } else {
      const { ringOffsets, polygonOffsets } = leaf;
      for (let polygon = 1; polygon < polygonOffsets.length; polygon++) {
        const shell = path;
        for (let ring = polygonOffsets[polygon - 1]; ring < polygonOffsets[polygon]; ring++) {
          if (ringOffsets[ring + 1] > ringOffsets[ring])
            visit(xy, ringOffsets[ring], ringOffsets[ring + 1], path++, shell);
          else if (path === shell) break;
        }
      }
    }
  }
}

/** Widens the box at offset `at` of `boxes` to hold the vertices from `start` up to `end`. */
export function enclose(boxes: Float64Array, at: number, xy: Float64Array, start: number, end: number): void {
  let minX = boxes[at];
  let minY = boxes[at + 1];
  let maxX = boxes[at + 2];
  let maxY = boxes[at + 3];
  for (let i = 2 * start; i < 2 * end; i += 2) {
    const x = xy[i];
    const y = xy[i + 1];
    if (x < minX) minX = x;
    if (x > maxX) maxX = x;
    if (y < minY) minY = y;
    if (y > maxY) maxY = y;
  }
  boxes[at] = minX;
  boxes[at + 1] = minY;
  boxes[at + 2] = maxX;
  boxes[at + 3] = maxY;
}

/** Makes the box at offset `at` of `boxes` hold nothing. */
export function emptyBox(boxes: Float64Array, at: number): Float64Array {
  boxes[at] = boxes[at + 1] = Infinity;
  boxes[at + 2] = boxes[at + 3] = -Infinity;
  return boxes;
}

/** Writes the box around all vertices to `box`. */
export function boxAround(leaves: readonly Leaf[], box: Float64Array): Float64Array {
  emptyBox(box, 0);
  for (const { xy } of leaves) enclose(box, 0, xy, 0, xy.length >> 1);
  return box;
}

export function boxesMeet(a: Float64Array, b: Float64Array): boolean {
  return a[0] <= b[2] && b[0] <= a[2] && a[1] <= b[3] && b[1] <= a[3];
}

export function boxHolds(outer: Float64Array, inner: Float64Array): boolean {
  return outer[0] <= inner[0] && outer[1] <= inner[1] && inner[2] <= outer[2] && inner[3] <= outer[3];
}
