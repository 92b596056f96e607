export type { EnclosingCircle, Moments, RewindOptions, SimplifyOptions } from "@ringwork/core";
export { convexHull, minimumCircle, minimumRectangle } from "./hull.js";
export { boundary, centroid, closestPoints, distance, interiorPoint, moments } from "./measure.js";
export { cutAntimeridian, type GeometryOf, rewind, simplify, transform } from "./reshape.js";
