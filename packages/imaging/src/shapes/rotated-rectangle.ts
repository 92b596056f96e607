import { finite, nonNegative } from "../check.js";
import { ConvexShape } from "./convex-shape.js";
import { writeCorners } from "./corners.js";
import type { Matrix } from "./matrix.js";
import { Point2d, type PointLike, pointsOf, scaledPoint, shiftedPoint } from "./point.js";
import { Polygon } from "./polygon.js";
import type { Rectangle } from "./rectangle.js";

const QUARTER_TURN = Math.PI / 2;

/** A rectangle at any angle. `getWidth` and `getHeight` measure its upright bounding box, not its sides. */
export class RotatedRectangle extends ConvexShape {
  /** The x of the centre. */
  cx: number;
  /** The y of the centre. */
  cy: number;
  /** The length of the sides that run along `rotation`. */
  width: number;
  /** The length of the other two sides. */
  height: number;
  /** In radians, from +x towards +y. */
  rotation: number;

  /** From its centre, size and angle, or from an upright rectangle that is turned about its own centre. */
  constructor(cx: number, cy: number, width: number, height: number, rotation: number);
  constructor(rectangle: Rectangle, rotation: number);
  constructor(first: number | Rectangle, second: number, width?: number, height?: number, rotation?: number) {
    super();
    const upright = typeof first === "object" ? first : null;
    this.cx = finite("cx", upright ? upright.x + upright.width / 2 : first);
    this.cy = finite("cy", upright ? upright.y + upright.height / 2 : second);
    this.width = nonNegative("The width", upright ? upright.width : width);
    this.height = nonNegative("The height", upright ? upright.height : height);
    this.rotation = finite("The rotation", upright ? second : rotation);
  }

  /** Whether the point is inside, with the boundary treated as a polygon's. */
  isInside(point: PointLike): boolean {
    return this.asPolygon().isInside(point);
  }

  /** Moves the rectangle in place. */
  translate(x: number, y: number): void {
    ({ x: this.cx, y: this.cy } = shiftedPoint(this.calculateCentroid(), x, y));
  }

  protected scaleAbout(centre: Point2d, factor: number): void {
    ({ x: this.cx, y: this.cy } = scaledPoint(this.calculateCentroid(), centre, factor));
    this.width *= Math.abs(factor);
    this.height *= Math.abs(factor);
  }

  /** The outline as a new polygon, mapped through a matrix. */
  transform(matrix: Matrix): Polygon {
    return this.asPolygon().transform(matrix);
  }

  /** `width` times `height`. */
  calculateArea(): number {
    return this.width * this.height;
  }

  /** The length of the four sides. */
  calculatePerimeter(): number {
    return 2 * (this.width + this.height);
  }

  /** The centre. */
  calculateCentroid(): Point2d {
    return new Point2d(this.cx, this.cy);
  }

  /** The smallest upright rectangle around the corners. */
  calculateRegularBoundingBox(): Rectangle {
    return this.asPolygon().calculateRegularBoundingBox();
  }

  /** The same rectangle, with a rotation that is at least 0 and less than π/2. */
  override minimumBoundingRectangle(): RotatedRectangle {
    const quarters = Math.floor(this.rotation / QUARTER_TURN);
    const rest = this.rotation - quarters * QUARTER_TURN;
    const roundedUp = rest >= QUARTER_TURN;
    const isSwapped = (quarters % 2 !== 0) !== roundedUp;
    const [width, height] = isSwapped ? [this.height, this.width] : [this.width, this.height];
    return new RotatedRectangle(this.cx, this.cy, width, height, roundedUp ? 0 : Math.max(rest, 0));
  }

  /** The corners as an open polygon: before turning, bottom left, top left, top right and bottom right. */
  asPolygon(): Polygon {
    return new Polygon(pointsOf(writeCorners(this, new Float64Array(8))));
  }

  /** A copy. */
  clone(): RotatedRectangle {
    return new RotatedRectangle(this.cx, this.cy, this.width, this.height, this.rotation);
  }

  /** The fields, to two decimals. */
  override toString(): string {
    const fields = [this.rotation, this.cx, this.cy, this.width, this.height];
    const [angle, cx, cy, width, height] = fields.map((value) => value.toFixed(2));
    return `RotatedRect[angle=${angle}, cx=${cx}, cy=${cy}, width=${width}, height=${height}]`;
  }
}
