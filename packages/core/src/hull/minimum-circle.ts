import { norm } from "../measure/segment.js";
import type { Shape, XY } from "../shape/shape.js";
import { hullCorners } from "./convex-hull.js";

/** A circle in the plane. */
export interface EnclosingCircle {
  /** The middle. */
  readonly center: XY;
  /** The distance from `center` to the farthest vertex. */
  readonly radius: number;
}

/** A circle, and the points on it that define it. */
interface Supported extends EnclosingCircle {
  readonly support: readonly XY[];
}

/** A point that is outside by less than this share of the radius is outside by rounding alone. */
const ROUNDING = 1e-14;

/** A dozen steps are usual. The limit ends a cycle among circles that rounding cannot tell apart. */
const MAX_STEPS = 200;

function farthest(points: readonly XY[], [x, y]: XY): { point: XY; distance: number } {
  let found = { point: points[0], distance: 0 };
  for (const point of points) {
    const distance = Math.hypot(point[0] - x, point[1] - y);
    if (distance > found.distance) found = { point, distance };
  }
  return found;
}

/** The centre of the smallest circle through two or three points. Not finite for three in line. */
function centerOf([a, b, c]: readonly XY[]): XY {
  if (!c) return [(a[0] + b[0]) / 2, (a[1] + b[1]) / 2];
  // In units of one side, the cubes below neither overflow nor underflow.
  const unit = 2 ** Math.round(Math.log2(norm(b[0] - a[0], b[1] - a[1])));
  const [bx, by, cx, cy] = [b[0] - a[0], b[1] - a[1], c[0] - a[0], c[1] - a[1]].map((length) => length / unit);
  const [toB, toC, divisor] = [bx * bx + by * by, cx * cx + cy * cy, 2 * (bx * cy - by * cx)];
  return [a[0] + (unit * (cy * toB - by * toC)) / divisor, a[1] + (unit * (bx * toC - cx * toB)) / divisor];
}

/** The smallest circle around `support` and `outlier`, which must be on it. */
function widened(support: readonly XY[], outlier: XY): Supported {
  const pairs = support.map((point) => [outlier, point]);
  const triples = support.flatMap((point, i) => support.slice(i + 1).map((other) => [outlier, point, other]));
  let best: Supported = { center: outlier, radius: Infinity, support };
  for (const points of [...pairs, ...triples]) {
    const center = centerOf(points);
    if (!center.every(Number.isFinite)) continue;
    const radius = farthest([outlier, ...support], center).distance;
    if (radius < best.radius) best = { center, radius, support: points };
  }
  return best;
}

/** The smallest circle around the vertices, or `null` when there are none. */
export function minimumCircle(shape: Shape): EnclosingCircle | null {
  const hull = hullCorners(shape);
  if (hull.length === 0) return null;
  const [originX, originY] = hull[0];
  const points = hull.map(([x, y]): XY => [x - originX, y - originY]);
  // Taking in the farthest point each time needs no random order, and never builds on a point that is barely outside.
  let circle: Supported = { center: points[0], radius: 0, support: [points[0]] };
  for (let step = 0; step < MAX_STEPS; step++) {
    const { point, distance } = farthest(points, circle.center);
    if (distance <= circle.radius * (1 + ROUNDING)) break;
    circle = widened(circle.support, point);
  }
  const center: XY = [originX + circle.center[0], originY + circle.center[1]];
  return { center, radius: farthest(hull, center).distance };
}
