import { forEachPath } from "../locate/paths.js";
import type { Leaf, Lines, Polygons } from "../shape/shape.js";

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
