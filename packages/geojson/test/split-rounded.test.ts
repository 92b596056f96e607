import fc from "fast-check";
import { expect, test } from "vitest";
import { atlas } from "../../../testing/atlas.js";
import { coverageFault } from "../../../testing/coverage.js";
import { anyRandom, multi, rectangle } from "../../../testing/polygons.js";
import { radial, randomFrom } from "../../../testing/shapes.js";
import { area, bounds, clip, closestPoints, makeValid, split } from "../src/index.js";

const line = (...coordinates) => ({ type: "LineString", coordinates });
const point = (coordinates) => ({ type: "Point", coordinates });
const sizes = (pieces) => pieces.map(area).sort((a, b) => a - b);

test("every county is split by its own clip of a line as by the line itself", () => {
  const random = randomFrom(1);
  const { features } = atlas("us-atlas/counties-10m", "counties");
  expect(features.length).toBeGreaterThan(3000);
  for (const { geometry } of features) {
    const [west, south, east, north] = bounds(geometry);
    const blade = line([west - 1, south + random() * (north - south)], [east + 1, south + random() * (north - south)]);
    const [whole, clipped] = [blade, clip(blade, geometry)].map((cutter) => sizes(split(geometry, cutter)));
    expect(clipped).toEqual(whole.map((size) => expect.closeTo(size, 10)));
  }
});

test("a blade may end on the boundary and on another blade, wherever the shape lies", () => {
  fc.assert(
    fc.property(anyRandom, fc.constantFrom(0, 50, 5e6), (random, offset) => {
      const outline = radial(offset, offset, 7, () => 10, random());
      const within = () => point([offset + 4 * random() - 2, offset + 4 * random() - 2]);
      const onEdge = (i) => closestPoints(line(outline[i], outline[i + 1]), within())[0];
      const across = line(onEdge(0), onEdge(3));
      const start = onEdge(5);
      const stem = line(start, closestPoints(across, point(start))[0]);
      const pieces = split(multi([[outline]]), { type: "GeometryCollection", geometries: [across, stem] });
      expect(pieces).toHaveLength(3);
      expect(coverageFault(pieces.map((piece) => [piece.coordinates]))).toBe("");
    }),
  );
});

test("an end that is short by more than rounding cuts nothing", () => {
  expect(split(multi([[rectangle(0, 0, 10, 10)]]), line([5, 0], [5, 10 - 1e-9]))).toHaveLength(1);
  expect(split(multi([[rectangle(1e14, 1e14, 10, 10)]]), line([1e14 + 5, 1e14], [1e14 + 5, 1e14 + 9]))).toHaveLength(1);
});

test("multiples of a decimal grid are short decimals", () => {
  fc.assert(
    fc.property(
      fc.integer({ min: 1, max: 999 }),
      fc.nat(9),
      fc.integer({ min: 1, max: 1e5 }),
      (digits, places, cells) => {
        const side = Number(`${digits * cells}e-${places}`);
        const box = multi([[rectangle(0, 0, side, side)]]);
        expect(makeValid(box, { grid: Number(`${digits}e-${places}`) })).toEqual(box);
      },
    ),
  );
});
