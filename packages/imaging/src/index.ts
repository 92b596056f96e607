export { RingworkError } from "@ringwork/core";
export { imagingAdapter } from "./adapter.js";
export { type CocoSegmentation, fromCoco, toCocoPolygons } from "./annotations/coco.js";
export { type CocoRle, fromCocoRle, toCocoRle } from "./annotations/rle.js";
export {
  fromYoloOrientedBoxes,
  fromYoloSegments,
  type ImageSize,
  toYoloOrientedBoxes,
  toYoloSegments,
  type YoloAnnotation,
  type YoloOptions,
} from "./annotations/yolo.js";
export { iou, iouMatrix, nonMaximumSuppression, type SuppressionOptions } from "./detections/iou.js";
export type { Mask, ThresholdOptions } from "./masks/mask.js";
export { type LabelArray, type RasterizeOptions, rasterize } from "./masks/rasterize.js";
export { type TraceOptions, traceMask } from "./masks/trace-mask.js";
export { Circle } from "./shapes/circle.js";
export { Ellipse } from "./shapes/ellipse.js";
export { GeometricObject2d } from "./shapes/geometric-object.js";
export { type IntersectionResult, Line2d } from "./shapes/line.js";
export type { Matrix } from "./shapes/matrix.js";
export type { RegionMoments } from "./shapes/moments.js";
export { Point2d, Point2d as Point2dImpl, type PointLike } from "./shapes/point.js";
export { PointList, Polygon } from "./shapes/polygon.js";
export { Rectangle } from "./shapes/rectangle.js";
export { RotatedRectangle } from "./shapes/rotated-rectangle.js";
export type { Region, Shape } from "./shapes/shape.js";
export { Triangle } from "./shapes/triangle.js";
export { toSvgPath } from "./svg.js";
