import { convert } from "@ringwork/core";
import { geojsonAdapter } from "@ringwork/geojson";
import { describe, expect, test } from "vitest";
import * as library from "../src/index.js";
import { box, collect, frozen, having, line, multi, path, planarArea, point, points, polygon } from "./shapes.js";

const turf = { ...library };
const A = frozen({ ...having({ name: "a" }, box(0, 0, 2, 2)), id: 5 });
const B = frozen(box(1, 1, 3, 3));
const NOWHERE = frozen({ type: "Feature", properties: null, geometry: null });

describe.each([
  ["union", 7],
  ["intersect", 1],
  ["difference", 3],
  ["xor", 6],
])("%s", (fn, area) => {
  test("takes two arguments as in Turf 6", () => {
    const options = { properties: { given: 1 } };
    expect(planarArea(turf[fn](A, B.geometry))).toBe(area);
    expect(turf[fn](A, B, options)).toEqual(turf[fn](collect(A, B), options));
    expect(turf[fn](A, B, B)).toEqual(turf[fn](collect(A, B, B)));
  });

  test("takes nothing for an empty area", () => {
    expect(turf[fn](collect())).toBeNull();
    expect(turf[fn](A, null)).toEqual(turf[fn](collect(A, NOWHERE), null));
    expect(turf[fn](A, null)?.geometry).toEqual(fn === "intersect" ? undefined : A.geometry);
  });

  test("takes a buffer that has vanished for an empty area", () => {
    const options = { properties: { given: 1 } };
    expect(turf[fn](A, turf.buffer(B, -1000), options)).toEqual(turf[fn](collect(A, NOWHERE), options));
    expect(turf[fn](A, undefined)).toEqual(turf[fn](A, null));
  });
});

test("a union can be built up from null", () => {
  expect(planarArea([A, B].reduce((sum, next) => turf.union(sum, next), null))).toBe(7);
});

test("dissolve loses no feature, whatever its value", () => {
  const input = collect(having({ k: "__proto__" }, A), having(null, B), having({ k: "constructor" }, B));
  const values = turf.dissolve(input, { propertyName: "k" }).features.map(({ properties }) => properties.k);
  expect(values).toEqual(["__proto__", "undefined", "constructor"]);
});

test("makeValid keeps properties, ids, Z and the order of features", () => {
  const tie = { ...having({ n: 1 }, polygon("0 0 7, 2 2 7, 2 0 7, 0 2 7")), id: 0 };
  const flat = polygon("0 0, 1 1, 2 2");
  const { features } = turf.makeValid(frozen(collect(flat, tie)));
  expect(features[0].geometry).toEqual({ type: "MultiPolygon", coordinates: [] });
  expect(features[1]).toMatchObject({ id: 0, properties: { n: 1 }, geometry: { type: "MultiPolygon" } });
  expect(features[1].geometry.coordinates.flat(2)).toContainEqual([2, 0, 7]);
  expect(turf.makeValid(tie)).toEqual(features[1]);
  expect(turf.makeValid(flat)).toBeNull();
});

test("split gives each piece the properties of its area", () => {
  const { features } = turf.split(collect(A, box(5, 5, 6, 6)), line("0.5 -1, 0.5 3"));
  expect(features.map((piece) => [planarArea(piece), piece.properties.name]).sort()).toEqual([
    [1, undefined],
    [1, "a"],
    [3, "a"],
  ]);
});

test("bboxClip reads a bbox with heights, and one across the antimeridian", () => {
  expect(planarArea(turf.bboxClip(A, [1, 0, -50, 5, 5, 50]))).toBe(2);
  expect(planarArea(turf.bboxClip(box(-180, 0, 180, 1), [170, -5, -175, 5]))).toBe(15);
  expect(turf.bboxClip(multi(A), [5, 5, 6, 6]).geometry).toEqual({ type: "MultiPolygon", coordinates: [] });
});

test("centerOfMass weighs holes and parts", () => {
  const holed = polygon("0 0, 4 0, 4 4, 0 4", "1 1, 2 1, 2 2, 1 2");
  expect(turf.centerOfMass(holed).geometry.coordinates[0]).toBeCloseTo((16 * 2 - 1.5) / 15, 12);
  expect(turf.centerOfMass(multi(A, box(10, 0, 11, 1))).geometry.coordinates[0]).toBeCloseTo((4 + 10.5) / 5, 12);
});

test("booleanEqual looks at the points covered only", () => {
  expect(turf.booleanEqual(A, multi(polygon("0 0 1, 1 0 1, 2 0 1, 2 2 1, 0 2 1")))).toBe(true);
  expect(turf.booleanEqual(A, polygon("0 0, 2 0, 2 2, 0 2", "1 1, 1.5 1, 1 1.5"))).toBe(false);
  expect(turf.booleanEqual(NOWHERE, A)).toBe(false);
});

test("a point in two polygons is kept once, and a crossing of two rings is one kink", () => {
  const kept = turf.pointsWithinPolygon(points("1.5 1.5, 9 9"), collect(A, B));
  expect(kept.features[0].geometry.coordinates).toEqual([[1.5, 1.5]]);
  expect(
    turf
      .kinks(multi(A, B))
      .features.map(({ geometry }) => geometry.coordinates)
      .sort(),
  ).toEqual(path("1 2, 2 1"));
});

