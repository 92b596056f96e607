import type { PolygonBuffer } from "../shape/polygon-buffer.js";
import type { Cap, Join, Style } from "./style.js";
import type { Corner } from "./track.js";

/** Below this angle the two offsets of a corner are merged into one vertex. */
const STRAIGHT = 1e-7;

/** Keeps a right angle that rounds up from getting one edge more. */
const STEP_SLACK = 1e-9;

/** Keeps a shortcut clear of the edges of arcs, whatever the rounding. */
const SHORTCUT_CLEARANCE = 0.999;

/**
 * Writes raw offset curves. Such a curve crosses itself freely; the buffer is where it winds counter-clockwise.
 *
 * Going back to the path at each concave corner makes the winding number that of the path, plus one for each edge's
 * rectangle and each join that covers the point. That is always right, but those spokes cross many edges. The two
 * shorter ways round a concave corner take away only ground that is covered twice.
 */
export class OffsetWriter {
  constructor(
    private readonly out: PolygonBuffer,
    private readonly style: Style,
  ) {}

  /** The point at `share` of the radius from a corner, in the direction (x, y). */
  add(corner: Corner, x: number, y: number, share = 1): void {
    const distance = share * this.style.radius;
    this.out.addVertex(corner.x + distance * x, corner.y + distance * y);
  }

  /** The point at which the offsets of two edges meet. */
  private addMeeting(corner: Corner): void {
    const x = corner.inX + corner.outX;
    const y = corner.inY + corner.outY;
    this.add(corner, x, y, 2 / (x * x + y * y));
  }

  /**
   * @param shortcutRadius - Every point this near to the path is known to be covered, as a share of the radius. Or 0.
   * @param reach - A shortcut must stay nearer than this to its corner. In a hole so small that the shortcuts of all its
   * far corners overlap, they would take away the last cover.
   */
  corner(before: Corner, corner: Corner, join: Join, shortcutRadius: number, reach: number): void {
    const { inX, inY, outX, outY, turn } = corner;
    if (turn > STRAIGHT) {
      this.convex(corner, join);
    } else if (turn >= 0 || this.offsetsMeet(before, corner, reach)) {
      this.addMeeting(corner);
    } else {
      const share = shortcutRadius * this.style.radius < reach ? shortcutRadius * SHORTCUT_CLEARANCE : 0;
      this.add(corner, inX, inY);
      this.add(corner, inX, inY, share);
      this.add(corner, outX, outY, share);
      this.add(corner, outX, outY);
    }
  }

  /** Whether the rectangles of the two edges at a concave corner both hold all the ground up to where their offsets meet. */
  private offsetsMeet(before: Corner, corner: Corner, reach: number): boolean {
    const { radius } = this.style;
    const sine = Math.abs(corner.inX * corner.outY - corner.inY * corner.outX);
    const cosine = corner.inX * corner.outX + corner.inY * corner.outY;
    if (1 + cosine < STRAIGHT) return false;
    const overlap = radius * Math.max(sine, sine / (1 + cosine));
    return overlap < before.length && overlap < corner.length && radius * Math.sqrt(2 / (1 + cosine)) < reach;
  }

  private convex(corner: Corner, join: Join): void {
    if (join === "mitre") {
      this.mitre(corner, this.style.mitreLimit);
      return;
    }
    this.add(corner, corner.inX, corner.inY);
    if (join === "round") this.arc(corner);
    this.add(corner, corner.outX, corner.outY);
  }

  /** The inner vertices of the arc round a corner. */
  private arc(corner: Corner): void {
    const edges = Math.ceil(corner.turn / this.style.step - STEP_SLACK);
    if (edges < 2) return;
    const cosine = Math.cos(corner.turn / edges);
    const sine = Math.sin(corner.turn / edges);
    let x = corner.inX;
    let y = corner.inY;
    for (let i = 1; i < edges; i++) {
      const turnedX = x * cosine - y * sine;
      y = x * sine + y * cosine;
      x = turnedX;
      this.add(corner, x, y);
    }
  }

  private mitre(corner: Corner, limit: number): void {
    const cosine = Math.cos(corner.turn / 2);
    if (corner.turn < Math.PI && limit * cosine >= 1) {
      this.addMeeting(corner);
      return;
    }
    // Both offsets run on until they are `limit` radii out along the bisector. A full reversal has no tip to aim for.
    const run = limit === Infinity ? 1 : (limit - cosine) / Math.sin(corner.turn / 2);
    this.extend(corner, run);
  }

  private extend(corner: Corner, run: number): void {
    const { inX, inY, outX, outY } = corner;
    this.add(corner, inX - run * inY, inY + run * inX);
    this.add(corner, outX + run * outY, outY - run * outX);
  }

  /** Goes round the end of a line. */
  cap(corner: Corner, cap: Cap): void {
    if (cap === "round") this.convex(corner, cap);
    else this.extend(corner, cap === "square" ? 1 : 0);
  }

  /** The whole curve round a point. */
  dot(x: number, y: number, cap: Cap): void {
    if (cap === "flat") return;
    for (const [inX, inY] of [
      [1, 0],
      [0, 1],
      [-1, 0],
      [0, -1],
    ]) {
      const corner = { x, y, inX, inY, outX: -inY, outY: inX, turn: Math.PI / 2, length: 0 };
      if (cap === "round") this.convex(corner, cap);
      else this.addMeeting(corner);
    }
  }
}
