import { RingworkError } from "@ringwork/core";
import { describe, describeForeign, placed } from "@ringwork/core/kit";
import type { Feature, FeatureCollection, Geometry, GeometryCollection } from "geojson";

/** What the functions take: a geometry, a Feature or a FeatureCollection. A null geometry counts as empty. */
export type Input = Geometry | Feature<Geometry | null> | FeatureCollection<Geometry | null> | null;

/** A geometry that has coordinates. */
export type Simple = Exclude<Geometry, GeometryCollection>;

const MAX_NESTING = 60;

const SIMPLE_TYPES: readonly unknown[] = [
  "Polygon",
  "MultiPolygon",
  "LineString",
  "MultiLineString",
  "Point",
  "MultiPoint",
];

function notGeoJson(value: unknown): RingworkError {
  const type = (value as { type?: unknown } | undefined)?.type;
  const label = typeof type === "string" ? `type ${describe(type)}` : `${describe(value)} with no type`;
  const found = describeForeign(value) ?? (Object(value) === value ? label : describe(value));
  return new RingworkError("INVALID_STRUCTURE", `Expected a GeoJSON geometry or feature, found ${found}`);
}

/**
 * Folds a GeoJSON object. This is the one place that checks its structure, and that says in which feature or member of
 * a collection an error arose.
 *
 * @param simple - Called for each geometry with coordinates.
 * @param group - Called with the results for the members of a collection, and with none for a null geometry.
 */
export function walk<T>(input: Input, simple: (geometry: Simple) => T, group: (members: T[]) => T, depth = 0): T {
  if (input === null) return group([]);
  if (depth > MAX_NESTING) {
    throw new RingworkError("LIMIT_EXCEEDED", `GeoJSON objects may nest at most ${MAX_NESTING} deep`);
  }
  if (input?.type === "Feature") return walk(input.geometry ?? null, simple, group, depth + 1);
  if (input?.type === "FeatureCollection" || input?.type === "GeometryCollection") {
    const hasFeatures = input.type === "FeatureCollection";
    const members = hasFeatures ? input.features : input.geometries;
    if (!Array.isArray(members)) {
      throw new RingworkError(
        "INVALID_STRUCTURE",
        `A ${input.type} needs an array of ${hasFeatures ? "features" : "geometries"}`,
      );
    }
    return group(
      Array.from(members as Input[], (member, index) => {
        try {
          return walk(member, simple, group, depth + 1);
        } catch (error) {
          throw placed(error, hasFeatures ? { feature: index } : { geometry: index });
        }
      }),
    );
  }
  if (!SIMPLE_TYPES.includes(input?.type)) throw notGeoJson(input);
  if (!Array.isArray(input.coordinates)) {
    throw new RingworkError("INVALID_STRUCTURE", `A ${input.type} needs an array of coordinates`);
  }
  return simple(input);
}
