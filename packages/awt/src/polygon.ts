import { ringEntersBox, ringFills } from "@ringwork/core/kit";
import type { AffineTransform } from "./affine-transform.js";
import { checkNumber, checkPresent, INT_MAX, INT_MIN, type RectangleLike, toInt } from "./arguments.js";
import { sidesOf } from "./boxes.js";
import { IndexOutOfBoundsException, NegativeArraySizeException } from "./exceptions.js";
import { PathIterator, type PathSegment, SegmentIterator } from "./path-iterator.js";
import { Rectangle, type Rectangle2D } from "./rectangle.js";
import { HitTests, type Shape } from "./shape.js";

const FIRST_CAPACITY = 4;

function checkCount(xs: ArrayLike<number>, ys: ArrayLike<number>, count: number): number {
  const room = Math.min(checkPresent(xs, "xpoints").length, checkPresent(ys, "ypoints").length);
  if (count < 0) throw new NegativeArraySizeException(`npoints is ${count}`);
  if (count <= room) return count;
  throw new IndexOutOfBoundsException(`npoints is ${count}, but the arrays hold ${room || 0} points`);
}

function copyOf(values: ArrayLike<number>, count: number, capacity: number): Int32Array {
  const copy = new Int32Array(capacity);
  for (let i = 0; i < count; i++) copy[i] = toInt(values[i]);
  return copy;
}

/** Writes the fields directly, because the true size of a box can be more than an int. */
function stretch(box: Rectangle, x: number, y: number): void {
  const right = Math.max(box.x + box.width, x);
  const bottom = Math.max(box.y + box.height, y);
  box.x = Math.min(box.x, x);
  box.y = Math.min(box.y, y);
  box.width = right - box.x;
  box.height = bottom - box.y;
}

/**
 * `java.awt.Polygon`: a closed ring of 32-bit integer vertices, filled by the even-odd rule.
 * Its hit tests are exact over the whole range, and never round their arguments.
 */
export class Polygon extends HitTests implements Shape {
  /** How many entries of `xpoints` and `ypoints` are vertices. */
  npoints: number;
  /** The x coordinates, perhaps with spare room. Call `invalidate` after writing to them. */
  xpoints: Int32Array;
  /** The y coordinates, perhaps with spare room. Call `invalidate` after writing to them. */
  ypoints: Int32Array;
  /** The box around the vertices, once a query has needed it. */
  protected bounds: Rectangle | null = null;

  /**
   * An empty polygon, or one with a copy of the first `npoints` entries of each array.
   *
   * @throws `NullPointerException`, `NegativeArraySizeException` or `IndexOutOfBoundsException`, as Java does.
   */
  constructor(...args: [] | [xpoints: ArrayLike<number>, ypoints: ArrayLike<number>, npoints: number]) {
    super();
    const [xs, ys, count] = args.length === 0 ? [[], [], 0] : args;
    this.npoints = checkCount(xs, ys, toInt(checkNumber(count, "npoints")));
    const capacity = args.length === 0 ? FIRST_CAPACITY : this.npoints;
    this.xpoints = copyOf(xs, this.npoints, capacity);
    this.ypoints = copyOf(ys, this.npoints, capacity);
  }

  /** Drops every vertex, and leaves the arrays as they are. */
  reset(): void {
    this.npoints = 0;
    this.bounds = null;
  }

  /** Forgets the cached box. Call it after writing to `xpoints`, `ypoints` or `npoints`. */
  invalidate(): void {
    this.bounds = null;
  }

  /** Appends a vertex. Fractions are cast toward zero. */
  addPoint(x: number, y: number): void {
    const wholeX = toInt(x);
    const wholeY = toInt(y);
    const count = this.count();
    if (count === this.xpoints.length || count === this.ypoints.length) {
      const capacity = Math.max(FIRST_CAPACITY, 2 * count);
      this.xpoints = copyOf(this.xpoints, count, capacity);
      this.ypoints = copyOf(this.ypoints, count, capacity);
    }
    this.xpoints[count] = wholeX;
    this.ypoints[count] = wholeY;
    this.npoints++;
    if (this.bounds) stretch(this.bounds, wholeX, wholeY);
  }

