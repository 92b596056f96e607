import { RingworkError } from "@ringwork/core";
import { pathMeetsBox } from "@ringwork/core/kit";
import { wrongType } from "../check.js";
import { ConvexShape } from "./convex-shape.js";
import { Line2d } from "./line.js";
import type { Matrix } from "./matrix.js";
import { ringHolds } from "./outline.js";
import { meanPoint, type Point2d, type PointLike, toPoint, transformed } from "./point.js";
import { Polygon } from "./polygon.js";
import { boxAround, type Rectangle } from "./rectangle.js";

/** A triangle. It keeps the caller's point objects. */
export class Triangle extends ConvexShape {
  /** The three corners. */
  vertices: Point2d[];

  constructor(first: PointLike, second: PointLike, third: PointLike);
  constructor(vertices: readonly PointLike[]);
  constructor(...given: (PointLike | readonly PointLike[])[]) {
    super();
    const vertices = (given.length === 1 ? given[0] : given) as readonly PointLike[];
    if (vertices?.length !== 3) throw new RingworkError("INVALID_ARGUMENT", "A triangle needs exactly three points");
    this.vertices = Array.from(vertices, toPoint);
  }

  /** The first corner. */
  firstVertex(): Point2d {
    return this.vertices[0];
  }

  /** The second corner. */
  secondVertex(): Point2d {
    return this.vertices[1];
  }

  /** The third corner. */
  thirdVertex(): Point2d {
    return this.vertices[2];
  }

  /** The three sides, each from a corner to the next. */
  getEdges(): Line2d[] {
    return this.vertices.map((vertex, i) => new Line2d(vertex, this.vertices[(i + 1) % 3]));
  }

  /** Whether the point is inside. The boundary does not count. */
  isInside(point: PointLike): boolean {
    const { x, y } = toPoint(point);
    return ringHolds(this.vertices, x, y) && !this.isOnSide(x, y);
  }

  /** Whether the point is inside or on the boundary. */
  isInsideOnLine(point: PointLike): boolean {
    const { x, y } = toPoint(point);
    return ringHolds(this.vertices, x, y) || this.isOnSide(x, y);
  }

  private isOnSide(x: number, y: number): boolean {
    const path = [...this.vertices, this.vertices[0]];
    const [xs, ys] = [path.map((vertex) => vertex.x), path.map((vertex) => vertex.y)];
    return pathMeetsBox(xs, ys, path.length, [x, y, x, y]);
  }

  /** Whether the triangles hold the same point object. Equal coordinates are not enough. */
  sharesVertex(other: Triangle): boolean {
    if (!Array.isArray(other?.vertices)) throw wrongType("a Triangle", other);
    return this.vertices.some((vertex) => other.vertices.includes(vertex));
  }

  /** The sides that `line` crosses, each with the point where it does. */
  intersectionSides(line: Line2d): Map<Line2d, Point2d> {
    const crossings = new Map<Line2d, Point2d>();
    for (const edge of this.getEdges()) {
      const { intersectionPoint } = edge.getIntersection(line);
      if (intersectionPoint) crossings.set(edge, intersectionPoint);
    }
    return crossings;
  }

  /** Moves the corners in place. */
  translate(x: number, y: number): void {
    new Polygon(this.vertices).translate(x, y);
  }

  protected override spanningPoints(): Point2d[] {
    return this.vertices;
  }

  protected scaleAbout(centre: Point2d, factor: number): void {
    new Polygon(this.vertices).scale(centre, factor);
  }

  /** A new triangle, mapped through a matrix. */
  transform(matrix: Matrix): Triangle {
    return new Triangle(transformed(this.vertices, matrix));
  }

  /** The area. */
  calculateArea(): number {
    return this.asPolygon().calculateArea();
  }

  /** The length of the three sides. */
  calculatePerimeter(): number {
    return this.asPolygon().calculatePerimeter();
  }

  /** The mean of the corners. */
  calculateCentroid(): Point2d {
    return meanPoint(this.vertices);
  }

  /** The smallest upright rectangle around the corners. */
  calculateRegularBoundingBox(): Rectangle {
    return boxAround(this.vertices);
  }

  /** Copies of the corners, as an open polygon. */
  asPolygon(): Polygon {
    return new Polygon(this.vertices, true);
  }

  /** A copy with its own points. */
  clone(): Triangle {
    return new Triangle(this.vertices.map((vertex) => vertex.copy()));
  }

  /** Whether `other` is a triangle with equal corners in the same order. */
  equals(other: unknown): boolean {
    return other instanceof Triangle && this.vertices.every((vertex, i) => vertex.equals(other.vertices[i]));
  }

  /** The corners, to three decimals. */
  override toString(): string {
    return `(${this.vertices.map(({ x, y }) => `(${x.toFixed(3)} ${y.toFixed(3)})`).join(", ")})`;
  }
}
