import { densify, equals, area as flatArea, hausdorffDistance, isValid, unionAll } from "@ringwork/geojson";
import * as real from "@turf/turf";
import { describe, expect, test } from "vitest";
import { randomFrom, repeat } from "../../../testing/shapes.js";
import { collect, concave, distanceBetween, pointToPolygonDistance, tesselate, voronoi } from "../src/index.js";
import { counties, frozen } from "./shapes.js";

const { featureCollection, lineString, multiPoint, point, polygon, bboxPolygon } = real;
const random = randomFrom(5);
const NEVADA = counties("32");
const SPOTS = frozen(
  featureCollection(repeat(200, (i) => point([-121 + 8 * random(), 35 + 8 * random()], { i, tags: [i] }))),
);
const spots = (...positions) => featureCollection(positions.map((position) => point(position)));
const KILOMETRES_PER_DEGREE = real.convertLength(1, "degrees");

describe("tesselate", () => {
  test("covers what Turf's does, with as many triangles or more", () => {
    for (const county of NEVADA) {
      const [ours, theirs] = [tesselate(frozen(county)), real.tesselate(county)];
      expect(equals(unionAll(ours), unionAll(theirs))).toBe(true);
      expect(flatArea(ours)).toBeCloseTo(flatArea(theirs), 10);
      expect(ours.features.length).toBeGreaterThanOrEqual(theirs.features.length);
    }
  });

  test("keeps Z as Turf does, and covers a bow tie, which Turf does not", () => {
    const slope = polygon(
      [
        [
          [0, 0, 1],
          [2, 0, 2],
          [0, 2, 3],
          [0, 0, 1],
        ],
      ],
      { lost: true },
    );
    const corners = ({ features }) =>
      features.map(({ geometry, properties }) => [geometry.coordinates[0].slice(1).sort(), properties]);
    expect(corners(tesselate(slope))).toEqual(corners(real.tesselate(slope)));
    const bowTie = polygon([
      [
        [0, 0],
        [4, 2],
        [4, 0],
        [0, 2],
        [0, 0],
      ],
    ]);
    expect([tesselate, real.tesselate].map((cut) => equals(unionAll(cut(bowTie)), unionAll(bowTie)))).toEqual([
      true,
      false,
    ]);
  });
});

describe("concave", () => {
  test.each([[{ maxEdge: 150 }], [{ maxEdge: 70, units: "miles" }], [{ maxEdge: 0.6, units: "degrees" }]])(
    "with %j covers what Turf's does",
    (options) => {
      const [ours, theirs] = [concave(SPOTS, options), real.concave(SPOTS, options)];
      expect(isValid(ours)).toBe(true);
      expect(flatArea(ours)).toBeCloseTo(flatArea(unionAll(theirs)), 9);
      expect(hausdorffDistance(ours, theirs)).toBe(0);
    },
  );

  test("without a limit is the convex hull, and without a triangle null", () => {
    expect(equals(concave(SPOTS), real.convex(SPOTS))).toBe(true);
    expect([concave(SPOTS, { maxEdge: 1 }), real.concave(SPOTS, { maxEdge: 1 })]).toEqual([null, null]);
    expect([concave(spots([0, 0], [1, 1], [2, 2], [1, 1])), concave(spots())]).toEqual([null, null]);
    for (const maxEdge of [-1, NaN, "far"]) expect(() => concave(SPOTS, { maxEdge })).toThrow(/maxEdge/);
  });
});

describe("voronoi", () => {
  test.each([[undefined], [{ bbox: [-119, 36, -115, 44] }]])(
    "with %j gives Turf's cells, properties and holes",
    (options) => {
      const input = SPOTS;
      const [ours, theirs] = [voronoi(input, options).features, real.voronoi(input, options).features];
      expect([ours.length, Object.keys(ours)]).toEqual([theirs.length, Object.keys(theirs)]);
      ours.forEach((cell, i) => {
        // Turf's far corners are the ones that are off: at ours no other point is nearer.
        expect(hausdorffDistance(cell, theirs[i])).toBeLessThan(1e-2);
        for (const [x, y] of cell.geometry.coordinates[0]) {
          const distances = real.coordAll(input).map((site) => Math.hypot(site[0] - x, site[1] - y));
          expect(distances[i] - Math.min(...distances)).toBeLessThan(1e-12);
        }
        expect(cell.properties).toEqual(theirs[i].properties);
        expect(cell.properties.tags).not.toBe(input.features[i].properties.tags);
      });
    },
  );

  test("gives the cell of a repeated point to the first, and leaves a hole for the others", () => {
    expect(Object.keys(voronoi(spots([0, 0], [0, 0], [1, 1])).features)).toEqual(["0", "2"]);
  });

  test("takes a bbox with heights, and refuses a reversed one", () => {
    expect(voronoi(spots([0, 0], [2, 0]), { bbox: [0, 0, -9, 4, 1, 9] }).features.map(flatArea)).toEqual([1, 3]);
    for (const bbox of [[4, 0, 0, 1], [0, 0, 1], "all"]) expect(() => voronoi(SPOTS, { bbox })).toThrow(/bbox/);
  });
});

