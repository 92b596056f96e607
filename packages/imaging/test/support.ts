import { convert } from "@ringwork/core";
import { geojsonAdapter } from "@ringwork/geojson";
import { imagingAdapter, Polygon } from "@ringwork/imaging";
import fc from "fast-check";
import { expect } from "vitest";

export const pairs = (polygon) => polygon.points.map(({ x, y }) => [x, y]);

export const toGeoJson = (region) => convert(region, imagingAdapter, geojsonAdapter);

export const square = (x, y, side) => new Polygon([x, y], [x + side, y], [x + side, y + side], [x, y + side]);

/** A polygon with inner polygons. */
export function holding(outer, ...inner) {
  for (const polygon of inner) outer.addInnerPolygon(polygon);
  return outer;
}

/** A mask from rows of digits. */
export const maskOf = (rows) => ({
  data: Uint8Array.from(rows.join(""), Number),
  width: rows[0].length,
  height: rows.length,
});

/** Masks with labels up to `top`, from sparse to nearly full. */
export const masks = (top = 1) =>
  fc.tuple(fc.integer({ min: 1, max: 24 }), fc.integer({ min: 1, max: 16 }), fc.nat(8)).chain(([width, height, gaps]) =>
    fc
      .array(fc.noBias(fc.nat(10 * top - 1)), { minLength: width * height, maxLength: width * height })
      .map((draws) => ({
        data: Uint8Array.from(draws, (draw) => (draw % 10 <= gaps ? 0 : 1 + Math.floor(draw / 10))),
        width,
        height,
      })),
  );

/** Compares numbers, or nested arrays of them, within `tolerance` times the larger of 1 and the wanted value. */
export function expectNear(got, want, tolerance = 1e-9, label = "") {
  if (Array.isArray(want)) {
    expect(got.length, label).toBe(want.length);
    for (const [i, item] of want.entries()) expectNear(got[i], item, tolerance, label);
  } else {
    const error = Math.abs(got - want) / Math.max(1, Math.abs(want));
    expect(error, `${label}: ${got} for ${want}`).toBeLessThanOrEqual(tolerance);
  }
}

/** Expects a `RingworkError` with this code, and perhaps this message and place. */
export function expectRefusal(work, code, message = /./, place = {}) {
  const wanted = { name: "RingworkError", code, message: expect.stringMatching(message) };
  expect(work).toThrow(expect.objectContaining({ ...wanted, place: expect.objectContaining(place) }));
}
