import { polygonsFrom } from "@ringwork/core";
import { area } from "@ringwork/geojson";
import * as layers from "@ringwork/layers";
import * as flat from "@ringwork/layers/flat";
import { describe, expect, test } from "vitest";
import { rectangle, ring } from "../../../testing/polygons.js";
import { compilerComplaints } from "../../ogc/test/compile.js";
import { box, feature, layer, line, point, polygon, propertiesOf } from "./support.js";

const thrown = (code, place, words = "") =>
  expect.objectContaining({ code, place, message: expect.stringContaining(words) });
const west = layer(box(0, 0, 2, 2, { name: "west", people: 40 }, { id: 7 }));
const east = layer(box(1, 0, 3, 2, { name: "east" }));
/** The metres in a degree of a great circle, on a sphere of 6,371,008.8 m. */
const DEGREE = 111_195.08;

test("the types of results follow from those of the inputs", () => {
  expect(compilerComplaints(new URL("./types.sample.ts", import.meta.url))).toEqual([]);
});

describe("overlay", () => {
  const both = [{ name: "west", people: 40, name_2: "east" }, 2];
  const first = [{ name: "west", people: 40, name_2: null }, 2];
  const second = [{ name: null, people: null, name_2: "east" }, 4];
  test.each([
    ["intersection", [both]],
    ["identity", [both, first]],
    ["union", [both, first, second]],
    ["xor", [first, second]],
    ["difference", [[{ name: "west", people: 40 }, 2]]],
  ])("%s", (how, pieces) => {
    expect(layers.overlay(west, east, { how }).features.map((f) => [f.properties, area(f)])).toEqual(pieces);
  });

  test("tells where pieces come from, what is in none, and what was renamed", () => {
    const taken = layer(feature(null, { name_2: 1 }), ...west.features);
    expect(layers.overlay(taken, layer(box(9, 9, 1, 1), ...east.features)).report).toEqual({
      dropped: [0],
      droppedSecond: [0],
      emptied: [],
      origins: [[1, 1]],
      renamed: [{ from: "name", to: "name_3" }],
    });
  });
});

test("a geometry that does not change is copied as it was, and the input stays", () => {
  const clockwise = [
    [0, 0, 5],
    [0, 1, 6],
    [1, 1, 7],
    [1, 0, 8],
    [0, 0, 5],
  ];
  const given = { ...layer(feature(polygon(clockwise), { a: 1 }, { id: "x", note: "kept" })), name: "lots" };
  const before = structuredClone(given);
  const around = layer(box(-1, -1, 3, 3));
  for (const result of [
    layers.clean(given),
    layers.simplify(given, { keep: 1 }),
    layers.clip(given, around),
    layers.overlay(given, layer(), { how: "difference" }),
  ]) {
    expect(JSON.parse(JSON.stringify(result))).toEqual(before);
    expect(result.features[0].geometry.coordinates[0][0]).not.toBe(clockwise[0]);
    expect(result.features[0].properties).not.toBe(given.features[0].properties);
  }
  for (const result of [
    layers.overlay(given, around),
    layers.overlay(around, given),
    layers.measure(given),
    layers.join(given, around),
  ]) {
    expect(result.features[0].geometry).toEqual(polygon(clockwise));
  }
  expect(given).toEqual(before);
});

test("names such as __proto__ stay data", () => {
  const odd = layer(box(0, 0, 1, 1, JSON.parse('{"__proto__":2,"constructor":3}')));
  const text = (result) => JSON.stringify(result.features[0].properties);
  expect(text(layers.overlay(odd, odd))).toBe('{"__proto__":2,"constructor":3,"__proto___2":2,"constructor_2":3}');
  expect(text(layers.dissolve(odd, { by: "constructor", aggregate: { ["__proto__"]: "sum" } }))).toBe(
    '{"constructor":3,"__proto__":2}',
  );
  expect(JSON.stringify(layers.apportion(layer(), odd, { sum: "__proto__" }).report.outside)).toBe('{"__proto__":2}');
  expect(() => layers.dissolve(west, { by: "toString" })).toThrow(
    'No feature has the property "toString". There are "name", "people"',
  );
});

