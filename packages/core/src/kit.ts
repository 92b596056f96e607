// What the authors of packages need beyond the main entry point. It is as stable as that one, and the README lists it.

export { borrowShapes } from "./adapters/borrow.js";
export { describeForeign } from "./adapters/foreign.js";
export { locateInCoordinates } from "./adapters/in-coordinates.js";
export { type OperationName, overlayMany } from "./adapters/many.js";
export {
  differenceCoordinates,
  intersectionCoordinates,
  unionAllCoordinates,
  unionCoordinates,
  xorCoordinates,
} from "./adapters/on-coordinates.js";
export { ringAdapter } from "./adapters/ring-adapter.js";
export { type CleanAreasOptions, type CleanedAreas, cleanAreas, type OverlapRule } from "./coverage/clean.js";
export { type ClipAreasOptions, clipAreas } from "./coverage/clip.js";
export { type CoverageFault, type CoverageFaultsOptions, coverageFaults } from "./coverage/faults.js";
export { dissolveAreas, regroup } from "./coverage/regroup.js";
export { type SimplifyAreasOptions, simplifyAreas } from "./coverage/simplify.js";
export { type Topology, topologyOf } from "./coverage/topology.js";
export { voronoiCoordinates } from "./coverage/voronoi.js";
export { keepHeights } from "./cut/heights.js";
export { at, checkMethod, describe, placed } from "./errors.js";
export { nearestDouble, putShortest } from "./exact/decimal.js";
export { angleToEdges } from "./geographic/spherical-distance.js";
export { type Border, bordersBetween } from "./linework/borders.js";
export { hasSameRings } from "./linework/same-rings.js";
export { splitLinesNear } from "./linework/split-lines.js";
export { ringEntersBox, ringFills } from "./locate/raster-rule.js";
export { ringArea } from "./measure/basic.js";
export { convexIntersectionArea } from "./measure/convex-intersection.js";
export { type EllipseAxes, ellipseIntersectionArea } from "./measure/ellipse-intersection.js";
export { lonLatArea, lonLatLength } from "./measure/lon-lat.js";
export { closestOnRing, isConvexRing } from "./measure/ring.js";
export { distanceToSegment, segmentCrossing } from "./measure/segment.js";
export { refuseOptions, refuseUnits } from "./options/check.js";
export { inscribedCircleCoordinates } from "./proximity/inscribed-circle.js";
export { fillCocoPixels } from "./raster/fill-coco-pixels.js";
export { fillPixels } from "./raster/fill-pixels.js";
export { OutlineFill } from "./raster/outline-fill.js";
export { pathMeetsBox } from "./raster/path-meets-box.js";
export { segmentInBox } from "./raster/segment-in-box.js";
export { pixelCount } from "./raster/size.js";
export { type TracePixelsOptions, tracePixels } from "./raster/trace-pixels.js";
export { type PairPredicate, type Pairs, relatedPairs } from "./relate/pairs.js";
export { bridgeRings } from "./shape/bridge.js";
export { isCoordinate } from "./shape/check.js";
export { concatenate } from "./shape/concatenate.js";
export { checkPolygons } from "./shape/coordinates.js";
export { dropCollinear, dropCollinearPositions } from "./simplify/collinear.js";
export { keptVertices } from "./simplify/simplify.js";
export { thinLine } from "./simplify/thin-line.js";
export { snapTogether } from "./snap/snap-together.js";
export { trianglesAsPolygons } from "./triangulate/as-polygons.js";
export { triangulatePoints } from "./triangulate/points.js";
export { triangulateCoordinates } from "./triangulate/triangulate.js";
