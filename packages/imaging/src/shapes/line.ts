import { bounds, coordinatesOf, type Lines, orient } from "@ringwork/core";
import { distanceToSegment, segmentCrossing, segmentInBox } from "@ringwork/core/kit";
import { nonNegative, wrongType } from "../check.js";
import { GeometricObject2d } from "./geometric-object.js";
import type { Matrix } from "./matrix.js";
import { meanPoint, movePoints, Point2d, type PointLike, pointsShape, toPoint, transformed } from "./point.js";
import { boxAround, type Rectangle } from "./rectangle.js";
import { outlineOf, pathShape, ringsShape } from "./rings.js";

/** How two segments meet. */
export interface IntersectionResult {
  /** End points count as intersecting. Coincident segments lie on one infinite line, whether they overlap or not. */
  readonly type: "intersecting" | "parallel" | "coincident" | "not-intersecting";
  /** Where they intersect, and `null` for the other types. */
  readonly intersectionPoint: Point2d | null;
}

function shapeOf({ begin, end }: Line2d): Lines {
  return pathShape([begin, end]);
}

/** A line segment. It keeps the caller's point objects. */
export class Line2d extends GeometricObject2d {
  /** Where the segment starts. */
  begin: Point2d;
  /** Where it ends. */
  end: Point2d;

  constructor(begin: PointLike, end: PointLike);
  constructor(x1: number, y1: number, x2: number, y2: number);
  constructor(...given: (number | PointLike)[]) {
    super();
    const ends = typeof given[0] === "number" ? [given.slice(0, 2), given.slice(2)] : given;
    this.begin = toPoint(ends[0] as PointLike, 0);
    this.end = toPoint(ends[1] as PointLike, 1);
  }

  /** The distance between two points. */
  static distance(from: PointLike, to: PointLike): number {
    const { x, y } = toPoint(to).minus(from);
    return Math.hypot(x, y);
  }

  /** Where the segment starts. */
  getBeginPoint(): Point2d {
    return this.begin;
  }

  /** Where the segment ends. */
  getEndPoint(): Point2d {
    return this.end;
  }

  /** Sets the start. */
  setBeginPoint(point: PointLike): void {
    this.begin = toPoint(point);
  }

  /** Sets the end. */
  setEndPoint(point: PointLike): void {
    this.end = toPoint(point);
  }

  /** The length. */
  calculateLength(): number {
    return Line2d.distance(this.begin, this.end);
  }

  /** The angle from the x axis, within ±π/2. */
  calculateHorizontalAngle(): number {
    const { x, y } = this.end.minus(this.begin);
    return Math.atan(y / x);
  }

  /** The angle from the y axis, within ±π/2. */
  calculateVerticalAngle(): number {
    const { x, y } = this.end.minus(this.begin);
    return Math.atan(x / y);
  }

  /** The direction, with length 1. It is NaN for a segment of no length. */
  toUnitVector(): Point2d {
    const { x, y } = this.end.minus(this.begin);
    const length = this.calculateLength();
    return new Point2d(x / length, y / length);
  }

  /** A segment at right angles that reaches this one's length to either side of `point`, by default (0, 0). */
  getNormal(point: PointLike = [0, 0]): Line2d {
    const { x, y } = toPoint(point);
    const along = this.end.minus(this.begin);
    return new Line2d(x - along.y, y + along.x, x + along.y, y - along.x);
  }

  /** The part within `rectangle`, in the same direction, or `null` when no length of it is. */
  lineWithinSquare(rectangle: Rectangle): Line2d | null {
    const box = bounds(ringsShape([outlineOf(rectangle).points]));
    const [from, to] = coordinatesOf(shapeOf(this))[0];
    const part = box && segmentInBox(from, to, box);
    return part && new Line2d(...part[0], ...part[1]);
  }

