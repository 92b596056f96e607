import { ifChanged } from "../coverage/unchanged.js";
import type { Polygons } from "../shape/shape.js";

/** Whether valid polygons have the very vertices of some given ones, in whatever order and direction of their rings. */
export function hasSameRings(given: Polygons, valid: Polygons): boolean {
  return given.xy.length === valid.xy.length && ifChanged([given], valid) === undefined;
}
