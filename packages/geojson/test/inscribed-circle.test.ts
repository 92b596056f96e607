import fc from "fast-check";
import { expect, test } from "vitest";
import { atlas } from "../../../testing/atlas.js";
import { geos, geosNumber, geosResult } from "../../../testing/geos.js";
import { anyArea, multi, rectangle, ring } from "../../../testing/polygons.js";
import { placed, radial, repeat } from "../../../testing/shapes.js";
import { inscribedCircle, locate, makeValid } from "../src/index.js";

function geosRadius(area, tolerance) {
  const line = geosResult([area], (pointer) => geos.GEOSMaximumInscribedCircle(pointer, tolerance));
  return geosNumber([line], geos.GEOSLength);
}

function expectAsGeos(area, tolerance) {
  const region = makeValid(area);
  const circle = inscribedCircle(area, { tolerance });
  if (region.coordinates.length === 0) {
    expect(circle).toBeNull();
    return;
  }
  const expected = geosRadius(region, tolerance);
  expect(Math.abs(circle.radius - expected)).toBeLessThanOrEqual(tolerance);
  expect(inscribedCircle(area).radius).toBeGreaterThanOrEqual(expected * 0.999 - tolerance);
  expect(locate(region, ...circle.center)).toBe("interior");
  const rings = { type: "MultiLineString", coordinates: region.coordinates.flat() };
  const center = { type: "Point", coordinates: circle.center };
  expect(circle.radius).toBeCloseTo(geosNumber([rings, center], geos.GEOSDistance), 10);
}

test("agrees with GEOS on integer grids, valid or not", () => {
  fc.assert(
    fc.property(anyArea(fc.integer({ min: 0, max: 8 })), (area) => expectAsGeos(multi(area), 1e-3)),
    { numRuns: 200 },
  );
});

test("agrees with GEOS on counties", () => {
  const { features } = atlas("us-atlas/counties-10m", "counties");
  for (const { geometry } of features.filter((_, i) => i % 60 === 0)) expectAsGeos(geometry, 1e-4);
});

test("a ridge between parallel edges is no obstacle to a fine tolerance", () => {
  for (const angle of [0, 0.3, Math.PI / 4]) {
    const strip = multi(placed([[rectangle(0, 0, 500, 3)]], angle));
    expect(inscribedCircle(strip, { tolerance: 1e-10 }).radius).toBeCloseTo(1.5, 9);
  }
  // These ridges lie on the sides of cells.
  for (const height of [1, 2, 3, 8]) {
    expect(inscribedCircle(multi([[rectangle(0, 0, 32, height)]]), { tolerance: 1e-12 }).radius).toBeCloseTo(
      height / 2,
      11,
    );
  }
  const band = multi([[radial(0, 0, 2000, () => 10), radial(0, 0, 2000, () => 8)]]);
  expect(inscribedCircle(band, { tolerance: 1e-9 }).radius).toBeCloseTo(1, 5);
});

test("finds the one place where a hole is missing from a lattice", () => {
  const holes = repeat(400, (i) => rectangle(2 + 4 * (i % 20), 2 + 4 * Math.floor(i / 20), 1, 1));
  const area = multi([[rectangle(0, 0, 81, 81), ...holes.filter((_, i) => i !== 147)]]);
  const { center, radius } = inscribedCircle(area, { tolerance: 1e-9 });
  expect(radius).toBeCloseTo(3.5, 8);
  for (const value of center) expect(value).toBeCloseTo(30.5, 6);
});

test("a tolerance larger than the area still gives a point inside", () => {
  const hook = multi([[ring(0, 0, 9, 0, 9, 1, 1, 1, 1, 9, 0, 9)]]);
  expect(locate(hook, ...inscribedCircle(hook, { tolerance: 100 }).center)).toBe("interior");
});

test.each([
  [1e-200, 0],
  [1e90, 0],
  [1, 1e12],
])("finds the incircle at a scale of %d and an offset of %d", (scale, offset) => {
  const { radius } = inscribedCircle(multi(placed([[ring(0, 0, 4, 0, 0, 3)]], 0, scale, offset, offset)));
  expect(radius / scale).toBeCloseTo(1, 2);
});

test("finds the larger of two specks far apart, and the inside of a sliver", () => {
  expect(inscribedCircle(multi([[rectangle(0, 0, 1, 1)], [rectangle(1e7, 1e7, 2, 2)]])).radius).toBeCloseTo(1, 2);
  const sliver = multi([[ring(0, 0, 1, 1, 0.3, 0.3 + 1e-12)]]);
  expect(locate(sliver, ...inscribedCircle(sliver).center)).toBe("interior");
});

test.each([1e-2, 1e-5, 1e-9])("finds the widest place of a sliver that is %d high", (height) => {
  // The radius of a triangle is twice its area over its perimeter.
  const expected = (100 * height) / (100 + Math.hypot(10, height) + Math.hypot(90, height));
  for (const angle of [0, 0.4, 2]) {
    const { radius } = inscribedCircle(multi(placed([[ring(0, 0, 100, 0, 10, height)]], angle)));
    expect(Math.abs(radius / expected - 1)).toBeLessThan(1e-3);
  }
});

test("has no answer without area, and refuses lines and bad options", () => {
  expect(inscribedCircle(null)).toBeNull();
  expect(inscribedCircle(multi([[ring(0, 0, 1, 1, 2, 2)]]))).toBeNull();
  expect(() => inscribedCircle({ type: "LineString", coordinates: ring(0, 0, 1, 1) })).toThrow(/found a LineString/);
  for (const options of [1, { tolerance: 0 }, { tolerance: "1" }]) {
    expect(() => inscribedCircle(null, options)).toThrow(/tolerance/);
  }
});
