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
    for (let i = start; i < end; i++) {
      const vertex = isReversed ? start + end - 1 - i : i;
      this.add(xy[2 * vertex], xy[2 * vertex + 1]);
    }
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
