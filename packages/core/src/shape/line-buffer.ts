import { PolygonBuffer } from "./polygon-buffer.js";
import type { Lines } from "./shape.js";

/** Collects lines. It leaves out a vertex that repeats the one before, and a line that is left with only one. */
export class LineBuffer extends PolygonBuffer {
  add(x: number, y: number): void {
    const last = this.vertexCount - 1;
    const isRepeat = last >= this.ringOffsets[this.ringCount] && this.xy[2 * last] === x && this.xy[2 * last + 1] === y;
    if (!isRepeat) this.addVertex(x, y);
  }

  /** Adds the vertices from `start` up to `end`. */
  addRange(xy: Float64Array, start: number, end: number, isReversed = false): void {
    const target = this.reserve(end - start);
    const lineStart = 2 * this.ringOffsets[this.ringCount];
    const step = isReversed ? -2 : 2;
    let to = 2 * this.vertexCount;
    for (let left = end - start, from = 2 * (isReversed ? end - 1 : start); left > 0; left--, from += step) {
      if (to > lineStart && target[to - 2] === xy[from] && target[to - 1] === xy[from + 1]) continue;
      target[to++] = xy[from];
      target[to++] = xy[from + 1];
    }
    this.vertexCount = to >> 1;
  }

  /** Ends a line, and returns whether it is kept. */
  endLine(): boolean {
    const start = this.ringOffsets[this.ringCount];
    const hasLength = this.vertexCount > start + 1;
    if (hasLength) this.endRing();
    else this.vertexCount = start;
    return hasLength;
  }

  toLines(): Lines {
    const { xy, ringOffsets } = this.toShape();
    return { type: "lines", xy, lineOffsets: ringOffsets };
  }
}
