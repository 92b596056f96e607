import { asPolygons, coordinatesOf, RingworkError, type Shape } from "@ringwork/core";
import { at } from "@ringwork/core/kit";
import { geojsonAdapter, type Input } from "@ringwork/geojson";
import { feature } from "@turf/helpers";
import type { Feature, Geometry, GeometryCollection, Position } from "geojson";

/** A geometry that has coordinates. */
export type Simple = Exclude<Geometry, GeometryCollection>;

/** A Feature as people have them: its geometry may be null. */
export type AnyFeature = Feature<Geometry | null>;

/** Checks GeoJSON throughout, and converts it. */
export function shapeOf(input: Input): Shape {
  return geojsonAdapter.toShape(input);
}

/** The error for an argument that is not what it must be. */
export function argumentError(name: string, expected: string): RingworkError {
  return new RingworkError("INVALID_ARGUMENT", `${name} must be ${expected}`);
}

/** Options, which may be left out or null as in Turf. */
export function optionsOf<T extends object>(options: T | null | undefined): Partial<T> {
  if (options === undefined || options === null) return {};
  if (typeof options !== "object" || Array.isArray(options)) throw argumentError("options", "an object");
  return options;
}

/** Maps the features of a collection, a lone Feature, or a geometry as a Feature. Errors name the feature. */
export function mapFeatures<T>(input: Input, visit: (member: AnyFeature) => T): T[] {
  const asFeature = (member: Input): AnyFeature =>
    member?.type === "Feature" ? member : feature(member as Geometry | null);
  // What is no GeoJSON at all must not pass for a feature without a geometry.
  const checked = (member: Input): T => {
    if (member === undefined) shapeOf(member);
    return visit(asFeature(member));
  };
  if (input?.type !== "FeatureCollection") return [checked(input)];
  if (!Array.isArray(input.features)) shapeOf(input);
  return Array.from(input.features, (member, index) => at({ feature: index }, () => checked(member)));
}

/** The geometries with coordinates in an input that `shapeOf` has accepted, in order. They are not copied. */
export function geometriesOf(input: Input | undefined): Simple[] {
  if (input === null || input === undefined) return [];
  if (input.type === "Feature") return geometriesOf(input.geometry);
  if (input.type === "FeatureCollection") return input.features.flatMap(geometriesOf);
  return input.type === "GeometryCollection" ? input.geometries.flatMap(geometriesOf) : [input];
}

/** The rings, lines or list of points of a checked geometry. They are not copied. */
export function pathsOf(geometry: Simple): Position[][] {
  if (geometry.coordinates.length === 0) return [];
  if (geometry.type === "Point") return [[geometry.coordinates]];
  if (geometry.type === "MultiPoint") return [geometry.coordinates.filter((position) => position.length > 0)];
  if (geometry.type === "LineString") return [geometry.coordinates];
  return geometry.type === "MultiPolygon" ? geometry.coordinates.flat() : geometry.coordinates;
}

/** All positions of a checked input. They are not copied. */
export function positionsOf(input: Input): Position[] {
  return geometriesOf(input).flatMap(pathsOf).flat();
}

/** Whether a geometry is a Polygon or a MultiPolygon. */
export function isArea(geometry: Simple): boolean {
  return geometry.type === "Polygon" || geometry.type === "MultiPolygon";
}

/** The polygons of an input that may hold nothing else. Those of a plain area are neither copied nor checked. */
export function polygonsOf(input: Input): Position[][][] {
  const geometry = input?.type === "Feature" ? input.geometry : input;
  if (geometry?.type === "Polygon") return [geometry.coordinates];
  if (geometry?.type === "MultiPolygon") return geometry.coordinates;
  return coordinatesOf(asPolygons(shapeOf(input)));
}