describe("collect", () => {
  test("gives Turf's values, in the order of the points, to the input itself", () => {
    const [given, copy] = repeat(2, () => structuredClone(featureCollection(NEVADA)));
    for (const { properties } of real.collect(copy, SPOTS, "i", "all").features) properties.all.sort((a, b) => a - b);
    expect(collect(given, SPOTS, "i", "all")).toBe(given);
    expect(given).toEqual(copy);
  });

  test("counts a point on a border twice, and keeps apart polygons that share their properties", () => {
    const properties = {};
    const lots = featureCollection([0, 1].map((x) => bboxPolygon([x, 0, x + 1, 1], { properties })));
    const wells = featureCollection([point([1, 0.5], { n: 1 }), point([1.5, 0.5], { n: 2 })]);
    expect(collect(lots, wells, "n", "all").features.map((lot) => lot.properties.all)).toEqual([[1], [1, 2]]);
  });
});

describe("pointToPolygonDistance", () => {
  test.each([[undefined], [{ units: "miles" }], [{ method: "planar" }]])("with %j is Turf's", (options) => {
    const frame = polygon(
      [
        [-120, 36, -114, 42],
        [-118, 38, -116, 40],
      ].map((box) => bboxPolygon(box).geometry.coordinates[0]),
    );
    for (const [i, spot] of SPOTS.features.entries()) {
      const area = i % 2 === 0 ? frame : NEVADA[i % NEVADA.length];
      expect(pointToPolygonDistance(spot, area, options)).toBeCloseTo(
        real.pointToPolygonDistance(spot, area, options),
        5,
      );
    }
  });

  test("is 0 on the boundary, and refuses nothing, metres for degrees and a bad method", () => {
    const box = bboxPolygon([0, 50, 10, 60]);
    expect(pointToPolygonDistance([5, 50], box)).toBe(0);
    expect(() => pointToPolygonDistance([0, 0], polygon([]))).toThrow(/empty.*operand 1/);
    expect(() => pointToPolygonDistance([0, 5e6], box)).toThrow(/latitude/);
    expect(() => pointToPolygonDistance([0, 0], box, { method: "flat" })).toThrow(/method/);
  });
});

describe("distanceBetween", () => {
  test("is Turf's distance between points, and the least of them between many", () => {
    const anywhere = () => [360 * random() - 180, 180 * random() - 90];
    for (const count of [1, 1, 1, 5, 60]) {
      const [some, others] = [repeat(count, anywhere), repeat(count, anywhere)];
      const expected = Math.min(...some.flatMap((a) => others.map((b) => real.distance(a, b, { units: "miles" }))));
      expect(distanceBetween(multiPoint(some), multiPoint(others), { units: "miles" })).toBeCloseTo(expected, 7);
    }
  });

  test("between counties is what Turf measures from the vertices of each to the other's finely cut edges", () => {
    const oneWay = (from, to) => {
      const edges = real.flatten(real.polygonToLine(densify(to, 0.02))).features;
      return Math.min(...real.coordAll(from).flatMap((p) => edges.map((edge) => real.pointToLineDistance(p, edge))));
    };
    const [a, ...others] = NEVADA.toSorted((p, q) => real.area(p) - real.area(q)).slice(0, 4);
    for (const b of others) {
      const expected = real.booleanIntersects(a, b) ? 0 : Math.min(oneWay(a, b), oneWay(b, a));
      expect(distanceBetween(a, b)).toBeCloseTo(expected, 2);
    }
  });

  test.each([
    [
      "two parallels",
      lineString([
        [0, 60],
        [90, 60],
      ]),
      lineString([
        [20, 61],
        [70, 61],
      ]),
      1,
    ],
    [
      "a point and the middle of a parallel",
      [45, 63],
      lineString([
        [0, 60],
        [90, 60],
      ]),
      3,
    ],
    ["a pole and a band", [0, 90], bboxPolygon([-180, 0, 180, 80]), 10],
    ["the sides of the antimeridian", bboxPolygon([170, -1, 179, 1]), [-178, 0], 3],
    ["a box across the antimeridian and a point in it", bboxPolygon([179, -1, -179, 1]), [180, 0], 0],
    ["a frame and a point in its hole", real.mask(bboxPolygon([-5, -2, 5, 2]), bboxPolygon([-9, -9, 9, 9])), [0, 0], 2],
    [
      "lines that cross",
      lineString([
        [0, 0],
        [2, 2],
      ]),
      lineString([
        [0, 2],
        [2, 0],
      ]),
      0,
    ],
    ["antipodes", [0, 0], [180, 0], 180],
  ])("between %s", (_, a, b, degrees) => {
    expect(distanceBetween(a, b)).toBeCloseTo(degrees * KILOMETRES_PER_DEGREE, 5);
    expect(distanceBetween(b, a, { units: "degrees" })).toBeCloseTo(degrees, 7);
  });

  test("refuses nothing, metres for degrees and unknown units", () => {
    expect(() => distanceBetween([0, 0], featureCollection([]))).toThrow(/empty.*operand 1/);
    expect(() => distanceBetween([5e5, 5e6], [0, 0])).toThrow(/operand 0/);
    expect(() => distanceBetween([0, 0], [1, 1], { units: "cubits" })).toThrow(/units/);
  });
});
