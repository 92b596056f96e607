/** A range of up to this many points is searched from end to end. */
const LEAF_SIZE = 8;

/** Bounds the rounding in a search, relative to the coordinates of the segment. */
export const SEARCH_ERROR = 2e-15;

/** What is kept of a range that waits to be searched: its start, end and axis, and the share of the segment near it. */
const PENDING_SIZE = 5;

/** Some points, among which those near a segment can be found. */
export interface PointIndex {
  /** Every point that is within `distance`, in x and in y, of a point of the segment from a to b, and a few others. */
  near(ax: number, ay: number, bx: number, by: number, distance: number): number[];
}

/** A static k-d tree that finds the points near a segment. A long slanted one costs no more than what it passes. */
export class PointTree implements PointIndex {
  /** The coordinates, in the order of `ids`. */
  private readonly xy: Float64Array;
  /** At the middle of each range, the ordinate that parts its halves. */
  private readonly splits: Float64Array;
  private readonly pending = new Float64Array(PENDING_SIZE * 32);

  /** @param ids - The indexes in `source` of the points to hold. The tree takes the array over. */
  constructor(
    source: Float64Array,
    private readonly ids: Int32Array,
  ) {
    this.xy = new Float64Array(2 * ids.length);
    this.splits = new Float64Array(ids.length);
    for (let i = 0; i < this.xy.length; i++) this.xy[i] = source[2 * ids[i >> 1] + (i & 1)];
    this.divide(0, ids.length, 0);
  }

  private divide(start: number, end: number, axis: number): void {
    if (end - start <= LEAF_SIZE) return;
    const { xy, ids } = this;
    const middle = (start + end) >> 1;
    for (let left = start, right = end - 1, random = end; left < right; ) {
      random = (Math.imul(random, 1664525) + 1013904223) & 0x3fffffff;
      const pivot = xy[2 * (left + (random % (right - left + 1))) + axis];
      let low = left;
      let high = right;
      while (low <= high) {
        while (xy[2 * low + axis] < pivot) low++;
        while (xy[2 * high + axis] > pivot) high--;
        if (low > high) break;
        const id = ids[low];
        const x = xy[2 * low];
        const y = xy[2 * low + 1];
        ids[low] = ids[high];
        xy[2 * low] = xy[2 * high];
        xy[2 * low++ + 1] = xy[2 * high + 1];
        ids[high] = id;
        xy[2 * high] = x;
        xy[2 * high-- + 1] = y;
      }
      if (high < middle) left = low;
      if (middle < low) right = high;
    }
    this.splits[middle] = xy[2 * middle + axis];
    this.divide(start, middle, 1 - axis);
    this.divide(middle, end, 1 - axis);
  }

  near(ax: number, ay: number, bx: number, by: number, distance: number): number[] {
    const { xy, ids, splits, pending } = this;
    const found: number[] = [];
    const dx = bx - ax;
    const dy = by - ay;
    const reach = distance + SEARCH_ERROR * (distance + Math.abs(ax) + Math.abs(ay) + Math.abs(dx) + Math.abs(dy));
    let start = 0;
    let end = ids.length;
    let axis = 0;
    let from = 0;
    let to = 1;
    for (let top = 0; ; ) {
      for (; end - start > LEAF_SIZE; axis = 1 - axis) {
        const middle = (start + end) >> 1;
        const ahead = splits[middle] - (axis ? ay : ax);
        const step = axis ? dy : dx;
        if (Math.max(from * step, to * step) < ahead - reach) end = middle;
        else if (Math.min(from * step, to * step) > ahead + reach) start = middle;
        else {
          const entersUpper = (ahead - reach) / step;
          const leavesLower = (ahead + reach) / step;
          pending[top++] = middle;
          pending[top++] = end;
          pending[top++] = 1 - axis;
          pending[top++] = step > 0 ? Math.max(from, entersUpper) : from;
          pending[top++] = step < 0 ? Math.min(to, entersUpper) : to;
          end = middle;
          if (step > 0) to = Math.min(to, leavesLower);
          if (step < 0) from = Math.max(from, leavesLower);
        }
      }
      const minX = Math.min(from * dx, to * dx) - reach;
      const maxX = Math.max(from * dx, to * dx) + reach;
      const minY = Math.min(from * dy, to * dy) - reach;
      const maxY = Math.max(from * dy, to * dy) + reach;
      for (let i = start; i < end; i++) {
        const x = xy[2 * i] - ax;
        const y = xy[2 * i + 1] - ay;
        if (x >= minX && x <= maxX && y >= minY && y <= maxY) found.push(ids[i]);
      }
      if (top === 0) return found;
      to = pending[--top];
      from = pending[--top];
      axis = pending[--top] | 0;
      end = pending[--top] | 0;
      start = pending[--top] | 0;
    }
  }
}

/** The numbers from 0 up to `count`. */
export function indexes(count: number): Int32Array {
  const all = new Int32Array(count);
  for (let i = 0; i < count; i++) all[i] = i;
  return all;
}
