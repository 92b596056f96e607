import type { GeometricObject2d } from "./geometric-object.js";
import type { Matrix } from "./matrix.js";
import type { PointLike } from "./point.js";
import type { Polygon } from "./polygon.js";
import type { RotatedRectangle } from "./rotated-rectangle.js";

/** A figure that encloses an area: a polygon, rectangle, rotated rectangle, ellipse, circle or triangle. */
export interface Shape extends GeometricObject2d {
  /** Whether the point is inside. Each shape says how it treats its boundary. */
  isInside(point: PointLike): boolean;
  /** The area. That of a polygon ignores its inner polygons. */
  calculateArea(): number;
  /** The length of the outline. That of a polygon ignores its inner polygons. */
  calculatePerimeter(): number;
  /** The outline as a polygon. Curves are approximated. */
  asPolygon(): Polygon;
  /** The area shared with `other`: exact, or with `steps` an estimate from a grid of samples. */
  intersectionArea(other: Shape, steps?: number): number;
  /** The rectangle of least area, at any angle, around the shape. */
  minimumBoundingRectangle(): RotatedRectangle;
  /** Whether the outline is convex. */
  isConvex(): boolean;
  /** A copy, mapped through a matrix: a triangle for a triangle, and else a polygon. */
  transform(matrix: Matrix): Shape;
  /** A copy that shares nothing with this shape. */
  clone(): Shape;
}

/** A shape, or an array of shapes that stands for their union. */
export type Region = Shape | readonly Shape[];
