import fc from "fast-check";
import * as polyclipTsModule from "polyclip-ts";
import polygonClipping from "polygon-clipping";
import { afterEach, describe, expect, test } from "vitest";
import { geosArea, geosInvalidity } from "../../../testing/geos.js";
import ours, * as named from "../src/index.js";

const polyclipTs = { ...polyclipTsModule };
const OPERATIONS = ["union", "intersection", "difference", "xor"];
const box = (x, y, width, height = width) => [
  [x, y],
  [x + width, y],
  [x + width, y + height],
  [x, y + height],
  [x, y],
];
const geometry = (coordinates) => ({ type: "MultiPolygon", coordinates });

test("the default export holds the named ones", () => {
  expect({ ...named }).toEqual({ ...ours, default: ours });
  expect(Object.keys(ours).sort()).toEqual(Object.keys(polyclipTs).sort());
});

describe.each(OPERATIONS)("%s", (operation) => {
  test.each([
    ["one argument", [[box(0, 0, 2).reverse()]]],
    ["an empty argument alone", [[]]],
    ["an empty argument first", [[], [box(0, 0, 2)]]],
    ["an empty argument last", [[box(0, 0, 2)], []]],
    ["an open ring with a third ordinate", [[JSON.parse("[[1,1,7],[0,0,7],[1,0,7]]")]]],
    ["a ring of one point", [[[[0, 0]]]]],
    ["a bow tie", [[JSON.parse("[[0,0],[2,2],[2,0],[0,2],[0,0]]")]]],
    ["three equal arguments", [[box(0, 0, 2)], [box(0, 0, 2)], [box(0, 0, 2)]]],
    ["overlapping parts", [[[box(0, 0, 2)], [box(1, 1, 2)]], [box(1, 0, 4)]]],
    ["holes and parts out of order", [[box(0, 0, 9), box(5, 1, 1), box(1, 5, 1), box(1, 1, 1)], [box(-5, 5, 1)]]],
    ["parts that start at one point", [JSON.parse("[[[[0,0],[2,1],[2,2]]],[[[0,0],[2,-2],[2,-1]]]]")]],
  ])("gives the very arrays of both originals for %s", (_, geoms) => {
    expect(ours[operation](...geoms)).toEqual(polyclipTs[operation](...geoms));
    expect(ours[operation](...geoms)).toEqual(polygonClipping[operation](...geoms));
  });

  test("gives the shells and the holes of polyclip-ts for any boxes", () => {
    const [place, size] = [fc.nat(6), fc.integer({ min: 1, max: 6 })];
    // polyclip-ts starts a hole that touches another ring wherever its trace came upon it.
    const edges = (ring) =>
      ring
        .slice(1)
        .map((end, i) => `${ring[i]} ${end}`)
        .sort();
    const unordered = (polygons) => polygons.map(([shell, ...holes]) => [shell, holes.map(edges).sort()]);
    const boxes = fc.tuple(place, place, size, size).map((numbers) => [box(...numbers)]);
    fc.assert(
      fc.property(fc.array(boxes, { minLength: 1, maxLength: 6 }), (geoms) => {
        expect(unordered(ours[operation](...geoms))).toEqual(unordered(polyclipTs[operation](...geoms)));
      }),
      { numRuns: 200 },
    );
  });

  test("is valid, has the area of polyclip-ts and leaves its input alone, for any triangles", () => {
    const triangle = fc.array(fc.tuple(fc.nat(1000), fc.nat(1000)), { minLength: 3, maxLength: 3 });
    fc.assert(
      fc.property(fc.array(fc.tuple(triangle), { minLength: 1, maxLength: 4 }), (geoms) => {
        const before = structuredClone(geoms);
        const result = geometry(ours[operation](...geoms));
        expect(geoms).toEqual(before);
        expect(geosInvalidity(result)).toBe("");
        expect(geosArea(result)).toBeCloseTo(geosArea(geometry(polygonClipping[operation](...geoms))), 5);
      }),
    );
  });

  test.each([
    [[box(0, 0, 1).with(3, [0, Number.NaN])], "INVALID_COORDINATE", { operand: 2, part: 0, ring: 0, vertex: 3 }],
    [box(0, 0, 1), "INVALID_STRUCTURE", { operand: 2, part: 0, ring: 0 }],
    [[[[box(0, 0, 1)]]], "INVALID_STRUCTURE", { operand: 2, part: 0, ring: 0, vertex: 0 }],
    [null, "INVALID_STRUCTURE", { operand: 2 }],
    [geometry([[box(0, 0, 1)]]), "INVALID_STRUCTURE", { operand: 2 }],
  ])("names the argument that is bad: %j", (bad, code, place) => {
    const call = () => ours[operation]([box(0, 0, 1)], [box(5, 5, 1)], bad);
    expect(call).toThrow(expect.objectContaining({ name: "RingworkError", code, place }));
  });
});

test("empty polygons and rings count as nothing", () => {
  expect(ours.union([[]], [[[]]])).toEqual([]);
  expect(ours.union([[], [box(0, 0, 1)]])).toEqual([[box(0, 0, 1)]]);
});

describe("setPrecision", () => {
  afterEach(() => ours.setPrecision());
  const apart = [[box(0.1, 0, 0.9, 1)], [box(1 + 1e-9, 0, 1 - 1e-9, 1)]];

  test("closes a gap as polyclip-ts does, until it is reset", () => {
    ours.setPrecision(1e-6);
    polyclipTs.setPrecision(1e-6);
    const expected = polyclipTs.union(...apart);
    polyclipTs.setPrecision();
    expect(ours.union(...apart)).toEqual(expected);
    ours.setPrecision();
    expect(ours.union(...apart)).toHaveLength(2);
  });

  test.each([1e-12, Number.EPSILON])("takes %d with coordinates in the millions", (eps) => {
    ours.setPrecision(eps);
    expect(ours.union([box(5e6, 4e6, 2)], [box(5e6 + 1, 4e6, 2)])).toEqual([[box(5e6, 4e6, 3, 2)]]);
  });

  test.each([-1, Number.NaN, "1"])("refuses %s", (eps) => {
    expect(() => ours.setPrecision(eps)).toThrow(expect.objectContaining({ code: "INVALID_ARGUMENT" }));
  });
});
