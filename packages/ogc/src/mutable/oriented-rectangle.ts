import { minimumRectangle, RingworkError } from "@ringwork/core";
import { argumentError } from "../check.js";
import { copyOfRings, MutablePolygon, mutablePolygonAdapter, type RingInput } from "./mutable-polygon.js";
import type { MutablePoint } from "./precision-model.js";

/** How far corners may be off, as a share of their largest coordinate: many roundings, and nothing one could see. */
const ROUNDING = 1e-12;

/** The corners of a unit square around the origin, counter-clockwise. */
const UNIT_CORNERS = [
  [-0.5, -0.5],
  [0.5, -0.5],
  [0.5, 0.5],
  [-0.5, 0.5],
];

function span(a: MutablePoint, b: MutablePoint): number {
  return Math.hypot(b.x - a.x, b.y - a.y);
}

/** Whether a closed ring has four corners whose diagonals are equally long and halve each other. */
function isRectangle(ring: readonly MutablePoint[]): boolean {
  if (ring.length !== UNIT_CORNERS.length + 1) return false;
  const [a, b, c, d] = ring;
  const slack = ROUNDING * Math.max(...ring.map(({ x, y }) => Math.hypot(x, y)));
  const misses = [a.x + c.x - b.x - d.x, a.y + c.y - b.y - d.y, span(a, c) - span(b, d)];
  return misses.every((miss) => Math.abs(miss) <= slack);
}

/** A rectangle at any angle. Its centre, sides and angle are read from its corners, so they follow every change. */
export class OrientedRectangle extends MutablePolygon {
  /** @param angle - Of the sides of length `width`, in radians, counter-clockwise from the x axis. */
  constructor(center: Readonly<MutablePoint>, width: number, height: number, angle = 0) {
    for (const value of [center?.x, center?.y, angle]) {
      if (!Number.isFinite(value)) throw argumentError("finite numbers for the centre and the angle", value);
    }
    for (const side of [width, height]) {
      if (!(Number.isFinite(side) && side >= 0)) throw argumentError("a width and a height of 0 or more", side);
    }
    const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
    super(
      [...UNIT_CORNERS, UNIT_CORNERS[0]].map(([u, v]) => ({
        x: center.x + (u * width * cos - v * height * sin),
        y: center.y + (u * width * sin + v * height * cos),
      })),
    );
  }

  /** The rectangle of least area around a polygon, or `null` when that is empty. */
  static around(polygon: MutablePolygon): OrientedRectangle | null {
    const found = minimumRectangle(mutablePolygonAdapter.toShape(polygon));
    if (!found) return null;
    return new OrientedRectangle({ x: found.center[0], y: found.center[1] }, found.width, found.height, found.angle);
  }

  /** Where the diagonals cross. */
  getCenter(): MutablePoint {
    const [a, , c] = this.exteriorRing();
    return { x: (a.x + c.x) / 2, y: (a.y + c.y) / 2 };
  }

  /** The length of the side from the first corner to the second. */
  getWidth(): number {
    const [a, b] = this.exteriorRing();
    return span(a, b);
  }

  /** The length of the side from the second corner to the third. */
  getHeight(): number {
    const [, b, c] = this.exteriorRing();
    return span(b, c);
  }

  /** The direction from the first corner to the second, in radians from −π to π. */
  getAngle(): number {
    const [a, b, c] = this.exteriorRing();
    // Without a width, only the other side shows the direction.
    return this.getWidth() > 0 ? Math.atan2(b.y - a.y, b.x - a.x) : Math.atan2(b.x - c.x, c.y - b.y);
  }

  /** Replaces the corners. The rings must be one ring that is a rectangle. */
  override setRings(rings: readonly RingInput[]): void {
    const copies = copyOfRings(rings);
    if (copies.length !== 1 || !isRectangle(copies[0])) {
      throw new RingworkError(
        "INVALID_ARGUMENT",
        "An OrientedRectangle needs one ring of four corners at right angles",
      );
    }
    super.setRings(copies);
  }

  override clone(): OrientedRectangle {
    const copy = new OrientedRectangle({ x: 0, y: 0 }, 0, 0);
    copy.rings = copyOfRings(this.rings);
    return copy;
  }
}
