import { RingworkError } from "../errors.js";
import { grown, INITIAL_LENGTH } from "../scratch.js";

/** Times a byte, this gives that byte four times over. */
const EVERY_BYTE = 0x01010101;

/** The first index after `from` with another value, or `end`. */
function endOfRun(data: ArrayLike<number>, from: number, end: number): number {
  const value = data[from];
  let i = from + 1;
  while (i < end && data[i] === value) i++;
  return i;
}

/** As {@link endOfRun}, four pixels at a time. Most of a mask is long runs. */
function endOfByteRun(bytes: DataView, from: number, end: number): number {
  const value = bytes.getUint8(from);
  const word = Math.imul(value, EVERY_BYTE);
  let i = from + 1;
  while (i + 4 <= end && bytes.getInt32(i, true) === word) i += 4;
  while (i < end && bytes.getUint8(i) === value) i++;
  return i;
}

/**
 * The stretches of equal, non-zero pixels in the rows of an image, in reading order, and the boundaries that they form.
 * Run `r` has two upright sides: `2r` on its left, which is walked upwards, and `2r + 1`, which is walked downwards.
 */
export class Runs {
  count = 0;
  /** The x of each side. */
  x = new Int32Array(2 * INITIAL_LENGTH);
  /** The side that follows each side along its boundary. */
  next = new Int32Array(2 * INITIAL_LENGTH);
  row = new Int32Array(INITIAL_LENGTH);
  value = new Float64Array(INITIAL_LENGTH);

  /** @param reach - 1 when pixels that meet at a corner belong together, and else 0. */
  constructor(
    private readonly reach: number,
    private readonly limit: number,
  ) {}

  read(data: ArrayLike<number>, width: number, height: number): this {
    const isBytes = data instanceof Uint8Array || data instanceof Uint8ClampedArray;
    const bytes = isBytes ? new DataView(data.buffer, data.byteOffset, data.length) : null;
    for (let y = 0, firstAbove = 0; y < height; y++) {
      const first = this.count;
      const rowStart = y * width;
      const rowEnd = rowStart + width;
      for (let from = rowStart; from < rowEnd; ) {
        const to = bytes ? endOfByteRun(bytes, from, rowEnd) : endOfRun(data, from, rowEnd);
        if (data[from] !== 0) this.add(from - rowStart, to - rowStart, y, data[from]);
        from = to;
      }
      this.joinRows(firstAbove, first);
      firstAbove = first;
    }
    return this;
  }

  /** Adds a run as a boundary of its own. */
  private add(start: number, end: number, y: number, value: number): void {
    const run = this.count++;
    if (this.count > this.limit) {
      const reason = `The rows hold more than ${this.limit} runs of pixels. Raise the maxRuns option if there is memory for it`;
      throw new RingworkError("LIMIT_EXCEEDED", reason);
    }
    if (run === this.row.length) {
      this.x = grown(this.x, 0);
      this.next = grown(this.next, 0);
      this.row = grown(this.row, 0);
      this.value = grown(this.value, 0);
    }
    this.x[2 * run] = start;
    this.x[2 * run + 1] = end;
    this.next[2 * run] = 2 * run + 1;
    this.next[2 * run + 1] = 2 * run;
    this.row[run] = y;
    this.value[run] = value;
  }

  /** Splices the top of each run from `first` on into the bottoms of the runs of its value that it meets above. */
  private joinRows(firstAbove: number, first: number): void {
    const { x, next, value, reach, count } = this;
    let leftmost = firstAbove;
    for (let below = first; below < count; below++) {
      while (leftmost < first && x[2 * leftmost + 1] + reach <= x[2 * below]) leftmost++;
      let sideBeforeTop = 2 * below;
      for (let above = leftmost; above < first && x[2 * above] < x[2 * below + 1] + reach; above++) {
        if (value[above] !== value[below]) continue;
        const sideBeforeBottom = 2 * above + 1;
        next[sideBeforeTop] = next[sideBeforeBottom];
        next[sideBeforeBottom] = 2 * below + 1;
        sideBeforeTop = sideBeforeBottom;
      }
    }
  }
}
