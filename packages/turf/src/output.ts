import { keepHeights } from "@ringwork/core/kit";
import type { Input } from "@ringwork/geojson";
import { multiPolygon, polygon } from "@turf/helpers";
import type { Feature, GeoJsonProperties, MultiPolygon, Polygon, Position } from "geojson";
import { type AreaOptions, geometriesOf, isArea, pathsOf, type Simple } from "./input.js";
import { plain, withFeatureLabels } from "./labels.js";
import { followStretches } from "./tracks.js";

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

/** Gives the result of an overlay or a clip of one feature its heights: all with `keepZ`, and else those that survive. */
export function restoreHeights(paths: Position[][], source: Input, options: AreaOptions): void {
  const geometries = geometriesOf(source);
  const rings = geometries.filter(isArea).flatMap(pathsOf);
  const lines = geometries.filter((geometry) => !isArea(geometry)).flatMap(pathsOf);
  if (options.keepZ) keepHeights(paths, rings, lines, options);
  else if (rings.length > 0 || options.tolerance) restoreOrdinates(paths, source);
  else followStretches(paths, lines);
}

/** Gives a geometry other coordinates. Where they are a getter without a setter, the array that it serves is refilled. */
export function setCoordinates(geometry: Simple, coordinates: Simple["coordinates"]): void {
  if (Reflect.set(geometry, "coordinates", coordinates)) return;
  const served: unknown[] = geometry.coordinates;
  served.length = 0;
  for (const item of coordinates) served.push(item);
}

const GEOJSON_LABEL = /^(Feature|(Feature|Geometry)Collection|(Multi)?(Point|LineString|Polygon))$/;

function isPlain(item: object): boolean {
  const prototype: unknown = Object.getPrototypeOf(item);
  return prototype === Object.prototype || prototype === null;
}

/** A copy of an array, a plain object or a GeoJSON object of any class, one level deep. Nothing for other objects. */
function shallowCopy(item: object): object | undefined {
  if (Array.isArray(item)) return item.slice();
  const { type } = item as { type?: unknown };
  if (typeof type === "string" && GEOJSON_LABEL.test(type)) {
    const copy = plain(withFeatureLabels(item as Feature));
    const { properties } = copy;
    // As in Turf, properties of any class become a plain object.
    if (properties instanceof Object && !Array.isArray(properties) && !isPlain(properties)) {
      copy.properties = { ...properties };
    }
    return copy;
  }
  return isPlain(item) ? { ...item } : undefined;
}

/**
 * A deep copy of the arrays, plain objects and GeoJSON objects in `value`. Anything else, such as a Date, is shared.
 *
 * @param emptied - Geometries whose copies get no coordinates, because the caller has new ones.
 */
export function clone<T>(value: T, emptied?: ReadonlySet<object>): T {
  const copies = new Map<object, Record<string, unknown>>();
  const copyOf = (item: unknown): unknown => {
    if (typeof item !== "object" || item === null) return item;
    if (Array.isArray(item) && typeof item[0] === "number") return item.slice();
    const copy = copies.get(item) ?? (shallowCopy(item) as Record<string, unknown> | undefined);
    if (copy) copies.set(item, copy);
    return copy ?? item;
  };
  const root = copyOf(value);
  // The loop also visits what it adds, so depth needs no recursion and a cycle ends.
  for (const [item, copy] of copies) {
    if (emptied?.has(item)) copy.coordinates = [];
    for (const key of Object.keys(copy)) copy[key] = copyOf(copy[key]);
  }
  return root as T;
}
