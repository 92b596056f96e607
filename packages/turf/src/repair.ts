import * as core from "@ringwork/core";
import { refuseOptions } from "@ringwork/core/kit";
import type { Input } from "@ringwork/geojson";
import { feature, featureCollection, point } from "@turf/helpers";
import type {
  Feature,
  FeatureCollection,
  GeoJsonProperties,
  Geometry,
  LineString,
  MultiLineString,
  Point,
  Polygon,
  Position,
} from "geojson";
import {
  type AnyFeature,
  type AreaOptions,
  geometriesOf,
  isArea,
  mapFeatures,
  overlayOptionsOf,
  planar,
  polygonsOf,
  shapeOf,
} from "./input.js";
import { type Area, areaFeature, polygonFeatures, restoreHeights } from "./output.js";

/** Whether checked input has a geometry wherever GeoJSON asks for one. Other functions also take features there. */
function isWellNested(input: Input): boolean {
  const isGeometry = (member: Input): boolean =>
    member?.type === "GeometryCollection"
      ? member.geometries.every(isGeometry)
      : member !== null && member.type !== "Feature" && member.type !== "FeatureCollection";
  return mapFeatures(input, ({ geometry }) => !geometry || isGeometry(geometry)).every(Boolean);
}

/** Whether a geometry is valid by the OGC rules. What is not GeoJSON at all is invalid too, and nothing throws. */
export function booleanValid(input: Feature<Geometry | null> | Geometry): boolean {
  try {
    return input !== null && core.isValid(shapeOf(input)) && isWellNested(input);
  } catch (error) {
    if (error instanceof core.RingworkError && error.code !== "LIMIT_EXCEEDED") return false;
    throw error;
  }
}

/** {@link kinks} with a limit other than 5,000,000 crossings. */
export function kinks<T extends LineString | MultiLineString | Area>(
  input: Feature<T> | T,
  options: Pick<core.OverlayOptions, "maxCrossings"> | undefined,
): FeatureCollection<Point>;
/** The points where lines or rings cross or touch themselves or each other, each once. */
export function kinks<T extends LineString | MultiLineString | Area>(input: Feature<T> | T): FeatureCollection<Point>;
export function kinks(input: Feature | Geometry, options?: core.OverlayOptions): FeatureCollection<Point> {
  const { maxCrossings, tolerance } = overlayOptionsOf(options);
  refuseOptions({ tolerance }, { tolerance: "Snap the input first" });
  const points = core.coordinatesOf(core.selfIntersections(shapeOf(input), { maxCrossings }));
  return featureCollection(points.map((position) => point(position)));
}

function repaired(shape: core.Shape, source: AnyFeature | Geometry, options: AreaOptions): Position[][][] {
  const polygons = core.coordinatesOf(core.makeValid(shape, planar(options)));
  restoreHeights(polygons.flat(), source, options);
  return polygons;
}

/** {@link unkinkPolygon} with the options of an overlay. */
export function unkinkPolygon<T extends Area>(
  geojson: Feature<T> | FeatureCollection<T> | T,
  options: AreaOptions | undefined,
): FeatureCollection<Polygon>;
/** Each polygon as valid polygons that cover the same region, with the properties of its feature. Holes stay holes. */
export function unkinkPolygon<T extends Area>(
  geojson: Feature<T> | FeatureCollection<T> | T,
): FeatureCollection<Polygon>;
export function unkinkPolygon(geojson: Input, options?: AreaOptions): FeatureCollection<Polygon> {
  const settings = overlayOptionsOf(options);
  const pieces = mapFeatures(geojson, (member) => {
    shapeOf(member);
    // As in Turf, the parts of a MultiPolygon are not merged, and what is not an area is passed over.
    const parts = geometriesOf(member).filter(isArea).flatMap(polygonsOf);
    const polygons = parts.flatMap((coordinates) =>
      repaired(core.polygonsFrom([coordinates]), { type: "Polygon", coordinates }, settings),
    );
    return polygonFeatures(polygons, member.properties);
  });
  return featureCollection(pieces.flat());
}

/** Repairs each feature, with the options of an overlay. */
export function makeValid<P extends GeoJsonProperties = GeoJsonProperties>(
  features: FeatureCollection<Area, P>,
  options: AreaOptions | undefined,
): FeatureCollection<Area, P>;
/** Repairs an area, with the options of an overlay. */
export function makeValid<P extends GeoJsonProperties = GeoJsonProperties>(
  area: Feature<Area, P> | Area,
  options: AreaOptions | undefined,
): Feature<Area, P> | null;
/** Repairs each feature. One that encloses nothing stays in its place, as an empty MultiPolygon. */
export function makeValid<P extends GeoJsonProperties = GeoJsonProperties>(
  features: FeatureCollection<Area, P>,
): FeatureCollection<Area, P>;
/** The region that an area's rings enclose as a valid area with the same properties and id, or `null` for none. */
export function makeValid<P extends GeoJsonProperties = GeoJsonProperties>(
  area: Feature<Area, P> | Area,
): Feature<Area, P> | null;
export function makeValid(
  input: FeatureCollection<Area> | Feature<Area> | Area,
  options?: AreaOptions,
): FeatureCollection | Feature | null {
  const settings = overlayOptionsOf(options);
  const features = mapFeatures(input, (member) => {
    const geometry = areaFeature(repaired(shapeOf(member), member, settings))?.geometry;
    return feature<Area>(geometry ?? { type: "MultiPolygon", coordinates: [] }, member.properties, { id: member.id });
  });
  if (input?.type === "FeatureCollection") return featureCollection(features);
  return features[0].geometry.coordinates.length > 0 ? features[0] : null;
}
