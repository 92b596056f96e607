import { checkNumber, type PointArguments, type PointLike, pointOf, type SizeLike, toInt } from "./arguments.js";

/** A point with double coordinates. Unlike Java's class it is not abstract. */
export class Point2D {
  /** Grows rightward. */
  x = 0;
  /** Grows downward. */
  y = 0;

  /** Java's name for this class. */
  static get Double(): typeof Point2D {
    return Point2D;
  }

  /** A point that rounds what it is given to 32-bit floats. */
  static get Float(): typeof Point2D {
    return FloatPoint;
  }

  /** The distance between two points. */
  static distance(x1: number, y1: number, x2: number, y2: number): number {
    return Math.sqrt(Point2D.distanceSq(x1, y1, x2, y2));
  }

  /** The square of the distance between two points. */
  static distanceSq(x1: number, y1: number, x2: number, y2: number): number {
    return (x2 - x1) * (x2 - x1) + (y2 - y1) * (y2 - y1);
  }

  /** The origin, the given coordinates, or a copy. */
  constructor(...args: [] | PointArguments) {
    if (args.length !== 0) this.store(pointOf(args));
  }

  /** Writes the coordinates in the number type of the class. */
  protected store({ x, y }: PointLike): void {
    this.x = x;
    this.y = y;
  }

  /** The x coordinate. */
  getX(): number {
    return this.x;
  }

  /** The y coordinate. */
  getY(): number {
    return this.y;
  }

  /** Moves to the given place. */
  setLocation(...args: PointArguments): void {
    this.store(pointOf(args));
  }

  /** The distance to another point. */
  distance(...args: PointArguments): number {
    return Math.sqrt(this.distanceSq(...args));
  }

  /** The square of the distance to another point. */
  distanceSq(...args: PointArguments): number {
    const { x, y } = pointOf(args);
    return Point2D.distanceSq(this.x, this.y, x, y);
  }

  /** Whether `other` is a point at the same place. */
  equals(other: unknown): boolean {
    return other instanceof Point2D && other.x === this.x && other.y === this.y;
  }

  /** A copy of the same class. */
  clone(): this {
    return Object.assign(Object.create(Object.getPrototypeOf(this)), this);
  }

  /** The coordinates, for debugging. */
  toString(): string {
    return `Point2D[${this.x}, ${this.y}]`;
  }
}

class FloatPoint extends Point2D {
  protected override store({ x, y }: PointLike): void {
    super.store({ x: Math.fround(x), y: Math.fround(y) });
  }
}

/** A point with 32-bit integer coordinates. Its constructor casts fractions toward zero. */
export class Point extends Point2D {
  protected override store({ x, y }: PointLike): void {
    super.store({ x: toInt(x), y: toInt(y) });
  }

  /** A copy. */
  getLocation(): Point {
    return new Point(this);
  }

  /** Moves to the nearest whole coordinates, as Java's overload for doubles does. */
  override setLocation(...args: PointArguments): void {
    const { x, y } = pointOf(args);
    this.move(Math.floor(x + 0.5), Math.floor(y + 0.5));
  }

  /** Moves to the given place. */
  move(x: number, y: number): void {
    this.store({ x, y });
  }

  /** Moves by the given amounts. Past 32 bits it wraps, as in Java. */
  translate(dx: number, dy: number): void {
    this.move((this.x + toInt(dx)) | 0, (this.y + toInt(dy)) | 0);
  }

  /** The coordinates, for debugging. */
  override toString(): string {
    return `Point[x=${this.x},y=${this.y}]`;
  }
}

/** A width and a height, kept as given. */
export class Dimension implements SizeLike {
  /** The extent along x. */
  width: number;
  /** The extent along y. */
  height: number;

  constructor(width = 0, height = 0) {
    this.width = checkNumber(width, "width");
    this.height = checkNumber(height, "height");
  }

  /** The extent along x. */
  getWidth(): number {
    return this.width;
  }

  /** The extent along y. */
  getHeight(): number {
    return this.height;
  }

  /** Whether `other` is a dimension of the same size. */
  equals(other: unknown): boolean {
    return other instanceof Dimension && other.width === this.width && other.height === this.height;
  }
}
