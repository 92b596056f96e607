import { indexPolygons } from "@ringwork/core";
import { at } from "@ringwork/core/kit";
import type { FeatureCollection, Point, Polygon } from "geojson";
import { areaShapeOf, argumentError, mapFeatures } from "./input.js";
import { pointsOf } from "./points.js";

/**
 * Gives each polygon, as `outProperty`, the `inProperty` of each point in or on it, in the order of the points.
 * As in Turf, it changes `polygons` and returns them.
 */
export function collect(
  polygons: FeatureCollection<Polygon>,
  points: FeatureCollection<Point>,
  inProperty: string,
  outProperty: string,
): FeatureCollection<Polygon> {
  const shapes = at({ operand: 0 }, () => mapFeatures(polygons, areaShapeOf));
  if (!Array.isArray(polygons?.features)) throw argumentError("polygons", "a FeatureCollection");
  const index = indexPolygons(shapes);
  const values = shapes.map((): unknown[] => []);
  at({ operand: 1 }, () =>
    mapFeatures(points, (member) => {
      const holders = new Set(pointsOf(member).flatMap(([x, y]) => index.covering(x, y)));
      for (const holder of holders) values[holder].push(member.properties?.[inProperty]);
    }),
  );
  for (const [i, member] of polygons.features.entries()) {
    const properties = { ...member.properties, [outProperty]: values[i] };
    // A new object, since several polygons may share one. Behind a getter the old one has to do.
    if (!Reflect.set(member, "properties", properties)) Object.assign(member.properties ?? {}, properties);
  }
  return polygons;
}
