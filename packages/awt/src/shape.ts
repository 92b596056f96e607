import type { AffineTransform } from "./affine-transform.js";
import {
  isRectangle,
  type PointArguments,
  pointOf,
  type RectangleArguments,
  type RectangleLike,
  rectangleOf,
} from "./arguments.js";
import type { PathIterator } from "./path-iterator.js";
import type { Rectangle, Rectangle2D } from "./rectangle.js";

/** Java's `Shape`: a region with an outline. Left and top edges belong to it; right and bottom edges do not. */
export interface Shape {
  /** Whether a point, or the whole of a rectangle, is inside. */
  contains(...args: PointArguments | RectangleArguments): boolean;
  /** Whether the interior of a rectangle meets the shape. Touching is not enough. */
  intersects(...args: RectangleArguments): boolean;
  /** A box of whole numbers around the shape. */
  getBounds(): Rectangle;
  /** The tightest box around the shape. */
  getBounds2D(): Rectangle2D;
  /** Walks the outline, through `transform` if there is one. Straight edges need no `flatness`. */
  getPathIterator(transform?: AffineTransform | null, flatness?: number): PathIterator;
}

/** Sorts out the overloads of the hit tests, once for every shape. */
export abstract class HitTests {
  /** Whether a point, or the whole of a rectangle, is inside. An empty rectangle never is. */
  contains(...args: PointArguments | RectangleArguments): boolean {
    if (isRectangle(args)) return this.containsRectangle(rectangleOf(args));
    const { x, y } = pointOf(args);
    return this.containsPoint(x, y);
  }

  /** Whether the interior of a rectangle meets the shape. Touching is not enough. */
  intersects(...args: RectangleArguments): boolean {
    return this.intersectsRectangle(rectangleOf(args));
  }

  protected abstract containsPoint(x: number, y: number): boolean;
  protected abstract containsRectangle(rectangle: RectangleLike): boolean;
  protected abstract intersectsRectangle(rectangle: RectangleLike): boolean;
}
