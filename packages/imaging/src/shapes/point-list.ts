import { RingworkError } from "@ringwork/core";
import { badArgument, checkIndex, finite, mapItems } from "../check.js";
import { GeometricObject2d } from "./geometric-object.js";
import { Line2d } from "./line.js";
import type { Matrix } from "./matrix.js";
import { hullRing, pointsText } from "./outline.js";
import { meanPoint, movePoints, type Point2d, type PointLike, toPoint, transformed, turnPoints } from "./point.js";
import { Polygon } from "./polygon.js";
import { boxAround, type Rectangle } from "./rectangle.js";

/** Points one by one, or a collection of them and whether to copy the point objects. */
export type PointArguments = readonly PointLike[] | readonly [points: Iterable<PointLike>, copy?: boolean];

function isCollection(value: unknown): value is Iterable<PointLike> {
  return Symbol.iterator in Object(value) && typeof (value as unknown[])[0] !== "number";
}

/** A mutable list of points. */
export class PointList extends GeometricObject2d implements Iterable<Point2d> {
  /** The live list. */
  points: Point2d[];

  /** Makes a list of its own, but keeps the caller's `Point2d` objects unless `copy` is true. */
  constructor(...given: PointArguments) {
    super();
    const [first, copy] = given;
    const points = isCollection(first) ? Array.from(first) : (given as readonly PointLike[]);
    if (isCollection(first) && typeof (copy ?? false) !== "boolean") {
      throw new RingworkError(
        "INVALID_ARGUMENT",
        "Expected one list of points. Add further rings with addInnerPolygon",
      );
    }
    this.points = points.map((point, i) => (copy === true ? toPoint(point, i).copy() : toPoint(point, i)));
  }

  /** The mean of lists of equal size, index by index. */
  static computeMean(lists: Iterable<PointList>): PointList {
    const all = Array.from(lists);
    const rows = mapItems("The lists", all, (list) => {
      if (list?.points?.length === all[0].points.length) return list.points;
      throw new RingworkError("INVALID_ARGUMENT", "The point lists must all have the same size");
    });
    return new PointList((rows[0] ?? []).map((_, i) => meanPoint(rows.map((row) => row[i]))));
  }

  /** Every point that moves with the object. */
  protected allPoints(): Point2d[] {
    return this.points;
  }

  protected override spanningPoints(): Point2d[] {
    return this.points;
  }

  /** The number of stored points. A closing repeat counts. */
  size(): number {
    return this.points.length;
  }

  /** The live point at `index`. */
  get(index: number): Point2d {
    return this.points[checkIndex(index, this.points.length)];
  }

  /** The live points in order. */
  [Symbol.iterator](): IterableIterator<Point2d> {
    return this.points.values();
  }

  /** The live points in order. */
  iterator(): IterableIterator<Point2d> {
    return this.points.values();
  }

  /** The same as `iterator`, which is what JavaScript has in place of Java's spliterators. */
  spliterator(): IterableIterator<Point2d> {
    return this.iterator();
  }

  /** Calls `action` with each live point. */
  forEach(action: (point: Point2d, index: number) => void): void {
    if (typeof action !== "function") throw badArgument("The action", "a function", action);
    for (const [index, point] of this.points.entries()) action(point, index);
  }

  /** The segments between consecutive stored points, or between the given pairs of indexes. They share the points. */
  getLines(connections?: readonly (readonly [from: number, to: number])[]): Line2d[] {
    if (connections === undefined) return this.points.slice(1).map((point, i) => new Line2d(this.points[i], point));
    return mapItems("The connections", connections, (pair) => new Line2d(this.get(pair?.[0]), this.get(pair[1])));
  }

  /** Moves the points in place, with those of inner polygons. */
  translate(x: number, y: number): void {
    movePoints(this.allPoints(), [1, 0, finite("The x offset", x), 0, 1, finite("The y offset", y)]);
  }

  protected scaleAbout(centre: Point2d, factor: number): void {
    movePoints(this.allPoints(), [factor, 0, 0, 0, factor, 0], centre);
  }

  /** Scales x in place, about 0. */
  scaleX(factor: number): this {
    return this.scaleXY(factor, 1);
  }

  /** Scales y in place, about 0. */
  scaleY(factor: number): this {
    return this.scaleXY(1, factor);
  }

  /** Scales x and y in place, about (0, 0). */
  scaleXY(factorX: number, factorY: number): this {
    movePoints(this.allPoints(), [finite("The x factor", factorX), 0, 0, 0, finite("The y factor", factorY), 0]);
    return this;
  }

  /** Turns the points in place, with those of inner polygons, about (0, 0) or `centre`, from +x towards +y. */
  rotate(angle: number): void;
  rotate(centre: PointLike, angle: number): void;
  rotate(first: number | PointLike, angle?: number): void {
    if (angle === undefined) turnPoints(this.allPoints(), [0, 0], first as number);
    else turnPoints(this.allPoints(), first as PointLike, angle);
  }

  /** A new list, mapped through a matrix. */
  transform(matrix: Matrix): PointList {
    return new PointList(transformed(this.points, matrix));
  }

  /** The mean of the points. */
  calculateCentroid(): Point2d {
    return meanPoint(this.points);
  }

  /** The smallest upright rectangle around the points, with those of inner polygons. */
  calculateRegularBoundingBox(): Rectangle {
    return boxAround(this.spanningPoints());
  }

  /**
   * The convex hull of the stored points: closed, clockwise on screen, from the least y and then x, with no three
   * points in line. Up to three points, or points that are all in line, come back as given.
   */
  calculateConvexHull(): Polygon {
    return new Polygon(hullRing(this.points));
  }

  /** The root mean square distance of the stored points from the centroid. */
  computeIntrinsicScale(): number {
    const centre = this.calculateCentroid();
    const sum = this.points.reduce((total, { x, y }) => total + (x - centre.x) ** 2 + (y - centre.y) ** 2, 0);
    return Math.sqrt(sum / this.points.length);
  }

  /** A copy with its own points. */
  clone(): PointList {
    return new PointList(this.points, true);
  }

  /** The points, or above ten of them the first and the last five. */
  override toString(): string {
    return pointsText(this.points);
  }
}
