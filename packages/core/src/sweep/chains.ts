import { orient } from "../exact/orient.js";
import { grown, INITIAL_LENGTH } from "../scratch.js";
import type { PolygonBuffer } from "../shape/polygon-buffer.js";

/** Stands for "no chain". */
export const NONE = -1;

/** How a ring is weighted: as a shell or a hole whatever its direction, or as it runs. */
export const SHELL = 1;
export const HOLE = -1;
export const AS_DIRECTED = 0;

/**
 * The input of a sweep: rings, lines and points, cut into monotone chains.
 *
 * The vertices of a chain are distinct and stored in sweep order, by x and then by y. A chain of one vertex is a dot:
 * a point, or an end of a line. Vertices are named by their offset in `xy`, and a segment by its first vertex.
 */
export class Chains {
  xy: Float64Array = new Float64Array(INITIAL_LENGTH);
  count = 0;
  first = new Int32Array(INITIAL_LENGTH);
  last = new Int32Array(INITIAL_LENGTH);
  /** 1 when the path runs in sweep order along the chain, -1 when against it, 0 for a dot. */
  direction = new Int8Array(INITIAL_LENGTH);
  /** What the winding number gains on stepping over the chain from below. 0 for lines and dots. */
  weight = new Int8Array(INITIAL_LENGTH);
  /** The number that the caller gave the path. */
  tag = new Int32Array(INITIAL_LENGTH);
  /** The chain before this one in its path, or `NONE`. */
  previous = new Int32Array(INITIAL_LENGTH);
  /** The x and y at which the path enters each chain. */
  cornerXy = new Float64Array(2 * INITIAL_LENGTH);
  /** The least and the greatest y of each chain. */
  heights = new Float64Array(2 * INITIAL_LENGTH);

  /** The number of vertices in the chains from `firstChain` on. */
  verticesFrom(firstChain: number): number {
    return firstChain < this.count ? (this.used() - this.first[firstChain]) >> 1 : 0;
  }

  /**
   * Adds the ring with the vertices from `start` up to `end`, closed or not. A ring of one distinct point adds nothing.
   *
   * @param role - `SHELL`, `HOLE` or `AS_DIRECTED`. The first two are only meaningful for a simple ring.
   */
  addRing(source: Float64Array, start: number, end: number, tag: number, role: number): void {
    // Starting at the least vertex makes no needless cut, and the turn there tells the ring's direction.
    let least = 2 * start;
    for (let i = least + 2; i < 2 * end; i += 2) {
      if (source[i] < source[least] || (source[i] === source[least] && source[i + 1] < source[least + 1])) least = i;
    }
    const firstChain = this.count;
    this.cut(source, 2 * start, 2 * end, least, end - start, tag);
    const lastChain = this.count - 1;
    if (lastChain < firstChain) return;
    this.previous[firstChain] = lastChain;

    const { xy, weight, direction } = this;
    const out = this.first[firstChain];
    const back = this.first[lastChain];
    const isReversed =
      role !== AS_DIRECTED &&
      role * orient(xy[out], xy[out + 1], xy[out + 2], xy[out + 3], xy[back + 2], xy[back + 3]) < 0;
    for (let chain = firstChain; chain <= lastChain; chain++) {
      weight[chain] = isReversed ? -direction[chain] : direction[chain];
    }
  }

  /** Adds every ring of `polygons` as it runs. */
  addRings({ xy, ringOffsets, ringCount }: PolygonBuffer): void {
    for (let ring = 0; ring < ringCount; ring++) {
      this.addRing(xy, ringOffsets[ring], ringOffsets[ring + 1], ring, AS_DIRECTED);
    }
  }

  private used(): number {
    return this.count > 0 ? this.last[this.count - 1] + 2 : 0;
  }

  /** Makes room for `vertices` more, and returns the offset of the first. */
  reserve(vertices: number): number {
    const used = this.used();
    if (used + 2 * vertices > this.xy.length) this.xy = grown(this.xy, used + 2 * vertices);
    return used;
  }

  /** Follows `steps` edges from the offset `from`, wrapping from `end` to `start`, and cuts wherever the path turns back. */
  cut(source: Float64Array, start: number, end: number, from: number, steps: number, tag: number): void {
    // At worst every edge is a chain of two vertices.
    let first = this.reserve(2 * steps + 1);
    const xy = this.xy;
    let to = first;
    let x = source[from];
    let y = source[from + 1];
    let direction = 0;
    xy[to] = x;
    xy[to + 1] = y;
    for (let step = 0, i = from + 2; step < steps; step++, i += 2) {
      if (i === end) i = start;
      const nextX = source[i];
      const nextY = source[i + 1];
      const heading = nextX > x ? 1 : nextX < x ? -1 : nextY > y ? 1 : nextY < y ? -1 : 0;
      if (heading === 0) continue;
      if (heading === -direction) {
        this.close(first, to, direction, tag);
        to += 2;
        first = to;
        xy[to] = x;
        xy[to + 1] = y;
      }
      direction = heading;
      x = nextX;
      y = nextY;
      to += 2;
      xy[to] = x;
      xy[to + 1] = y;
    }
    if (direction !== 0) this.close(first, to, direction, tag);
  }

  /** Records the vertices from `first` to `last` as a chain, and puts them in sweep order. */
  close(first: number, last: number, direction: number, tag: number): void {
    if (this.count === this.first.length) this.grow(0);
    const chain = this.count++;
    const xy = this.xy;
    this.first[chain] = first;
    this.last[chain] = last;
    this.direction[chain] = direction;
    this.tag[chain] = tag;
    this.previous[chain] = chain - 1;
    this.cornerXy[2 * chain] = xy[first];
    this.cornerXy[2 * chain + 1] = xy[first + 1];

    let minY = xy[first + 1];
    let maxY = minY;
    for (let low = first, high = last; low <= high; low += 2, high -= 2) {
      const lowY = xy[low + 1];
      const highY = xy[high + 1];
      minY = Math.min(minY, lowY, highY);
      maxY = Math.max(maxY, lowY, highY);
      if (direction < 0) {
        const lowX = xy[low];
        xy[low] = xy[high];
        xy[low + 1] = highY;
        xy[high] = lowX;
        xy[high + 1] = lowY;
      }
    }
    this.heights[2 * chain] = minY;
    this.heights[2 * chain + 1] = maxY;
  }

  /** Makes room for at least `count` chains, and for twice as many as before. */
  grow(count: number): void {
    this.first = grown(this.first, count);
    this.last = grown(this.last, count);
    this.direction = grown(this.direction, count);
    this.weight = grown(this.weight, count);
    this.tag = grown(this.tag, count);
    this.previous = grown(this.previous, count);
    this.cornerXy = grown(this.cornerXy, 2 * count);
    this.heights = grown(this.heights, 2 * count);
  }
}
