import fc from "fast-check";
import { hardPair } from "./hard-cases.js";
import { randomFrom } from "./shapes.js";

export { asGeometry as multi, rectangle } from "./shapes.js";

/** A closed ring from x0, y0, x1, y1, … */
export const ring = (...xy: number[]) =>
  Array.from({ length: xy.length / 2 + 1 }, (_, i) => [xy[(2 * i) % xy.length], xy[(2 * i + 1) % xy.length]]);

/** A seeded stream of numbers from 0 up to 1. */
export const anyRandom = fc.nat().map(randomFrom);

/** MultiPolygon coordinates of any rings, valid or not, with the given ordinates. */
export function anyArea(ordinate: fc.Arbitrary<number>) {
  const closed = fc
    .array(fc.tuple(ordinate, ordinate), { minLength: 3, maxLength: 8 })
    .map((points) => ring(...points.flat()));
  return fc.array(fc.array(closed, { minLength: 1, maxLength: 3 }), { maxLength: 3 });
}

const gridArea = anyArea(fc.integer({ min: 0, max: 7 }));
const smoothArea = anyArea(fc.noBias(fc.nat()).map((n) => n / 2 ** 28 - 4));

/** Two areas: on a small grid where everything touches, in general position, or nearly degenerate. */
export const anyPair = fc.oneof(
  fc.tuple(gridArea, gridArea),
  fc.tuple(smoothArea, smoothArea),
  fc.nat().map((seed) => hardPair(randomFrom(seed))),
);
