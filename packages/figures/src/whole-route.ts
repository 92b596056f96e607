// GEF measures routes in whole numbers, and its answers hang on where it rounds. Products of 32-bit spans do not fit a
// double, so these use BigInt.
import { Point, type PointLike } from "@ringwork/awt";

/** `value * numerator / denominator`, cut toward zero. */
export function scaleWhole(value: number, numerator: number, denominator: number): number {
  return Number((BigInt(value) * BigInt(numerator)) / BigInt(denominator));
}

/** The distance between two points, rounded down. */
function wholeDistance(a: PointLike, b: PointLike): number {
  const square = BigInt(b.x - a.x) ** 2n + BigInt(b.y - a.y) ** 2n;
  const nearest = Math.round(Math.sqrt(Number(square)));
  return BigInt(nearest) ** 2n > square ? nearest - 1 : nearest;
}

/** The sum of the whole lengths of the segments. */
export function wholeLength(route: readonly PointLike[]): number {
  let sum = 0;
  for (let i = 1; i < route.length; i++) sum += wholeDistance(route[i - 1], route[i]);
  return sum;
}

/** The point at a whole distance along a route that is not empty, clamped to its ends. */
export function pointAlong(route: readonly PointLike[], distance: number): Point {
  let left = Math.max(0, distance);
  for (let i = 1; i < route.length; i++) {
    const [a, b] = [route[i - 1], route[i]];
    const length = wholeDistance(a, b);
    if (left < length)
      return new Point(a.x + scaleWhole(b.x - a.x, left, length), a.y + scaleWhole(b.y - a.y, left, length));
    left -= length;
  }
  return new Point(route[route.length - 1]);
}

/** An offset from the target, as the fractions `x / over` and `y / over`. */
interface Offset {
  readonly x: bigint;
  readonly y: bigint;
  readonly over: bigint;
}

function offsetToSegment(target: PointLike, a: PointLike, b: PointLike): Offset {
  const [x, y, dx, dy] = [a.x - target.x, a.y - target.y, b.x - a.x, b.y - a.y].map(BigInt);
  const over = dx * dx + dy * dy;
  const along = -(x * dx + y * dy);
  if (along <= 0n) return { x, y, over: 1n };
  if (along >= over) return { x: x + dx, y: y + dy, over: 1n };
  return { x: x * over + dx * along, y: y * over + dy * along, over };
}

function isShorter(a: Offset, b: Offset): boolean {
  return (a.x ** 2n + a.y ** 2n) * b.over ** 2n < (b.x ** 2n + b.y ** 2n) * a.over ** 2n;
}

/** The integer nearest to a fraction, with halves going up as in `Math.round`. */
function roundFraction(numerator: bigint, over: bigint): number {
  const doubled = 2n * numerator + over;
  return Number(doubled / (2n * over)) - (doubled % (2n * over) < 0n ? 1 : 0);
}

/** The point of a route that is nearest to `target`, rounded. Ties are exact, and the earliest segment wins them. */
export function nearestWholePoint(route: readonly PointLike[], target: PointLike): Point {
  let best = offsetToSegment(target, route[0], route[0]);
  for (let i = 1; i < route.length; i++) {
    const offset = offsetToSegment(target, route[i - 1], route[i]);
    if (isShorter(offset, best)) best = offset;
  }
  return new Point(target.x + roundFraction(best.x, best.over), target.y + roundFraction(best.y, best.over));
}
