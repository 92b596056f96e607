import type { Input } from "@ringwork/geojson";
import { multiPolygon, polygon } from "@turf/helpers";
import type { Feature, GeoJsonProperties, MultiPolygon, Polygon, Position } from "geojson";
import { geometriesOf, pathsOf } from "./input.js";

/** A Polygon or a MultiPolygon. */
export type Area = Polygon | MultiPolygon;

/** Polygons as Turf returns them: `null` for none, a Polygon for one, and else a MultiPolygon. */
export function areaFeature<P extends GeoJsonProperties>(
  polygons: Position[][][],
  properties?: P,
): Feature<Area, P> | null {
  if (polygons.length === 0) return null;
  return polygons.length === 1 ? polygon(polygons[0], properties) : multiPolygon(polygons, properties);
}

/** A Feature for each polygon, each with its own copy of the properties. */
export function polygonFeatures(polygons: Position[][][], properties: GeoJsonProperties): Feature<Polygon>[] {
  return polygons.map((rings) => polygon(rings, { ...properties }));
}

/** A key that positions with the same x and y share. */
export function keyOf(position: Position): string {
  return `${position[0]} ${position[1]}`;
}

/** Gives each vertex of `paths` that comes from `source` its Z and further ordinates back. */
export function restoreOrdinates(paths: Position[][], source: Input): void {
  const originals = new Map<string, Position>();
  for (const path of geometriesOf(source).flatMap(pathsOf)) {
    for (const position of path) if (position.length > 2) originals.set(keyOf(position), position);
  }
  if (originals.size === 0) return;
  for (const path of paths) {
    for (let i = 0; i < path.length; i++) path[i] = originals.get(keyOf(path[i]))?.slice() ?? path[i];
  }
}

/** A deep copy of the arrays and plain objects in `value`. Anything else, such as a Date, is shared. */
export function clone<T>(value: T): T {
  const copies = new Map<object, Record<string, unknown>>();
  const copyOf = (item: unknown): unknown => {
    if (typeof item !== "object" || item === null) return item;
    const isList = Array.isArray(item);
    if (isList && typeof item[0] === "number") return item.slice();
    if (!isList && !("type" in item) && Object.getPrototypeOf(item) !== Object.prototype) return item;
    if (!copies.has(item)) copies.set(item, (isList ? item.slice() : { ...item }) as Record<string, unknown>);
    return copies.get(item);
  };
  const root = copyOf(value);
  // The loop also visits what it adds, so depth needs no recursion and a cycle ends.
  for (const copy of copies.values()) for (const key of Object.keys(copy)) copy[key] = copyOf(copy[key]);
  return root as T;
}
