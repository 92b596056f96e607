import * as realLibrary from "@turf/turf";
import { describe, expect, test } from "vitest";
import { geos, geosResult } from "../../../testing/geos.js";
import * as library from "../src/index.js";
import {
  box,
  collect,
  counties,
  frozen,
  having,
  line,
  lines,
  multi,
  planarArea,
  point,
  points,
  polygon,
} from "./shapes.js";

const ours = { ...library };
const real = { ...realLibrary };

/** Our answer on input that cannot be written to, and Turf's on a copy. */
const both = (fn, args) => [ours[fn](...frozen(structuredClone(args))), real[fn](...structuredClone(args))];

/** JSON with numbers to ten digits, since crossings and sums are rounded differently. */
const rounded = (value) =>
  JSON.parse(
    JSON.stringify(value ?? null, (_, item) => (typeof item === "number" ? Number(item.toPrecision(10)) : item)),
  );

const A = { ...having({ name: "a", kind: 1, tags: { list: [1] } }, box(0, 0, 4, 4)), id: "a", bbox: [0, 0, 4, 4] };
const B = { ...having({ name: "b", kind: 1 }, polygon("2 1, 7 2, 3 6")), id: 0 };
const FAR = having({ name: "far", kind: "x" }, box(20, 20, 21, 21));
const FRAME = polygon("0 0, 0 9, 9 9, 9 0", "3 3, 6 3, 6 6, 3 6");
const PATH = { ...having({ road: 1 }, line("-1 1 10, 1 1.1 20, 2 1 30, 3 3 40, 6 3 50")), id: 3, title: "kept" };
const NEVADA = collect(...counties("32"));
const SPOTS = collect(
  ...Array.from({ length: 200 }, (_, i) => ({ ...point(-121 + ((i * 0.37) % 8), 35 + ((i * 0.61) % 8), i), id: i })),
);
const WITH = { properties: { given: true } };

const SAME = {
  union: [[collect(A, B)], [collect(A, B, FAR), WITH], [NEVADA]],
  intersect: [[collect(A, B)], [collect(A, B, FRAME), WITH], [collect(A, FAR)], [collect(A, box(4, 0, 5, 5))]],
  difference: [[collect(A, B)], [collect(FRAME, A, B)], [collect(A, A)]],
  dissolve: [[collect(A, B, FAR)], [collect(FAR, A, B, box(30, 0, 31, 1)), { propertyName: "kind" }], [NEVADA, null]],
  mask: [[A], [collect(A, B, FAR)], [FRAME.geometry], [A, having({ lost: 1 }, box(-9, -9, 9, 9))], [NEVADA]],
  bboxClip: [
    [PATH, [0, 0, 4, 4]],
    [PATH.geometry, [0, -Infinity, Infinity, 2]],
    [line("0 0, 1 4, 2 0"), [0, 0, 2, 2]],
    [PATH, [50, 50, 60, 60]],
    [A, [50, 50, 60, 60]],
  ],
  simplify: [
    [PATH, { tolerance: 0.3 }],
    [collect(PATH, point(1, 2), having(null, A)), { tolerance: 0.3, highQuality: true }],
    [lines("0 0, 5 0.5, 10 0", "0 9, 5 3, 10 9").geometry],
    [polygon("0 0, 5 0.2, 10 0, 10 8, 4 8.1, 0 8"), { tolerance: 0.5 }],
  ],
  convex: [[A], [SPOTS, WITH], [NEVADA], [SPOTS, { concavity: 2 }], [line("0 0, 1 1, 2 2")], [collect()]],
  area: [[A], [FRAME.geometry], [NEVADA], [PATH], [multi(A, FAR)], [box(-180, -90, 180, 90)]],
  centerOfMass: [[B], [B.geometry, WITH], [point(1, 2, 3)], [PATH], [SPOTS], [line("0 0, 2 4")], [NEVADA.features[0]]],
  pointOnFeature: [[A], [B.geometry], [PATH], [line("0 0, 2 0")], [SPOTS], [point(1, 2)], [points("0 0, 1 1, 5 5")]],
  kinks: [[A], [polygon("0 0, 4 4, 4 0, 0 4")], [line("0 0, 3 1, 3 0, 1 2").geometry], [PATH]],
  rewind: [
    [FRAME],
    [A, { reverse: true }],
    [PATH],
    [PATH, { reverse: true }],
    [collect(multi(FRAME, FAR), point(0, 0))],
  ],
  booleanPointInPolygon: [
    [[1, 1], A],
    [point(4, 2), A],
    [point(4, 2).geometry, A.geometry, { ignoreBoundary: true }],
    [[4, 4, 9], FRAME],
    [[20.5, 20.5], multi(A, FAR)],
    [[9, 9], A],
  ],
  pointsWithinPolygon: [
    [SPOTS, NEVADA],
    [having({ n: 1 }, points("1 1 5, 4 4, 9 9")), A],
    [point(9, 9), A.geometry],
  ],
  tag: [
    [SPOTS, NEVADA, "name", "county"],
    [
      collect(point(3, 3), having({ out: "set" }, point(1, 1)), having(null, point(4, 0))),
      collect(FRAME, A, B),
      "name",
      "out",
    ],
  ],
  booleanValid: [[A], [FRAME.geometry], [PATH], [point(0, 0)], [line("0 0")], [polygon("0 0, 1 1")]],
  booleanEqual: [
    [box(0, 0, 1, 1), polygon("1 1, 1 0, 0 0, 0 1")],
    [box(0, 0, 1, 1), polygon("1 1, 1 0, 0.0000009 0, 0 1")],
    [box(0, 0, 1, 1), box(0, 0, 1, 1.00001)],
    [box(0, 0, 1, 1), box(0, 0, 1, 1.004), { precision: 2 }],
    [point(0.0000004, 0), point(0.0000006, 0)],
    [line("0 0, 1 1, 2 2"), line("2 2, 0 0")],
    [point(0, 0), A],
  ],
  booleanContains: [
    [A, point(1, 1)],
    [A, point(0, 1)],
    [A, box(1, 1, 2, 2)],
    [A, B],
    [A, line("1 1, 2 3")],
  ],
  booleanWithin: [
    [point(1, 1), A],
    [box(1, 1, 2, 2), A],
    [B, A],
    [point(1, 1), line("0 0, 2 2")],
  ],
  booleanIntersects: [
    [A, B],
    [A, FAR],
    [PATH, A, { ignoreSelfIntersections: false }],
    [point(4, 4), FRAME],
  ],
  booleanDisjoint: [
    [A, B],
    [A, FAR],
    [PATH, A],
    [point(4, 4), FRAME],
  ],
  booleanTouches: [
    [A, box(4, 0, 5, 4)],
    [A, FAR],
    [point(0, 1), A],
    [point(1, 1), A],
  ],
  booleanOverlap: [
    [A, B],
    [A, FAR],
    [A, A],
    [line("0 0, 1 0, 2 1"), line("1 0, 2 1, 3 0")],
    [points("0 0, 1 1"), points("1 1, 2 2")],
  ],
  booleanCrosses: [
    [PATH, A],
    [PATH, FAR],
    [line("0 0, 2 2"), line("0 2, 2 0")],
    [points("1 1, 9 9"), A],
  ],
};

