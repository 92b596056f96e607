import { grown } from "../scratch.js";
import type { Polygons } from "./shape.js";

/** Polygons in the layout of a shape, in arrays that grow and can be used again. */
export class PolygonBuffer {
  // The constructor sets these, so `declare` keeps a second mention of them out of every user's bundle.
  declare xy: Float64Array;
  declare ringOffsets: Uint32Array;
  declare polygonOffsets: Uint32Array;
  declare vertexCount: number;
  declare ringCount: number;
  declare polygonCount: number;
  /**
   * Whether the direction of the rings carries the meaning: inside is where they wind counter-clockwise on balance.
   * That holds for the results of overlay and for offset curves, and not for users' input.
   */
  directed = false;
  /** For cropped polygons: the whole ones, and the index among those of each. */
  whole: { readonly polygons: PolygonBuffer; readonly indexes: Int32Array } | undefined;

  /** @param shape - Polygons to read in place. A buffer made from them must not be written to. */
  constructor(shape?: Polygons) {
    this.xy = shape?.xy ?? new Float64Array(8);
    this.ringOffsets = shape?.ringOffsets ?? new Uint32Array(8);
    this.polygonOffsets = shape?.polygonOffsets ?? new Uint32Array(8);
    this.vertexCount = shape ? shape.xy.length >> 1 : 0;
    this.ringCount = shape ? shape.ringOffsets.length - 1 : 0;
    this.polygonCount = shape ? shape.polygonOffsets.length - 1 : 0;
  }

  clear(directed: boolean): this {
    this.vertexCount = 0;
    this.ringCount = 0;
    this.polygonCount = 0;
    this.directed = directed;
    return this;
  }

  /** Makes room for `extra` more vertices, and returns the array to write them to. */
  reserve(extra: number): Float64Array {
    const length = 2 * (this.vertexCount + extra);
    if (length > this.xy.length) this.xy = grown(this.xy, length);
    return this.xy;
  }

  addVertex(x: number, y: number): void {
    const xy = this.reserve(1);
    xy[2 * this.vertexCount] = x;
    xy[2 * this.vertexCount++ + 1] = y;
  }

  endRing(): void {
    if (++this.ringCount === this.ringOffsets.length) this.ringOffsets = grown(this.ringOffsets, 0);
    this.ringOffsets[this.ringCount] = this.vertexCount;
  }

  endPolygon(): void {
    if (++this.polygonCount === this.polygonOffsets.length) this.polygonOffsets = grown(this.polygonOffsets, 0);
    this.polygonOffsets[this.polygonCount] = this.ringCount;
  }

  addRing({ xy, ringOffsets }: PolygonBuffer, ring: number): void {
    const start = ringOffsets[ring];
    const end = ringOffsets[ring + 1];
    this.reserve(end - start).set(xy.subarray(2 * start, 2 * end), 2 * this.vertexCount);
    this.vertexCount += end - start;
    this.endRing();
  }

  /** Appends the rings of `source` from `firstRing` up to `endRing` as one polygon. */
  addPolygon(source: PolygonBuffer, firstRing: number, endRing: number): this {
    for (let ring = firstRing; ring < endRing; ring++) this.addRing(source, ring);
    this.endPolygon();
    return this;
  }

  /** Appends every polygon of `source`. */
  addAll(source: PolygonBuffer): this {
    for (let i = 0; i < source.polygonCount; i++) {
      this.addPolygon(source, source.polygonOffsets[i], source.polygonOffsets[i + 1]);
    }
    return this;
  }

  /** A copy that outlives the next use of this buffer. */
  copy(): PolygonBuffer {
    const copy = new PolygonBuffer(this.toShape());
    copy.directed = this.directed;
    return copy;
  }

  toShape(): Polygons {
    return {
      type: "polygons",
      xy: this.xy.slice(0, 2 * this.vertexCount),
      ringOffsets: this.ringOffsets.slice(0, this.ringCount + 1),
      polygonOffsets: this.polygonOffsets.slice(0, this.polygonCount + 1),
    };
  }
}
