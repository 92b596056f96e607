import { coordinatesOf, polygonsFrom } from "@ringwork/core";
import { bridgeRings } from "@ringwork/core/kit";
import { pointsShape } from "../shapes/point.js";
import { Polygon } from "../shapes/polygon.js";
import { openRing, ringsOf, validShape } from "../shapes/rings.js";
import type { Shape } from "../shapes/shape.js";

/** A polygon from x0, y0, x1, y1, … */
export function polygonFromFlat(numbers: readonly number[]): Polygon {
  return new Polygon(Array.from({ length: numbers.length / 2 }, (_, i) => [numbers[2 * i], numbers[2 * i + 1]]));
}

/** A shape as flat, open rings without holes. A lone ring is kept as it is; holes are bridged to their shells. */
export function flatRings(shape: Shape): number[][] {
  const rings = ringsOf(shape);
  if (rings.length > 1) return coordinatesOf(validShape(shape)).map((part) => bridgeRings(polygonsFrom([part])).flat());
  const { xy } = pointsShape(openRing(rings[0]));
  return xy.length >= 6 ? [Array.from(xy)] : [];
}
