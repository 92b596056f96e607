import * as core from "@ringwork/core";
import { at, locateInCoordinates } from "@ringwork/core/kit";
import type { Input } from "@ringwork/geojson";
import { type Coord, featureCollection, multiPoint } from "@turf/helpers";
import type { Feature, FeatureCollection, GeoJsonProperties, MultiPoint, Point, Position } from "geojson";
import {
  type AnyFeature,
  areaShapeOf,
  mapFeatures,
  optionsOf,
  polygonsOf,
  positionsOf,
  shapeOf,
  toleranceOptionsOf,
} from "./input.js";
import { type Area, clone } from "./output.js";

function isPosition(value: unknown): value is Position {
  return Array.isArray(value) && Number.isFinite(value[0]) && Number.isFinite(value[1]);
}

/** The checked positions of a feature that holds points only. */
export function pointsOf(member: AnyFeature): Position[] {
  const { geometry } = member;
  // The common case builds no shape.
  if (geometry?.type === "Point" && isPosition(geometry.coordinates)) return [geometry.coordinates];
  shapeOf(member);
  if (!geometry || geometry.type === "Point" || geometry.type === "MultiPoint") return positionsOf(member);
  throw new core.RingworkError("WRONG_TYPE", `Expected a Point or a MultiPoint, found a ${geometry.type}`);
}

export function positionOf(coord: Coord): Position {
  if (isPosition(coord)) return coord;
  const geometry = (coord as Feature<Point>)?.geometry ?? coord;
  if (geometry?.type === "Point" && isPosition(geometry.coordinates)) return geometry.coordinates;
  const input: Input = Array.isArray(coord) ? { type: "Point", coordinates: coord } : coord;
  const positions = mapFeatures(input, pointsOf).flat();
  if (positions.length !== 1) throw new core.RingworkError("WRONG_TYPE", "Expected one point");
  return positions[0];
}

function indexOf(polygons: Input): core.PolygonIndex {
  const shapes = at({ operand: 1 }, () => mapFeatures(polygons, areaShapeOf));
  return core.indexPolygons(shapes);
}

/**
 * Whether a point lies in an area. The boundary counts, unless `ignoreBoundary` is set.
 * As in Turf, a point outside the area's `bbox` member is outside without a look at the rings.
 */
export function booleanPointInPolygon<G extends Area, P extends GeoJsonProperties = GeoJsonProperties>(
  point: Coord,
  polygon: Feature<G, P> | G,
  options?: core.ToleranceOptions & { ignoreBoundary?: boolean },
): boolean {
  const { ignoreBoundary } = optionsOf(options);
  const [x, y] = at({ operand: 0 }, () => positionOf(point));
  const snapping = toleranceOptionsOf(options);
  if (snapping) {
    const area = at({ operand: 1 }, () => core.polygonsFrom(polygonsOf(polygon)));
    return (ignoreBoundary ? core.contains : core.intersects)(area, core.pointsFrom([[x, y]]), snapping);
  }
  const box = polygon?.bbox;
  if (box?.length === 4 && box[0] <= box[2] && (x < box[0] || y < box[1] || x > box[2] || y > box[3])) return false;
  const location = at({ operand: 1 }, () => locateInCoordinates(polygonsOf(polygon), x, y));
  return ignoreBoundary ? location === "interior" : location !== "exterior";
}

/** The features that lie in or on any of the polygons. A MultiPoint is reduced to those of its points that do. */
export function pointsWithinPolygon<G extends Area, P extends GeoJsonProperties>(
  points: Feature<Point | MultiPoint, P> | FeatureCollection<Point | MultiPoint, P>,
  polygons: Feature<G> | FeatureCollection<G> | G,
): FeatureCollection<Point | MultiPoint, P> {
  const index = indexOf(polygons);
  const kept = at({ operand: 0 }, () =>
    mapFeatures(points, (member) => {
      const inside = pointsOf(member).filter(([x, y]) => index.covering(x, y).length > 0);
      if (inside.length === 0) return [];
      return [member.geometry?.type === "Point" ? member : multiPoint(inside, member.properties)];
    }),
  );
  return featureCollection(kept.flat() as Feature<Point | MultiPoint, P>[]);
}

/**
 * A copy of the points, in which each has as `outField` the `field` of the first polygon that covers it and has that
 * field. A point that has `outField` already keeps it.
 */
export function tag(
  points: FeatureCollection<Point>,
  polygons: FeatureCollection<Area>,
  field: string,
  outField: string,
): FeatureCollection<Point> {
  const index = indexOf(polygons);
  const values = mapFeatures(polygons, (member): unknown => member.properties?.[field]);
  const tagged = clone(points);
  at({ operand: 0 }, () =>
    mapFeatures(tagged, (member) => {
      const holders = pointsOf(member).flatMap(([x, y]) => index.covering(x, y));
      const value = holders.map((holder) => values[holder]).find((found) => found !== undefined);
      member.properties ??= {};
      if (value === undefined || member.properties[outField] !== undefined) return;
      // A new object, since several points may share one.
      member.properties = { ...member.properties, [outField]: clone(value) };
    }),
  );
  return tagged;
}
