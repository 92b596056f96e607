export { RingworkError } from "@ringwork/core";
export { turfAdapter } from "./adapter.js";
export { type BufferOptions, buffer } from "./buffer.js";
export { cleanCoords } from "./clean-coords.js";
export { collect } from "./collect.js";
export { bboxClip, mask, split } from "./cut.js";
export { distanceBetween, pointToPolygonDistance } from "./distances.js";
export { booleanEqual } from "./equal.js";
export { clip, lineIntersect, lineOffset, lineOverlap, lineSplit, polygonize } from "./lines.js";
export { area, centerOfMass, convex, pointOnFeature } from "./measures.js";
export { difference, dissolve, intersect, union, xor } from "./overlay.js";
export { booleanPointInPolygon, pointsWithinPolygon, tag } from "./points.js";
export {
  booleanContains,
  booleanCrosses,
  booleanDisjoint,
  booleanIntersects,
  booleanOverlap,
  booleanTouches,
  booleanWithin,
} from "./predicates.js";
export { booleanValid, kinks, makeValid, unkinkPolygon } from "./repair.js";
export { rewind, simplify } from "./reshape.js";
export { concave, tesselate, voronoi } from "./tiles.js";
