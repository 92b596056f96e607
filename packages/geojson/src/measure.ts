import * as core from "@ringwork/core";
import { toShape } from "./read.js";
import type { Input } from "./walk.js";

/** The planar area, in squared coordinate units. Rings that cross or overlap need `makeValid` first. */
export function area(input: Input): number {
  return core.area(toShape(input));
}

/** The planar length of the lines plus the perimeter of the polygons, holes included. */
export function length(input: Input): number {
  return core.length(toShape(input));
}

/** The smallest box around the vertices, or `null` when there are none. */
export function bounds(input: Input): core.Bounds | null {
  return core.bounds(toShape(input));
}
