// Turf reads many objects without a look at their `type`. Data that relies on that is labelled here by what it holds.
import type { Input } from "@ringwork/geojson";
import type { Feature, Position } from "geojson";

/** The members that GeoJSON defines. Map libraries serve some by getters, which a spread does not see. */
const MEMBERS = ["type", "id", "bbox", "properties", "geometry", "features", "geometries", "coordinates"];

/** How many arrays lie around a number in the coordinates of a Polygon. */
const POLYGON_DEPTH = 3;

/** A shallow copy of a GeoJSON object, in which each member of the format is a plain property. */
export function plain<T extends object>(object: T): T {
  const copy = { ...object } as Record<string, unknown>;
  for (const name of MEMBERS) {
    const member: unknown = Reflect.get(object, name);
    if (member !== undefined) copy[name] = member;
  }
  return copy as T;
}

function lacksFeatureLabel(member: unknown): member is Feature {
  if (typeof member !== "object" || member === null || (member as Feature).type === "Feature") return false;
  return "geometry" in member && !("coordinates" in member);
}

/** The input, or a copy in which each member of a FeatureCollection that has a `geometry` is a Feature. */
export function withFeatureLabels<T extends Input | undefined>(input: T): T {
  if (input?.type !== "FeatureCollection" || !Array.isArray(input.features)) return input;
  const members: readonly unknown[] = input.features;
  if (!members.some(lacksFeatureLabel)) return input;
  const features = members.map((member) =>
    lacksFeatureLabel(member) ? { ...plain(member), type: "Feature" } : member,
  );
  return { ...plain(input), features } as T;
}

/** How many arrays lie around the first number, up to one more than in any geometry. 0 when there is no number. */
function depthOf(coordinates: unknown): number {
  let item = coordinates;
  let depth = 0;
  for (; Array.isArray(item) && depth <= POLYGON_DEPTH + 1; depth++) item = item[0];
  return typeof item === "number" ? depth : 0;
}

function isClosed(path: Position[]): boolean {
  return Array.isArray(path) && path[0]?.[0] === path.at(-1)?.[0] && path[0]?.[1] === path.at(-1)?.[1];
}

/** The polygons of a geometry whose coordinates are nested as an area's, whatever its label. They are not checked. */
export function polygonsByDepth(geometry: Input | undefined): Position[][][] | undefined {
  const coordinates = (geometry as { coordinates?: unknown } | null | undefined)?.coordinates;
  const depth = depthOf(coordinates);
  if (depth === POLYGON_DEPTH + 1) return coordinates as Position[][][];
  if (depth !== POLYGON_DEPTH) return undefined;
  const rings = coordinates as Position[][];
  // Open lines under their own label are no area that was mislabelled, but a mistake.
  return geometry?.type === "MultiLineString" && !rings.every(isClosed) ? undefined : [rings];
}
