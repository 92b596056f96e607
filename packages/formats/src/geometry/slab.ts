/** Small enough that a feature which is kept holds on to little else. */
const SLAB_LENGTH = 1 << 15;

/** The longest lone ring or line whose offsets are shared. */
const MOST_SHARED = 1024;

/** Hands out the arrays of many shapes as views on a few large ones, since allocating one costs more than reading it. */
export class Slab {
  /** Write from `start` on, and then take what was written. */
  floats = new Float64Array(0);
  start = 0;
  /** Kept apart, since asking an array for it is slow. */
  private buffer = this.floats.buffer;
  private readonly pairs: (Uint32Array | undefined)[] = new Array(MOST_SHARED + 1).fill(undefined);

  /** Sees to it that `length` numbers fit from `start` on. The first `written` of them are kept. */
  room(length: number, written = 0): void {
    if (this.start + length <= this.floats.length) return;
    // The first slabs are small. That suits small files, and V8 sees a slab run out before it compiles the readers.
    const larger = new Float64Array(Math.max(Math.min(SLAB_LENGTH, 2 * this.floats.length), length, 4 * written));
    larger.set(this.floats.subarray(this.start, this.start + written));
    this.floats = larger;
    this.buffer = larger.buffer;
    this.start = 0;
  }

  /** The next `length` numbers. */
  take(length: number): Float64Array {
    if (this.start + length > this.floats.length) this.room(length);
    const array = new Float64Array(this.buffer, 8 * this.start, length);
    this.start += length;
    return array;
  }

  /** The offsets of `count` ranges that end at `ends`. Most shapes have one range, and share the same few arrays. */
  offsets(ends: readonly number[], count: number): Uint32Array {
    const isShared = count === 1 && ends[0] <= MOST_SHARED;
    const known = isShared ? this.pairs[ends[0]] : undefined;
    if (known) return known;
    const offsets = new Uint32Array(count + 1);
    for (let index = 0; index < count; index++) offsets[index + 1] = ends[index];
    if (isShared) this.pairs[ends[0]] = offsets;
    return offsets;
  }
}
