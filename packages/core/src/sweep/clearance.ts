import { DETERMINANT_ERROR, sideOf, UNDERFLOW_ERROR } from "../exact/orient.js";

/** How many times its error a crossing must be from the nodes before and after it, in x. */
const X_SAFETY = 4;

/** How many times the drift all gaps must be. */
const Y_SAFETY = 16;

/** Gaps wider than this share of the coordinates are not worth measuring. */
const WIDE_GAP = 1e-7;

/**
 * Proves, along a sweep, that rounding its crossings changes no topology. That spares most results a second sweep.
 *
 * Take each edge as a height over x. Rounding a crossing moves the edges at it up or down by at most the drift. The sweep
 * compares every vertex and rounded crossing with the chains just above and below it, and so learns the least gap.
 * If no other node shares a crossing's range of x, the gaps between chains are linear from one such place to the next.
 * So with gaps well above the drift, no vertex passes an edge. Nor does a crossing pass the end of its own segment,
 * since that end would then all but touch the other one.
 */
export class Clearance {
  /** No vertex is nearer than this above or below a segment that it is not on. 0 gives up the proof. */
  leastGap = Infinity;
  drift = Infinity;
  /** The x up to which the last node keeps others off. */
  private passed = Infinity;

  /** @param size - About how large the coordinates are. */
  clear(size: number): void {
    this.leastGap = WIDE_GAP * size;
    this.drift = 0;
    this.passed = -Infinity;
  }

  /** Whether the crossings that were noted can be rounded with no harm. */
  holds(): boolean {
    return this.leastGap > Y_SAFETY * this.drift;
  }

  /** Notes a node, whose x may be off by `error`. */
  pass(x: number, error: number): void {
    if (x - X_SAFETY * error < this.passed) this.leastGap = 0;
    this.passed = x + X_SAFETY * error;
  }

  /** As {@link sideOf}, for the segment at an offset of `xy` and the point at one of `points`. Notes their gap. */
  sideOf(xy: Float64Array, segment: number, points: Float64Array, point: number): number {
    const ax = xy[segment];
    const ay = xy[segment + 1];
    const width = xy[segment + 2] - ax;
    const left = width * (points[point + 1] - ay);
    const right = (xy[segment + 3] - ay) * (points[point] - ax);
    const sure = Math.abs(left - right) - DETERMINANT_ERROR * (Math.abs(left) + Math.abs(right)) - UNDERFLOW_ERROR;
    if (sure > this.leastGap * width) return 2 * +(left > right) - 1;
    const side = sideOf(ax, ay, xy[segment + 2], xy[segment + 3], points[point], points[point + 1]);
    if (side !== 0) this.leastGap = sure > 0 ? sure / width : 0;
    return side;
  }
}