test("dissolve passes over missing values, and reads numbers from text", () => {
  const values = [null, " 1.5", 4, "", undefined];
  const given = layer(...values.map((v, x) => box(x, 0, 1, 1, { kind: "a", v })), feature(null, null));
  const aggregate = {
    n: "count",
    v: "sum",
    mean: { mean: "v" },
    min: { min: "v" },
    max: { max: "v" },
    first: { first: "v" },
  };
  const result = layers.dissolve(given, { by: "kind", aggregate });
  expect(propertiesOf(result)).toEqual([
    { kind: "a", n: 5, v: 5.5, mean: 2.75, min: 1.5, max: 4, first: " 1.5" },
    { kind: null, n: 1, v: 0, mean: null, min: null, max: null, first: null },
  ]);
  expect(result.features.map((f) => f.geometry && area(f))).toEqual([5, null]);
});

test.each(["n/a", "1,5", "0x10", true, Number.NaN, [1]])("%j is no number", (v) => {
  const given = layer(box(0, 0, 1, 1, { v: 1 }), box(0, 0, 1, 1, { v }));
  expect(() => layers.dissolve(given, { aggregate: { v: "sum" } })).toThrow(
    thrown("WRONG_TYPE", { feature: 1 }, '"v" holds'),
  );
  expect(() => layers.apportion(west, given, { mean: "v" })).toThrow(thrown("WRONG_TYPE", { operand: 1, feature: 1 }));
});

test("a line where an area is needed is named", () => {
  const mixed = layer(box(0, 0, 1, 1), line([0, 0], [1, 1]));
  const { mosaic, clean, validateCoverage, dissolve, neighbours, borders, measure } = layers;
  for (const work of [mosaic, clean, validateCoverage, dissolve, neighbours, borders, measure]) {
    expect(() => work(mixed), work.name).toThrow(thrown("WRONG_TYPE", { feature: 1 }, "found lines"));
  }
  expect(() => layers.overlay(west, mixed)).toThrow(thrown("WRONG_TYPE", { operand: 1, feature: 1 }));
  expect(() => layers.apportion(mixed, west, { sum: "people" })).toThrow(
    thrown("WRONG_TYPE", { operand: 0, feature: 1 }),
  );
  expect(() => layers.clip(west, mixed)).toThrow(thrown("WRONG_TYPE", expect.objectContaining({ operand: 1 })));
  expect(() => layers.clean(west.features[0])).toThrow(thrown("INVALID_STRUCTURE", {}, 'found type "Feature"'));
});

test.each([
  () => layers.mosaic(west, { geographic: true }),
  () => layers.clean(west, { gapwidth: 1 }),
  () => layers.join(west, east, { geographic: true }),
  () => layers.join(west, east, { predicate: "disjoint" }),
  () => layers.overlay(west, east, { how: "constructor" }),
  () => layers.apportion(east, west, {}),
  () => layers.apportion(east, west, { sum: "people", grid: 1 }),
  () => layers.simplify(west, { keep: 0.5, tolerance: 1 }),
  () => layers.dissolve(west, { aggregate: { people: "median" } }),
  () => layers.clean(west, { snap: -1, geographic: true }),
])("an option that is wrong or would be ignored is refused: %s", (call) => {
  expect(call).toThrow(thrown("INVALID_ARGUMENT", {}));
});

test("join tells what matched nothing and what counted twice", () => {
  const cells = layer(box(0, 0, 1, 1), box(1, 0, 1, 1), box(5, 5, 1, 1));
  const wells = layer(point(0.5, 0.5, { depth: 3 }), point(1, 0.5, { depth: 5 }), point(9, 9));
  const result = layers.join(cells, wells);
  expect(propertiesOf(result)).toEqual([{ depth: 3 }, { depth: 5 }, { depth: null }]);
  expect(result.report).toMatchObject({ unmatched: [2], ambiguous: [0], unused: [2], repeated: [1] });
});

test("weights on the globe shrink towards the poles", () => {
  const strip = layer(box(0, 0, 1, 80, { people: 1000 }));
  const bands = layer(box(0, 0, 1, 30, { band: "south" }), box(0, 30, 1, 50, { band: "north" }));
  const share = (geographic) =>
    layers.apportion(bands, strip, { sum: "people", geographic }).features[0].properties.people;
  expect(share(false)).toBe(375);
  expect(share(true)).toBeCloseTo(500 / Math.sin((80 * Math.PI) / 180), 9);
  const largest = (geographic) =>
    layers.join(strip, bands, { predicate: "largest-overlap", geographic }).features[0].properties.band;
  expect([largest(false), largest(true)]).toEqual(["north", "south"]);
});

