export { ringArea } from "./measure/basic.js";
export { convexIntersectionArea } from "./measure/convex-intersection.js";
export { type EllipseAxes, ellipseIntersectionArea } from "./measure/ellipse-intersection.js";
export { closestOnRing, isConvexRing } from "./measure/ring.js";
export { fillPixels } from "./raster/fill-pixels.js";
export { pixelCount } from "./raster/size.js";
export { type TracePixelsOptions, tracePixels } from "./raster/trace-pixels.js";
export { bridgeRings } from "./shape/bridge.js";
