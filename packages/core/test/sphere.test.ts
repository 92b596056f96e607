import { expect, test } from "vitest";
import { bounds, linesFrom, pointsFrom, polygonsFrom, sphericalArea, sphericalBuffer } from "../src/index.js";

const box = (w, s, e, n) => [w, e, e, w].map((x, i) => [x, i < 2 ? s : n]);

test("sphericalArea is the solid angle, for open rings in either direction", () => {
  expect(sphericalArea(polygonsFrom([[box(-180, -90, 180, 90)]]))).toBeCloseTo(4 * Math.PI, 12);
  // The band up to 30° is a quarter of the sphere.
  expect(sphericalArea(polygonsFrom([[box(0, 0, 90, 90).reverse(), box(0, 0, 45, 30)]]))).toBeCloseTo(
    Math.PI / 2 - Math.PI / 8,
    12,
  );
});

test.each([0.001, 0.5, 2.5])("a disc of %d radians has the area of a spherical cap", (angle) => {
  const disc = sphericalBuffer(pointsFrom([[170, 60]]), angle, { quadrantSegments: 16 });
  expect(sphericalArea(disc) / (2 * Math.PI * (1 - Math.cos(angle)))).toBeCloseTo(1, 2);
});

test("the buffer of the equator is a band", () => {
  const equator = linesFrom([[-180, 0, 180].map((x) => [x, 0])]);
  const band = sphericalBuffer(equator, Math.PI / 18, { cap: "flat" });
  expect(bounds(band).map((side) => Math.round(side * 10) / 10)).toEqual([-180, -10, 180, 10]);
  expect(band.ringOffsets).toHaveLength(2);
});

test("points that are buffered in batches cover as much as their discs", () => {
  const points = Array.from({ length: 30 }, (_, i) => [10 * (i % 15), 0]);
  const discs = sphericalBuffer(pointsFrom(points), 0.01, { quadrantSegments: 10_000 });
  expect(discs.polygonOffsets.length - 1).toBe(15);
  expect(sphericalArea(discs) / (15 * 2 * Math.PI * (1 - Math.cos(0.01)))).toBeCloseTo(1, 5);
});