test("tag keeps points apart that share their properties", () => {
  const shared = {};
  const spots = collect(having(shared, point(0.5, 0.5)), having(shared, point(9, 9)));
  expect(turf.tag(spots, collect(A), "name", "in").features.map((f) => f.properties)).toEqual([{ in: "a" }, {}]);
});

test("a copy shares nothing that can change, and keeps dates and null geometries", () => {
  const input = collect(having({ at: new Date(0), list: [{ n: 1 }] }, line("0 0, 1 0")), NOWHERE);
  const [copy, empty] = turf.simplify(input).features;
  expect(copy).toEqual(input.features[0]);
  expect(copy.properties.list[0]).not.toBe(input.features[0].properties.list[0]);
  expect(empty.geometry).toBeNull();
});

test("the adapter writes Features", () => {
  expect(convert(A.geometry, geojsonAdapter, turf.turfAdapter)).toEqual(box(0, 0, 2, 2));
  expect(convert(A, turf.turfAdapter, geojsonAdapter)).toEqual(A.geometry);
});

const BAD = polygon("0 0, 1 0, 1 NaN");
const AT = { part: 0, ring: 0, vertex: 2 };

test.each([
  ["union", [collect(A, BAD)], "INVALID_COORDINATE", { feature: 1, ...AT }],
  ["union", [collect(A, line("0 0, 1 1"))], "WRONG_TYPE", { feature: 1 }],
  ["union", [[A, B]], "INVALID_STRUCTURE", {}],
  ["union", [], "INVALID_STRUCTURE", {}],
  ["union", [A, [B]], "INVALID_ARGUMENT", {}],
  ["difference", [A, BAD], "INVALID_COORDINATE", { operand: 1, ...AT }],
  ["dissolve", [collect(A, B, BAD), { propertyName: "name" }], "INVALID_COORDINATE", { feature: 2, ...AT }],
  ["mask", [A, BAD], "INVALID_COORDINATE", { operand: 1, ...AT }],
  ["bboxClip", [A, [0, 0, 1]], "INVALID_ARGUMENT", {}],
  ["bboxClip", [point(0, 0), [0, 0, 1, 1]], "WRONG_TYPE", {}],
  ["split", [A, B], "WRONG_TYPE", { operand: 1 }],
  ["simplify", [A, { tolerance: -1 }], "INVALID_ARGUMENT", {}],
  ["rewind", [A, { reverse: 1 }], "INVALID_ARGUMENT", {}],
  ["area", [collect(A, BAD)], "INVALID_COORDINATE", { feature: 1, ...AT }],
  ["centerOfMass", [collect()], "INVALID_ARGUMENT", {}],
  ["pointOnFeature", [NOWHERE], "INVALID_ARGUMENT", {}],
  ["unkinkPolygon", [collect(BAD)], "INVALID_COORDINATE", { feature: 0, ...AT }],
  ["makeValid", [collect(A, point(0, 0))], "WRONG_TYPE", { feature: 1 }],
  ["booleanPointInPolygon", [[0, "1"], B], "INVALID_COORDINATE", { operand: 0, vertex: 0 }],
  ["booleanPointInPolygon", [[0, 1], line("0 0, 1 1")], "WRONG_TYPE", { operand: 1 }],
  ["pointsWithinPolygon", [collect(point(0, 0), A), B], "WRONG_TYPE", { operand: 0, feature: 1 }],
  ["tag", [collect(), collect(A, BAD), "a", "b"], "INVALID_COORDINATE", { operand: 1, feature: 1, ...AT }],
  ["booleanTouches", [A, BAD], "INVALID_COORDINATE", { operand: 1, ...AT }],
  ["booleanEqual", [A, B, { precision: -1 }], "INVALID_ARGUMENT", {}],
])("%s names the fault of bad call %#", (fn, args, code, place) => {
  expect(() => turf[fn](...args)).toThrow(expect.objectContaining({ name: "RingworkError", code, place }));
});

test.each([
  ["0 0, 4 0", [0, 0, 4, 0], [path("0 0, 4 0")]],
  ["4 0.1, 0 0.1", [1, 0.1, 2, 0.1], [path("2 0.1, 1 0.1")]],
  ["0 0, 1 1, 1 5, 3 7", [1, 0, 1, 3], [path("1 1, 1 3")]],
  ["0 0, 3 1", [0, 0.1, 4, 0.1], []],
  ["0 0, 2 2", [1, 1, 1, 1], []],
])("bboxClip of %s keeps what runs along the flat box %j", (text, bbox, wanted) => {
  const { type, coordinates } = turf.bboxClip(line(text), bbox).geometry;
  expect(type === "LineString" ? [coordinates] : coordinates).toEqual(wanted);
});

test("split and buffer name the member at fault", () => {
  const fault = (place) => expect.objectContaining({ name: "RingworkError", place });
  expect(() => turf.split(A, collect(line("0 0, 3 3"), B))).toThrow(fault({ operand: 1, feature: 1 }));
  const geometries = [A.geometry, point(0, 95).geometry];
  expect(() => turf.buffer({ type: "GeometryCollection", geometries }, 1)).toThrow(fault({ geometry: 1, vertex: 0 }));
});
