import {
  coordinatesOf,
  type BufferOptions as KernelOptions,
  type Shape,
  type SphericalBufferOptions,
  sphericalBuffer,
} from "@ringwork/core";
import { at } from "@ringwork/core/kit";
import { featureCollection, type Units } from "@turf/helpers";
import type { Feature, FeatureCollection, GeoJSON, GeometryCollection } from "geojson";
import { angleOf } from "./angle.js";
import { argumentError, mapFeatures, optionsOf, shapeOf } from "./input.js";
import { type Area, areaFeature } from "./output.js";

/** Turf's options of `buffer`, and the kernel's joins, caps and `wideEdges`. */
export interface BufferOptions extends Omit<SphericalBufferOptions, "quadrantSegments"> {
  /** The unit of the radius. The default is kilometres. */
  units?: Units;
  /** The edges in a quarter of a circle. The default is 8. */
  steps?: number;
}

/** A collection gives a collection, and anything else a Feature. */
type Buffered<T> = T extends FeatureCollection | GeometryCollection
  ? FeatureCollection<Area> | undefined
  : Feature<Area> | undefined;

/**
 * All points within `radius` of each geometry on Turf's sphere, or for a negative radius the points of an area that are
 * further than that from its edge. The result is valid, cut at the antimeridian and closed over a pole. A geometry that
 * vanishes is left out of a collection, and alone gives `undefined`.
 */
export function buffer<T extends GeoJSON>(geojson: T, radius?: number, options?: BufferOptions): Buffered<T> {
  const given = optionsOf<BufferOptions & KernelOptions>(options);
  const { units, join, cap, mitreLimit, maxCrossings, wideEdges, grid, fillRule, side, tolerance } = given;
  const steps = given.steps || given.quadrantSegments;
  if (steps && !(typeof steps === "number" && steps > 0)) throw argumentError("steps", "a number above 0");
  const angle = angleOf("radius", radius, units);
  const quadrantSegments = steps ? Math.ceil(steps) : undefined;
  // The planar options go along so that the kernel refuses them.
  const style = { join, cap, mitreLimit, maxCrossings, wideEdges, quadrantSegments, grid, fillRule, side, tolerance };

  const features = mapFeatures(geojson, (member) => {
    const grow = (part: Shape): Feature<Area>[] => {
      if (part.type === "collection")
        return part.parts.flatMap((inner, geometry) => at({ geometry }, () => grow(inner)));
      const grown = areaFeature(coordinatesOf(sphericalBuffer(part, angle, style)), member.properties);
      return grown ? [grown] : [];
    };
    return grow(shapeOf(member));
  }).flat();
  const type = geojson?.type === "Feature" ? geojson.geometry?.type : geojson?.type;
  return (
    type === "FeatureCollection" || type === "GeometryCollection" ? featureCollection(features) : features[0]
  ) as Buffered<T>;
}
