import { RingworkError, type Shape } from "@ringwork/core";
import type { FlatGeometry } from "../feature.js";

/** A shape that is not a collection. */
export type Leaf = Exclude<Shape, { type: "collection" }>;

/** The types of geometry, as GeoJSON spells them. */
export type GeometryType =
  "Point" | "LineString" | "Polygon" | "MultiPoint" | "MultiLineString" | "MultiPolygon" | "GeometryCollection";

/** The type of a geometry, or `null` where there is none. */
export function geometryType({ shape, multi }: FlatGeometry): GeometryType | null {
  switch (shape?.type) {
    case "polygons":
      return multi || shape.polygonOffsets.length > 2 ? "MultiPolygon" : "Polygon";
    case "lines":
      return multi || shape.lineOffsets.length > 2 ? "MultiLineString" : "LineString";
    case "points":
      return multi || shape.xy.length > 2 ? "MultiPoint" : "Point";
    case "collection":
      return "GeometryCollection";
    default:
      return null;
  }
}

/** The members of a collection. Any other geometry has none. */
export function partsOf({ shape, parts }: FlatGeometry): readonly FlatGeometry[] {
  if (shape?.type !== "collection") return [];
  // Where nothing says otherwise, a shape without parts is a multi-geometry, as in `@ringwork/geojson`.
  const bare = (part: Shape): FlatGeometry => ({ shape: part, multi: "xy" in part && part.xy.length === 0 });
  return shape.parts.map((part, index) => (parts?.[index]?.shape === part ? parts[index] : bare(part)));
}

/** A collection of geometries. */
export function collectionOf(parts: readonly FlatGeometry[]): FlatGeometry {
  const shapes = parts.map(({ shape }): Shape => shape ?? { type: "collection", parts: [] });
  return { shape: { type: "collection", parts: shapes }, parts };
}

/** Whether a geometry, or any member of it, has heights or measures. */
export function hasOrdinate(geometry: FlatGeometry, name: "z" | "m"): boolean {
  if (geometry.shape?.type === "collection") return partsOf(geometry).some((part) => hasOrdinate(part, name));
  return geometry.shape !== null && geometry[name] !== undefined;
}

/** Refuses heights or measures that were left over from another shape. */
export function checkOrdinates({ z, m, tails }: FlatGeometry, { xy }: Leaf): void {
  const count = xy.length / 2;
  if ((z && z.length !== count) || (m && m.length !== count) || (tails && tails.length !== count)) {
    const reason = `The heights or measures are not those of the ${count} vertices. Change a shape with withShape`;
    throw new RingworkError("INVALID_STRUCTURE", reason);
  }
}

/** The indexes of the members of a multipoint that have no ordinates, if there are any. */
export function emptyAmong(points: readonly ArrayLike<unknown>[]): Pick<FlatGeometry, "emptyPoints"> {
  if (points.every(({ length }) => length > 0)) return {};
  return { emptyPoints: points.flatMap(({ length }, index) => (length > 0 ? [] : index)) };
}

/** The members of a geometry, with its empty points back in their places. */
export function withEmptyPoints<T>({ shape, emptyPoints }: FlatGeometry, members: T[], empty: () => T): T[] {
  if (!emptyPoints || shape?.type !== "points") return members;
  const places = new Set(emptyPoints);
  let next = 0;
  return Array.from({ length: members.length + places.size }, (_, index) =>
    places.has(index) || next === members.length ? empty() : members[next++],
  );
}
