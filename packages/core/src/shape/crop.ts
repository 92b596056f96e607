import { grown, INITIAL_LENGTH } from "../scratch.js";
import { emptyBox, enclose } from "../spatial/boxes.js";
import { PolygonBuffer } from "./polygon-buffer.js";

/** One bit for each side of the window that a point is strictly beyond. */
function sidesBeyond(window: Float64Array, x: number, y: number): number {
  return (x < window[0] ? 1 : x > window[2] ? 2 : 0) | (y < window[1] ? 4 : y > window[3] ? 8 : 0);
}

/**
 * Cuts down polygons to what matters within a window. A run of edges that stays beyond one side of the window becomes
 * one edge, which changes no winding number inside and makes no new vertex. A ring that is all one such run goes.
 */
export class Cropper {
  /** minX, minY, maxX and maxY. */
  readonly window = new Float64Array(4);
  readonly cropped = new PolygonBuffer();
  private indexes = new Int32Array(INITIAL_LENGTH);

  /** Sets the window to the bounds of the first `vertexCount` vertices of `xy`. */
  fitTo(xy: Float64Array, vertexCount: number): void {
    enclose(emptyBox(this.window, 0), 0, xy, 0, vertexCount);
  }

  crop(source: PolygonBuffer): PolygonBuffer {
    const { window } = this;
    const out = this.cropped.clear(source.directed);
    if (window[0] > window[2] || window[1] > window[3]) return out;
    if (source.polygonCount > this.indexes.length) this.indexes = grown(this.indexes, source.polygonCount);
    out.whole = { polygons: source, indexes: this.indexes };
    for (let polygon = 0; polygon < source.polygonCount; polygon++) {
      const shell = source.polygonOffsets[polygon];
      const ringsBefore = out.ringCount;
      for (let ring = shell; ring < source.polygonOffsets[polygon + 1]; ring++) {
        // A shell that goes leaves an empty ring if holes stay, lest a hole be taken for the shell.
        if (!this.cropRing(source, ring) && ring === shell) out.endRing();
      }
      if (out.vertexCount === out.ringOffsets[ringsBefore]) {
        out.ringCount = ringsBefore;
      } else {
        this.indexes[out.polygonCount] = polygon;
        out.endPolygon();
      }
    }
    return out;
  }

  /** Lets go of the last source, and returns the number of vertices that this cropper has room for. */
  release(): number {
    this.cropped.whole = undefined;
    return this.cropped.xy.length / 2;
  }

  private cropRing({ xy, ringOffsets }: PolygonBuffer, ring: number): boolean {
    const { window, cropped } = this;
    const start = 2 * ringOffsets[ring];
    const end = 2 * ringOffsets[ring + 1];
    const out = cropped.reserve((end - start) >> 1);
    let to = 2 * cropped.vertexCount;
    let ringSides = 0b1111;
    /** The sides that the last two vertices written, and all that were dropped between them, are beyond. */
    let runSides = 0;
    let lastSides = 0;
    for (let i = start; i < end; i += 2) {
      const sides = sidesBeyond(window, xy[i], xy[i + 1]);
      runSides &= sides;
      if (runSides === 0) runSides = lastSides & sides;
      else to -= 2;
      out[to++] = xy[i];
      out[to++] = xy[i + 1];
      lastSides = sides;
      ringSides &= sides;
    }
    if (ringSides !== 0) return false;
    cropped.vertexCount = to >> 1;
    cropped.endRing();
    return true;
  }
}
