import { area, coordinatesOf, makeValid, polygonsFrom, xor } from "@ringwork/core";
import { bridgeRings, closestOnRing, fillPixels, isConvexRing, tracePixels } from "@ringwork/core/kit";
import fc from "fast-check";
import { expect, test } from "vitest";

const images = fc.array(fc.noBias(fc.nat(1)), { minLength: 63, maxLength: 63 });

test("tracePixels gives closed rings and the value of each region", () => {
  const { shape, values } = tracePixels([5, 5, 0, 7], 4, 1);
  expect(values).toEqual([5, 7]);
  expect(coordinatesOf(shape).map(([ring]) => ring.join(" "))).toEqual(["0,0 2,0 2,1 0,1 0,0", "3,0 4,0 4,1 3,1 3,0"]);
  expect(() => tracePixels([1], 2, 1)).toThrow(/needs 2 values, not 1/);
});

test("fillPixels visits each traced pixel once", () => {
  fc.assert(
    fc.property(images, fc.constantFrom(4, 8), (data, connectivity) => {
      const visits = Array(63).fill(0);
      fillPixels(tracePixels(data, 9, 7, { connectivity }).shape, 9, 7, (start, end) => {
        for (let i = start; i < end; i++) visits[i]++;
      });
      expect(visits).toEqual(data);
    }),
  );
});

test("bridgeRings keeps the region", () => {
  fc.assert(
    fc.property(images, (data) => {
      const region = makeValid(tracePixels(data, 9, 7).shape);
      expect(area(xor(polygonsFrom([[bridgeRings(region)]]), region, { fillRule: "evenodd" }))).toBe(0);
    }),
  );
  expect(bridgeRings(polygonsFrom([[[]]]))).toEqual([]);
});

test.each([
  ["a square with a repeat and a midpoint", [0, 0, 0, 0, 1, 0, 2, 0, 2, 2, 0, 2, 0, 0], true],
  ["a clockwise triangle", [0, 0, 0, 1, 1, 0], true],
  ["a dart", [0, 0, 5, 2, 10, 0, 5, 9], false],
  ["a star", [0, 10, 6, -8, -9, 3, 9, 3, -6, -8], false],
  ["a triangle walked twice", [0, 0, 0, 1, 1, 0, 0, 0, 0, 1, 1, 0], false],
  ["a square with a spike", [0, 0, 3, 0, 2, 0, 2, 2, 0, 2], false],
  ["points in line", [0, 0, 1, 1, 2, 2], false],
  ["one point", [1, 1, 1, 1], false],
  ["nothing", [], false],
])("isConvexRing of %s", (_, xy, want) => {
  expect(isConvexRing(Float64Array.from(xy))).toBe(want);
});

test("closestOnRing counts the closing edge", () => {
  expect(closestOnRing(Float64Array.of(0, 0, 4, 0, 0, 4), -3, 1)).toEqual([0, 1]);
  expect(closestOnRing(new Float64Array(0), 0, 0)).toBeNull();
});
