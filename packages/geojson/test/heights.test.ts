import fc from "fast-check";
import { expect, test } from "vitest";
import { anyPair, multi } from "../../../testing/polygons.js";
import { buffer, clip, difference, intersection, makeValid, split, union, unionAll, xor } from "../src/index.js";
import { collection, counties, lines, points, polygon } from "./linework-support.js";

const keepZ = true;
const plane = ([x, y]) => 100 + 3 * x - 2 * y;
const mapped = (value, change) =>
  typeof value[0] === "number" ? change(value) : value.map((item) => mapped(item, change));
const raised = (geometry) => ({
  ...geometry,
  coordinates: mapped(geometry.coordinates, (p) => [p[0], p[1], plane(p)]),
});
const flat = (geometry) => ({ ...geometry, coordinates: mapped(geometry.coordinates, (p) => p.slice(0, 2)) });

function expectOnPlane(geometry, slack) {
  mapped(geometry.coordinates, (p) => expect(Math.abs(p[2] - plane(p))).toBeLessThanOrEqual(slack));
}

test("any overlay of areas on a sloping plane lies on it, and is otherwise the same", () => {
  const property = fc.property(anyPair, fc.constantFrom(union, intersection, difference, xor), (pair, operation) => {
    const [a, b] = pair.map(multi);
    const result = operation(raised(a), raised(b), { keepZ });
    expect(flat(result)).toEqual(operation(a, b));
    expectOnPlane(result, 1e-9 * Math.max(100, ...pair.flat(4).map(Math.abs)));
  });
  fc.assert(property, { numRuns: 200 });
});

test("real counties keep their heights through a merge and a split, also on a grid and with a tolerance", () => {
  const state = counties("10").map(raised);
  expectOnPlane(unionAll(state, { keepZ }), 0);
  expectOnPlane(makeValid(state[0], { keepZ, grid: 0.001 }), 0.005);
  expectOnPlane(unionAll(state, { keepZ, tolerance: 0.01 }), 0.15);
  const pieces = split(collection(state), raised(lines("-76 38.5, -75.4 39, -75.9 39.7")), { keepZ });
  expect(pieces.length).toBeGreaterThan(1);
  for (const piece of pieces) expectOnPlane(piece, 1e-9);
});

test("a vertex counts before an edge, and then the first operand", () => {
  const [low, high] = [polygon("0 0 1, 4 0 1, 4 4 1, 0 4 1"), polygon("2 0 9, 4 0 9, 6 2 9, 2 2 9")];
  expect(intersection(low, high, { keepZ }).coordinates).toEqual([polygon("2 0 9, 4 0 1, 4 2 1, 2 2 9").coordinates]);
});

test("a vertex without a height gets one between its neighbours, the same in every piece", () => {
  const slope = polygon("0 0 0, 8 0 8, 8 8 8, 0 8 0");
  expect(intersection(slope, polygon("4 2, 9 2, 9 9, 4 9"), { keepZ }).coordinates[0][0][0]).toEqual([
    4,
    2,
    expect.closeTo(8 - (4 * 16) / 52, 12),
  ]);
  const pieces = split(slope, lines("-1 4, 2 4, 9 4", "2 4, 2 9"), { keepZ });
  const atJunction = pieces.flatMap(({ coordinates }) => coordinates[0]).filter(([x, y]) => x === 2 && y === 4);
  expect(new Set(atJunction.map(String))).toEqual(new Set(["2,4,2"]));
  expect(union(slope, polygon("8 0, 9 4, 8 8"), { keepZ }).coordinates[0]).toEqual(
    polygon("0 0 0, 8 0 8, 9 4, 8 8 8, 0 8 0").coordinates,
  );
});

test("clip follows a track that passes one place at several heights", () => {
  const window = polygon("1 -1, 3 -1, 3 1, 1 1");
  expect(clip(lines("0 0 0, 4 0 4, 0 0 8, 0 5 8, 0 0 8, 4 0 12, 4 5 0, 0 0 20, 2 0 22"), window, { keepZ })).toEqual(
    lines("1 0 1, 3 0 3", "3 0 5, 1 0 7", "1 0 9, 3 0 11", "1 0 21, 2 0 22"),
  );
  expect(clip(points("2 0 5, 9 9 6, 2 0 7"), window, { keepZ })).toEqual(points("2 0 5, 2 0 7"));
  expect(clip(lines("0 0 0, 4 0 4"), window, { keepZ, keep: "outside", tolerance: 0.1 })).toEqual(
    lines("0 0 0, 1 0 1", "3 0 3, 4 0 4"),
  );
});

test("what keeps no heights refuses the option", () => {
  expect(() => buffer(points("0 0 1"), 1, { keepZ })).toThrow(/keepZ is not an option here/);
});
