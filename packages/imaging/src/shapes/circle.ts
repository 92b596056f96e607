import { finite, nonNegative } from "../check.js";
import { ConvexShape } from "./convex-shape.js";
import { unitCircle } from "./ellipse.js";
import type { Matrix } from "./matrix.js";
import { Point2d, type PointLike, scaledPoint, shiftedPoint, toPoint } from "./point.js";
import { Polygon } from "./polygon.js";
import { Rectangle } from "./rectangle.js";
import { RotatedRectangle } from "./rotated-rectangle.js";

/** One degree each. */
const OUTLINE_STEPS = 360;

/** A circle. */
export class Circle extends ConvexShape {
  /** The x of the centre. */
  x: number;
  /** The y of the centre. */
  y: number;
  /** The distance from the centre to the curve. */
  radius: number;

  constructor(x: number, y: number, radius: number);
  constructor(centre: PointLike, radius: number);
  constructor(first: number | PointLike, second: number, radius?: number) {
    super();
    ({ x: this.x, y: this.y } = toPoint(typeof first === "number" ? [first, second] : first));
    this.radius = nonNegative("The radius", typeof first === "number" ? radius : second);
  }

  /** The x of the centre. */
  getX(): number {
    return this.x;
  }

  /** The y of the centre. */
  getY(): number {
    return this.y;
  }

  /** The radius. */
  getRadius(): number {
    return this.radius;
  }

  /** Sets the x of the centre. */
  setX(x: number): void {
    this.x = finite("x", x);
  }

  /** Sets the y of the centre. */
  setY(y: number): void {
    this.y = finite("y", y);
  }

  /** Sets the radius. */
  setRadius(radius: number): void {
    this.radius = nonNegative("The radius", radius);
  }

  /** Whether the point is inside. The boundary counts. */
  isInside(point: PointLike): boolean {
    const { x, y } = toPoint(point).minus(this);
    return x * x + y * y <= this.radius * this.radius;
  }

  /** Moves the circle in place. */
  translate(x: number, y: number): void {
    ({ x: this.x, y: this.y } = shiftedPoint(this, x, y));
  }

  protected scaleAbout(centre: Point2d, factor: number): void {
    ({ x: this.x, y: this.y } = scaledPoint(this, centre, factor));
    this.radius *= Math.abs(factor);
  }

  /** The outline as a new polygon, mapped through a matrix. */
  transform(matrix: Matrix): Polygon {
    return this.asPolygon().transform(matrix);
  }

  /** The area. */
  calculateArea(): number {
    return Math.PI * this.radius * this.radius;
  }

  /** The circumference. */
  calculatePerimeter(): number {
    return 2 * Math.PI * this.radius;
  }

  /** The centre. */
  calculateCentroid(): Point2d {
    return new Point2d(this.x, this.y);
  }

  /** The upright square around the circle. */
  calculateRegularBoundingBox(): Rectangle {
    return new Rectangle(this.x - this.radius, this.y - this.radius, 2 * this.radius, 2 * this.radius);
  }

  /** The upright square around the circle. */
  override minimumBoundingRectangle(): RotatedRectangle {
    return new RotatedRectangle(this.x, this.y, 2 * this.radius, 2 * this.radius, 0);
  }

  /** An open polygon of 360 points, a degree apart, from angle 0. */
  asPolygon(): Polygon {
    return new Polygon(unitCircle(OUTLINE_STEPS)).transform([this.radius, 0, this.x, 0, this.radius, this.y]);
  }

  /** A copy. */
  clone(): Circle {
    return new Circle(this.x, this.y, this.radius);
  }

  /** Whether `other` is a circle with exactly the same centre and radius. */
  equals(other: unknown): boolean {
    return other instanceof Circle && this.x === other.x && this.y === other.y && this.radius === other.radius;
  }

  /** The centre and the radius, to six decimals. */
  override toString(): string {
    return `Circle (${[this.x, this.y, this.radius].map((value) => value.toFixed(6)).join(", ")})`;
  }
}
