import { type Bounds, RingworkError } from "@ringwork/core";
import { finite } from "../check.js";
import type { Matrix } from "./matrix.js";
import { boundsOfPoints, Point2d, type PointLike, toPoint } from "./point.js";
import type { Rectangle } from "./rectangle.js";

/** What lines, point lists and shapes have in common. */
export abstract class GeometricObject2d {
  /** The smallest upright rectangle around the object. An empty object gives a rectangle of no size at (0, 0). */
  abstract calculateRegularBoundingBox(): Rectangle;

  /** The centre of mass. */
  abstract calculateCentroid(): Point2d;

  /** A copy, mapped through a matrix, which may be a homography. */
  abstract transform(matrix: Matrix): GeometricObject2d;

  /** Moves the object in place. */
  abstract translate(x: number, y: number): void;

  /** Scales in place, with both arguments checked. */
  protected abstract scaleAbout(centre: Point2d, factor: number): void;

  /** Points that span the bounding box. Vertices are better than its corners, since `x + width` is rounded. */
  protected spanningPoints(): Point2d[] {
    const box = this.calculateRegularBoundingBox();
    return [box.getTopLeft(), box.getBottomRight()];
  }

  private extent(): Bounds {
    return boundsOfPoints(this.spanningPoints());
  }

  /** Scales the object in place, about (0, 0) or about `centre`. */
  scale(factor: number): void;
  scale(centre: PointLike, factor: number): void;
  scale(first: number | PointLike, second?: number): void {
    const [centre, factor] = second === undefined ? [new Point2d(), first] : [toPoint(first as PointLike), second];
    this.scaleAbout(centre.copy(), finite("The scale factor", factor));
  }

  /**
   * Scales the object in place about its centroid.
   *
   * @throws {@link RingworkError} `INVALID_STATE` when it has none, as with a polygon of no area.
   */
  scaleCentroid(factor: number): void {
    const centre = this.calculateCentroid();
    if (Number.isNaN(centre.x)) throw new RingworkError("INVALID_STATE", "There is no centroid to scale about");
    this.scale(centre, factor);
  }

  /** The left of the bounding box. */
  minX(): number {
    return this.extent()[0];
  }

  /** The top of the bounding box. */
  minY(): number {
    return this.extent()[1];
  }

  /** The right of the bounding box. */
  maxX(): number {
    return this.extent()[2];
  }

  /** The bottom of the bounding box. */
  maxY(): number {
    return this.extent()[3];
  }

  /** The width of the upright bounding box. */
  getWidth(): number {
    return this.calculateRegularBoundingBox().width;
  }

  /** The height of the upright bounding box. */
  getHeight(): number {
    return this.calculateRegularBoundingBox().height;
  }
}
