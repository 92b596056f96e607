import * as core from "@ringwork/core";
import { angleToEdges, at } from "@ringwork/core/kit";
import { type AllGeoJSON, radiansToLength, type Units } from "@turf/helpers";
import type { Feature, Point, Position } from "geojson";
import { unitsOf } from "./angle.js";
import { areaShapeOf, argumentError, optionsOf, shapeOf } from "./input.js";
import type { Area } from "./output.js";
import { positionOf } from "./points.js";

function emptyError(operand: number): core.RingworkError {
  return new core.RingworkError("INVALID_ARGUMENT", "The geometry is empty, so nothing has a distance to it", {
    operand,
  });
}

/**
 * The distance from a point to the nearest edge of an area on Turf's sphere: negative inside, and 0 on the boundary.
 *
 * @param options - As in Turf, edges are great circles, or with the `method` `"planar"` straight in degrees.
 */
export function pointToPolygonDistance(
  point: Feature<Point> | Point | Position,
  polygonOrMultiPolygon: Feature<Area> | Area,
  options?: { units?: Units; method?: "geodesic" | "planar" },
): number {
  const given = optionsOf(options);
  const units = unitsOf(given.units);
  const method = given.method ?? "geodesic";
  if (method !== "geodesic" && method !== "planar") throw argumentError("method", '"geodesic" or "planar"');
  const [x, y] = at({ operand: 0 }, () => positionOf(point));
  const area = at({ operand: 1 }, () => areaShapeOf(polygonOrMultiPolygon));
  const angle = angleToEdges([x, y], area, method);
  if (angle === Infinity) throw emptyError(1);
  const location = core.locate(area, x, y);
  return location === "boundary" ? 0 : radiansToLength(location === "interior" ? -angle : angle, units);
}

/**
 * The least great-circle distance between any two geometries, features, collections or positions on Turf's sphere, by
 * default in kilometres. It is 0 when they intersect. Edges are straight in longitude and latitude, as for `buffer`.
 */
export function distanceBetween(
  a: AllGeoJSON | Position,
  b: AllGeoJSON | Position,
  options?: { units?: Units },
): number {
  const units = unitsOf(optionsOf(options).units);
  const [first, second] = [a, b].map((input, operand) =>
    at({ operand }, () => (Array.isArray(input) ? core.pointsFrom([input]) : shapeOf(input))),
  );
  const angle = core.sphericalDistance(first, second);
  if (angle === null) throw emptyError(core.sphericalDistance(first, first) === null ? 0 : 1);
  return radiansToLength(angle, units);
}
