import * as real from "@turf/turf";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { conformanceRows, hasConformance } from "../../../testing/conformance.js";
import { geos, geosArea, geosInvalidity, geosResult, withGeos } from "../../../testing/geos.js";
import * as library from "../src/index.js";
import {
  box,
  collect,
  frozen,
  geometriesOf,
  line,
  lines,
  multi,
  planarArea,
  point,
  points,
  polygon,
  polygonsOf,
} from "./shapes.js";

const ours = { ...library };
const judge = (name, ...features) =>
  withGeos(
    features.map((f) => f.geometry),
    geos[name],
  ) === 1;

const MEASURES = {
  equals: (result) => result,
  planarArea,
  parts: (result) => polygonsOf(result).length,
  holes: (result) => polygonsOf(result).reduce((sum, rings) => sum + rings.length - 1, 0),
  valid: (result) =>
    planarArea(result) > 0 && geometriesOf(result).every((geometry) => geosInvalidity(geometry) === ""),
  inside: (result, [input]) => judge("GEOSContains", input, result),
};

function check(fn, args, expected) {
  const result = ours[fn](...frozen(args));
  for (const [name, value] of Object.entries(expected)) {
    const measured = MEASURES[name](result, args);
    if (name === "planarArea") expect(Math.abs(measured - value)).toBeLessThanOrEqual(1e-9 * value);
    else expect(measured, name).toBe(value);
  }
}

describe.skipIf(!hasConformance)("conformance", () => {
  test("has rows", () => expect(conformanceRows("turf/faults.jsonl").length).toBeGreaterThan(0));
  for (const row of conformanceRows("turf/faults.jsonl")) test(row.id, () => check(row.fn, row.args, row.expect));
});

const FRAME = polygon("0 0, 9 0, 9 9, 0 9", "3 3, 3 6, 6 6, 6 3");
const CUP = polygon("0 0, 9 0, 9 9, 7 9, 7 2, 2 2, 2 9, 0 9");
const BOW_TIE = polygon("0 0, 4 4, 4 0, 0 4");

test.each([
  ["a hole outside its shell", "booleanValid", [polygon("0 0, 2 0, 2 2", "5 5, 6 5, 6 6")], { equals: false }],
  ["overlapping parts", "booleanValid", [multi(box(0, 0, 4, 4), box(1, 1, 2, 2))], { equals: false }],
  ["parts that share an edge", "booleanValid", [multi(box(0, 0, 1, 1), box(1, 0, 2, 1))], { equals: false }],
  ["a repeated vertex", "booleanValid", [polygon("0 0, 2 0, 2 0, 2 2, 0 2")], { equals: true }],
  ["an island in a lake", "booleanValid", [multi(FRAME, box(4, 4, 5, 5))], { equals: true }],
  [
    "an open ring",
    "booleanValid",
    [{ type: "Polygon", coordinates: [box(0, 0, 1, 1).geometry.coordinates[0].slice(1)] }],
    { equals: false },
  ],
  ["NaN", "booleanValid", [point(0, Number.NaN)], { equals: false }],
  ["no GeoJSON", "booleanValid", [{}], { equals: false }],
  ["lines that share a stretch", "booleanOverlap", [line("0 0, 2 0"), line("1 0, 3 0")], { equals: true }],
  ["a line over a hole", "booleanContains", [FRAME, line("1 4, 8 4")], { equals: false }],
  ["a box over a notch", "booleanWithin", [box(1, 5, 8, 6), CUP], { equals: false }],
  ["a hole stays a hole", "unkinkPolygon", [FRAME], { planarArea: 72, parts: 1, holes: 1 }],
  ["a bow tie", "unkinkPolygon", [BOW_TIE], { planarArea: 8, parts: 2, valid: true }],
  ["repeated vertices", "unkinkPolygon", [polygon("0 0, 2 2, 4 4, 4 0, 2 2, 0 4")], { planarArea: 8, parts: 2 }],
  [
    "a hole that touches",
    "unkinkPolygon",
    [polygon("0 0, 4 0, 4 4, 0 4", "0 0, 1 2, 2 1")],
    { planarArea: 14.5, holes: 1 },
  ],
  ["a bow tie", "makeValid", [BOW_TIE], { planarArea: 8, parts: 2, valid: true }],
  [
    "an island in a bay",
    "simplify",
    [multi(polygon("0 0, 9 0, 9 5, 5 3, 0 5"), box(4.5, 4, 5.5, 6)), { tolerance: 2.5 }],
    { valid: true },
  ],
  ["a huge tolerance", "simplify", [FRAME, { tolerance: 100 }], { valid: true, holes: 1 }],
  ["a hole in the middle", "pointOnFeature", [FRAME], { inside: true }],
  ["two parts", "pointOnFeature", [multi(box(0, 0, 1, 1), box(5, 5, 6, 6))], { inside: true }],
  ["a middle on the edge", "pointOnFeature", [multi(box(0, 0, 1, 1), box(1, 1, 2, 2))], { inside: true }],
  [
    "MultiPolygons",
    "dissolve",
    [collect(multi(box(0, 0, 1, 3), box(2, 0, 3, 3)), multi(box(0, 0, 3, 1), box(0, 2, 3, 3)))],
    { planarArea: 8, parts: 1, holes: 1 },
  ],
  ["one MultiPolygon", "union", [collect(multi(box(0, 0, 2, 2), box(1, 1, 3, 3)))], { planarArea: 7, parts: 1 }],
  ["one feature", "intersect", [collect(FRAME)], { planarArea: 72 }],
  ["one feature", "difference", [collect(FRAME)], { planarArea: 72 }],
  ["both arms of a cup", "bboxClip", [CUP, [-1, 5, 10, 10]], { planarArea: 16, parts: 2, valid: true }],
  ["half a hole", "bboxClip", [FRAME, [0, 0, 4, 9]], { planarArea: 33, holes: 0, valid: true }],
  ["an island in a lake", "mask", [multi(FRAME, box(4, 4, 5, 5))], { planarArea: 64800 - 81, valid: true }],
  ["an area over the edge", "mask", [box(3, 3, 6, 6), box(0, 0, 4, 4)], { planarArea: 15, valid: true }],
  ["a mask cut in two", "mask", [box(1, -1, 2, 5), box(0, 0, 4, 4)], { planarArea: 12, parts: 2, valid: true }],
  ["a line at the antimeridian", "buffer", [line("-179.9 60, -179.8 61"), 50], { valid: true, parts: 2 }],
  ["a point by a pole", "buffer", [point(0, -89.9), 50], { valid: true, parts: 1 }],
])("%s in %s", (_, fn, args, expected) => check(fn, args, expected));

