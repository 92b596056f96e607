import type { AffineTransform } from "./affine-transform.js";
import {
  checkPresent,
  INT_MAX,
  isRectangle,
  type PointArguments,
  type PointLike,
  pointOf,
  type RectangleArguments,
  type RectangleLike,
  rectangleOf,
  type SizeLike,
  toInt,
} from "./arguments.js";
import { PathIterator, type PathSegment, ringSegments, SegmentIterator } from "./path-iterator.js";
import { Dimension, Point } from "./point.js";
import { HitTests, type Shape } from "./shape.js";

function fromSides(left: number, top: number, right: number, bottom: number): RectangleLike {
  return { x: left, y: top, width: right - left, height: bottom - top };
}

/** The box between the inner sides of two boxes. Its size is negative when they are apart. */
function inner(a: RectangleLike, b: RectangleLike): RectangleLike {
  const right = Math.min(a.x + a.width, b.x + b.width);
  return fromSides(Math.max(a.x, b.x), Math.max(a.y, b.y), right, Math.min(a.y + a.height, b.y + b.height));
}

/** The box between the outer sides of two boxes. */
function outer(a: RectangleLike, b: RectangleLike): RectangleLike {
  const right = Math.max(a.x + a.width, b.x + b.width);
  return fromSides(Math.min(a.x, b.x), Math.min(a.y, b.y), right, Math.max(a.y + a.height, b.y + b.height));
}

function hasArea({ width, height }: SizeLike): boolean {
  return width > 0 && height > 0;
}

function isNegative({ width, height }: SizeLike): boolean {
  return width < 0 || height < 0;
}

/** A point or a rectangle, as a rectangle. */
function extentOf(args: PointArguments | RectangleArguments): RectangleLike {
  return isRectangle(args) ? rectangleOf(args) : { ...pointOf(args), width: 0, height: 0 };
}

/** An axis-parallel rectangle with double coordinates. Unlike Java's class it is not abstract. */
export class Rectangle2D extends HitTests implements Shape {
  /** The left side. */
  x = 0;
  /** The top side. */
  y = 0;
  /** The extent along x. */
  width = 0;
  /** The extent along y. */
  height = 0;

  /** Java's name for this class. */
  static get Double(): typeof Rectangle2D {
    return Rectangle2D;
  }

  /** A rectangle that rounds what it is given to 32-bit floats. */
  static get Float(): typeof Rectangle2D {
    return FloatRectangle;
  }

  /** An empty rectangle at the origin, the given one, or a copy. */
  constructor(...args: [] | RectangleArguments) {
    super();
    if (args.length !== 0) this.setRect(...args);
  }

  /** The left side. */
  getX(): number {
    return this.x;
  }

  /** The top side. */
  getY(): number {
    return this.y;
  }

  /** The extent along x. */
  getWidth(): number {
    return this.width;
  }

  /** The extent along y. */
  getHeight(): number {
    return this.height;
  }

  /** The left side. */
  getMinX(): number {
    return this.x;
  }

  /** The top side. */
  getMinY(): number {
    return this.y;
  }

  /** The right side. */
  getMaxX(): number {
    return this.x + this.width;
  }

  /** The bottom side. */
  getMaxY(): number {
    return this.y + this.height;
  }

  /** Halfway between the left and right sides. */
  getCenterX(): number {
    return this.x + this.width / 2;
  }

  /** Halfway between the top and bottom sides. */
  getCenterY(): number {
    return this.y + this.height / 2;
  }

  /** Whether the width or the height is 0 or less. */
  isEmpty(): boolean {
    return this.width <= 0 || this.height <= 0;
  }

  /** Sets the place and the size. */
  setRect(...args: RectangleArguments): void {
    Object.assign(this, rectangleOf(args));
  }

  /** The same as `setRect`. */
  setFrame(...args: RectangleArguments): void {
    this.setRect(...args);
  }

  /** Becomes the rectangle with these two opposite corners. */
  setFrameFromDiagonal(...args: [x1: number, y1: number, x2: number, y2: number] | [PointLike, PointLike]): void {
    const a = extentOf(args.length === 2 ? [args[0]] : [args[0], args[1]]);
    const b = extentOf(args.length === 2 ? [args[1]] : [args[2], args[3]]);
    this.setRect(outer(a, b));
  }

