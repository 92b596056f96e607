import { RingworkError } from "@ringwork/core";
import type { Geometry } from "geojson";
import { crsOfMember } from "../crs.js";
import type { Feature, Members } from "../feature.js";
import { fromNested } from "../geometry/nested.js";
import { membersAt, valueText } from "../json/members.js";
import { isObject, member } from "../json/object.js";
import { skipSpace, spansOf } from "../json/scan.js";
import { quote } from "../words.js";

// The reader of last resort, for features that are unusual or at fault. It goes by way of `JSON.parse`.

/** What a feature holds besides its geometry. */
type Attributes = Pick<Feature, "id" | "properties" | "foreign">;

const TYPES = new Map(
  [
    "Point",
    "MultiPoint",
    "LineString",
    "MultiLineString",
    "Polygon",
    "MultiPolygon",
    "GeometryCollection",
    "Feature",
    "FeatureCollection",
    "Topology",
  ].map((type) => [type.toLowerCase(), type]),
);

/** A feature's members that are rebuilt on writing, or that a change of its geometry would make untrue. */
const NOT_FOREIGN = new Set(["type", "geometry", "bbox", "crs"]);

/** Deeper than the kernel takes, so that the kernel's error is the one that shows. */
const DEEPEST = 100;

/** A GeoJSON type in its proper spelling. */
export function typeNamed(type: unknown): string | undefined {
  return typeof type === "string" ? TYPES.get(type.trim().toLowerCase()) : undefined;
}

function structureError(reason: string): RingworkError {
  return new RingworkError("INVALID_STRUCTURE", reason);
}

/** The error for JSON that is not the `expected` kind of object. */
export function typeError(expected: string, value: unknown): RingworkError {
  const type = member(value, "type");
  if (typeof type === "string") return structureError(`Expected a GeoJSON ${expected}, found type ${quote(type)}`);
  const other = typeof value === "string" ? `the text ${quote(value)}` : Array.isArray(value) ? "an array" : value;
  return structureError(`Expected a GeoJSON ${expected}, found ${isObject(value) ? 'no "type" member' : other}`);
}

/** A geometry with its names properly spelled and nothing else in it. Its coordinates are still to be checked. */
function tidyGeometry(value: unknown, depth: number): Geometry {
  const type = typeNamed(member(value, "type"));
  if (!type || type.startsWith("Feature") || type === "Topology") throw typeError("geometry", value);
  if (type !== "GeometryCollection") return { type, coordinates: member(value, "coordinates") } as Geometry;
  const parts = member(value, "geometries");
  const descend = Array.isArray(parts) && depth < DEEPEST;
  return { type, geometries: descend ? parts.map((part) => tidyGeometry(part, depth + 1)) : parts } as Geometry;
}

/** The id, the properties and the foreign members of the object at `start` in valid JSON. */
export function attributesAt(text: string, start: number): Attributes {
  let id: string | undefined;
  let properties: Members | null = null;
  let foreign: Map<string, string> | undefined;
  for (const span of spansOf(text, start)) {
    const name = span.name.toLowerCase();
    if (name === "id" && (id === undefined || span.name === name)) id = valueText(text, span);
    else if (name === "properties") {
      if (text[span.start] === "{") properties = membersAt(text, span.start);
      // PHP writes an empty object as an empty array.
      else if (!["null", "[]"].includes(valueText(text, span))) throw structureError('"properties" must be an object');
    } else if (!NOT_FOREIGN.has(name) && name !== "arcs" && name !== "coordinates" && name !== "geometries") {
      foreign ??= new Map();
      foreign.set(span.name, valueText(text, span));
    }
  }
  return { id, properties, foreign };
}

/** Reads the text of a GeoJSON feature or geometry. */
export function parseFeature(text: string): Feature {
  const value: unknown = JSON.parse(text);
  const type = typeNamed(member(value, "type"));
  if (!type || type === "FeatureCollection" || type === "Topology") throw typeError("Feature or geometry", value);
  const geometry = type === "Feature" ? (member(value, "geometry") ?? null) : value;
  const { id, properties, foreign } = attributesAt(text, skipSpace(text, 0));
  return {
    id,
    properties,
    foreign,
    ...fromNested(geometry === null ? null : tidyGeometry(geometry, 0)),
    crs: crsOfMember(member(value, "crs") ?? member(geometry, "crs")),
  };
}
