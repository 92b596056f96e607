import fc from "fast-check";
import { expect, test } from "vitest";
import { geosInvalidity } from "../../../testing/geos.js";
import { geojson } from "../src/geojson.js";
import { collectionOf, polygon, write } from "./support.js";

async function rounded(geometries, precision) {
  const { text, warnings } = await write(geojson, collectionOf(geometries), { precision });
  return { text, warnings, geometries: JSON.parse(text).features.map(({ geometry }) => geometry) };
}

test("neighbours keep their border, and heights stay as they are", async () => {
  const border = [1.23456, -0.001, 0.98765, 1.00499];
  const point = { type: "Point", coordinates: [0.126, 1e99, 0.126] };
  expect(await rounded([polygon([0, 0, ...border]), polygon([3, 0, ...border]), point], 2)).toMatchObject({
    geometries: [
      polygon([0, 0, 1.23, 0, 0.99, 1]),
      polygon([3, 0, 1.23, 0, 0.99, 1]),
      { coordinates: [0.13, 1e99, 0.126] },
    ],
    warnings: [],
  });
});

test("a valid polygon stays valid, and a repair or a loss is told", async () => {
  const radii = fc.array(fc.integer({ min: 1, max: 400 }), { minLength: 5, maxLength: 24 });
  let repairs = 0;
  await fc.assert(
    fc.asyncProperty(radii, async (list) => {
      const turn = (2 * Math.PI) / list.length;
      const ring = list.flatMap((radius, at) => [
        (radius * Math.cos(at * turn)) / 1000,
        (radius * Math.sin(at * turn)) / 1000,
      ]);
      const naive = polygon(ring.map((value) => Math.round(value * 10) / 10 + 0));
      const { text, warnings, geometries } = await rounded([polygon(ring)], 1);
      expect(geometries[0] ? geosInvalidity(geometries[0]) : "").toBe("");
      expect(text).not.toMatch(/\.\d\d/);
      expect(warnings).toHaveLength(geosInvalidity(naive) ? 1 : 0);
      repairs += warnings.length;
    }),
  );
  expect(repairs).toBeGreaterThan(10);
  expect(await rounded([polygon([0, 0, 0.1, 0, 0, 0.1])], 0)).toMatchObject({
    geometries: [null],
    warnings: [expect.stringContaining("without an area")],
  });
});

test.each([-1, 0.5, 16, "2"])("%j is no precision", (precision) =>
  expect(rounded([], precision)).rejects.toThrow(/decimal places/),
);