  /** Stretches to reach a point or to cover a rectangle. A point may end up on the right or bottom side, so outside. */
  add(...args: PointArguments | RectangleArguments): void {
    this.setRect(outer(this, extentOf(args)));
  }

  /** The part shared with `other`. Its size is negative when they are apart. */
  createIntersection(other: RectangleLike): Rectangle2D {
    return new Rectangle2D(inner(this, rectangleOf([other])));
  }

  /** The smallest rectangle around this one and `other`. */
  createUnion(other: RectangleLike): Rectangle2D {
    // Two negative sizes can leave the sides crossed, and Java then swaps them.
    const { x, y, width, height } = outer(this, rectangleOf([other]));
    return new Rectangle2D(Math.min(x, x + width), Math.min(y, y + height), Math.abs(width), Math.abs(height));
  }

  /** The smallest box of whole numbers around this one; all zeros for a negative size. */
  getBounds(): Rectangle {
    if (isNegative(this)) return new Rectangle();
    const [left, top] = [Math.floor(this.x), Math.floor(this.y)];
    return new Rectangle(fromSides(left, top, Math.ceil(this.getMaxX()), Math.ceil(this.getMaxY())));
  }

  /** A copy. */
  getBounds2D(): Rectangle2D {
    return this.clone();
  }

  /** Walks the four sides from the top-left corner, clockwise on screen. A negative size has no outline. */
  getPathIterator(transform?: AffineTransform | null, _flatness?: number): PathIterator {
    const [left, top, right, bottom] = [this.x, this.y, this.getMaxX(), this.getMaxY()];
    const segments: PathSegment[] = isNegative(this)
      ? []
      : ringSegments([
          [left, top],
          [right, top],
          [right, bottom],
          [left, bottom],
          [left, top],
        ]);
    return new SegmentIterator(PathIterator.WIND_NON_ZERO, (index) => segments[index], transform);
  }

  /** Whether `other` is a rectangle with the same place and size. */
  equals(other: unknown): boolean {
    if (!(other instanceof Rectangle2D)) return false;
    return other.x === this.x && other.y === this.y && other.width === this.width && other.height === this.height;
  }

  /** A copy of the same class. */
  clone(): this {
    return Object.assign(Object.create(Object.getPrototypeOf(this)), this);
  }

  /** The place and the size, for debugging. */
  override toString(): string {
    return `Rectangle[x=${this.x},y=${this.y},width=${this.width},height=${this.height}]`;
  }

  protected containsPoint(x: number, y: number): boolean {
    return x >= this.x && y >= this.y && x < this.x + this.width && y < this.y + this.height;
  }

  protected containsRectangle(other: RectangleLike): boolean {
    if (!hasArea(this) || !hasArea(other)) return false;
    const { x, y, width, height } = other;
    return x >= this.x && y >= this.y && x + width <= this.getMaxX() && y + height <= this.getMaxY();
  }

  protected intersectsRectangle(other: RectangleLike): boolean {
    if (!hasArea(this) || !hasArea(other)) return false;
    const { x, y, width, height } = other;
    return x + width > this.x && y + height > this.y && x < this.getMaxX() && y < this.getMaxY();
  }
}

class FloatRectangle extends Rectangle2D {
  override setRect(...args: RectangleArguments): void {
    const { x, y, width, height } = rectangleOf(args);
    super.setRect(Math.fround(x), Math.fround(y), Math.fround(width), Math.fround(height));
  }
}

/** The whole start and size that cover a span. Where the start is clamped, the far end stays put if it can. */
function coverSpan(start: number, size: number): [start: number, size: number] {
  const whole = toInt(Math.floor(start));
  const reach = size >= 0 ? size + (start - whole) : size;
  return [whole, toInt(reach >= 0 ? Math.ceil(reach) : Math.floor(reach))];
}

/** As {@link coverSpan}, but a span too far out for any int to describe gets a negative size. */
function fitSpan(start: number, size: number): [start: number, size: number] {
  return start > 2 * INT_MAX ? [INT_MAX, -1] : coverSpan(start, size);
}

