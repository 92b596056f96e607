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
  /** The least and the greatest key. */
  private readonly range = new Float64Array(2);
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

  // Each pass is a method of its own. V8 compiles a long loop as it runs, and drops that code at the next loop.
  private spread(ids: Int32Array, start: number, end: number, xy: Float64Array, axis: number): void {
    const count = end - start;
    this.findRange(ids, start, count, xy, axis);
    if (this.range[0] === this.range[1]) {
      if (axis === 0) this.pending.push(1, end, start);
      return;
    }
    this.countBuckets(count, xy, axis);
    this.placeBuckets(start, count);
    this.fillBuckets(ids, count);
    this.sortBuckets(ids, start, count, xy, axis);
  }

  private findRange(ids: Int32Array, start: number, count: number, xy: Float64Array, axis: number): void {
    const { range, unsorted, bucketEnds } = this;
    range[0] = Infinity;
    range[1] = -Infinity;
    for (let i = 0; i < count; i++) {
      const id = ids[start + i];
      const key = xy[2 * id + axis];
      if (key < range[0]) range[0] = key;
      if (key > range[1]) range[1] = key;
      unsorted[i] = id;
      bucketEnds[i] = 0;
    }
  }

  private countBuckets(count: number, xy: Float64Array, axis: number): void {
    const { range, unsorted, buckets, bucketEnds } = this;
    const min = range[0];
    const size = range[1] - min;
    for (let i = 0; i < count; i++) {
      const bucket = (((xy[2 * unsorted[i] + axis] - min) / size) * (count - 1)) | 0;
      buckets[i] = bucket;
      bucketEnds[bucket]++;
    }
  }

  /** Turns the size of each bucket into its start. Filling it moves that to its end. */
  private placeBuckets(start: number, count: number): void {
    const { bucketEnds } = this;
    for (let bucket = 0, next = start; bucket < count; bucket++) {
      const size = bucketEnds[bucket];
      bucketEnds[bucket] = next;
      next += size;
    }
  }

  private fillBuckets(ids: Int32Array, count: number): void {
    const { unsorted, buckets, bucketEnds } = this;
    for (let i = 0; i < count; i++) ids[bucketEnds[buckets[i]]++] = unsorted[i];
  }

  private sortBuckets(ids: Int32Array, start: number, count: number, xy: Float64Array, axis: number): void {
    const { bucketEnds, pending } = this;
    for (let bucket = 0, from = start; bucket < count; bucket++) {
      const to = bucketEnds[bucket];
      if (to - from > SHORT_RANGE) pending.push(axis, to, from);
      else if (to - from > 1) insertionSort(ids, from, to, xy, axis);
      from = to;
    }
  }
}
