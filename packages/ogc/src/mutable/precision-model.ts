import { argumentError } from "../check.js";

/** A point of a {@link MutablePolygon}. */
export interface MutablePoint {
  x: number;
  y: number;
}

/** How far two coordinates may differ and still count as the same. */
export class PrecisionModel {
  private readonly tolerance: number;

  /** @param tolerance - 0, the default, compares exactly. */
  constructor(tolerance = 0) {
    if (!(Number.isFinite(tolerance) && tolerance >= 0)) throw argumentError("a tolerance of 0 or more", tolerance);
    this.tolerance = tolerance;
  }

  /** The largest difference that is ignored. */
  getTolerance(): number {
    return this.tolerance;
  }

  /** Whether two points are within the tolerance of each other, in x and in y. */
  matches(a: Readonly<MutablePoint>, b: Readonly<MutablePoint>): boolean {
    return Math.abs(a.x - b.x) <= this.tolerance && Math.abs(a.y - b.y) <= this.tolerance;
  }
}
