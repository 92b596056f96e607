import { at, RingworkError } from "../errors.js";
import { areasOf, joinAreas } from "../shape/areas.js";
import { readPolygons, writePolygons } from "../shape/coordinates.js";
import type { PolygonBuffer } from "../shape/polygon-buffer.js";
import type { PolygonCoordinates, Polygons, Shape, XY } from "../shape/shape.js";
import { NOTHING } from "./combine.js";
import { type OverlayOptions, optionError, settingsOf } from "./options.js";
import { overlay } from "./overlay.js";
import { DIFFERENCE, INTERSECTION, UNION, XOR } from "./rules.js";
import { giveBackWorkspace, takeWorkspace } from "./workspace.js";

/** The name of a boolean operation. */
export type Operation = "union" | "intersection" | "difference" | "xor";

/** An overlay of checked buffers, as a shape. */
export function overlayToShape(
  operation: number,
  first: PolygonBuffer,
  second: PolygonBuffer,
  options?: OverlayOptions,
): Polygons {
  const space = takeWorkspace(settingsOf(options));
  const shape = overlay(space, operation, first, second).toShape();
  giveBackWorkspace(space);
  return shape;
}

function binary(operation: number, a: Shape, b: Shape, options?: OverlayOptions): Polygons {
  const first = joinAreas(at({ operand: 0 }, () => areasOf(a)));
  const second = joinAreas(at({ operand: 1 }, () => areasOf(b)));
  return overlayToShape(operation, first, second, options);
}

/** The area in `a` or `b`, as valid polygons. */
export function union(a: Shape, b: Shape, options?: OverlayOptions): Polygons {
  return binary(UNION, a, b, options);
}

/** The area in both `a` and `b`, as valid polygons. Empty when they only touch. */
export function intersection(a: Shape, b: Shape, options?: OverlayOptions): Polygons {
  return binary(INTERSECTION, a, b, options);
}

/** The area in `a` and not in `b`, as valid polygons. */
export function difference(a: Shape, b: Shape, options?: OverlayOptions): Polygons {
  return binary(DIFFERENCE, a, b, options);
}

/** The area in exactly one of `a` and `b`, as valid polygons. */
export function xor(a: Shape, b: Shape, options?: OverlayOptions): Polygons {
  return binary(XOR, a, b, options);
}

/** The area in any of the shapes, as valid polygons. Much faster than adding them one by one. */
export function unionAll(shapes: readonly Shape[], options?: OverlayOptions): Polygons {
  if (!Array.isArray(shapes)) throw optionError("The input of unionAll", "an array of shapes", shapes);
  const areas = shapes.flatMap((shape, operand) => at({ operand }, () => areasOf(shape)));
  return overlayToShape(UNION, joinAreas(areas), NOTHING, options);
}

/** The region that the polygons of a shape enclose, however their rings cross or nest, as valid polygons. */
export function makeValid(shape: Shape, options?: OverlayOptions): Polygons {
  return overlayToShape(UNION, joinAreas(areasOf(shape)), NOTHING, options);
}

function tableOf(operation: Operation): number {
  if (operation === "union") return UNION;
  if (operation === "intersection") return INTERSECTION;
  if (operation === "difference") return DIFFERENCE;
  if (operation === "xor") return XOR;
  throw optionError("The operation", "union, intersection, difference or xor", operation);
}

/**
 * A boolean operation from nested arrays to nested arrays, as in a GeoJSON MultiPolygon. It builds no shapes on the way,
 * which for small polygons would cost more than the operation. The union with `[]` repairs and merges `a`.
 */
export function overlayCoordinates(
  operation: Operation,
  a: PolygonCoordinates,
  b: PolygonCoordinates,
  options?: OverlayOptions,
): XY[][][] {
  const table = tableOf(operation);
  const space = takeWorkspace(settingsOf(options));
  let operand = 0;
  try {
    readPolygons(a, space.first);
    operand = 1;
    readPolygons(b, space.second);
  } catch (error) {
    throw error instanceof RingworkError ? error.within({ operand }) : error;
  }
  const polygons = writePolygons(overlay(space, table, space.first, space.second));
  giveBackWorkspace(space);
  return polygons;
}
