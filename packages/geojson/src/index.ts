export type {
  BufferOptions,
  ClipOptions,
  ConcaveHullOptions,
  EnclosingCircle,
  FullIntersectionOptions,
  HeightOptions,
  InscribedCircle,
  InscribedCircleOptions,
  IntersectionsOptions,
  LineworkOptions,
  Location,
  Moments,
  OffsetOptions,
  PolygonIndex,
  Problem,
  ProblemReason,
  RewindOptions,
  SimplifyOptions,
  SliverOptions,
  SplitOptions,
  ToleranceOptions,
  Triangulation,
} from "@ringwork/core";
export { type Bounds, type OverlayOptions, RingworkError } from "@ringwork/core";
export { geojsonAdapter } from "./adapter.js";
export { buffer } from "./buffer.js";
export { clip, split } from "./cut.js";
export { concaveHull, densify, minkowskiSum, removeSlivers } from "./derive.js";
export { convexHull, minimumCircle, minimumRectangle } from "./hull.js";
export { fullIntersection, intersections, mergeLines, node, offset, polygonize, snap, splitLines } from "./linework.js";
export {
  area,
  boundary,
  bounds,
  centroid,
  closestPoints,
  distance,
  interiorPoint,
  length,
  moments,
} from "./measure.js";
export { difference, intersection, makeValid, union, unionAll, xor } from "./overlay.js";
export { indexPolygons, locate, type Prepared, prepare } from "./prepare.js";
export { hausdorffDistance, inscribedCircle } from "./proximity.js";
export {
  contains,
  coveredBy,
  covers,
  crosses,
  disjoint,
  equals,
  intersects,
  overlaps,
  relate,
  touches,
  within,
} from "./relate.js";
export { cutAntimeridian, type GeometryOf, rewind, simplify, transform } from "./reshape.js";
export { triangulate } from "./triangulate.js";
export { isSimple, isValid, selfIntersections, validate } from "./validity.js";
export { type VoronoiOptions, voronoi } from "./voronoi.js";
export type { Input } from "./walk.js";
