import { orient } from "../exact/orient.js";
import { grown, INITIAL_LENGTH, Scratch } from "../scratch.js";
import { ringArea } from "./basic.js";

/** A convex ring that is cut down by one half-plane after another. */
class Remainder {
  xy = new Float64Array(INITIAL_LENGTH);
  private spare = new Float64Array(INITIAL_LENGTH);
  /** Twice the number of vertices. */
  private length = 0;

  load(ring: Float64Array, originX: number, originY: number): void {
    if (ring.length > this.xy.length) this.xy = grown(this.xy, ring.length);
    for (let i = 0; i < ring.length; i += 2) {
      this.xy[i] = ring[i] - originX;
      this.xy[i + 1] = ring[i + 1] - originY;
    }
    this.length = ring.length;
  }

  /** Keeps what is not to the right of the line through (x, y) along (dx, dy). */
  cut(x: number, y: number, dx: number, dy: number): void {
    const { xy, length } = this;
    if (length === 0) return;
    // Rounding can make vertices near the line alternate sides, so a cut may add more than one.
    if (2 * length > this.spare.length) this.spare = grown(this.spare, 2 * length);
    const out = this.spare;
    let to = 0;
    let lastX = xy[length - 2];
    let lastY = xy[length - 1];
    let lastSide = dx * (lastY - y) - dy * (lastX - x);
    for (let i = 0; i < length; i += 2) {
      const side = dx * (xy[i + 1] - y) - dy * (xy[i] - x);
      if ((side < 0 && lastSide > 0) || (side > 0 && lastSide < 0)) {
        // The signs differ, so the share is within 0 and 1 however nearly parallel the edge is to the line.
        const share = lastSide / (lastSide - side);
        out[to++] = lastX + share * (xy[i] - lastX);
        out[to++] = lastY + share * (xy[i + 1] - lastY);
      }
      lastX = xy[i];
      lastY = xy[i + 1];
      lastSide = side;
      if (side >= 0) {
        out[to++] = lastX;
        out[to++] = lastY;
      }
    }
    this.spare = xy;
    this.xy = out;
    this.length = to;
  }

  area(): number {
    return Math.abs(ringArea(this.xy, 0, this.length >> 1));
  }
}

const scratch = /* @__PURE__ */ new Scratch(() => new Remainder());

/** Whether some edge of `ring`, which turns to the side `inward`, has no vertex of `other` on that side. */
function hasSeparatingEdge(ring: Float64Array, inward: number, other: Float64Array): boolean {
  for (let i = 0, before = ring.length - 2; i < ring.length; before = i, i += 2) {
    const ax = ring[before];
    const ay = ring[before + 1];
    if (ax === ring[i] && ay === ring[i + 1]) continue;
    let j = 0;
    while (j < other.length && orient(ax, ay, ring[i], ring[i + 1], other[j], other[j + 1]) !== inward) j += 2;
    if (j === other.length) return true;
  }
  return false;
}

/**
 * Where to measure an axis from, so that crossings far from 0 keep their digits. Numbers within a factor of two
 * subtract exactly; if the ordinates are spread wider than that, they are not far from 0.
 */
function originOf(a: Float64Array, b: Float64Array, axis: number): number {
  const origin = a[axis];
  const isNear = (ordinate: number): boolean => 2 * Math.abs(ordinate - origin) <= Math.abs(origin);
  for (let i = axis; i < a.length; i += 2) if (!isNear(a[i])) return 0;
  for (let i = axis; i < b.length; i += 2) if (!isNear(b[i])) return 0;
  return origin;
}

/**
 * The area that two convex rings share. It allocates nothing, and takes time in proportion to the product of their
 * sizes, so it is for small rings such as boxes. It is exactly 0 when they only touch, and exactly the area of `a` when
 * they are the same.
 *
 * @param a - Interleaved coordinates of a ring in either direction, closed or not. Convexity and coordinates are not
 * checked.
 */
export function convexIntersectionArea(a: Float64Array, b: Float64Array): number {
  const areaA = ringArea(a, 0, a.length >> 1);
  const areaB = ringArea(b, 0, b.length >> 1);
  if (areaA === 0 || areaB === 0) return 0;
  const inward = areaB > 0 ? 1 : -1;
  if (hasSeparatingEdge(b, inward, a) || hasSeparatingEdge(a, areaA > 0 ? 1 : -1, b)) return 0;

  const originX = originOf(a, b, 0);
  const originY = originOf(a, b, 1);
  const remainder = scratch.take();
  remainder.load(a, originX, originY);
  for (let i = 0, before = b.length - 2; i < b.length; before = i, i += 2) {
    const dx = inward * (b[i] - b[before]);
    const dy = inward * (b[i + 1] - b[before + 1]);
    remainder.cut(b[before] - originX, b[before + 1] - originY, dx, dy);
  }
  const shared = remainder.area();
  scratch.giveBack(remainder, remainder.xy.length >> 1);
  return Math.min(shared, Math.abs(areaA), Math.abs(areaB));
}
