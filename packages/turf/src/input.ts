import {
  asPolygons,
  type HeightOptions,
  type OverlayOptions,
  type Polygons,
  RingworkError,
  type Shape,
  type ToleranceOptions,
} from "@ringwork/core";
import { at, describeForeign } from "@ringwork/core/kit";
import { geojsonAdapter, type Input } from "@ringwork/geojson";
import { feature } from "@turf/helpers";
import type { Feature, Geometry, GeometryCollection, Position } from "geojson";
import { polygonsByDepth, withFeatureLabels } from "./labels.js";

/** A geometry that has coordinates. */
export type Simple = Exclude<Geometry, GeometryCollection>;

/** The options that the drop-in adds to Turf's overlays. */
export type AreaOptions = OverlayOptions & HeightOptions;

/** A Feature as people have them: its geometry may be null. */
export type AnyFeature = Feature<Geometry | null>;

/** Checks GeoJSON throughout, and converts it. */
export function shapeOf(input: Input): Shape {
  return geojsonAdapter.toShape(withFeatureLabels(input));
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

/** Refuses `units` other than the one that a function works in. Turf would pass over them, and answer in its own. */
export function checkUnits(options: unknown, own: readonly string[], subject: string): void {
  const units = (options as { units?: string } | null | undefined)?.units ?? own[0];
  if (own.includes(units)) return;
  throw new RingworkError("INVALID_ARGUMENT", `units has no effect here: ${subject}. Convert the number yourself`);
}

/** The kernel's share of the options. Where there is none, a number may stand: the index that `map` passes along. */
export function overlayOptionsOf(options: AreaOptions | number | null | undefined): AreaOptions {
  const { fillRule, grid, maxCrossings, keepZ } =
    typeof options === "number" ? ({} as AreaOptions) : optionsOf(options);
  if (grid) checkUnits(options, ["degrees"], "the grid is in degrees");
  return {
    fillRule: fillRule ?? undefined,
    grid: grid ?? undefined,
    maxCrossings: maxCrossings ?? undefined,
    keepZ,
    ...toleranceOptionsOf(options),
  };
}

/** The options for an operation on shapes, whose heights the caller puts back. */
export function planar(options: AreaOptions): AreaOptions {
  return { ...options, keepZ: false };
}

/** The tolerance among the options, which is in degrees, or nothing if there is none. */
export function toleranceOptionsOf(
  options: ToleranceOptions | number | null | undefined,
): ToleranceOptions | undefined {
  if (Number.isInteger(options)) return undefined;
  const { tolerance } = optionsOf(options as ToleranceOptions);
  if (tolerance === undefined || tolerance === null) return undefined;
  checkUnits(options, ["degrees"], "the tolerance is in degrees");
  return { tolerance };
}

/** Whether an argument is GeoJSON or stands in for it by mistake, so that it must not pass for options. */
export function isMeantAsGeoJson(value: unknown): boolean {
  if (describeForeign(value)) return true;
  return typeof value === "object" && value !== null && ["type", "geometry", "coordinates"].some((key) => key in value);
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
  return Array.from(withFeatureLabels(input).features, (member, index) =>
    at({ feature: index }, () => checked(member)),
  );
}

/** The geometries with coordinates in an input that `shapeOf` has accepted, in order. They are not copied. */
export function geometriesOf(input: Input | undefined): Simple[] {
  if (input === null || input === undefined) return [];
  if (input.type === "Feature") return geometriesOf(input.geometry);
  if (input.type === "FeatureCollection") return withFeatureLabels(input).features.flatMap(geometriesOf);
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

/** The input with each area labelled by the depth of its coordinates. Collections are looked into one level deep. */
export function withAreaLabels(input: Input): Input {
  const relabelled = (geometry: Geometry): Geometry => {
    const coordinates = polygonsByDepth(geometry);
    return coordinates ? { type: "MultiPolygon", coordinates } : geometry;
  };
  const geometry = input?.type === "Feature" ? input.geometry : input;
  if (geometry?.type !== "GeometryCollection") return relabelled(geometry as Geometry) ?? input;
  return Array.isArray(geometry.geometries)
    ? { type: geometry.type, geometries: geometry.geometries.map(relabelled) }
    : input;
}

/** Checks and converts an input that may hold only areas. As in Turf's overlays, their labels do not count. */
export function areaShapeOf(input: Input): Polygons {
  const shape = shapeOf(withAreaLabels(input));
  return shape.type === "polygons" ? shape : asPolygons(shape);
}

/** The polygons that {@link areaShapeOf} reads. They are not copied, and those of a plain area not checked. */
export function polygonsOf(input: Input): Position[][][] {
  const polygons = polygonsByDepth(input?.type === "Feature" ? input.geometry : input);
  if (polygons) return polygons;
  areaShapeOf(input);
  return geometriesOf(withAreaLabels(input)).flatMap((geometry) => {
    if (geometry.type === "MultiPolygon") return geometry.coordinates;
    return geometry.type === "Polygon" && geometry.coordinates.length > 0 ? [geometry.coordinates] : [];
  });
}
