import {
  coordinatesOf,
  type BufferOptions as KernelOptions,
  type Shape,
  type SphericalBufferOptions,
  sphericalBuffer,
} from "@ringwork/core";
import { at } from "@ringwork/core/kit";
import { factors, featureCollection, lengthToRadians, type Units } from "@turf/helpers";
import type { Feature, FeatureCollection, GeoJSON, GeometryCollection } from "geojson";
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
  const { units, join, cap, mitreLimit, maxCrossings, wideEdges, grid, fillRule } = given;
  const steps = given.steps || given.quadrantSegments;
  if (units && !Object.hasOwn(factors, units))
    throw argumentError("units", `one of ${Object.keys(factors).join(", ")}`);
  if (steps && !(typeof steps === "number" && steps > 0)) throw argumentError("steps", "a number above 0");
  // Turf takes the text of a form field too.
  const length = typeof radius === "string" && radius !== "" ? Number(radius) : radius;
  if (typeof length !== "number" || !Number.isFinite(length)) throw argumentError("radius", "a finite number");
  const angle = lengthToRadians(length, units || undefined);
  const quadrantSegments = steps ? Math.ceil(steps) : undefined;
  // The planar options go along so that the kernel refuses them.
  const style = { join, cap, mitreLimit, maxCrossings, wideEdges, quadrantSegments, grid, fillRule };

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