  /**
   * Moves every vertex. Fractions are cast toward zero.
   *
   * @throws `RangeError` when a vertex would leave the 32-bit range. Nothing has moved then.
   */
  translate(deltaX: number, deltaY: number): void {
    const [dx, dy, count] = [toInt(deltaX), toInt(deltaY), this.count()];
    for (let vertex = 0; vertex < count; vertex++) {
      const x = this.xpoints[vertex] + dx;
      const y = this.ypoints[vertex] + dy;
      if (Math.min(x, y) < INT_MIN || Math.max(x, y) > INT_MAX) {
        const error = new RangeError(`Vertex ${vertex} would move to (${x}, ${y}), outside the 32-bit range`);
        throw Object.assign(error, { code: "INVALID_ARGUMENT", place: { vertex } });
      }
    }
    for (let i = 0; i < count; i++) {
      this.xpoints[i] += dx;
      this.ypoints[i] += dy;
    }
    if (this.bounds) {
      this.bounds.x += dx;
      this.bounds.y += dy;
    }
  }

  /** A copy of the box around the vertices; all zeros when there are none. One point has a size of 0 by 0. */
  getBounds(): Rectangle {
    return this.count() === 0 ? new Rectangle() : this.cachedBounds().clone();
  }

  /** The same as `getBounds`. */
  getBounds2D(): Rectangle2D {
    return this.getBounds();
  }

  /** @deprecated Use `getBounds`. */
  getBoundingBox(): Rectangle {
    return this.getBounds();
  }

  /** @deprecated Use `contains`. */
  inside(x: number, y: number): boolean {
    return this.contains(x, y);
  }

  /** A move, a line for each further vertex, and a close. It sees later edits. `flatness` is ignored. */
  getPathIterator(transform?: AffineTransform | null, _flatness?: number): PathIterator {
    const segmentAt = (i: number): PathSegment | undefined => {
      const count = this.count();
      if (i < count) return { type: i === 0 ? 0 : 1, x: this.xpoints[i], y: this.ypoints[i] };
      return i === count && count > 0 ? { type: PathIterator.SEG_CLOSE } : undefined;
    };
    return new SegmentIterator(PathIterator.WIND_EVEN_ODD, segmentAt, transform);
  }

  protected containsPoint(x: number, y: number): boolean {
    return this.count() > 2 && this.cachedBounds().contains(x, y) && this.fills(x, y);
  }

  // When no edge enters a rectangle it is all inside or all outside, and the boundary rule makes its top-left corner
  // answer for it. The centre would do too, but working it out rounds.
  protected containsRectangle(box: RectangleLike): boolean {
    return this.boundsMeet(box) && !this.enters(box) && this.fills(box.x, box.y);
  }

  protected intersectsRectangle(box: RectangleLike): boolean {
    return this.boundsMeet(box) && (this.enters(box) || this.fills(box.x, box.y));
  }

  private fills(x: number, y: number): boolean {
    return ringFills(this.xpoints, this.ypoints, this.npoints, x, y);
  }

  private enters(box: RectangleLike): boolean {
    return ringEntersBox(this.xpoints, this.ypoints, this.npoints, sidesOf(box));
  }

  private boundsMeet(box: RectangleLike): boolean {
    return this.count() > 0 && this.cachedBounds().intersects(box);
  }

  /** `npoints`, checked, since callers may write to it and to the arrays. */
  private count(): number {
    return checkCount(this.xpoints, this.ypoints, this.npoints);
  }

  private cachedBounds(): Rectangle {
    if (!this.bounds) {
      this.bounds = new Rectangle(this.xpoints[0], this.ypoints[0], 0, 0);
      for (let i = 1; i < this.npoints; i++) stretch(this.bounds, this.xpoints[i], this.ypoints[i]);
    }
    return this.bounds;
  }
}
