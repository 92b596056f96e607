import { at } from "../errors.js";
import { optionError } from "../options/check.js";
import { type OverlayOptions, settingsOf } from "../options/settings.js";
import { areasOf, joinAreas } from "../shape/areas.js";
import type { PolygonBuffer } from "../shape/polygon-buffer.js";
import type { Polygons, Shape } from "../shape/shape.js";
import { NOTHING } from "./combine.js";
import { intersect, subtract } from "./cropped-operations.js";
import { exclude, type Operation, perform, unite } from "./overlay.js";
import { uniteMany } from "./twins.js";
import { giveBackWorkspace, takeWorkspace } from "./workspace.js";

function run(operation: Operation, first: PolygonBuffer, second: PolygonBuffer, options?: OverlayOptions): Polygons {
  const space = takeWorkspace(settingsOf(options));
  const shape = perform(operation, space, first, second).toShape();
  giveBackWorkspace(space);
  return shape;
}

function binary(operation: Operation, a: Shape, b: Shape, options?: OverlayOptions): Polygons {
  const first = joinAreas(at({ operand: 0 }, () => areasOf(a)));
  const second = joinAreas(at({ operand: 1 }, () => areasOf(b)));
  return run(operation, first, second, options);
}

/** The area in `a` or `b`, as valid polygons. */
export function union(a: Shape, b: Shape, options?: OverlayOptions): Polygons {
  return binary(unite, a, b, options);
}

/** The area in both `a` and `b`, as valid polygons. Empty when they only touch. */
export function intersection(a: Shape, b: Shape, options?: OverlayOptions): Polygons {
  return binary(intersect, a, b, options);
}

/** The area in `a` and not in `b`, as valid polygons. */
export function difference(a: Shape, b: Shape, options?: OverlayOptions): Polygons {
  return binary(subtract, a, b, options);
}

/** The area in exactly one of `a` and `b`, as valid polygons. */
export function xor(a: Shape, b: Shape, options?: OverlayOptions): Polygons {
  return binary(exclude, a, b, options);
}

/** The area in any of the shapes, as valid polygons. Much faster than adding them one by one. */
export function unionAll(shapes: readonly Shape[], options?: OverlayOptions): Polygons {
  if (!Array.isArray(shapes)) throw optionError("The input of unionAll", "an array of shapes", shapes);
  const areas = shapes.flatMap((shape, operand) => at({ operand }, () => areasOf(shape)));
  return run(uniteMany, joinAreas(areas), NOTHING, options);
}

/** The region that the polygons of a shape enclose, however their rings cross or nest, as valid polygons. */
export function makeValid(shape: Shape, options?: OverlayOptions): Polygons {
  return run(unite, joinAreas(areasOf(shape)), NOTHING, options);
}
