import { at } from "../errors.js";
import { viewPolygons } from "../shape/areas.js";
import type { Polygons, Shape } from "../shape/shape.js";
import { largestIn } from "../spatial/boxes.js";
import { snapLeaves } from "./snap.js";

/** What counts as rounding noise, relative to the largest coordinate: about a hundred units in the last place. */
const NOISE = 3e-14;

function isWhole(vertex: number, xy: Float64Array): boolean {
  return Number.isInteger(xy[2 * vertex]) && Number.isInteger(xy[2 * vertex + 1]);
}

/**
 * Makes the outlines of two areas agree exactly wherever they differ only by rounding, ready for an overlay.
 *
 * An overlay rounds its crossings, so its result strays a hair from the edges that it came from, and a second overlay
 * with the same edges leaves slivers. This moves nothing by more than 1e-13 of the largest coordinate, and takes whole
 * numbers to be exact. The two results need not be valid.
 */
export function snapTogether(a: Shape, b: Shape): [Polygons, Polygons] {
  const areas = [a, b].map((shape, operand) => at({ operand }, () => viewPolygons(shape)));
  const tolerance = NOISE * Math.max(largestIn(areas[0].xy), largestIn(areas[1].xy));
  const [first, second] = snapLeaves(areas, { tolerance, isFixed: isWhole });
  return [first, second];
}
