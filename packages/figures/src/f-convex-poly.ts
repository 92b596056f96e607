import { type DrawingContext, Point, type PointLike, Polygon, toInt } from "@ringwork/awt";
import { orient } from "@ringwork/core";
import { isCoordinate } from "@ringwork/core/kit";
import { rangeError } from "./checks.js";
import { BLACK, checkColor } from "./colors.js";
import { FPoint, FVector } from "./f-point.js";
import { regionBetweenRays } from "./infinite-region.js";
import { fillRing, strokeChain } from "./paint.js";

/** -1 for a turn that is counter-clockwise on screen, 1 for a clockwise one, and 0 for none. Exact. */
function turn(a: PointLike, b: PointLike, c: PointLike): number {
  return orient(a.x, a.y, b.x, b.y, c.x, c.y);
}

/** A convex polygon that is built point by point, and refuses any point that would spoil it. */
export class FConvexPoly {
  /** The vertices. Read them freely, but add to them through `addPoint`. */
  readonly v: FPoint[] = [];
  /** The CSS colour that `draw` and `fill` use. */
  polyColor: string;
  /** See `isClosed`. */
  protected closed = false;
  /** See `isTrigo`. */
  protected trigo = false;

  /** An empty polygon in the given CSS colour. */
  constructor(color: string = BLACK) {
    this.polyColor = checkColor(color);
  }

  /**
   * The area between the segment from `p1` to `p2` and the rays from its ends along `v1` and `v2`, rounded to integers:
   * a triangle if the rays meet, and else a polygon that runs 10,000 units out.
   */
  static infiniteRegion(p1: PointLike, v1: PointLike, p2: PointLike, v2: PointLike): Polygon {
    return regionBetweenRays(p1, v1, p2, v2);
  }

  /** Whether the first vertex has been added a second time. */
  isClosed(): boolean {
    return this.closed;
  }

  /** Whether the vertices run counter-clockwise on screen. False until there are three. */
  isTrigo(): boolean {
    return this.trigo;
  }

  /** A copy of a vertex. The index wraps, so -1 is the last. Throws `RangeError` with no vertices. */
  getFPoint(index: number): FPoint {
    const count = this.need(1);
    return new FPoint(this.v[((toInt(index) % count) + count) % count]);
  }

  /** As `getFPoint`, cut toward zero to integers. */
  getPoint(index: number): Point {
    return new Point(this.getFPoint(index));
  }

  /** Whether `addPoint` would take a point: one that keeps every corner strictly convex, or the first vertex again. */
  isNextOK(point: PointLike): boolean {
    const next = new FPoint(point);
    if (this.closed || !isCoordinate(next.x) || !isCoordinate(next.y)) return false;
    const count = this.v.length;
    const [first, second] = this.v;
    if (count < 2) return !next.equals(first);
    if (count === 2) return turn(first, second, next) !== 0;
    if (next.equals(first)) return true;
    const [secondLast, last] = this.v.slice(-2);
    const turns = [turn(secondLast, last, next), turn(last, next, first), turn(next, first, second)];
    return turns.every((sign) => sign === (this.trigo ? -1 : 1));
  }

  /** Adds a copy of a point if `isNextOK` allows it, and else does nothing. The first vertex closes the polygon. */
  addPoint(point: PointLike): void {
    if (!this.isNextOK(point)) return;
    const next = new FPoint(point);
    if (next.equals(this.v[0])) this.closed = true;
    else this.v.push(next);
    if (this.v.length === 3) this.trigo = turn(this.v[0], this.v[1], this.v[2]) < 0;
  }

  /** From the first vertex to the second. Throws `RangeError` with fewer than two. */
  firstVector(): FVector {
    return this.vector(0, 1);
  }

  /** From the second last vertex to the last. Throws `RangeError` with fewer than two. */
  lastVector(): FVector {
    return this.vector(-2, -1);
  }

  /** From the first vertex to the last. Throws `RangeError` with fewer than two. */
  boundVector(): FVector {
    return this.vector(0, -1);
  }

  /** Where the next vertex may go, to paint as a hint. Empty once closed; `null` before the third, when nearly anywhere will do. */
  nextRegion(): Polygon | null {
    if (this.v.length < 3) return null;
    if (this.closed) return new Polygon();
    return regionBetweenRays(this.getFPoint(-1), this.lastVector(), this.getFPoint(0), this.firstVector().negate());
  }

  /** Strokes the edges, the closing one only once the polygon is closed. */
  draw(context: DrawingContext): void {
    strokeChain(context, this.v, this.closed, { color: this.polyColor, width: context?.lineWidth });
  }

  /** Fills the polygon as if it were closed. */
  fill(context: DrawingContext): void {
    fillRing(context, this.v, this.polyColor);
  }

  private vector(from: number, to: number): FVector {
    this.need(2);
    return new FVector(this.getFPoint(from), this.getFPoint(to));
  }

  private need(count: number): number {
    if (this.v.length < count) throw rangeError(`The polygon has ${this.v.length} vertices, and this needs ${count}`);
    return this.v.length;
  }
}