  /** Whether the point is within `tolerance` of the segment. */
  isInLine(point: PointLike, tolerance: number): boolean {
    const { x, y } = toPoint(point);
    const [ax, ay, bx, by] = shapeOf(this).xy;
    return distanceToSegment(x, y, ax, ay, bx, by) <= nonNegative("The tolerance", tolerance);
  }

  /** Whether the point is within `tolerance` of the infinite line. */
  isOnLine(point: PointLike, tolerance: number): boolean {
    return this.distanceToLine(point) <= nonNegative("The tolerance", tolerance);
  }

  /** The distance to the infinite line, or to the point that a segment of no length is. */
  distanceToLine(point: PointLike): number {
    const { x, y } = this.offsetOf(point);
    return Math.hypot(x, y);
  }

  /** The mirror image of a point in the infinite line, as a new point. */
  reflectAroundLine(point: PointLike): Point2d {
    const { x, y } = this.offsetOf(point);
    return toPoint(point).minus([2 * x, 2 * y]);
  }

  /** The shortest vector from the infinite line to the point. */
  private offsetOf(point: PointLike): Point2d {
    const offset = toPoint(point).minus(this.begin);
    const { x, y } = this.end.minus(this.begin);
    if (x === 0 && y === 0) return offset;
    const across = (x * offset.y - y * offset.x) / (x * x + y * y);
    return new Point2d(-y * across, x * across);
  }

  /** Whether and where this segment meets `other`. */
  getIntersection(other: Line2d): IntersectionResult {
    if (!other?.begin || !other.end) throw wrongType("a Line2d", other);
    const sides = ({ begin, end }: Line2d, of: Line2d): number[] =>
      [of.begin, of.end].map(({ x, y }) => orient(begin.x, begin.y, end.x, end.y, x, y));
    const { xy: ends } = pointsShape([this.begin, this.end, other.begin, other.end]);
    const [a, b] = sides(this, other);
    const [c, d] = sides(other, this);
    if (a === 0 && b === 0 && c === 0 && d === 0) return { type: "coincident", intersectionPoint: null };
    if (a !== b && c !== d) {
      const touching = [this.begin, this.end, other.begin, other.end][[c, d, a, b].indexOf(0)];
      return { type: "intersecting", intersectionPoint: new Point2d(touching ?? segmentCrossing(ends)) };
    }
    const u = this.end.minus(this.begin);
    const v = other.end.minus(other.begin);
    return { type: orient(0, 0, u.x, u.y, v.x, v.y) === 0 ? "parallel" : "not-intersecting", intersectionPoint: null };
  }

  /** Moves the end points in place. */
  translate(x: number, y: number): void {
    movePoints([this.begin, this.end], [1, 0, x, 0, 1, y]);
  }

  protected override spanningPoints(): Point2d[] {
    return [this.begin, this.end];
  }

  protected scaleAbout(centre: Point2d, factor: number): void {
    movePoints([this.begin, this.end], [factor, 0, 0, 0, factor, 0], centre);
  }

  /** A new segment, mapped through a matrix. */
  transform(matrix: Matrix): Line2d {
    const [begin, end] = transformed([this.begin, this.end], matrix);
    return new Line2d(begin, end);
  }

  /** The middle. */
  calculateCentroid(): Point2d {
    return meanPoint([this.begin, this.end]);
  }

  /** The smallest upright rectangle around the segment. */
  calculateRegularBoundingBox(): Rectangle {
    return boxAround([this.begin, this.end]);
  }

  /** A copy with its own points. */
  clone(): Line2d {
    return new Line2d(this.begin.copy(), this.end.copy());
  }

  /** Whether `other` is a segment with equal ends, in the same direction. */
  equals(other: unknown): boolean {
    return other instanceof Line2d && this.begin.equals(other.begin) && this.end.equals(other.end);
  }

  /** Text such as `Line((0.0,0.0)->(1.0,2.0))`. */
  override toString(): string {
    return `Line(${this.begin}->${this.end})`;
  }
}