test("first passes over blank text, as the other figures do", () => {
  const named = (...names) => layer(...names.map((name) => box(0, 0, 1, 1, { name })));
  const firstOf = (given) => [
    layers.dissolve(given, { aggregate: { name: "first" } }).features[0].properties.name,
    layers.join(layer(box(0, 0, 1, 1)), given, { aggregate: { name: "first" } }).features[0].properties.name,
  ];
  expect(firstOf(named("", null, " ", "Ash", "Elm"))).toEqual(["Ash", "Ash"]);
  expect(firstOf(named("", " "))).toEqual([null, null]);
  expect(firstOf(named("", 0, 1))).toEqual([0, 0]);
  expect(firstOf(named(false, true))).toEqual([false, false]);
});

test("a mean is weighted by the area that has a value", () => {
  const rates = layer(box(0, 0, 1, 1, { rate: 0.1 }), box(1, 0, 3, 1, { rate: 0.5 }), box(4, 0, 9, 1, { rate: null }));
  const result = layers.apportion(layer(box(0, 0, 9, 1), box(0.2, 0, 0.7, 1), box(5, 0, 1, 1)), rates, {
    mean: "rate",
  });
  expect(propertiesOf(result)).toEqual([{ rate: 0.4 }, { rate: 0.1 }, { rate: null }]);
});

test("with geographic, distances are metres", () => {
  const geographic = true;
  const [{ area, perimeter }] = propertiesOf(layers.measure(layer(box(0, 0, 90, 90)), { geographic, unit: 1000 }));
  expect(area).toBeCloseTo((Math.PI / 2) * 6371.0088 ** 2, 3);
  expect(perimeter).toBeCloseTo(0.27 * DEGREE, 1);
  expect(layers.neighbours(layer(box(0, 0, 1, 1), box(1, 0, 1, 1)), { geographic })[1][0].length).toBeCloseTo(
    DEGREE,
    1,
  );
  // The slot is 11 m wide.
  const slotted = layer(feature(polygon(rectangle(0, 0, 1, 1), rectangle(0.5, 0.1, 1e-4, 0.5))));
  expect([10, 12].map((gapWidth) => layers.clean(slotted, { gapWidth, geographic }).report.gapsFilled)).toEqual([0, 1]);
  expect(() => layers.measure(layer(box(5e5, 5e6, 1, 1)), { geographic })).toThrow(
    thrown("INVALID_COORDINATE", { feature: 0 }),
  );
});

describe("on the globe an edge is straight in degrees", () => {
  const geographic = true;
  const inRadians = { geographic, unit: 6_371_008.8 };
  const triangle = layer(feature(polygon(ring(0, 0, 60, 0, 0, 60)), { people: 1000 }));

  test("for areas", () => {
    // The integral of sin(60° − longitude) from 0° to 60° is 1 − cos 60°.
    expect(propertiesOf(layers.measure(triangle, inRadians))[0].area).toBeCloseTo(0.5, 12);
    const holed = layer(feature(polygon(rectangle(-90, -90, 180, 180), ring(0, 0, 60, 0, 0, 60))));
    expect(propertiesOf(layers.measure(holed, inRadians))[0].area).toBeCloseTo(2 * Math.PI - 0.5, 12);
  });

  test("for shares, which so do not depend on the other targets", () => {
    const tip = box(30, 0, 30, 60);
    for (const targets of [layer(tip), layer(tip, box(0, 0, 10, 60), box(10, 0, 10, 60))]) {
      const [{ people }] = propertiesOf(layers.apportion(targets, triangle, { sum: "people", geographic }));
      expect(people).toBeCloseTo((1000 * (1 - Math.sqrt(3) / 2)) / 0.5, 9);
    }
  });

  test("for lengths, however wide it is", () => {
    // The parallel of 60° is half as long as the equator.
    const bands = layer(box(-180, 0, 360, 60), box(-180, 60, 360, 30));
    expect(layers.neighbours(bands, { geographic })[0][0].length / DEGREE).toBeCloseTo(180, 2);
    expect(propertiesOf(layers.measure(bands, { geographic }))[0].perimeter / DEGREE).toBeCloseTo(660, 2);
  });
});

test("measure takes the region of an invalid feature", () => {
  const bowTie = feature(polygon(ring(0, 0, 2, 2, 2, 0, 0, 2)), { area: "old" });
  expect(propertiesOf(layers.measure(layer(bowTie, feature(null))))).toEqual([
    { area: "old", area_2: 2, perimeter: expect.closeTo(4 + 4 * Math.SQRT2) },
    { area_2: null, perimeter: null },
  ]);
});

