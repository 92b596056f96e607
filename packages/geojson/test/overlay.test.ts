import { describe, expect, test } from "vitest";
import { atlas } from "../../../testing/atlas.js";
import { geos, geosArea, geosInvalidity, geosResult } from "../../../testing/geos.js";
import { multi, rectangle, ring } from "../../../testing/polygons.js";
import { area, difference, intersection, makeValid, RingworkError, union, unionAll, xor } from "../src/index.js";

const polygon = (...rings) => ({ type: "Polygon", coordinates: rings });
const feature = (geometry) => ({ type: "Feature", properties: {}, geometry });
const collection = (...geometries) => ({ type: "FeatureCollection", features: geometries.map(feature) });
const a = polygon(rectangle(0, 0, 2, 2));
const b = polygon(rectangle(1, 1, 2, 2));

describe("results", () => {
  test("the four operations on two squares", () => {
    const onlyA = ring(0, 0, 2, 0, 2, 1, 1, 1, 1, 2, 0, 2);
    expect(union(a, b)).toEqual(multi([[ring(0, 0, 2, 0, 2, 1, 3, 1, 3, 3, 1, 3, 1, 2, 0, 2)]]));
    expect(intersection(a, b)).toEqual(multi([[rectangle(1, 1, 1, 1)]]));
    expect(difference(a, b)).toEqual(multi([[onlyA]]));
    expect(xor(a, b)).toEqual(multi([[onlyA], [ring(1, 2, 2, 2, 2, 1, 3, 1, 3, 3, 1, 3)]]));
  });

  test("what only touches has an empty intersection", () => {
    expect(intersection(a, polygon(rectangle(2, 0, 2, 2)))).toEqual(multi([]));
    expect(intersection(a, polygon(rectangle(2, 2, 2, 2)))).toEqual(multi([]));
  });

  test("a hole that touches its shell is a ring of its own, and clockwise", () => {
    const result = difference(polygon(rectangle(0, 0, 4, 4)), polygon(ring(0, 2, 2, 1, 2, 3)));
    expect(result).toEqual(multi([[ring(0, 0, 4, 0, 4, 4, 0, 4, 0, 2), ring(0, 2, 2, 3, 2, 1)]]));
  });

  test("each hole goes to the shell that holds it", () => {
    const frame = (inset) => [
      rectangle(inset, inset, 20 - 2 * inset, 20 - 2 * inset),
      rectangle(inset + 1, inset + 1, 18 - 2 * inset, 18 - 2 * inset),
    ];
    const { coordinates } = makeValid(multi([frame(4), frame(0), frame(2)]));
    expect(coordinates.map((rings) => rings.map((points) => points[0][0]))).toEqual([
      [0, 1],
      [2, 3],
      [4, 5],
    ]);
  });

  test("a buried edge that crosses the boundary's line leaves no vertex", () => {
    const halves = multi([[ring(0, 0, 4, 0, 4, 3)], [ring(0, 0, 4, 3, 0, 3)]]);
    expect(intersection(halves, polygon(rectangle(1, -1, 1, 5)))).toEqual(multi([[rectangle(1, 0, 1, 3)]]));
  });

  test("counties dissolve to what GEOS makes of them", () => {
    const counties = atlas("us-atlas/counties-10m", "counties").features.filter(({ id }) => id < "13");
    const valid = counties.map(({ geometry }) => geometry).filter((geometry) => !geosInvalidity(geometry));
    const expected = geosResult([{ type: "GeometryCollection", geometries: valid }], geos.GEOSUnaryUnion);
    expect(area(unionAll(valid))).toBeCloseTo(geosArea(expected), 9);
    expect(unionAll(valid).coordinates).toHaveLength(expected.coordinates.length);
    expect(geosInvalidity(unionAll(counties))).toBe("");
  });
});

describe("the region of invalid input", () => {
  const pentagram = polygon(ring(0, 10, -6, -8, 10, 3, -10, 3, 6, -8));

  test.each([
    ["a bow tie has both lobes", [[ring(0, 0, 4, 2, 4, 0, 0, 2)]], 4],
    [
      "a lobe that runs backwards does not cancel a neighbour",
      [[ring(0, 0, 4, 2, 4, 0, 0, 2)], [rectangle(0, 0, 4, 2)]],
      8,
    ],
    [
      "a hole outside its shell takes nothing from a neighbour",
      [[rectangle(0, 0, 1, 1), rectangle(3, 3, 1, 1)], [rectangle(2, 2, 3, 3)]],
      10,
    ],
    ["overlapping holes are cut once", [[rectangle(0, 0, 5, 5), rectangle(1, 1, 2, 2), rectangle(2, 2, 2, 2)]], 18],
    ["a hole in a hole is no island", [[rectangle(0, 0, 5, 5), rectangle(1, 1, 3, 3), rectangle(2, 2, 1, 1)]], 16],
    [
      "a shell that runs round twice still has its hole",
      [[[...rectangle(0, 0, 3, 3), ...rectangle(0, 0, 3, 3)], rectangle(1, 1, 1, 1)]],
      8,
    ],
    ["holes with no shell are nothing", [[[], rectangle(0, 0, 1, 1)]], 0],
    ["a spike is dropped", [[ring(0, 0, 2, 0, 5, 0, 2, 0, 2, 2, 0, 2)]], 4],
  ])("%s", (_, coordinates, expected) => {
    expect(area(makeValid(multi(coordinates)))).toBe(expected);
  });

  test("the fill rule decides the middle of a pentagram", () => {
    expect(makeValid(pentagram).coordinates).toHaveLength(1);
    expect(makeValid(pentagram, { fillRule: "evenodd" }).coordinates).toHaveLength(5);
  });

  test("even-odd counts the rings of one polygon, and polygons still add up", () => {
    const rings = [rectangle(0, 0, 2, 2), rectangle(1, 1, 2, 2)];
    expect(area(makeValid(multi([rings]), { fillRule: "evenodd" }))).toBe(6);
    expect(area(makeValid(multi([rings, [rectangle(0, 0, 2, 2)]]), { fillRule: "evenodd" }))).toBe(7);
  });
});

