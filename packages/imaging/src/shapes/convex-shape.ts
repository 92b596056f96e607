import { intersectionAreaOf } from "../detections/intersection-area.js";
import { GeometricObject2d } from "./geometric-object.js";
import type { Matrix } from "./matrix.js";
import type { PointLike } from "./point.js";
import type { Polygon } from "./polygon.js";
import type { RotatedRectangle } from "./rotated-rectangle.js";
import type { Shape } from "./shape.js";

/** What the shapes other than `Polygon` have in common. */
export abstract class ConvexShape extends GeometricObject2d implements Shape {
  abstract isInside(point: PointLike): boolean;
  abstract calculateArea(): number;
  abstract calculatePerimeter(): number;
  abstract asPolygon(): Polygon;
  abstract clone(): Shape;
  abstract override transform(matrix: Matrix): Shape;

  /** The area shared with `other`: exact, or with `steps` an estimate from a grid of samples. */
  intersectionArea(other: Shape, steps?: number): number {
    return intersectionAreaOf(this, other, steps);
  }

  /** The rectangle of least area around the shape. Its rotation is at least 0 and less than π/2. */
  minimumBoundingRectangle(): RotatedRectangle {
    return this.asPolygon().minimumBoundingRectangle();
  }

  /** Always true. */
  isConvex(): boolean {
    return true;
  }
}
