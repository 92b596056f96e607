import { dropCollinearPositions } from "@ringwork/core/kit";
import type { AllGeoJSON } from "@turf/helpers";
import type { Position } from "geojson";
import { pathsOf, type Simple } from "./input.js";
import { reshaped } from "./reshape.js";

/** A closed ring with fewer positions encloses nothing. */
const SMALLEST_RING = 4;

function cleanLine(line: Position[]): Position[] {
  return dropCollinearPositions(line, false);
}

function cleanPolygon(rings: Position[][]): Position[][] {
  const cleaned = rings.map((ring) => dropCollinearPositions(ring, true));
  return cleaned[0]?.length >= SMALLEST_RING ? cleaned.filter((ring) => ring.length >= SMALLEST_RING) : [];
}

function cleaned(geometry: Simple): Simple {
  switch (geometry.type) {
    case "Point":
      return { type: "Point", coordinates: geometry.coordinates.slice() };
    case "MultiPoint": {
      const distinct = new Map((pathsOf(geometry)[0] ?? []).map((position) => [String(position), position.slice()]));
      return { type: "MultiPoint", coordinates: Array.from(distinct.values()) };
    }
    case "LineString":
      return { type: "LineString", coordinates: cleanLine(geometry.coordinates) };
    case "MultiLineString":
      return { type: "MultiLineString", coordinates: geometry.coordinates.map(cleanLine) };
    case "Polygon":
      return { type: "Polygon", coordinates: cleanPolygon(geometry.coordinates) };
    default:
      return {
        type: "MultiPolygon",
        coordinates: geometry.coordinates.map(cleanPolygon).filter(({ length }) => length),
      };
  }
}

/**
 * Drops repeated positions, and those that lie straight between their neighbours. A ring that has no three corners left
 * is dropped, a shell with its holes. Everything else is kept, Z included.
 */
export function cleanCoords<T extends AllGeoJSON>(geojson: T, options?: { mutate?: boolean }): T {
  // Turf takes a bare `true` as well, and passes over the index that `map` hands it.
  const mutate: unknown = typeof options === "object" ? options?.mutate : options;
  return reshaped(geojson, mutate === true, cleaned);
}
