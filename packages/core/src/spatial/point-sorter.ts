import { grown } from "../scratch.js";

/** Ranges up to this length are sorted by insertion. */
const SHORT_RANGE = 24;

function insertionSort(ids: Int32Array, start: number, end: number, xy: Float64Array, axis: number): void {
  for (let i = start + 1; i < end; i++) {
    const id = ids[i];
    const major = xy[2 * id + axis];
    let to = i;
    for (; to > start; to--) {
      const other = ids[to - 1];
      const otherMajor = xy[2 * other + axis];
      if (otherMajor < major || (otherMajor === major && xy[2 * other + 1] <= xy[2 * id + 1])) break;
      ids[to] = other;
    }
    ids[to] = id;
  }
}

/** Sorts points by spreading them over as many buckets as there are points, again wherever they bunch up. */
export class PointSorter {
  private bucketEnds = new Int32Array(0);
  private buckets = new Int32Array(0);
  private unsorted = new Int32Array(0);
  /** Start, end and axis of each range that is still to be sorted. */
  private readonly pending: number[] = [];

  /**
   * Stably sorts a range of `ids`, each the index of a point in `xy`.
   *
   * @param axis - 0 sorts by x and then by y; 1 sorts by y.
   */
  sort(ids: Int32Array, start: number, end: number, xy: Float64Array, axis: number): void {
    if (end - start <= SHORT_RANGE) {
      insertionSort(ids, start, end, xy, axis);
      return;
    }
    if (end - start > this.buckets.length) {
      this.buckets = grown(this.buckets, end - start);
      this.bucketEnds = new Int32Array(this.buckets.length);
      this.unsorted = new Int32Array(this.buckets.length);
    }
    const pending = this.pending;
    pending.push(axis, end, start);
    while (pending.length > 0) {
      this.spread(ids, pending.pop() as number, pending.pop() as number, xy, pending.pop() as number);
    }
  }

  private spread(ids: Int32Array, start: number, end: number, xy: Float64Array, axis: number): void {
    const { bucketEnds, buckets, unsorted, pending } = this;
    const count = end - start;
    let min = Infinity;
    let max = -Infinity;
    for (let i = 0; i < count; i++) {
      const id = ids[start + i];
      const key = xy[2 * id + axis];
      if (key < min) min = key;
      if (key > max) max = key;
      unsorted[i] = id;
      bucketEnds[i] = 0;
    }
    if (min === max) {
      if (axis === 0) pending.push(1, end, start);
      return;
    }

    for (let i = 0; i < count; i++) {
      const bucket = (((xy[2 * unsorted[i] + axis] - min) / (max - min)) * (count - 1)) | 0;
      buckets[i] = bucket;
      bucketEnds[bucket]++;
    }
    for (let bucket = 0, next = start; bucket < count; bucket++) {
      const size = bucketEnds[bucket];
      bucketEnds[bucket] = next;
      next += size;
    }
    for (let i = 0; i < count; i++) ids[bucketEnds[buckets[i]]++] = unsorted[i];

    for (let bucket = 0, from = start; bucket < count; bucket++) {
      const to = bucketEnds[bucket];
      if (to - from > SHORT_RANGE) pending.push(axis, to, from);
      else if (to - from > 1) insertionSort(ids, from, to, xy, axis);
      from = to;
    }
  }
}
