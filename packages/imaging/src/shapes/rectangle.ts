import { isCoordinate } from "@ringwork/core/kit";
import { finite, nonNegative, wrongType } from "../check.js";
import { ConvexShape } from "./convex-shape.js";
import type { Matrix } from "./matrix.js";
import { boundsOfPoints, Point2d, type PointLike, scaledPoint, shiftedPoint, toPoint, turnPoints } from "./point.js";
import { Polygon } from "./polygon.js";
import { RotatedRectangle } from "./rotated-rectangle.js";

/** Other shapes lack some of these fields, and would seem to overlap nothing. */
function checkRectangle(box: Rectangle): Rectangle {
  if (isCoordinate(box?.x) && isCoordinate(box.y) && isCoordinate(box.width) && isCoordinate(box.height)) return box;
  throw wrongType("an upright Rectangle", box);
}

/** An upright rectangle. */
export class Rectangle extends ConvexShape {
  /** The left edge. */
  x = 0;
  /** The top edge. */
  y = 0;
  /** The extent along x. */
  width = 1;
  /** The extent along y. */
  height = 1;

  /** The unit square, or a rectangle from its top left corner and size, or from two opposite corners. */
  constructor();
  constructor(x: number, y: number, width: number, height: number);
  constructor(corner: PointLike, opposite: PointLike);
  constructor(x?: number | PointLike, y?: number | PointLike, width?: number, height?: number) {
    super();
    if (typeof x === "object") {
      const [a, b] = [toPoint(x), toPoint(y as PointLike)];
      this.setBounds(Math.min(a.x, b.x), Math.min(a.y, b.y), Math.abs(b.x - a.x), Math.abs(b.y - a.y));
    } else if (x !== undefined || y !== undefined) {
      this.setBounds(x as number, y as number, width as number, height as number);
    }
  }

  /** Sets the top left corner and the size. */
  setBounds(x: number, y: number, width: number, height: number): void {
    [this.x, this.y, this.width, this.height] = [
      finite("x", x),
      finite("y", y),
      nonNegative("The width", width),
      nonNegative("The height", height),
    ];
  }

  /** The corner with the least x and y, as a new point. */
  getTopLeft(): Point2d {
    return new Point2d(this.x, this.y);
  }

  /** The corner with the greatest x and y, as a new point. */
  getBottomRight(): Point2d {
    return new Point2d(this.x + this.width, this.y + this.height);
  }

  /** Whether a point, or all of another rectangle, is inside. The edges count. */
  isInside(other: PointLike | Rectangle): boolean {
    if (other instanceof Rectangle) return this.isInside(other.getTopLeft()) && this.isInside(other.getBottomRight());
    const { x, y } = toPoint(other);
    return x >= this.x && x <= this.x + this.width && y >= this.y && y <= this.y + this.height;
  }

  /** Whether the rectangles share a point. The edges count. */
  isOverlapping(other: Rectangle): boolean {
    return this.overlapping(other) !== null;
  }

  /** The rectangle that both cover, or `null` when they are apart. */
  overlapping(other: Rectangle): Rectangle | null {
    checkRectangle(other);
    const left = Math.max(this.x, other.x);
    const top = Math.max(this.y, other.y);
    const right = Math.min(this.x + this.width, other.x + other.width);
    const bottom = Math.min(this.y + this.height, other.y + other.height);
    return left <= right && top <= bottom ? new Rectangle(left, top, right - left, bottom - top) : null;
  }

  /** The smallest rectangle around both. */
  union(other: Rectangle): Rectangle {
    const { x, y, width, height } = checkRectangle(other);
    return boxAround([this.getTopLeft(), this.getBottomRight(), new Point2d(x, y), new Point2d(x + width, y + height)]);
  }

  /** The share of this rectangle's area that `other` covers, from 0 to 1. */
  percentageOverlap(other: Rectangle): number {
    const shared = this.overlapping(other)?.calculateArea() ?? 0;
    return shared > 0 ? Math.min(shared / this.calculateArea(), 1) : 0;
  }

  /** A copy, turned about `centre` from +x towards +y. */
  rotate(centre: PointLike, angle: number): RotatedRectangle {
    const middle = this.calculateCentroid();
    turnPoints([middle], centre, angle);
    return new RotatedRectangle(middle.x, middle.y, this.width, this.height, angle);
  }

  /** Moves the rectangle in place. */
  translate(x: number, y: number): void {
    ({ x: this.x, y: this.y } = shiftedPoint(this, x, y));
  }

  protected scaleAbout(centre: Point2d, factor: number): void {
    const { x, y } = scaledPoint(factor < 0 ? this.getBottomRight() : this, centre, factor);
    this.setBounds(x, y, this.width * Math.abs(factor), this.height * Math.abs(factor));
  }

  /** The outline as a new polygon, mapped through a matrix. */
  transform(matrix: Matrix): Polygon {
    return this.asPolygon().transform(matrix);
  }

  /** Width times height. */
  calculateArea(): number {
    return this.width * this.height;
  }

  /** The length of the four sides. */
  calculatePerimeter(): number {
    return 2 * (this.width + this.height);
  }

  /** The middle. */
  calculateCentroid(): Point2d {
    return new Point2d(this.x + this.width / 2, this.y + this.height / 2);
  }

  /** A copy of the rectangle. */
  calculateRegularBoundingBox(): Rectangle {
    return this.clone();
  }

  /** The corners from the top left, clockwise on screen, as an open polygon. */
  asPolygon(): Polygon {
    const { x, y } = this.getBottomRight();
    return new Polygon([this.x, this.y], [x, this.y], [x, y], [this.x, y]);
  }

  /** A copy. */
  clone(): Rectangle {
    return new Rectangle(this.x, this.y, this.width, this.height);
  }

  /** Whether `other` is a rectangle with exactly the same fields. */
  equals(other: unknown): boolean {
    if (!(other instanceof Rectangle)) return false;
    return this.x === other.x && this.y === other.y && this.width === other.width && this.height === other.height;
  }

  /** The fields, to two decimals. */
  override toString(): string {
    const [x, y, width, height] = [this.x, this.y, this.width, this.height].map((value) => value.toFixed(2));
    return `Rectangle[x=${x},y=${y},width=${width},height=${height}]`;
  }
}

/** The smallest upright rectangle around the points. */
export function boxAround(points: readonly Point2d[]): Rectangle {
  const [minX, minY, maxX, maxY] = boundsOfPoints(points);
  return new Rectangle(minX, minY, maxX - minX, maxY - minY);
}
