import { RingworkError } from "../errors.js";
import { norm } from "../measure/segment.js";
import { optionError } from "../options/check.js";
import { mapLeaves } from "../shape/map-leaves.js";
import { isClosed, pathOffsets } from "../shape/paths.js";
import type { Leaf, Shape } from "../shape/shape.js";

/** At this many new vertices the result takes about a gigabyte as GeoJSON. */
const MOST_NEW_VERTICES = 10_000_000;

/** Takes a vertex, the one after it, and the number of pieces between them. The last of a path is its own successor. */
type EdgeVisitor = (from: number, to: number, pieces: number, path: number) => void;

function forEachEdge(leaf: Exclude<Leaf, { type: "points" }>, maxLength: number, visit: EdgeVisitor): void {
  const { xy } = leaf;
  const offsets = pathOffsets(leaf);
  for (let path = 0; path < offsets.length - 1; path++) {
    const [start, end] = [offsets[path], offsets[path + 1]];
    const afterLast = leaf.type === "polygons" && !isClosed(xy, start, end) ? start : end - 1;
    for (let from = start; from < end; from++) {
      const to = from + 1 < end ? from + 1 : afterLast;
      const length = norm(xy[2 * to] - xy[2 * from], xy[2 * to + 1] - xy[2 * from + 1]);
      visit(from, to, Math.max(1, Math.ceil(length / maxLength)), path);
    }
  }
}

/** Writes the start of each piece of an edge to `out`, from the offset `at` on. */
function divide(xy: Float64Array, from: number, to: number, pieces: number, out: Float64Array, at: number): void {
  // Measuring from the lesser end gives neighbours, which run along their border in opposite ways, the same vertices.
  const isForward = (xy[2 * from] - xy[2 * to] || xy[2 * from + 1] - xy[2 * to + 1]) < 0;
  const [low, high] = isForward ? [2 * from, 2 * to] : [2 * to, 2 * from];
  for (let axis = 0; axis < 2; axis++) {
    out[at + axis] = xy[2 * from + axis];
    const span = xy[high + axis] - xy[low + axis];
    for (let i = 1; i < pieces; i++) {
      out[at + 2 * i + axis] = xy[low + axis] + (span * (isForward ? i : pieces - i)) / pieces;
    }
  }
}

/**
 * Cuts each edge that is longer than `maxLength` into the fewest equal pieces that are not. All vertices stay, and a
 * border that two shapes share gets the same new ones in both. These are rounded, so may lie a hair off their edge.
 *
 * @throws {@link RingworkError} `LIMIT_EXCEEDED` when that takes more than 10,000,000 new vertices.
 */
export function densify<S extends Shape>(shape: S, maxLength: number): S {
  if (!(typeof maxLength === "number" && maxLength > 0)) throw optionError("maxLength", "a number above 0", maxLength);
  let added = 0;
  return mapLeaves(shape, (leaf): Leaf => {
    if (leaf.type === "points") return leaf;
    const sizes = new Float64Array(pathOffsets(leaf).length);
    forEachEdge(leaf, maxLength, (_from, _to, pieces, path) => {
      sizes[path + 1] += pieces;
      added += pieces - 1;
    });
    if (added > MOST_NEW_VERTICES) {
      const reason = `A maxLength of ${maxLength} takes more than ${MOST_NEW_VERTICES} new vertices`;
      throw new RingworkError("LIMIT_EXCEEDED", reason);
    }
    const offsets = new Uint32Array(sizes.length);
    for (let i = 1; i < sizes.length; i++) offsets[i] = offsets[i - 1] + sizes[i];
    const xy = new Float64Array(2 * offsets[offsets.length - 1]);
    let used = 0;
    forEachEdge(leaf, maxLength, (from, to, pieces) => {
      divide(leaf.xy, from, to, pieces, xy, used);
      used += 2 * pieces;
    });
    return leaf.type === "lines" ? { ...leaf, xy, lineOffsets: offsets } : { ...leaf, xy, ringOffsets: offsets };
  });
}
