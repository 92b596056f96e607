// What the other Ringwork packages need beyond the public API. They pin this package's exact version, so it may change.
export { at, checkMethod, describe, placed } from "./errors.js";
export { locateInCoordinates } from "./locate/in-coordinates.js";
export { ringEntersBox, ringFills } from "./locate/raster-rule.js";
export { ringArea } from "./measure/basic.js";
export { convexIntersectionArea } from "./measure/convex-intersection.js";
export { type EllipseAxes, ellipseIntersectionArea } from "./measure/ellipse-intersection.js";
export { closestOnRing, isConvexRing } from "./measure/ring.js";
export { dropCollinear } from "./overlay/collinear.js";
export { type OperationName, overlayMany } from "./overlay/many.js";
export {
  differenceCoordinates,
  intersectionCoordinates,
  unionCoordinates,
  xorCoordinates,
} from "./overlay/on-coordinates.js";
export { snapTogether } from "./overlay/snap-together.js";
export { fillPixels } from "./raster/fill-pixels.js";
export { pixelCount } from "./raster/size.js";
export { type TracePixelsOptions, tracePixels } from "./raster/trace-pixels.js";
export { bridgeRings } from "./shape/bridge.js";
export { isCoordinate } from "./shape/check.js";
export { concatenate } from "./shape/concatenate.js";
export { checkPolygons } from "./shape/coordinates.js";
export { ringAdapter } from "./shape/ring-adapter.js";
export { keptVertices } from "./simplify/simplify.js";