test("triangles that lie along one rounded line merge into a valid area", () => {
  const share = fc.integer({ min: 0, max: 14 }).map((n) => n / 7);
  const triangle = fc.tuple(share, share, fc.constantFrom(-1, 1)).filter(([from, to]) => from !== to);
  fc.assert(
    fc.property(fc.array(triangle, { minLength: 2, maxLength: 5 }), (triangles) => {
      const along = (t, up = 0) => `${8.1 + t} ${47.3 + 0.3 * t + up}`;
      const inputs = triangles.map(([from, to, up]) => polygon(`${along(from)}, ${along(to)}, ${along(from, up)}`));
      const all = { type: "GeometryCollection", geometries: inputs.map(({ geometry }) => geometry) };
      const merged = geosResult([all], (pointer) => geos.GEOSUnaryUnionPrec(pointer, 1e-12));
      check("union", [collect(...inputs)], { valid: true, planarArea: geosArea(merged) });
    }),
  );
});

const ZOO = [
  point(3, 3),
  point(1, 1),
  points("1 1, 4 4"),
  points("1 1, 0 0"),
  line("0 0, 9 0"),
  line("1 1, 12 1"),
  line("4 -1, 4 4"),
  line("5 0, 12 0"),
  lines("1 1, 2 2", "7 7, 8 8"),
  FRAME,
  CUP,
  box(3, 3, 6, 6),
  box(2, 2, 7, 7),
  box(9, 0, 12, 9),
  box(0, 0, 2, 2),
  multi(box(0, 0, 1, 1), box(4, 4, 5, 5)),
  real.geometryCollection([point(20, 20).geometry, box(1, 1, 2, 2).geometry]),
];

test.each([
  ["booleanContains", "GEOSContains"],
  ["booleanWithin", "GEOSWithin"],
  ["booleanIntersects", "GEOSIntersects"],
  ["booleanDisjoint", "GEOSDisjoint"],
  ["booleanTouches", "GEOSTouches"],
  ["booleanOverlap", "GEOSOverlaps"],
  ["booleanCrosses", "GEOSCrosses"],
  ["booleanEqual", "GEOSEquals"],
])("%s agrees with GEOS on every pair of types", (fn, name) => {
  const table = (answer) => ZOO.map((a) => ZOO.map((b) => (answer(a, b) ? "T" : ".")).join(""));
  expect(table(ours[fn])).toEqual(table((a, b) => judge(name, a, b)));
});
