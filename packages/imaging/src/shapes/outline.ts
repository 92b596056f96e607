import { convexHull } from "@ringwork/core";
import { ringArea, ringFills, thinLine } from "@ringwork/core/kit";
import { type Point2d, pointsOf, pointsShape, toPoint } from "./point.js";
import { isClosedRing, openRing } from "./rings.js";

/** Lists longer than twice this are abbreviated in text. */
const POINTS_SHOWN = 5;

export function copies(points: readonly Point2d[]): Point2d[] {
  return points.map((point) => point.copy());
}

export function signedArea(points: readonly Point2d[]): number {
  return ringArea(pointsShape(points).xy, 0, points.length);
}

/** Whether a ring holds (x, y) by the even-odd rule. */
export function ringHolds(points: readonly Point2d[], x: number, y: number): boolean {
  // The kernel gives a point on an edge to the side of greater x and y. Negating everything gives it to the other.
  const xs = points.map((point, i) => -toPoint(point, i).x);
  const ys = points.map((point) => -point.y);
  return ringFills(xs, ys, points.length, -x, -y);
}

/** The index of the first point than which none is better. */
function indexOfBest(points: readonly Point2d[], isBetter: (point: Point2d, best: Point2d) => boolean): number {
  return points.reduce((best, point, i) => (isBetter(point, points[best]) ? i : best), 0);
}

function startingAt(points: readonly Point2d[], start: number): Point2d[] {
  return points.slice(start).concat(points.slice(0, start));
}

/** The closed hull from the least y, and then x. Up to three points, or points in line, are copied as they are. */
export function hullRing(points: readonly Point2d[]): Point2d[] {
  const hull = convexHull(pointsShape(points));
  if (points.length <= 3 || hull.type !== "polygons") return copies(points);
  const corners = openRing(pointsOf(hull.xy));
  const top = indexOfBest(corners, (point, best) => point.y < best.y || (point.y === best.y && point.x < best.x));
  return startingAt(corners, top).concat(corners[top].copy());
}

/** Douglas–Peucker on the two arcs between two vertices that lie far apart. */
export function reducedRing(points: readonly Point2d[], tolerance: number): Point2d[] {
  const ring = openRing(points);
  if (tolerance === 0 || ring.length <= 3) return copies(points);
  const farthestFrom = (from: number): number => {
    const squared = ({ x, y }: Point2d): number => (x - ring[from].x) ** 2 + (y - ring[from].y) ** 2;
    return indexOfBest(ring, (point, best) => squared(point) > squared(best));
  };
  const anchor = farthestFrom(farthestFrom(0));
  const opposite = farthestFrom(anchor);
  if (anchor === opposite) return [ring[0].copy()];

  const first = Math.min(anchor, opposite);
  const middle = Math.abs(anchor - opposite);
  const loop = startingAt(ring, first).concat(ring[first]);
  const reduced = [loop.slice(0, middle + 1), loop.slice(middle)].flatMap((arc) => {
    return pointsOf(thinLine(pointsShape(arc).xy, tolerance)).slice(0, -1);
  });
  return signedArea(reduced) < 0 ? reduced.reverse() : reduced;
}

/** Whether two rings have equal points in the same cyclic order, and are both open or both closed. */
export function ringsEqual(a: readonly Point2d[], b: readonly Point2d[]): boolean {
  if (a.length !== b.length || isClosedRing(a) !== isClosedRing(b)) return false;
  const cycle = openRing(a);
  const count = cycle.length;
  return count === 0 || cycle.some((_, shift) => cycle.every((point, i) => point.equals(b[(i + shift) % count])));
}

/** A 32-bit hash that does not depend on where the ring starts. */
export function ringHash(points: readonly Point2d[]): number {
  // Adding 0 turns -0, which equals 0, into 0.
  const words = new Int32Array(pointsShape(openRing(points)).xy.map((ordinate) => ordinate + 0).buffer);
  let sum = 0;
  for (let i = 0; i < words.length; i += 4) sum = (sum + words.subarray(i, i + 4).reduce(mixHash, 1)) | 0;
  return sum;
}

/** Folds a 32-bit word into a hash. */
export function mixHash(hash: number, word: number): number {
  const goldenRatio = 0x9e3779b1;
  const product = Math.imul(hash ^ word, goldenRatio);
  return product ^ (product >>> 15);
}

/** The points in brackets, with the middle of a long list left out. */
export function pointsText(points: readonly Point2d[]): string {
  const isLong = points.length > 2 * POINTS_SHOWN;
  const groups = isLong ? [points.slice(0, POINTS_SHOWN), points.slice(-POINTS_SHOWN)] : [points];
  return groups.map((group) => `[${group.join(", ")}]`).join("...");
}
