import * as core from "@ringwork/core";
import type { Input } from "@ringwork/geojson";
import { type AllGeoJSON, degreesToRadians, earthRadius, point, polygon } from "@turf/helpers";
import type { Feature, FeatureCollection, GeoJsonProperties, Geometry, Point, Polygon, Position } from "geojson";
import { concaveHull } from "./apart/concave-hull.js";
import { argumentError, checkUnits, geometriesOf, isArea, optionsOf, positionsOf, shapeOf } from "./input.js";

/** The area in square metres, on Turf's sphere and by Turf's formula. Points and lines have none. */
export function area(geojson: Feature<Geometry | null> | FeatureCollection<Geometry | null> | Geometry): number;
export function area(geojson: Input, options?: unknown): number {
  checkUnits(options, ["meters", "metres"], "the area is in square metres");
  return core.sphericalArea(shapeOf(geojson)) * earthRadius * earthRadius;
}

/**
 * The convex hull of all vertices, clockwise as in Turf, or `null` when they lie on one line.
 *
 * @param options - A finite `concavity` gives a concave outline: the nearer to 1, the tighter.
 */
export function convex<P extends GeoJsonProperties = GeoJsonProperties>(
  geojson: AllGeoJSON,
  options?: { concavity?: number; properties?: P },
): Feature<Polygon, P> | null {
  const { concavity, properties } = optionsOf(options);
  if (concavity && typeof concavity !== "number") throw argumentError("concavity", "a number");
  const hull = core.convexHull(shapeOf(geojson));
  if (hull.type !== "polygons" || hull.xy.length === 0) return null;
  if (!concavity || concavity === Infinity) {
    // Turf's ring runs clockwise, and its second vertex is the kernel's first.
    const [[ring]] = core.coordinatesOf(hull);
    return polygon([[ring[1].slice()].concat(ring.slice(1).reverse())], properties);
  }
  const points = positionsOf(geojson).map(([x, y]) => [x, y]);
  return polygon([concaveHull(points, concavity)], properties);
}

function emptyError(): core.RingworkError {
  return new core.RingworkError("INVALID_ARGUMENT", "The geometry is empty, so no point can stand for it");
}

/** The centroid of the areas. As in Turf, points and lines alone stand for their convex hull. */
export function centerOfMass<P extends GeoJsonProperties = GeoJsonProperties>(
  // Turf leaves this untyped, so code written for it may pass a value of any static type.
  geojson: unknown,
  options?: { properties?: P },
): Feature<Point, P> {
  const { properties } = optionsOf(options);
  const shape = shapeOf(geojson as Input);
  const geometries = geometriesOf(geojson as Input);
  const center = core.centroid(geometries.some(isArea) ? shape : core.convexHull(shape));
  if (!center) throw emptyError();
  const [first] = geometries;
  return point(first.type === "Point" && geometries.length === 1 ? first.coordinates.slice() : center, properties);
}

/** Grows with the great-circle distance between two positions. */
export function haversine([lon1, lat1]: Position, [lon2, lat2]: Position): number {
  const halfSine = (degrees: number): number => Math.sin(degreesToRadians(degrees) / 2);
  const shrink = Math.cos(degreesToRadians(lat1)) * Math.cos(degreesToRadians(lat2));
  return halfSine(lat2 - lat1) ** 2 + shrink * halfSine(lon2 - lon1) ** 2;
}

/**
 * A point strictly inside the areas, or without areas a point on the lines or one of the points.
 * It is Turf's own choice wherever that meets this promise.
 */
export function pointOnFeature(geojson: AllGeoJSON): Feature<Point> {
  const shape = shapeOf(geojson);
  const box = core.bounds(shape);
  if (!box) throw emptyError();
  const middle = [(box[0] + box[2]) / 2, (box[1] + box[3]) / 2];
  const areas = shapeOf({ type: "GeometryCollection", geometries: geometriesOf(geojson).filter(isArea) });
  if (core.locate(areas, middle[0], middle[1]) === "interior") return point(middle);
  const inner = core.interiorPoint(core.makeValid(areas));
  if (inner) return point(inner);
  if (core.locate(shape, middle[0], middle[1]) !== "exterior") return point(middle);
  const nearest = positionsOf(geojson).reduce((best, next) =>
    haversine(next, middle) < haversine(best, middle) ? next : best,
  );
  return point(nearest.slice());
}
