export { type Adapter, type AreaAdapter, convert, type KeepsKinds } from "./adapters/adapter.js";
export { type Operations, withAdapter } from "./adapters/with-adapter.js";
export { buffer } from "./buffer/buffer.js";
export { minkowskiSum } from "./buffer/minkowski.js";
export { type OffsetOptions, offset } from "./buffer/parallel.js";
export { removeSlivers, type SliverOptions } from "./buffer/slivers.js";
export type { BufferOptions } from "./buffer/style.js";
export { type VoronoiOptions, voronoi } from "./coverage/voronoi.js";
export { type ClipOptions, clip } from "./cut/clip.js";
export { type SplitOptions, split } from "./cut/split.js";
export { type ErrorCode, type Place, RingworkError } from "./errors.js";
export { orient } from "./exact/orient.js";
export { cutAntimeridian } from "./geographic/antimeridian.js";
export { type SphericalBufferOptions, sphericalBuffer } from "./geographic/spherical-buffer.js";
export { sphericalDistance } from "./geographic/spherical-distance.js";
export { type ConcaveHullOptions, concaveHull } from "./hull/concave-hull.js";
export { convexHull } from "./hull/convex-hull.js";
export { type EnclosingCircle, minimumCircle } from "./hull/minimum-circle.js";
export { minimumRectangle, type RotatedRectangle } from "./hull/minimum-rectangle.js";
export {
  type FullIntersectionOptions,
  fullIntersection,
  type IntersectionsOptions,
  intersections,
} from "./linework/intersections.js";
export { mergeLines } from "./linework/merge.js";
export { type LineworkOptions, node, polygonize } from "./linework/network.js";
export { snap } from "./linework/snap-to.js";
export { splitLines } from "./linework/split-lines.js";
export { area, bounds, length } from "./measure/basic.js";
export { boundary } from "./measure/boundary.js";
export { centroid } from "./measure/centroid.js";
export type { HeightOptions } from "./measure/heights.js";
export { type Moments, moments } from "./measure/moments.js";
export { sphericalArea } from "./measure/spherical-area.js";
export type { OverlayOptions, ToleranceOptions } from "./options/settings.js";
export { difference, intersection, makeValid, union, unionAll, xor } from "./overlay/operations.js";
export { closestPoints, distance } from "./proximity/distance.js";
export { hausdorffDistance } from "./proximity/hausdorff.js";
export { type InscribedCircle, type InscribedCircleOptions, inscribedCircle } from "./proximity/inscribed-circle.js";
export { interiorPoint } from "./proximity/interior-point.js";
export { locate } from "./relate/locate.js";
export type { Location } from "./relate/matrix.js";
export { indexPolygons, type PolygonIndex } from "./relate/polygon-index.js";
export { type Prepared, prepare } from "./relate/prepare.js";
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
} from "./relate/relate.js";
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
export { type SimplifyOptions, simplify } from "./simplify/simplify.js";
export { densify } from "./transform/densify.js";
export { type RewindOptions, rewind } from "./transform/rewind.js";
export { transform } from "./transform/transform.js";
export { type Triangulation, triangulate } from "./triangulate/triangulate.js";
export type { Problem, ProblemReason } from "./validity/problem.js";
export { isSimple, selfIntersections } from "./validity/simple.js";
export { isValid, validate } from "./validity/validate.js";
