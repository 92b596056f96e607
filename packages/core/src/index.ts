export { type Adapter, convert, type Operations, withAdapter } from "./adapter.js";
export { buffer } from "./buffer/buffer.js";
export type { BufferOptions } from "./buffer/style.js";
export { type ClipOptions, clip } from "./cut/clip.js";
export { type SplitOptions, split } from "./cut/split.js";
export { type ErrorCode, type Place, RingworkError } from "./errors.js";
export { orient } from "./exact/orient.js";
export * from "./exports-awt-support.js";
export * from "./exports-imaging-support.js";
export * from "./exports-measures.js";
export * from "./exports-ogc-support.js";
export * from "./exports-topology.js";
export * from "./exports-turf-support.js";
export { area, bounds, length } from "./measure/basic.js";
export { dropCollinear } from "./overlay/collinear.js";
export { type Operation, overlayCoordinates } from "./overlay/legacy.js";
export {
  differenceCoordinates,
  intersectionCoordinates,
  unionCoordinates,
  xorCoordinates,
} from "./overlay/on-coordinates.js";
export {
  difference,
  intersection,
  makeValid,
  union,
  unionAll,
  xor,
} from "./overlay/operations.js";
export type { OverlayOptions } from "./overlay/options.js";
export { asPolygons } from "./shape/areas.js";
export { coordinatesOf, linesFrom, pointsFrom, polygonsFrom } from "./shape/coordinates.js";
export type {
  Bounds,
  Collection,
  Lines,
  Points,
  PolygonCoordinates,
  Polygons,
  Position,
  Shape,
  XY,
} from "./shape/shape.js";
