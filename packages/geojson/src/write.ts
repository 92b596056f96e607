import { coordinatesOf, type Lines, type Points, type Polygons, type Shape } from "@ringwork/core";
import type { Geometry, MultiLineString, MultiPoint, MultiPolygon, Polygon } from "geojson";

export function toMultiPolygon(shape: Polygons): MultiPolygon {
  return { type: "MultiPolygon", coordinates: coordinatesOf(shape) };
}

export function toMultiLineString(shape: Lines): MultiLineString {
  return { type: "MultiLineString", coordinates: coordinatesOf(shape) };
}

export function toMultiPoint(shape: Points): MultiPoint {
  return { type: "MultiPoint", coordinates: coordinatesOf(shape) };
}

/** What a shape is written as: an area for polygons. */
export type GeometryFor<S extends Shape> = S extends Polygons ? Polygon | MultiPolygon : Geometry;

/** A shape as a geometry: a single one where it has one part, and else a multi-geometry. Open rings are closed. */
export function fromShape<S extends Shape>(shape: S): GeometryFor<S>;
export function fromShape(shape: Shape): Geometry {
  switch (shape?.type) {
    case "collection":
      return { type: "GeometryCollection", geometries: shape.parts.map(fromShape) };
    case "points": {
      const many = toMultiPoint(shape);
      return many.coordinates.length === 1 ? { type: "Point", coordinates: many.coordinates[0] } : many;
    }
    case "lines": {
      const many = toMultiLineString(shape);
      return many.coordinates.length === 1 ? { type: "LineString", coordinates: many.coordinates[0] } : many;
    }
    default: {
      const many = toMultiPolygon(shape);
      for (const ring of many.coordinates.flat()) {
        const [first, last] = [ring[0], ring[ring.length - 1]];
        if (first && (first[0] !== last[0] || first[1] !== last[1])) ring.push([...first]);
      }
      return many.coordinates.length === 1 ? { type: "Polygon", coordinates: many.coordinates[0] } : many;
    }
  }
}
