import { coincide, pathOffsets } from "../shape/paths.js";
import type { Lines, Polygons } from "../shape/shape.js";

/** The paths of a shape with no vertex repeated in a row, and every ring closed. */
export interface Outline {
  readonly xy: Float64Array;
  /** Path `i` has the vertices from `offsets[i]` up to `offsets[i + 1]`. */
  readonly offsets: Uint32Array;
  /** The vertex of the shape that each stands for. */
  readonly source: Uint32Array;
}

/** The outline of some lines or polygons. */
export function outlineOf(leaf: Lines | Polygons): Outline {
  const paths = pathOffsets(leaf);
  const offsets = new Uint32Array(paths.length);
  const source = new Uint32Array((leaf.xy.length >> 1) + paths.length);
  let count = 0;
  for (let path = 1; path < paths.length; path++) {
    const [start, end] = [paths[path - 1], paths[path]];
    for (let i = start; i < end; i++) {
      if (i === start || !coincide(leaf.xy, i - 1, i)) source[count++] = i;
    }
    if (start < end) {
      source[count - 1] = end - 1;
      if (leaf.type === "polygons" && !coincide(leaf.xy, start, end - 1)) source[count++] = start;
    }
    offsets[path] = count;
  }
  const xy = new Float64Array(2 * count);
  for (let i = 0; i < xy.length; i++) xy[i] = leaf.xy[2 * source[i >> 1] + (i & 1)];
  return { xy, offsets, source: source.subarray(0, count) };
}