describe.each(Object.entries(SAME))("%s gives Turf's answer", (fn, calls) => {
  test.each(calls.map((args) => [args]))("case %#", (args) => {
    const [mine, theirs] = both(fn, args);
    expect(rounded(mine)).toEqual(rounded(theirs));
  });
});

describe("the same features and regions as Turf, from other start vertices", () => {
  test.each([
    ["bboxClip", [B, [0, 0, 4, 4]]],
    ["bboxClip", [multi(A, box(5, 0, 6, 1)).geometry, [1, 0.5, 9, 9]]],
    ["bboxClip", [FRAME, [1, 1, 8, 8]]],
    ["unkinkPolygon", [having({ n: 1 }, polygon("0 0, 4 4, 4 0, 0 4"))]],
    ["unkinkPolygon", [collect(A, multi(B, FAR))]],
  ])("%s, case %#", (fn, args) => {
    const [mine, theirs] = both(fn, args).map((result) =>
      (result.features ?? [result])
        .map((f) => ({ ...f, geometry: [f.geometry.type, rounded(real.bbox(f)), rounded(planarArea(f))] }))
        .sort((a, b) => a.geometry[1][0] - b.geometry[1][0]),
    );
    expect(mine).toEqual(theirs);
  });
});

test("simplify keeps about as many vertices of real counties as Turf, and as near", () => {
  const [mine, theirs] = both("simplify", [NEVADA, { tolerance: 0.02, highQuality: true }]);
  expect(real.coordAll(mine).length / real.coordAll(theirs).length).toBeCloseTo(1, 1);
  const apart = geosResult([mine.features[0].geometry, theirs.features[0].geometry], geos.GEOSSymDifference);
  expect(planarArea({ geometry: apart }) / planarArea(mine.features[0])).toBeLessThan(0.01);
});

test.each([
  ["simplify", 0, [collect(PATH), { tolerance: 0.3, mutate: true }]],
  ["rewind", 0, [FRAME, { mutate: true }]],
  ["mask", 1, [A, box(-9, -9, 9, 9), { mutate: true }]],
])("%s with mutate changes its input as Turf does", (fn, index, args) => {
  const [mine, theirs] = [structuredClone(args), structuredClone(args)];
  const [result, expected] = [ours[fn](...mine), real[fn](...theirs)];
  expect(mine).toEqual(theirs);
  expect(mine[index]).not.toEqual(args[index]);
  expect(result === mine[index]).toBe(expected === theirs[index]);
});

test("every function that Turf has too is compared", () => {
  const shared = Object.keys(ours).filter((name) => name in real);
  // Buffers, tiles, distances and lines are compared in files of their own.
  const elsewhere = [
    "buffer",
    "cleanCoords",
    "lineIntersect",
    "lineOffset",
    "lineOverlap",
    "lineSplit",
    "polygonize",
    "tesselate",
    "concave",
    "voronoi",
    "collect",
    "pointToPolygonDistance",
  ];
  expect(shared.sort()).toEqual([...Object.keys(SAME), "unkinkPolygon", ...elsewhere].sort());
});