test("a label lies in the roomiest part, on the ground too", () => {
  // At 60° north the wide part is 1 degree of arc across, and the tall one 0.7.
  const parts = { type: "MultiPolygon", coordinates: [[rectangle(0, 59.5, 2, 1)], [rectangle(5, 59, 1.4, 2)]] };
  const x = (geographic) => layers.label(layer(feature(parts)), { geographic }).features[0].geometry.coordinates[0];
  expect([x(false), x(true)]).toEqual([expect.closeTo(5.7, 1), expect.closeTo(1, 1)]);
  const others = layer(
    line([0, 0], [1, 1], [2, 0]),
    feature({ type: "MultiPoint", coordinates: [[3, 4]] }),
    feature(null),
  );
  expect(layers.label(others).features.map((f) => f.geometry)).toEqual([
    point(1, 1).geometry,
    point(3, 4).geometry,
    null,
  ]);
});

test("validateCoverage gives each fault with its features and its place", () => {
  const bowTie = feature(polygon(ring(10, 0, 12, 2, 12, 0, 10, 2)));
  const holed = feature(polygon(rectangle(20, 0, 4, 4), rectangle(21, 1, 0.25, 2)));
  const given = layer(
    box(0, 0, 2, 2),
    box(1, 1, 2, 2),
    bowTie,
    holed,
    box(30, 0, 1, 2),
    feature(polygon(ring(31, 1, 32, 0, 32, 2))),
  );
  expect(propertiesOf(layers.validateCoverage(given, { gapWidth: 0.5 }))).toMatchObject([
    { kind: "invalid", features: [2], location: [11, 1] },
    { kind: "overlap", features: [0, 1], location: [1.5, 1.5], area: 1 },
    { kind: "gap", features: [3], area: 0.5 },
    { kind: "mismatch", features: [4, 5], location: [31, 1] },
  ]);
});

test("a border has its left feature on the left", () => {
  const result = layers.borders(layer(box(1, 0, 1, 3, { name: "east" }), box(0, 0, 1, 3, { name: "west" })), {
    key: "name",
    inner: true,
  });
  expect(result.features).toEqual([feature(line([1, 3], [1, 0]).geometry, { left: "east", right: "west", length: 3 })]);
});

test("clip takes points, lines and collections, and its two halves add up", () => {
  const mixed = feature({ type: "GeometryCollection", geometries: [point(9, 9).geometry, box(1, 1, 2, 2).geometry] });
  const given = layer(point(2, 1), line([1, 1], [3, 1]), mixed, feature(null));
  const [inside, outside] = [false, true].map((side) => layers.clip(given, west, { outside: side }));
  expect(inside.features.slice(0, 2)).toEqual([point(2, 1), line([1, 1], [2, 1])]);
  expect([area(inside), inside.report.dropped, area(outside), outside.report.dropped]).toEqual([1, [3], 3, [0]]);
});

describe("flat features", () => {
  const lot = (x, json, more = {}) => ({
    properties: new Map([["code", json]]),
    shape: polygonsFrom([[rectangle(x, 0, 1, 1)]]),
    ...more,
  });

  test("are grouped by value, not by spelling, and long codes stay apart", () => {
    const codes = [
      "1",
      "1.0",
      "10e-1",
      '"1"',
      '"é"',
      '"e\\u0301"',
      "9007199254740993",
      "9007199254740992",
      "[1, 2]",
      "[1,2.0]",
    ];
    const { features } = flat.dissolve(
      codes.map((code, x) => lot(x, code)),
      { by: "code", aggregate: { n: "count" } },
    );
    expect(features.map(({ properties }) => [...properties.values()].join(" "))).toEqual([
      "1 3",
      '"1" 1',
      '"é" 2',
      "9007199254740993 1",
      "9007199254740992 1",
      "[1, 2] 2",
    ]);
  });

  test("keep their heights only while their vertices stay, and errors give their place", () => {
    const z = new Float64Array(5);
    const { features } = flat.clean([lot(0, "1", { z }), lot(0.5, "2", { z })], { overlaps: "first" });
    expect(features[1].z).toBeUndefined();
    expect(flat.clean([lot(0, "1", { z })]).features[0].z).toBe(z);
    const place = { feature: 5, line: 7 };
    expect(() => flat.classify([lot(0, '"many"', { place })], "code", { method: "equal" })).toThrow(
      thrown("WRONG_TYPE", place),
    );
  });
});
