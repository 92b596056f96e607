import { emptyBox, enclose } from "../spatial/boxes.js";
import type { Leaf, Lines, Polygons } from "./shape.js";

/** The role of a path that is no ring. That of a ring is the number of its polygon's shell. */
export const LINE = -1;
export const POINT = -2;

/** Takes a ring, a line or a point: its vertices from `start` up to `end`, its number, and its role. */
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

/** Writes the box around all vertices to `box`. */
export function boxAround(leaves: readonly Leaf[], box: Float64Array): Float64Array {
  emptyBox(box, 0);
  for (const { xy } of leaves) enclose(box, 0, xy, 0, xy.length >> 1);
  return box;
}

/** The offsets that divide the vertices of a shape into its lines or rings. */
export function pathOffsets(leaf: Lines | Polygons): Uint32Array {
  return leaf.type === "lines" ? leaf.lineOffsets : leaf.ringOffsets;
}

/** Whether two vertices are the same point. */
export function coincide(xy: Float64Array, a: number, b: number): boolean {
  return xy[2 * a] === xy[2 * b] && xy[2 * a + 1] === xy[2 * b + 1];
}

/** Whether the path with the vertices from `start` up to `end`, which is not empty, ends where it starts. */
export function isClosed(xy: Float64Array, start: number, end: number): boolean {
  return coincide(xy, start, end - 1);
}

/** Visits the vertex range of each ring that is not empty. */
export function forEachRing(
  leaves: readonly Leaf[],
  visit: (xy: Float64Array, start: number, end: number, isShell: boolean) => void,
): void {
  const areas = leaves.filter((leaf) => leaf.type === "polygons");
  forEachPath(areas, (xy, start, end, path, shell) => visit(xy, start, end, path === shell));
}
