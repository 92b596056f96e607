import { compareCourses, comparePoints } from "../exact/segments.js";

/** A straight piece of the lines of one shape, between the points at two offsets, in sweep order. */
export interface Stroke {
  readonly operand: number;
  /** A segment starts here too, which tells the straight line. */
  readonly from: number;
  to: number;
}

/** Strokes on one straight line that overlap in a row. No other segment of a line runs along any part of it. */
export interface Stretch {
  readonly from: number;
  to: number;
  /** Those of one shape do not overlap, however often its lines retrace them. */
  readonly strokes: Stroke[];
}

/**
 * Merges the segments of two shapes into stretches, ordered by their straight line and then along it.
 *
 * @param segments - Their offsets in `xy`. The list is sorted in place.
 * @param secondOffset - The offset at which the second shape starts.
 */
export function stretchesOf(xy: Float64Array, segments: number[], secondOffset: number): Stretch[] {
  segments.sort((s, t) => compareCourses(xy, s, t) || comparePoints(xy, s, t));
  const stretches: Stretch[] = [];
  /** The last stroke of each shape in the last stretch. */
  const open: (Stroke | undefined)[] = [undefined, undefined];
  for (const from of segments) {
    const to = from + 2;
    const operand = from < secondOffset ? 0 : 1;
    const stretch = stretches.at(-1);
    const stroke = open[operand];
    const own = { operand, from, to };
    if (!stretch || comparePoints(xy, from, stretch.to) >= 0 || compareCourses(xy, stretch.from, from) !== 0) {
      stretches.push({ from, to, strokes: [own] });
      open[operand] = own;
      open[1 - operand] = undefined;
      continue;
    }
    if (comparePoints(xy, to, stretch.to) > 0) stretch.to = to;
    if (!stroke || comparePoints(xy, from, stroke.to) > 0) {
      stretch.strokes.push(own);
      open[operand] = own;
    } else if (comparePoints(xy, to, stroke.to) > 0) {
      stroke.to = to;
    }
  }
  return stretches;
}

/** The stretches that run along a part of any of some other segments. */
export function stretchesAlong(xy: Float64Array, stretches: readonly Stretch[], edges: readonly number[]): Stretch[] {
  const found = new Set<Stretch>();
  for (const edge of edges) {
    let low = 0;
    for (let high = stretches.length; low < high; ) {
      const middle = (low + high) >> 1;
      const { from, to } = stretches[middle];
      if ((compareCourses(xy, from, edge) || comparePoints(xy, to, edge)) <= 0) low = middle + 1;
      else high = middle;
    }
    for (; low < stretches.length; low++) {
      const { from } = stretches[low];
      if (comparePoints(xy, from, edge + 2) >= 0 || compareCourses(xy, from, edge) !== 0) break;
      found.add(stretches[low]);
    }
  }
  return [...found];
}
