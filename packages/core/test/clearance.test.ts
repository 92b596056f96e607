import { coordinatesOf, difference, intersection, polygonsFrom, union, xor } from "@ringwork/core";
import fc from "fast-check";
import { afterEach, expect, test, vi } from "vitest";
import { geosInvalidity } from "../../../testing/geos.js";
import { anyRandom, multi, ring } from "../../../testing/polygons.js";
import { Clearance } from "../src/sweep/clearance.js";
import { Sweep } from "../src/sweep/sweep.js";

afterEach(() => vi.restoreAllMocks());

/** The result must be valid, and the one that a second sweep gives. */
function check(operation, a, b) {
  const run = () => coordinatesOf(operation(polygonsFrom(a), polygonsFrom(b)));
  const result = run();
  const holds = vi.spyOn(Clearance.prototype, "holds").mockReturnValue(false);
  const settled = run();
  holds.mockRestore();
  expect(result).toEqual(settled);
  expect(geosInvalidity(multi(result))).toBeFalsy();
}

test("crossings with room around them are rounded in one sweep", () => {
  const sweeps = vi.spyOn(Sweep.prototype, "start");
  const result = xor(polygonsFrom([[ring(0, 0, 7, 1, 3, 6)]]), polygonsFrom([[ring(-1, 4, 2, -3, 8, 5)]]));
  expect(result.polygonOffsets.length - 1).toBe(6);
  expect(sweeps).toHaveBeenCalledTimes(1);
});

test.each([
  [
    "a crossing shares its x with another node",
    xor,
    [[ring(1.0001, 1.0001, 1.0002, 1.0001, 1.0001, 1.0002)]],
    [[ring(1.0002, 1.0002, 1.0001, 1, 1.0002, 1, 1, 1)], [ring(1.0002, 1, 1.0001, 1.0001000000006561, 1.0001, 1)]],
  ],
  [
    "a crossing all but touches a third edge",
    union,
    [[ring(3000.0000000018013, 1.0002, 1000, 1.0001, 1000, 1.0003)]],
    [[ring(1000, 1.0003, 1000, 1.0001, 2000, 1.0002, 3000, 1, 3000, 1.0003)]],
  ],
  [
    "a steep edge moves far up for a small step aside",
    union,
    [[ring(1.0002, 6000, 1.000499999998902, 2000, 1.0005, 2000.000000000749, 1.0003, 2000)]],
    [[ring(1.0002, 4000, 1.0003, 4000, 1.0001, 4000, 1.0002, 3000)]],
  ],
  [
    "a crossing is taken to the end of its segment",
    union,
    [[ring(1.4999999999999998, 1000.4, 1.3999999999999997, 1000.3, 1.4, 1000.0999999999999, 1.4, 1000.4)]],
    [[ring(1.6, 1000.6, 1.3, 1000.5, 1.6, 1000.5000000000001)]],
  ],
])("the result is settled where %s", (_, operation, a, b) => check(operation, a, b));

test("the proof changes no result, on grids whose points are a few digits off", () => {
  fc.assert(
    fc.property(anyRandom, (random) => {
      const pick = (...choices) => choices[Math.floor(random() * choices.length)];
      const [size, blur, share] = [pick(3, 4, 7), 2e-16 * 2 ** (16 * random()), random()];
      const axes = [0, 1].map(() => [pick(0, 1, 1e3, 1e9, -0.35), pick(0.1, 1e-4, 1e3)]);
      const ordinate = (_, i) => {
        const value = axes[i & 1][0] + axes[i & 1][1] * Math.floor(size * random());
        return random() < share ? value * (1 + blur * (random() - 0.5)) : value;
      };
      const area = () =>
        Array.from({ length: pick(1, 2) }, () => [ring(...Array.from({ length: pick(6, 8, 10) }, ordinate))]);
      check(pick(union, intersection, difference, xor), area(), area());
    }),
    { numRuns: 2000 },
  );
});
