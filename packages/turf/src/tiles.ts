import * as core from "@ringwork/core";
import { at, trianglesAsPolygons, triangulatePoints, voronoiCoordinates } from "@ringwork/core/kit";
import { featureCollection, lengthToRadians, polygon, type Units } from "@turf/helpers";
import type { BBox, Feature, FeatureCollection, Point, Polygon, Position } from "geojson";
import { unitsOf } from "./angle.js";
import { sidesOf } from "./cut.js";
import { areaShapeOf, argumentError, mapFeatures, optionsOf } from "./input.js";
import { haversine } from "./measures.js";
import { type Area, areaFeature, clone, polygonFeatures, restoreOrdinates } from "./output.js";
import { pointsOf } from "./points.js";

/** The box that Turf cuts cells to by default. */
const WORLD: BBox = [-180, -85, 180, 85];

/** Triangles that cover an area exactly, valid or not. They are constrained Delaunay, and their corners keep Z. */
export function tesselate(poly: Feature<Area>): FeatureCollection<Polygon> {
  const triangles = core.coordinatesOf(trianglesAsPolygons(core.triangulate(areaShapeOf(poly))));
  restoreOrdinates(triangles.flat(), poly);
  return featureCollection(polygonFeatures(triangles, {}));
}

/**
 * The union of the points' Delaunay triangles that have no side longer than `maxEdge` on the globe, or `null` if there
 * are none. It may have holes and several parts, and leave points out.
 */
export function concave(
  points: FeatureCollection<Point>,
  options?: { maxEdge?: number; units?: Units },
): Feature<Area> | null {
  const given = optionsOf(options);
  const maxEdge = Number(given.maxEdge || Infinity);
  if (Number.isNaN(given.maxEdge) || !(maxEdge > 0)) throw argumentError("maxEdge", "a number above 0");
  const angle = lengthToRadians(maxEdge, unitsOf(given.units));
  const longest = angle < Math.PI ? Math.sin(angle / 2) ** 2 : Infinity;
  const isShort = (ring: Position[]): boolean => ring.slice(1).every((to, i) => haversine(ring[i], to) <= longest);

  const triangles = trianglesAsPolygons(triangulatePoints(core.pointsFrom(mapFeatures(points, pointsOf).flat())));
  const kept = core.coordinatesOf(triangles).filter(([ring]) => isShort(ring));
  return areaFeature(core.coordinatesOf(core.makeValid(core.polygonsFrom(kept))));
}

function boxShapeOf(bbox: BBox): core.Polygons {
  const [west, south, east, north] = sidesOf(bbox);
  if (west > east || south > north)
    throw argumentError("bbox", "[west, south, east, north], with west and south the lesser");
  return core.polygonsFrom([
    [
      [
        [west, south],
        [east, south],
        [east, north],
        [west, north],
      ],
    ],
  ]);
}

/**
 * For each point, the part of `bbox` that is nearer to it than to any other in degrees, with a copy of its properties.
 * The cells are an exact coverage of the box. As in Turf, `features` has a hole for each point without a cell.
 */
export function voronoi(points: FeatureCollection<Point>, options?: { bbox?: BBox }): FeatureCollection<Polygon> {
  const within = boxShapeOf(optionsOf(options).bbox || WORLD);
  const members = at({ operand: 0 }, () =>
    mapFeatures(points, (member) => {
      const positions = pointsOf(member);
      if (positions.length > 1) throw new core.RingworkError("WRONG_TYPE", "Expected a Point, found a MultiPoint");
      return { positions, properties: member.properties };
    }),
  );
  const cells = voronoiCoordinates(core.pointsFrom(members.flatMap(({ positions }) => positions)), { within });
  const features = new Array<Feature<Polygon>>(members.length);
  let next = 0;
  for (const [i, { positions, properties }] of members.entries()) {
    // A cell is convex, so only rounding can part it, where it is about as thin as the spacing of doubles.
    const parts = positions.length > 0 ? cells[next++] : [];
    if (parts.length > 0) features[i] = polygon(parts.reduce(larger), clone({ ...properties }));
  }
  return featureCollection(features);
}

function larger(a: core.XY[][], b: core.XY[][]): core.XY[][] {
  return core.area(core.polygonsFrom([a])) >= core.area(core.polygonsFrom([b])) ? a : b;
}
