import { type Bounds, bounds } from "@ringwork/geojson";
import type { Polygon, Position } from "geojson";
import type { Item, Simple } from "./scene.js";

/** The rings, the lines or the list of points of a geometry. */
export function pathsOf(geometry: Simple): Position[][] {
  switch (geometry.type) {
    case "Point":
      return [[geometry.coordinates]];
    case "MultiPoint":
    case "LineString":
      return [geometry.coordinates];
    case "MultiPolygon":
      return geometry.coordinates.flat();
    default:
      return geometry.coordinates;
  }
}

/** A geometry of the same type with each path replaced. Paths are numbered as in {@link pathsOf}. */
export function mapPaths(geometry: Simple, change: (path: Position[], index: number) => Position[]): Simple {
  let index = 0;
  const next = (path: Position[]): Position[] => change(path, index++);
  switch (geometry.type) {
    case "Point":
      return { type: geometry.type, coordinates: next([geometry.coordinates])[0] };
    case "MultiPoint":
    case "LineString":
      return { type: geometry.type, coordinates: next(geometry.coordinates) };
    case "MultiPolygon":
      return { type: geometry.type, coordinates: geometry.coordinates.map((rings) => rings.map(next)) };
    default:
      return { type: geometry.type, coordinates: geometry.coordinates.map(next) };
  }
}

/** Whether two positions have the same x and y. */
export function samePosition(a: Position, b: Position): boolean {
  return a[0] === b[0] && a[1] === b[1];
}

/** A ring without the repeat of its first position. */
export function openRing(ring: Position[]): Position[] {
  return ring.length > 1 && samePosition(ring[0], ring[ring.length - 1]) ? ring.slice(0, -1) : ring;
}

/** The polygon with these corners. */
export function polygonOf(corners: readonly Position[]): Polygon {
  return { type: "Polygon", coordinates: [[...corners, corners[0]]] };
}

/** The box around some items, or `null` for none. */
export function boundsOf(items: readonly Item[]): Bounds | null {
  return bounds({ type: "GeometryCollection", geometries: items.map((item) => item.geometry) });
}
