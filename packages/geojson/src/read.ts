import { linesFrom, pointsFrom, polygonsFrom, RingworkError, type Shape } from "@ringwork/core";
import { at, placed } from "@ringwork/core/kit";
import type { Position } from "geojson";
import { type Input, type Simple, walk } from "./walk.js";

/** The one member of a single geometry as a list, which is empty when the geometry is. */
function listOf<T extends unknown[]>(member: T): T[] {
  return member.length > 0 ? [member] : [];
}

function multiPointToShape(positions: Position[]): Shape {
  const isEmpty = (position: Position): boolean => Array.isArray(position) && position.length === 0;
  if (!positions.some(isEmpty)) return pointsFrom(positions);
  // Empty members are dropped last, so that an error counts positions as the caller does.
  const { xy } = pointsFrom(positions.map((position) => (isEmpty(position) ? [0, 0] : position)));
  return { type: "points", xy: xy.filter((_, i) => !isEmpty(positions[i >> 1])) };
}

function simpleToShape(geometry: Simple): Shape {
  switch (geometry.type) {
    case "Point":
      return pointsFrom(listOf(geometry.coordinates));
    case "MultiPoint":
      return multiPointToShape(geometry.coordinates);
    case "LineString":
      return linesFrom(listOf(geometry.coordinates));
    case "MultiLineString":
      return linesFrom(geometry.coordinates);
    default:
      return polygonsFrom(polygonsOf(geometry));
  }
}

/** A GeoJSON object as a shape. Collections keep their members, in order. */
export function toShape(input: Input): Shape {
  return walk(input, simpleToShape, (parts) => ({ type: "collection", parts }));
}

/** As {@link toShape}, with the argument named in errors. */
export function operandToShape(input: Input, operand: number): Shape {
  try {
    return toShape(input);
  } catch (error) {
    throw placed(error, { operand });
  }
}

function isWrongType(error: unknown): boolean {
  return error instanceof RingworkError && error.code === "WRONG_TYPE";
}

/** Runs an operation. A shape knows nothing of features, so a geometry of the wrong kind is looked for in the input. */
export function onShape<T>(input: Input, operation: (shape: Shape) => T): T {
  const shape = toShape(input);
  try {
    return operation(shape);
  } catch (error) {
    if (isWrongType(error)) walk<unknown>(input, (geometry) => operation(toShape(geometry)), Array.of);
    throw error;
  }
}

/** As {@link onShape}, for two operands. */
export function onShapes<T>(a: Input, b: Input, operation: (a: Shape, b: Shape) => T): T {
  const [first, second] = [operandToShape(a, 0), operandToShape(b, 1)];
  try {
    return operation(first, second);
  } catch (error) {
    if (isWrongType(error)) {
      const nothing = toShape(null);
      at({ operand: 0 }, () => onShape(a, (shape) => operation(shape, nothing)));
      at({ operand: 1 }, () => onShape(b, (shape) => operation(nothing, shape)));
    }
    throw error;
  }
}

/** The coordinates of an area as those of a MultiPolygon, unchecked. Other geometries must be empty. */
export function polygonsOf(geometry: Simple): Position[][][] {
  if (geometry.type === "MultiPolygon") return geometry.coordinates;
  if (geometry.type === "Polygon") return listOf(geometry.coordinates);
  if (geometry.coordinates.length === 0) return [];
  throw new RingworkError("WRONG_TYPE", `Expected a Polygon or a MultiPolygon, found a ${geometry.type}`);
}
