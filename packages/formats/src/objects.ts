import { RingworkError } from "@ringwork/core";
import { at } from "@ringwork/core/kit";
import type { FeatureCollection, Feature as GeoJsonFeature, Geometry } from "geojson";
import { crsMember, crsOfMember } from "./crs.js";
import type { Feature, Members } from "./feature.js";
import type { Content } from "./format.js";
import { fromNested, toNested } from "./geometry/nested.js";
import { readFeatures } from "./layer.js";

// Between layers and the objects of plain GeoJSON.

const LONG_INTEGER = /^-?\d{16,}$/;

function parsed(json: string): unknown {
  const value: unknown = JSON.parse(json);
  return LONG_INTEGER.test(json) && !Number.isSafeInteger(value) && String(value) !== json ? json : value;
}

function objectOf(members: Members | undefined): Record<string, unknown> {
  return Object.fromEntries(Array.from(members ?? [], ([name, json]) => [name, parsed(json)]));
}

function textOf(value: unknown): string | undefined {
  return typeof value === "bigint" ? String(value) : JSON.stringify(value);
}

function membersOf(object: object): Members {
  const members = new Map<string, string>();
  for (const [name, value] of Object.entries(object)) {
    const json = textOf(value);
    if (json !== undefined) members.set(name, json);
  }
  return members;
}

/**
 * Reads a whole layer as plain GeoJSON. Its coordinates stay as they are, and a CRS other than WGS 84 is named in a
 * `crs` member. A value that is an integer too long for a number becomes a string of its digits.
 */
export async function toGeoJson(layer: Content): Promise<FeatureCollection<Geometry | null>> {
  const named = (crs: Feature["crs"]): object => (crsMember(crs) ? { crs: crsMember(crs) } : {});
  const features = (await readFeatures(layer)).map(
    (feature): GeoJsonFeature<Geometry | null> => ({
      type: "Feature",
      ...(feature.id !== undefined && { id: parsed(feature.id) as string | number }),
      ...named(feature.crs),
      ...objectOf(feature.foreign),
      properties: feature.properties && objectOf(feature.properties),
      geometry: toNested(feature),
    }),
  );
  return { type: "FeatureCollection", ...objectOf(layer.foreign), ...named(layer.crs), features };
}

function featureOf(object: GeoJsonFeature<Geometry | null> & { crs?: unknown }, feature: number): Feature {
  if (object?.type !== "Feature") throw new RingworkError("INVALID_STRUCTURE", "Expected a GeoJSON Feature");
  const { type: _type, bbox: _bbox, id, properties, geometry = null, crs, ...foreign } = object;
  return {
    id: textOf(id),
    properties: properties ? membersOf(properties) : null,
    foreign: Object.keys(foreign).length > 0 ? membersOf(foreign) : undefined,
    ...fromNested(geometry),
    crs: crsOfMember(crs),
    place: { feature },
  };
}

/** A FeatureCollection as a layer that can be written. A property may be a `bigint`. */
export function fromGeoJson(
  collection: FeatureCollection<Geometry | null>,
): Content & { readonly batches: readonly [readonly Feature[]] } {
  if (!Array.isArray(collection?.features)) {
    throw new RingworkError("INVALID_STRUCTURE", "Expected a FeatureCollection with an array of features");
  }
  const { type: _type, bbox: _bbox, features, crs, ...foreign } = collection as typeof collection & { crs?: unknown };
  const batch = features.map((object, feature) => at({ feature }, () => featureOf(object, feature)));
  return { crs: crsOfMember(crs), foreign: membersOf(foreign), count: batch.length, batches: [batch] };
}
