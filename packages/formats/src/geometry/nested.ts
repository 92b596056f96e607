import { coordinatesOf, linesFrom, pointsFrom, polygonsFrom, RingworkError } from "@ringwork/core";
import { at } from "@ringwork/core/kit";
import type { Geometry, GeometryCollection, Position } from "geojson";
import type { FlatGeometry } from "../feature.js";
import { quote } from "../words.js";
import { checkOrdinates, collectionOf, emptyAmong, geometryType, type Leaf, partsOf, withEmptyPoints } from "./kind.js";

// Between flat geometries and the nested arrays of GeoJSON objects.

type Simple = Exclude<Geometry, GeometryCollection>;

const MAX_NESTING = 60;

function structureError(reason: string): RingworkError {
  return new RingworkError("INVALID_STRUCTURE", reason);
}

/** The shape of a geometry, and how deep its positions lie in its coordinates. */
function leafOf(geometry: Simple): [Leaf, number] {
  const listOf = <T extends unknown[]>(member: T): T[] => (member.length > 0 ? [member] : []);
  switch (geometry.type) {
    case "Point":
      return [pointsFrom(listOf(geometry.coordinates)), 0];
    case "MultiPoint":
      return [pointsFrom(geometry.coordinates.filter((point) => !Array.isArray(point) || point.length > 0)), 1];
    case "LineString":
      return [linesFrom(listOf(geometry.coordinates)), 1];
    case "MultiLineString":
      return [linesFrom(geometry.coordinates), 2];
    case "Polygon":
      return [polygonsFrom(listOf(geometry.coordinates)), 2];
    case "MultiPolygon":
      return [polygonsFrom(geometry.coordinates), 3];
    default:
      throw structureError(`Expected a GeoJSON geometry, found type ${quote(String((geometry as Geometry).type))}`);
  }
}

/** The ordinates after x and y. A fourth number is a measure by custom. */
function furtherOrdinates(positions: readonly Position[]): Pick<FlatGeometry, "z" | "m" | "tails"> {
  const ordinate = (index: number): Float64Array | undefined =>
    positions.some((position) => Number.isFinite(position[index]))
      ? Float64Array.from(positions, (position) => (Number.isFinite(position[index]) ? position[index] : Number.NaN))
      : undefined;
  const isPlain = positions.every(({ length, 2: z }) => length === 2 || (length === 3 && Number.isFinite(z)));
  const tailOf = (position: Position): string =>
    position.length > 2 ? `,${JSON.stringify(position.slice(2)).slice(1, -1)}` : "";
  return { z: ordinate(2), m: ordinate(3), tails: isPlain ? undefined : positions.map(tailOf) };
}

/** Checks a GeoJSON geometry, and makes it flat. */
export function fromNested(geometry: Geometry | null, depth = 0): FlatGeometry {
  if (geometry === null) return { shape: null };
  if (depth > MAX_NESTING) {
    throw new RingworkError("LIMIT_EXCEEDED", `GeoJSON objects may nest at most ${MAX_NESTING} deep`);
  }
  if (typeof geometry?.type !== "string") throw structureError("Expected a GeoJSON geometry, found no type");
  if (geometry.type === "GeometryCollection") {
    if (!Array.isArray(geometry.geometries)) throw structureError("A GeometryCollection needs an array of geometries");
    return collectionOf(
      geometry.geometries.map((part, index) => at({ geometry: index }, () => fromNested(part, depth + 1))),
    );
  }
  if (!Array.isArray(geometry.coordinates)) throw structureError(`A ${geometry.type} needs an array of coordinates`);
  const [shape, levels] = leafOf(geometry);
  const positions = ([geometry.coordinates] as unknown[]).flat(levels) as Position[];
  const filled = positions.filter((position) => position.length > 0);
  if (!filled.every(Array.isArray)) throw structureError("A position must be an array of numbers");
  const empties = geometry.type === "MultiPoint" && emptyAmong(positions);
  return { shape, multi: geometry.type.startsWith("Multi"), ...furtherOrdinates(filled), ...empties };
}

/** A flat geometry as GeoJSON, which has no place for measures. */
export function toNested(geometry: FlatGeometry): Geometry | null {
  const { shape, z, tails } = geometry;
  if (!shape) return null;
  if (shape.type === "collection") {
    return { type: "GeometryCollection", geometries: partsOf(geometry).flatMap((part) => toNested(part) ?? []) };
  }
  checkOrdinates(geometry, shape);
  const members: unknown[] = coordinatesOf(shape as Leaf & { type: "points" });
  if (z || tails) {
    const positions = members.flat({ points: 0, lines: 1, polygons: 2 }[shape.type]) as Position[];
    positions.forEach((position, vertex) => {
      if (tails) position.push(...JSON.parse(`[${tails[vertex].slice(1)}]`));
      else if (z && Number.isFinite(z[vertex])) position.push(z[vertex]);
    });
  }
  const type = geometryType(geometry);
  return {
    type,
    coordinates: type?.startsWith("Multi") ? withEmptyPoints(geometry, members, () => []) : (members[0] ?? []),
  } as Simple;
}
