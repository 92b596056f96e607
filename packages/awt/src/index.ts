export { RingworkError } from "@ringwork/core";
export { areaAdapter, awtAdapter } from "./adapter.js";
export { AffineTransform } from "./affine-transform.js";
export { Area } from "./area.js";
export { type PointLike, type RectangleLike, type SizeLike, toInt } from "./arguments.js";
export { type DrawingContext, drawShape, fillShape, toSvgPath } from "./drawing.js";
export {
  IndexOutOfBoundsException,
  NegativeArraySizeException,
  NoninvertibleTransformException,
  NullPointerException,
} from "./exceptions.js";
export { PathIterator, type PathSegment } from "./path-iterator.js";
export { Dimension, Point, Point2D } from "./point.js";
export { Polygon } from "./polygon.js";
export { Rectangle, Rectangle2D } from "./rectangle.js";
export type { Shape } from "./shape.js";