/** An axis-parallel rectangle with 32-bit integer coordinates. Results past that range are clamped. */
export class Rectangle extends Rectangle2D {
  /** Fractions are cast toward zero. What is left out is 0. */
  constructor(
    ...args:
      | []
      | RectangleArguments
      | [width: number, height: number]
      | [location: PointLike, size?: SizeLike]
      | [size: SizeLike]
  ) {
    super();
    if (args.length === 0) return;
    const [first, second] = args;
    if (typeof first === "object") {
      const { x = 0, y = 0 } = checkPresent(first, "The first argument") as Partial<PointLike>;
      const { width = 0, height = 0 } = (second ?? first) as Partial<SizeLike>;
      this.setBounds(x, y, width, height);
      // The box of a polygon can be wider than an int, and its copy must not shrink.
      if (first instanceof Rectangle && second === undefined) Object.assign(this, first);
    } else if (args.length === 2) this.setSize(first, second as number);
    else this.setBounds(...(args as RectangleArguments));
  }

  /** Sets the place and the size, cast toward zero. */
  setBounds(...args: RectangleArguments): void {
    const { x, y, width, height } = rectangleOf(args);
    super.setRect(toInt(x), toInt(y), toInt(width), toInt(height));
  }

  /** Becomes the smallest box of whole numbers around the given one. */
  override setRect(...args: RectangleArguments): void {
    const { x, y, width, height } = rectangleOf(args);
    [this.x, this.width] = fitSpan(x, width);
    [this.y, this.height] = fitSpan(y, height);
  }

  /** A copy. */
  override getBounds(): Rectangle {
    return new Rectangle(this);
  }

  /** The top-left corner. */
  getLocation(): Point {
    return new Point(this.x, this.y);
  }

  /** Moves the top-left corner, and keeps the size. */
  setLocation(...args: PointArguments): void {
    const { x, y } = new Point(...args);
    this.x = x;
    this.y = y;
  }

  /** The width and the height. */
  getSize(): Dimension {
    return new Dimension(this.width, this.height);
  }

  /** Sets the size, and keeps the top-left corner. */
  setSize(...args: [width: number, height: number] | [size: SizeLike]): void {
    const [width, height] = args.length === 2 ? args : [checkPresent(args[0], "The size").width, args[0].height];
    this.setBounds(this.x, this.y, width, height);
  }

  /** Moves by the given amounts. */
  translate(dx: number, dy: number): void {
    this.cover(this.x + toInt(dx), this.y + toInt(dy), this.width, this.height);
  }

  /** Moves the left and right sides outward by `h`, and the top and bottom by `v`. The size may turn negative. */
  grow(h: number, v: number): void {
    const [dx, dy] = [toInt(h), toInt(v)];
    this.cover(this.x - dx, this.y - dy, this.width + 2 * dx, this.height + 2 * dy);
  }

  /** Stretches to reach a point or to cover a rectangle. A negative size, on either side, counts as nothing. */
  override add(...args: PointArguments | RectangleArguments): void {
    const other = extentOf(args);
    if (isNegative(this)) this.setRect(other);
    else if (!isNegative(other)) this.setRect(outer(this, other));
  }

  /** The part shared with `other`. Its size is negative when they are apart. */
  intersection(other: RectangleLike): Rectangle {
    return new Rectangle(inner(this, new Rectangle(rectangleOf([other]))));
  }

  /** The smallest rectangle around this one and `other`. One with a negative size counts as nothing. */
  union(other: RectangleLike): Rectangle {
    const union = new Rectangle(this);
    union.add(rectangleOf([other]));
    return union;
  }

  /** As `intersection` when `other` is a `Rectangle` too. */
  override createIntersection(other: RectangleLike): Rectangle2D {
    return other instanceof Rectangle ? this.intersection(other) : super.createIntersection(other);
  }

  /** As `union` when `other` is a `Rectangle` too. */
  override createUnion(other: RectangleLike): Rectangle2D {
    return other instanceof Rectangle ? this.union(other) : super.createUnion(other);
  }

  private cover(x: number, y: number, width: number, height: number): void {
    [this.x, this.width] = coverSpan(x, width);
    [this.y, this.height] = coverSpan(y, height);
  }
}
