import { minimumCircle, type Polygons } from "@ringwork/core";
import { Circle } from "./circle.js";
import { enclosingBox } from "./corners.js";
import { Ellipse } from "./ellipse.js";
import { areaCentroid, covarianceOf, principalAxes } from "./moments.js";
import { type Point2d, pointsShape } from "./point.js";
import { RotatedRectangle } from "./rotated-rectangle.js";

/** The ellipse on the principal axes, whose squared semi-axes are `factor` times the variances. NaN without area. */
export function fittedEllipse(shape: Polygons, factor: number): Ellipse {
  const [x, y] = areaCentroid(shape);
  const { larger, smaller, angle } = principalAxes(...covarianceOf(shape, [x, y]));
  const fields = { x, y, major: Math.sqrt(factor * larger), minor: Math.sqrt(factor * smaller), rotation: angle };
  // The constructor would refuse NaN.
  return Object.assign(new Ellipse(0, 0, 0, 0, 0), fields);
}

/** The rectangle of least area around the points. Without points it has no size and lies at (0, 0). */
export function enclosingRectangle(points: readonly Point2d[]): RotatedRectangle {
  const { cx, cy, width, height, rotation } = enclosingBox(points);
  return new RotatedRectangle(cx, cy, width, height, rotation);
}

/** The smallest circle around the points. Without points it has no size and lies at (0, 0). */
export function enclosingCircle(points: readonly Point2d[]): Circle {
  const circle = minimumCircle(pointsShape(points));
  return circle ? new Circle(circle.center, circle.radius) : new Circle(0, 0, 0);
}
