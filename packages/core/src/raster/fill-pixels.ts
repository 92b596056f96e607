import { orient } from "../exact/orient.js";
import { areasOf } from "../shape/areas.js";
import type { Polygons, Shape } from "../shape/shape.js";
import { pixelCount } from "./size.js";

/** An edge from its end with the lesser y, and the rows whose centres it passes. */
interface Edge {
  readonly ax: number;
  readonly ay: number;
  readonly bx: number;
  readonly by: number;
  readonly firstRow: number;
  readonly endRow: number;
}

/** The first of `count` pixels whose centre lies past `ordinate`, or `count`. */
function firstPast(ordinate: number, count: number): number {
  return Math.min(Math.max(Math.round(ordinate), 0), count);
}

/** The edges of one polygon that pass the centres of some row, by their first row. */
function edgesOf({ xy, ringOffsets, polygonOffsets }: Polygons, polygon: number, height: number): Edge[] {
  const edges: Edge[] = [];
  for (let ring = polygonOffsets[polygon]; ring < polygonOffsets[polygon + 1]; ring++) {
    const end = 2 * ringOffsets[ring + 1];
    for (let i = 2 * ringOffsets[ring], before = end - 2; i < end; before = i, i += 2) {
      const a = xy[before + 1] < xy[i + 1] ? before : i;
      const b = before + i - a;
      const firstRow = firstPast(xy[a + 1], height);
      const endRow = firstPast(xy[b + 1], height);
      if (firstRow < endRow) edges.push({ ax: xy[a], ay: xy[a + 1], bx: xy[b], by: xy[b + 1], firstRow, endRow });
    }
  }
  return edges.sort((a, b) => a.firstRow - b.firstRow);
}

/** The first column whose centre at height `y` is strictly past the edge, or `width`. */
function firstColumnPast({ ax, ay, bx, by }: Edge, y: number, width: number): number {
  if (ax === bx) return firstPast(ax, width);
  const isPast = (column: number): boolean => orient(ax, ay, bx, by, column + 0.5, y) < 0;
  const guess = firstPast(ax + ((y - ay) / (by - ay)) * (bx - ax), width);
  let low = guess > 0 && isPast(guess - 1) ? 0 : guess;
  let high = guess < width && !isPast(guess) ? width : guess;
  // Only where rounding has spoilt the guess is anything left to search.
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (isPast(middle)) high = middle;
    else low = middle + 1;
  }
  return low;
}

function fillEdges(edges: readonly Edge[], width: number, fill: (start: number, end: number) => void): void {
  const active: Edge[] = [];
  const columns = new Int32Array(edges.length);
  for (let waiting = 0, row = 0; waiting < edges.length || active.length > 0; row++) {
    if (active.length === 0) row = edges[waiting].firstRow;
    while (waiting < edges.length && edges[waiting].firstRow === row) active.push(edges[waiting++]);
    const crossings = active.length;
    let kept = 0;
    for (let i = 0; i < crossings; i++) {
      columns[i] = firstColumnPast(active[i], row + 0.5, width);
      if (active[i].endRow > row + 1) active[kept++] = active[i];
    }
    active.length = kept;
    columns.subarray(0, crossings).sort();
    for (let i = 0; i < crossings; i += 2) {
      if (columns[i] < columns[i + 1]) fill(row * width + columns[i], row * width + columns[i + 1]);
    }
  }
}

/**
 * Finds, exactly, the pixels whose centres lie in each polygon by the even-odd rule. It is the inverse of `tracePixels`.
 * A centre on an edge goes with the side towards lesser x, or else lesser y, so neighbours never share a pixel.
 *
 * @param fill - Called for each stretch of a row, with the indexes from `start` up to `end` in reading order.
 */
export function fillPixels(
  shape: Shape,
  width: number,
  height: number,
  fill: (start: number, end: number) => void,
): void {
  pixelCount(width, height);
  for (const area of areasOf(shape)) {
    for (let polygon = 0; polygon < area.polygonOffsets.length - 1; polygon++) {
      fillEdges(edgesOf(area, polygon, height), width, fill);
    }
  }
}
