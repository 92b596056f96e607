import { RingworkError, transform } from "@ringwork/core";
import { finite, nonNegative } from "../check.js";
import { ConvexShape } from "./convex-shape.js";
import { flatMatrix, type Matrix } from "./matrix.js";
import { principalAxes } from "./moments.js";
import { Point2d, type PointLike, pointsShape, scaledPoint, shiftedPoint, toPoint } from "./point.js";
import { Polygon } from "./polygon.js";
import { Rectangle } from "./rectangle.js";
import { RotatedRectangle } from "./rotated-rectangle.js";

/** Half a degree each. */
const OUTLINE_STEPS = 720;

/** `count` points, evenly spaced round the unit circle from (1, 0). */
export function unitCircle(count: number): Point2d[] {
  const step = (2 * Math.PI) / count;
  return Array.from({ length: count }, (_, i) => new Point2d(Math.cos(i * step), Math.sin(i * step)));
}

/** An ellipse at any angle. */
export class Ellipse extends ConvexShape {
  /** The x of the centre. */
  x: number;
  /** The y of the centre. */
  y: number;
  /** The semi-axis that runs along `rotation`. */
  major: number;
  /** The other semi-axis. */
  minor: number;
  /** In radians, from +x towards +y. */
  rotation: number;

  constructor(x: number, y: number, major: number, minor: number, rotation: number) {
    super();
    this.x = finite("x", x);
    this.y = finite("y", y);
    this.major = nonNegative("The major semi-axis", major);
    this.minor = nonNegative("The minor semi-axis", minor);
    this.rotation = finite("The rotation", rotation);
  }

  /** The semi-axis that runs along the rotation. */
  getMajor(): number {
    return this.major;
  }

  /** The other semi-axis. */
  getMinor(): number {
    return this.minor;
  }

  /** The angle of the major axis. */
  getRotation(): number {
    return this.rotation;
  }

  /** Whether the point is inside. The boundary counts. */
  isInside(point: PointLike): boolean {
    const { x, y } = toPoint(point).minus(this);
    const along = x * Math.cos(this.rotation) + y * Math.sin(this.rotation);
    const across = y * Math.cos(this.rotation) - x * Math.sin(this.rotation);
    const square = (offset: number, axis: number): number => (offset === 0 ? 0 : (offset / axis) ** 2);
    return square(along, this.major) + square(across, this.minor) <= 1;
  }

  /** Moves the ellipse in place. */
  translate(x: number, y: number): void {
    ({ x: this.x, y: this.y } = shiftedPoint(this, x, y));
  }

  protected scaleAbout(centre: Point2d, factor: number): void {
    ({ x: this.x, y: this.y } = scaledPoint(this, centre, factor));
    this.major *= Math.abs(factor);
    this.minor *= Math.abs(factor);
  }

  /** The outline as a new polygon, mapped through a matrix. */
  transform(matrix: Matrix): Polygon {
    return this.asPolygon().transform(matrix);
  }

  /** The 3 by 3 matrix that takes the unit circle to this ellipse. */
  transformMatrix(): number[][] {
    const cos = Math.cos(this.rotation);
    const sin = Math.sin(this.rotation);
    return [
      [this.major * cos, -this.minor * sin, this.x],
      [this.major * sin, this.minor * cos, this.y],
      [0, 0, 1],
    ];
  }

  /**
   * A new ellipse, mapped through an affine matrix.
   *
   * @throws {@link RingworkError} `INVALID_ARGUMENT` for a projective matrix, which `transform` takes.
   */
  transformAffine(matrix: Matrix): Ellipse {
    const centre = this.calculateCentroid().transform(matrix);
    const [a, b, , c, d, , g = 0, h = 0, w = 1] = Array.from(flatMatrix(matrix));
    if (g !== 0 || h !== 0) throw new RingworkError("INVALID_ARGUMENT", "The matrix is projective, not affine");
    const [alongX, alongY] = this.transformMatrix();
    const axes = pointsShape([0, 1].map((i) => new Point2d(alongX[i], alongY[i])));
    const [ux, uy, vx, vy] = transform(axes, [a / w, b / w, 0, c / w, d / w, 0]).xy;
    const { larger, angle } = principalAxes(ux * ux + vx * vx, ux * uy + vx * vy, uy * uy + vy * vy);
    const major = Math.sqrt(larger);
    // The minor axis comes from the area, which keeps its digits in a thin ellipse.
    return new Ellipse(centre.x, centre.y, major, major === 0 ? 0 : Math.abs(ux * vy - uy * vx) / major, angle);
  }

  /** The area. */
  calculateArea(): number {
    return Math.PI * this.major * this.minor;
  }

  /** The perimeter, by Ramanujan's second approximation. */
  calculatePerimeter(): number {
    const sum = this.major + this.minor;
    const h = sum === 0 ? 0 : 3 * ((this.major - this.minor) / sum) ** 2;
    return Math.PI * sum * (1 + h / (10 + Math.sqrt(4 - h)));
  }

  /** The centre. */
  calculateCentroid(): Point2d {
    return new Point2d(this.x, this.y);
  }

  /** The smallest upright rectangle around the curve. */
  calculateRegularBoundingBox(): Rectangle {
    const [reachX, reachY] = this.transformMatrix().map(([u, v]) => Math.hypot(u, v));
    return new Rectangle(this.x - reachX, this.y - reachY, 2 * reachX, 2 * reachY);
  }

  /** The rectangle along the axes, as a polygon. */
  calculateOrientedBoundingBox(): Polygon {
    return this.minimumBoundingRectangle().asPolygon();
  }

  /** The rectangle along the axes. Its rotation is at least 0 and less than π/2. */
  override minimumBoundingRectangle(): RotatedRectangle {
    const box = new RotatedRectangle(this.x, this.y, 2 * this.major, 2 * this.minor, this.rotation);
    return box.minimumBoundingRectangle();
  }

  /** A closed polygon of 721 points, half a degree apart, from the negative end of the major axis. */
  asPolygon(): Polygon {
    const circle = new Polygon(unitCircle(OUTLINE_STEPS)).scaleXY(-1, -1);
    circle.close();
    return circle.transform(this.transformMatrix());
  }

  /** A copy. */
  clone(): Ellipse {
    return new Ellipse(this.x, this.y, this.major, this.minor, this.rotation);
  }

  /** Whether `other` is an ellipse with exactly the same fields. */
  equals(other: unknown): boolean {
    const fields = ["x", "y", "major", "minor", "rotation"] as const;
    return other instanceof Ellipse && fields.every((field) => this[field] === other[field]);
  }

  /** The fields to two decimals, with the rotation in degrees too. */
  override toString(): string {
    const fields = [this.x, this.y, this.major, this.minor, this.rotation, (this.rotation * 180) / Math.PI];
    const [x, y, major, minor, radians, degrees] = fields.map((value) => value.toFixed(2));
    return `Ellipse(x=${x},y=${y},major=${major},minor=${minor},rot=${radians}(${degrees}))`;
  }
}
