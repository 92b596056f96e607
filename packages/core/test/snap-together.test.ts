import { area, bounds, coordinatesOf, difference, polygonsFrom, union } from "@ringwork/core";
import { snapTogether } from "@ringwork/core/kit";
import { expect, test } from "vitest";

const ring = (...xy) => polygonsFrom([[xy.flatMap((x, i) => (i % 2 === 0 ? [[x, xy[i + 1]]] : []))]]);

test("taking back what was added leaves no sliver along it", () => {
  const [a, b] = [ring(11, 25, 22, 0, 15, 5), ring(29, 12, 4, 2, 8, 1)];
  const rest = difference(...snapTogether(union(a, b), b));
  expect(rest.polygonOffsets.length - 1).toBe(2);
  expect(bounds(rest)).toEqual([11, 0, 22, 25]);
  expect(area(rest)).toBeCloseTo(area(difference(a, b)), 10);
});

test("a vertex that is off by noise goes to the whole one, and one that is further off stays", () => {
  const [moved] = snapTogether(ring(1e-15, 0, 4, 1e-9, 0, -3), ring(0, 0, 4, 0, 0, 3));
  expect(coordinatesOf(moved).flat(3)).toEqual([0, 0, 4, 1e-9, 0, -3]);
});

test("whole numbers are never moved", () => {
  const n = 2 ** 50;
  const [a, b] = [ring(0, 0, n, n - 1, n - 1, n - 2), ring(0, 1, n, n, 0, n)];
  expect(snapTogether(a, b)).toEqual([a, b]);
  expect(snapTogether(polygonsFrom([]), polygonsFrom([])).map(area)).toEqual([0, 0]);
});
