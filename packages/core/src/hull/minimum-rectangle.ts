import { norm } from "../measure/segment.js";
import type { Shape, XY } from "../shape/shape.js";
import { hullCorners } from "./convex-hull.js";

/** A rectangle at any angle. */
export interface RotatedRectangle {
  /** Where the diagonals cross. */
  readonly center: XY;
  /** The length of the sides that run along `angle`. They may be the shorter ones. */
  readonly width: number;
  /** The length of the other two sides. */
  readonly height: number;
  /** In radians, counter-clockwise from the x axis: at least 0 and less than π/2. */
  readonly angle: number;
  /** Counter-clockwise. The side from the first to the second runs along `angle`. */
  readonly corners: [XY, XY, XY, XY];
}

const QUARTER_TURN = /* @__PURE__ */ (() => Math.PI / 2)();

/** The unit vector along the hull edge on which the smallest rectangle stands, by rotating calipers. */
function bestDirection(hull: readonly XY[]): XY {
  const count = hull.length;
  const directions = hull.map(([x, y], i): XY => {
    const [nextX, nextY] = hull[(i + 1) % count];
    const length = norm(nextX - x, nextY - y);
    return [(nextX - x) / length, (nextY - y) / length];
  });
  // The calipers follow the angles of the edges, which rise round the hull. Comparing the reach of neighbouring corners
  // would stall on a pair that rounding cannot tell apart.
  const angles = directions.map(([x, y]) =>
    x > 0 || (x === 0 && y > 0) ? Math.atan2(y, x) : Math.atan2(-y, -x) + Math.PI,
  );
  const advance = (corner: number, angle: number): number => {
    let at = corner;
    while (angles[at % count] + 2 * Math.PI * Math.floor(at / count) < angle) at++;
    return at;
  };
  const reach = (from: number, to: number, x: number, y: number): number =>
    (hull[to % count][0] - hull[from % count][0]) * x + (hull[to % count][1] - hull[from % count][1]) * y;

  let [right, top, left, best, leastSize] = [0, 0, 0, 0, Infinity];
  for (let edge = 0; edge < count; edge++) {
    const [x, y] = directions[edge];
    right = advance(right, angles[edge] + QUARTER_TURN);
    top = advance(top, angles[edge] + 2 * QUARTER_TURN);
    left = advance(left, angles[edge] + 3 * QUARTER_TURN);
    // The root of the area cannot underflow.
    const size = Math.sqrt(Math.abs(reach(left, right, x, y))) * Math.sqrt(Math.abs(reach(edge, top, -y, x)));
    if (size < leastSize) [best, leastSize] = [edge, size];
  }
  return directions[best];
}

/** A direction turned by right angles until its angle is at least 0 and less than π/2. */
function inFirstQuadrant([x, y]: XY): XY {
  const turned: XY = x > 0 === y > 0 ? [Math.abs(x), Math.abs(y)] : [Math.abs(y), Math.abs(x)];
  return Math.atan2(turned[1], turned[0]) < QUARTER_TURN ? turned : [1, 0];
}

/**
 * The rectangle of least area, at any angle, around the vertices, or `null` when there are none.
 * Vertices that are all in line give one with no width or no height.
 */
export function minimumRectangle(shape: Shape): RotatedRectangle | null {
  const hull = hullCorners(shape);
  if (hull.length === 0) return null;
  const [cos, sin] = hull.length === 1 ? [1, 0] : inFirstQuadrant(bestDirection(hull));
  // An upright rectangle needs no arithmetic, and keeps the exact bounds. Any other is measured from close by.
  const [originX, originY] = sin === 0 ? [0, 0] : hull[0];
  let [left, bottom, right, top] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const [x, y] of hull) {
    const along = (x - originX) * cos + (y - originY) * sin;
    const across = (y - originY) * cos - (x - originX) * sin;
    left = Math.min(left, along);
    right = Math.max(right, along);
    bottom = Math.min(bottom, across);
    top = Math.max(top, across);
  }
  if (hull.length === 2) {
    if (right - left > top - bottom) top = bottom;
    else right = left;
  }
  const pointAt = (along: number, across: number): XY => [
    originX + (along * cos - across * sin),
    originY + (along * sin + across * cos),
  ];
  return {
    center: pointAt((left + right) / 2, (bottom + top) / 2),
    width: right - left,
    height: top - bottom,
    angle: Math.atan2(sin, cos),
    corners: [pointAt(left, bottom), pointAt(right, bottom), pointAt(right, top), pointAt(left, top)],
  };
}
