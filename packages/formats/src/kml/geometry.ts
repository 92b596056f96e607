import { RingworkError } from "@ringwork/core";
import type { Geometry, Position } from "geojson";
import type { Warn } from "../table/values.js";
import { quote } from "../words.js";
import { childrenOf, type Element, textOf } from "./xml.js";

// @tmcw/togeojson is not used: it makes a shell of a hole that comes first, and silently drops or shifts a position
// that has a space after a comma or a word for a number.

export const DECIMAL = /^[-+]?(\d+(\.\d*)?|\.\d+)(e[-+]?\d+)?$/i;

function positionOf(numbers: readonly string[], { line }: Element): Position {
  if (numbers.length >= 2 && numbers.length <= 3 && numbers.every((text) => DECIMAL.test(text))) {
    return numbers.map(Number);
  }
  const reason = `Expected longitude,latitude and perhaps a height in this KML, found ${quote(numbers.join())}`;
  throw new RingworkError("INVALID_COORDINATE", reason, { line });
}

/** Space sets positions apart, unless it stands beside a comma. */
function positionsOf(element: Element): Position[] {
  const [list] = childrenOf(element, "coordinates");
  const text = list?.text.trim().replace(/\s+/g, " ").replace(/ ?, ?/g, ",");
  return text ? text.split(" ").map((tuple) => positionOf(tuple.split(","), list)) : [];
}

function closed(ring: Position[]): Position[] {
  const [first, last] = [ring[0], ring[ring.length - 1]];
  return !first || (first[0] === last[0] && first[1] === last[1]) ? ring : [...ring, first];
}

function polygonOf(element: Element): Geometry {
  const ringsOf = (side: string): Position[][] =>
    childrenOf(element, side)
      // Some writers leave the LinearRing out, and put its coordinates right in the boundary.
      .flatMap((boundary) => [boundary, ...childrenOf(boundary, "LinearRing")])
      .map((ring) => closed(positionsOf(ring)))
      .filter((ring) => ring.length > 0);
  const [shells, holes] = [ringsOf("outerBoundaryIs"), ringsOf("innerBoundaryIs")];
  const isBare = childrenOf(element, "LinearRing").length + childrenOf(element, "coordinates").length > 0;
  if (shells.length > 1 || (shells.length === 0 && (holes.length > 0 || isBare))) {
    const reason = `A Polygon of KML needs one ring in an outerBoundaryIs, and this has ${shells.length}`;
    throw new RingworkError("INVALID_STRUCTURE", reason, { line: element.line });
  }
  return { type: "Polygon", coordinates: [...shells, ...holes] };
}

/** Members of one type make a multi-geometry, and any others a collection. */
function together(geometries: Geometry[]): Geometry {
  const type = geometries[0]?.type;
  if (!/^(Point|LineString|Polygon)$/.test(type) || geometries.some((other) => other.type !== type)) {
    return { type: "GeometryCollection", geometries };
  }
  const members = geometries.map((member) => ("coordinates" in member ? member.coordinates : []));
  return { type: `Multi${type}`, coordinates: members.filter(({ length }) => length > 0) } as Geometry;
}

function geometryOf(element: Element, warn: Warn): Geometry | undefined {
  switch (element.name) {
    case "Point": {
      const positions = positionsOf(element);
      if (positions.length > 1) return { type: "MultiPoint", coordinates: positions };
      return { type: "Point", coordinates: positions[0] ?? [] };
    }
    case "LineString":
      return { type: "LineString", coordinates: positionsOf(element) };
    case "LinearRing":
      return { type: "LineString", coordinates: closed(positionsOf(element)) };
    case "Polygon":
      return polygonOf(element);
    case "Track": {
      if (childrenOf(element, "when").length > 0) warn("A track is read as a line, without its times");
      if (childrenOf(element, "ExtendedData").length > 0) warn("The values along a track are left out");
      const coords = childrenOf(element, "coord").filter(({ text }) => text.trim());
      const coordinates = coords.map((coord) => positionOf(coord.text.trim().split(/\s+/), coord));
      return coordinates.length === 1
        ? { type: "Point", coordinates: coordinates[0] }
        : { type: "LineString", coordinates };
    }
    case "Model": {
      warn("A model is read as the point where it stands");
      const [location] = childrenOf(element, "Location");
      const numbers = ["longitude", "latitude", "altitude"].map((name) => textOf(location, name) ?? "0");
      return location && { type: "Point", coordinates: positionOf(numbers, location) };
    }
    case "MultiGeometry":
    case "MultiTrack":
      return together(geometriesIn(element, warn));
    default:
      return undefined;
  }
}

function geometriesIn(element: Element, warn: Warn): Geometry[] {
  return element.children.flatMap((child) => geometryOf(child, warn) ?? []);
}

/** The geometry of a placemark. */
export function placemarkGeometry(placemark: Element, warn: Warn): Geometry | null {
  const geometries = geometriesIn(placemark, warn);
  return geometries.length > 1 ? together(geometries) : (geometries[0] ?? null);
}