describe("what people have", () => {
  const square = multi([[rectangle(0, 0, 2, 2)]]);

  test.each([
    ["clockwise", polygon(rectangle(0, 0, 2, 2).reverse())],
    ["unclosed", polygon(rectangle(0, 0, 2, 2).slice(1))],
    ["repeated points", polygon(rectangle(0, 0, 2, 2).flatMap((point) => [point, point]))],
    ["a third ordinate", polygon(rectangle(0, 0, 2, 2).map((point) => [...point, 9]))],
    ["a Feature", feature(a)],
    [
      "a collection with null and empty members",
      collection(null, a, polygon(), { type: "LineString", coordinates: [] }),
    ],
    ["a GeometryCollection", { type: "GeometryCollection", geometries: [a, a] }],
  ])("%s", (_, input) => {
    expect(union(input, null)).toEqual(square);
    expect(intersection(a, input)).toEqual(square);
    expect(unionAll(input)).toEqual(square);
  });

  test("nothing gives an empty MultiPolygon", () => {
    expect(unionAll([])).toEqual(multi([]));
    expect(difference(feature(null), a)).toEqual(multi([]));
  });
});

describe("bad input", () => {
  const withNaN = polygon(rectangle(0, 0, 9, 9), ring(1, 1, 2, 1, 2, Number.NaN));
  const circular = { type: "GeometryCollection", geometries: [] };
  circular.geometries.push(circular);

  test.each([
    [
      () => union(a, collection(b, withNaN)),
      "INVALID_COORDINATE",
      { operand: 1, feature: 1, part: 0, ring: 1, vertex: 2 },
    ],
    [() => unionAll([a, b, polygon(ring(0, 0, 1e101, 0, 0, 1))]), "INVALID_COORDINATE", { operand: 2, vertex: 1 }],
    [
      () =>
        makeValid(
          polygon([
            [0, 0],
            ["1", 0],
          ]),
        ),
      "INVALID_COORDINATE",
      { vertex: 1 },
    ],
    [() => makeValid(polygon([[0, 0], null])), "INVALID_STRUCTURE", { vertex: 1 }],
    [() => xor({ type: "LineString", coordinates: rectangle(0, 0, 1, 1) }, a), "WRONG_TYPE", { operand: 0 }],
    [
      () => makeValid({ type: "Polygon", coordinates: rectangle(0, 0, 1, 1) }),
      "INVALID_STRUCTURE",
      { ring: 0, vertex: 0 },
    ],
    [() => makeValid({ type: "Polygon", coordinates: [a.coordinates] }), "INVALID_STRUCTURE", { ring: 0, vertex: 0 }],
    [() => union(a, a.coordinates), "INVALID_STRUCTURE", { operand: 1 }],
    [() => union(a), "INVALID_STRUCTURE", { operand: 1 }],
    [() => union(a, b, a), "INVALID_ARGUMENT", {}],
    [() => union(a, b, { grid: 0 }), "INVALID_ARGUMENT", {}],
    [() => union(a, b, { fillRule: "odd" }), "INVALID_ARGUMENT", {}],
    [() => union(a, b, { maxCrossings: 1 }), "LIMIT_EXCEEDED", {}],
    [() => makeValid(circular), "LIMIT_EXCEEDED", {}],
  ])("case %# is refused with its place, and the next call works", (call, code, place) => {
    expect(call).toThrow(RingworkError);
    expect(call).toThrow(expect.objectContaining({ code, place: expect.objectContaining(place) }));
    expect(area(union(a, b, { maxCrossings: 2 }))).toBe(7);
  });

  test("the message names the cause and the place", () => {
    expect(() => makeValid(collection(withNaN))).toThrow(
      "A coordinate must be a finite number within ±1e100, not NaN (at feature 0, part 0, ring 1, vertex 2)",
    );
  });
});

test("an edge that passes a vertex by 1e-33 is bent through it, because GEOS cannot tell the side", () => {
  const needle = ring(
    -1.7227387134938482e-16,
    1,
    0.5000629130873498,
    0.49993708691265,
    0.6666666666666665,
    0.3333333333333334,
    0.6666666666666666,
    0.3333333333333333,
    -2.245075069484333e-17,
    1,
  );
  expect(geosInvalidity(polygon(needle))).toContain("Self-intersection");
  expect(geosInvalidity(makeValid(polygon(needle)))).toBe("");
});
