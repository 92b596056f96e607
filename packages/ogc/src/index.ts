export {
  type BufferOptions,
  type ClipOptions,
  type ConcaveHullOptions,
  type InscribedCircleOptions,
  type OverlayOptions,
  type ProblemReason,
  RingworkError,
  type SimplifyOptions,
  type SliverOptions,
  type SplitOptions,
  type VoronoiOptions,
} from "@ringwork/core";
export { fromGeoJson, type GeoJsonInput } from "./codec/geojson-read.js";
export { toGeoJson } from "./codec/geojson-write.js";
export { fromWkb } from "./codec/wkb-read.js";
export { toWkb, toWkbHex, type WkbOptions } from "./codec/wkb-write.js";
export { fromWkt } from "./codec/wkt-read.js";
export { toWkt, type WktOptions } from "./codec/wkt-write.js";
export { type Axis, CoordinateReferenceSystem } from "./crs/crs.js";
export { CrsId } from "./crs/crs-id.js";
export { CrsRegistry } from "./crs/registry.js";
export { CoordinateReferenceSystems, PROJECTED_2D_METER, WEB_MERCATOR, WGS84 } from "./crs/systems.js";
export { mapPositions } from "./geometry/build.js";
export { GeometryCollection, MultiLineString, MultiPoint, MultiPolygon } from "./geometry/collections.js";
export { Complex } from "./geometry/complex.js";
export {
  c,
  cM,
  g,
  geometrycollection,
  gM,
  linestring,
  multilinestring,
  multipoint,
  multipolygon,
  Part,
  point,
  polygon,
  ring,
} from "./geometry/dsl.js";
export { Box, Envelope } from "./geometry/extent.js";
export {
  type AnyGeometry,
  Geometry,
  type GeometryVisitor,
  type MixedCollection,
  type WithPosition,
} from "./geometry/geometry.js";
export { GeometryType } from "./geometry/geometry-type.js";
export { LinearRing, LineString } from "./geometry/line-string.js";
export { Point } from "./geometry/point.js";
export { Polygon, type Polygonal } from "./geometry/polygon.js";
export { MutablePolygon, mutablePolygonAdapter, type Rectangle, type RingInput } from "./mutable/mutable-polygon.js";
export { OrientedRectangle } from "./mutable/oriented-rectangle.js";
export { type MutablePoint, PrecisionModel } from "./mutable/precision-model.js";
export {
  concaveHull,
  densify,
  hausdorffDistance,
  inscribedCircle,
  minkowskiSum,
  removeSlivers,
  triangulate,
  voronoi,
} from "./operations/derive.js";
export {
  fullIntersection,
  intersections,
  mergeLines,
  node,
  offset,
  polygonize,
  snap,
  splitLines,
} from "./operations/linework.js";
export {
  area,
  boundary,
  centroid,
  convexHull,
  distance,
  interiorPoint,
  length,
  simplify,
} from "./operations/measure.js";
export {
  buffer,
  clip,
  difference,
  intersection,
  makeValid,
  split,
  union,
  unionAll,
  xor,
} from "./operations/overlay.js";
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
} from "./operations/relate.js";
export { type OgcAdapter, ogcAdapter } from "./operations/shapes.js";
export { isSimple, isValid, type Problem, validate } from "./operations/validity.js";
export {
  C2D,
  C2DM,
  C3D,
  C3DM,
  G2D,
  G2DM,
  G3D,
  G3DM,
  type Horizontal,
  type Measured,
  Position,
  type PositionClass,
} from "./position/position.js";
export {
  PositionSequence,
  PositionSequenceBuilder,
  PositionSequenceBuilders,
  Positions,
  type PositionVisitor,
} from "./position/sequence.js";
