import { polygonsFrom, withAdapter } from "@ringwork/core";
import * as ogc from "@ringwork/ogc";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { geos, geosArea, geosNumber, geosResult, geosText, withGeos } from "../../../testing/geos.js";
import { codeOf, failure } from "./support.js";

const { area, c, fromWkt, g, WEB_MERCATOR, WGS84 } = ogc;
const byName = { ...ogc };
const read = (text) => fromWkt(text, WGS84);
const square = (x, y, size, crs = WGS84) =>
  fromWkt(`POLYGON((${x} ${y},${x + size} ${y},${x + size} ${y + size},${x} ${y + size},${x} ${y}))`, crs);

const PREDICATES = {
  intersects: "Intersects",
  disjoint: "Disjoint",
  contains: "Contains",
  within: "Within",
  covers: "Covers",
  coveredBy: "CoveredBy",
  touches: "Touches",
  overlaps: "Overlaps",
  crosses: "Crosses",
  equals: "Equals",
};
const OVERLAYS = { union: "Union", intersection: "Intersection", difference: "Difference", xor: "SymDifference" };

describe("beside GEOS", () => {
  const box = fc.tuple(fc.nat(3), fc.nat(3), fc.integer({ min: 1, max: 3 })).map((args) => square(...args));
  const other = fc.constantFrom(
    "POINT(1 1)",
    "MULTIPOINT(0 0,2 1)",
    "LINESTRING(0 1,4 1)",
    "MULTILINESTRING((1 0,1 3),(2 2,3 2))",
  );

  test("predicates and distance agree", () => {
    const any = fc.oneof(box, other.map(read));
    fc.assert(
      fc.property(any, any, (a, b) => {
        const json = [a.toJSON(), b.toJSON()];
        expect(ogc.relate(a, b)).toBe(geosText(withGeos(json, geos.GEOSRelate)));
        expect(ogc.distance(a, b)).toBeCloseTo(geosNumber(json, geos.GEOSDistance), 12);
        for (const [name, theirs] of Object.entries(PREDICATES)) {
          expect(byName[name](a, b), name).toBe(withGeos(json, geos[`GEOS${theirs}`]) === 1);
        }
      }),
    );
  });

  test("boolean operations agree, and keep the CRS", () => {
    fc.assert(
      fc.property(box, box, (a, b) => {
        for (const [name, theirs] of Object.entries(OVERLAYS)) {
          const result = byName[name](a, b);
          expect(result).toBeInstanceOf(ogc.MultiPolygon);
          expect(result.getCoordinateReferenceSystem()).toBe(WGS84);
          expect(area(result), name).toBe(geosArea(geosResult([a.toJSON(), b.toJSON()], geos[`GEOS${theirs}`])));
        }
      }),
      { numRuns: 40 },
    );
  });
});

test.each([...Object.keys(PREDICATES), ...Object.keys(OVERLAYS), "relate", "distance", "split", "clip"])(
  "%s names both systems when they differ",
  (name) => {
    const error = failure(() => byName[name](square(0, 0, 1), square(0, 0, 1, WEB_MERCATOR)));
    expect(error).toMatchObject({ code: "CRS_MISMATCH", message: expect.stringMatching(/EPSG:4326.*EPSG:3857/) });
    expect(failure(() => byName[name](square(0, 0, 1), { type: "Point" }))).toMatchObject({
      code: "WRONG_TYPE",
      place: { operand: 1 },
    });
  },
);

test("measures are planar and ignore Z and M", () => {
  const plot = read("POLYGON ZM ((0 0 1 1,4 0 9 2,4 4 1 3,0 4 1 4,0 0 1 5),(1 1 0 0,3 1 0 0,3 3 0 0,1 3 0 0,1 1 0 0))");
  expect([area(plot), ogc.length(plot)]).toEqual([12, 24]);
  expect(ogc.centroid(plot).getPosition()).toStrictEqual(g(2, 2));
  expect(ogc.contains(plot, ogc.interiorPoint(plot))).toBe(true);
  expect(ogc.equals(ogc.convexHull(plot), square(0, 0, 4))).toBe(true);
  expect(`${ogc.boundary(plot)}`).toBe("SRID=4326;MULTILINESTRING((0 0,4 0,4 4,0 4,0 0),(1 1,3 1,3 3,1 3,1 1))");
  expect(ogc.makeValid(plot).getCoordinateReferenceSystem().equals(WGS84)).toBe(true);
});

test.each([
  "POINT EMPTY",
  "LINESTRING EMPTY",
  "POLYGON EMPTY",
  "MULTIPOINT(EMPTY)",
  "MULTILINESTRING(EMPTY)",
  "MULTIPOLYGON(EMPTY)",
  "GEOMETRYCOLLECTION(POLYGON EMPTY)",
])("%s gives empty results", (text) => {
  const none = read(text);
  const results = [
    ogc.centroid(none),
    ogc.interiorPoint(none),
    ogc.convexHull(none),
    ogc.boundary(none),
    ogc.buffer(none, 1),
    ogc.makeValid(none),
    ogc.simplify(none, 1),
  ];
  for (const result of results) expect([result.isEmpty(), result.getSRID()]).toEqual([true, 4326]);
  expect([area(none), ogc.isValid(none), ogc.disjoint(none, square(0, 0, 1))]).toEqual([0, true, true]);
  expect(area(ogc.union(none, square(0, 0, 2)))).toBe(4);
});

test("unionAll takes a list or a collection in one system", () => {
  const list = [square(0, 0, 2), square(1, 1, 2), square(9, 9, 1)];
  expect([list, new ogc.MultiPolygon(list), []].map((input) => area(ogc.unionAll(input)))).toEqual([8, 8, 0]);
  expect(ogc.unionAll(list).getSRID()).toBe(4326);
  expect(failure(() => ogc.unionAll([...list, square(0, 0, 1, WEB_MERCATOR)]))).toMatchObject({
    code: "CRS_MISMATCH",
    place: { operand: 3 },
  });
});

test("buffer, split and clip pass their options on", () => {
  expect(area(ogc.buffer(square(0, 0, 2), 1, { join: "mitre" }))).toBeCloseTo(16, 9);
  const line = read("LINESTRING(1 -1,1 2)");
  expect(ogc.split(square(0, 0, 2), line).map(area)).toEqual([2, 2]);
  expect(`${ogc.clip(line, square(0, 0, 2), { keep: "outside" })}`).toBe("SRID=4326;LINESTRING(1 -1,1 0)");
});

test("simplify keeps the class, the members, Z and M", () => {
  const text = (extra) =>
    `SRID=4326;GEOMETRYCOLLECTIONM(POINTM(5 5 0),POINTM EMPTY,MULTILINESTRINGM(EMPTY,(0 0 1,${extra}2 0 3,2 2 4)))`;
  expect(`${ogc.simplify(fromWkt(text("1 0.01 2,")), 0.1)}`).toBe(text(""));
  const ring = ogc.ring(WEB_MERCATOR, c(0, 0), c(1, 0), c(2, 0), c(2, 2), c(0, 0));
  expect(ogc.simplify(ring, 100).equals(ogc.ring(WEB_MERCATOR, c(0, 0), c(2, 0), c(2, 2), c(0, 0)))).toBe(true);
});

describe("the rules of a valid polygon", () => {
  const SHELL = "(0 0,8 0,8 8,0 8,0 0)";

  test("an open ring cannot be made, and a hole may touch at a point", () => {
    expect(codeOf(() => ogc.ring(WGS84, g(0, 0), g(1, 0), g(1, 1), g(0, 1)))).toBe("INVALID_ARGUMENT");
    expect(ogc.validate(read(`POLYGON(${SHELL},(0 4,2 3,2 5,0 4))`))).toEqual([]);
  });

  test.each([
    ["a boundary that is no simple ring", "(0 0,8 0,4 4,8 8,0 8,4 4,0 0)", "ring-self-intersection"],
    ["rings that cross", `${SHELL},(7 1,9 1,9 3,7 1)`, "self-intersection"],
    ["rings that share an edge", `${SHELL},(0 2,2 3,0 4,0 2)`, "self-intersection"],
    ["a spike", "(0 0,8 0,12 0,8 0,8 8,0 0)", /self-intersection/],
    ["a puncture", `${SHELL},(2 2,2 2,2 2,2 2)`, "too-few-points"],
    ["an interior in two pieces", `${SHELL},(0 4,4 3,8 4,4 5,0 4)`, "disconnected-interior"],
    ["a hole outside", `${SHELL},(9 1,10 1,10 3,9 1)`, "hole-outside-shell"],
    ["a hole in a hole", `${SHELL},(1 1,7 1,7 7,1 1),(5 2,6 2,6 3,5 2)`, "nested-holes"],
  ])("%s is reported and repaired", (_, rings, reason) => {
    const polygon = read(`POLYGON(${rings})`);
    const [problem] = ogc.validate(polygon);
    expect(problem.reason).toMatch(reason);
    expect(problem.location).toBeInstanceOf(ogc.G2D);
    expect([ogc.isValid(polygon), ogc.isValid(ogc.makeValid(polygon))]).toEqual([false, true]);
  });

  test("a crossing is located", () => {
    const bowtie = read("POLYGON((0 0,2 2,2 0,0 2,0 0))");
    expect([ogc.validate(bowtie)[0].location, ogc.isSimple(bowtie)]).toEqual([g(1, 1), false]);
  });
});

describe("the adapter", () => {
  test.each([
    "POINT(1 2)",
    "POLYGON((0 0,9 0,0 9,0 0),(1 1,1 2,2 1,1 1))",
    "GEOMETRYCOLLECTION(MULTIPOINT((1 2),(3 4)),LINESTRING(0 0,1 1),MULTIPOLYGON(EMPTY,((0 0,1 0,0 1,0 0))))",
  ])("carries %s, and shares no memory", (text) => {
    const adapter = ogc.ogcAdapter(WGS84);
    const geometry = read(text);
    const shape = adapter.toShape(geometry);
    const back = adapter.fromShape(shape);
    for (const leaf of shape.parts ?? [shape]) leaf.xy.fill(7);
    expect([`${geometry}`, `${back}`]).toEqual([`SRID=4326;${text}`, `SRID=4326;${text}`]);
  });

  test("closes rings, and checks shapes and systems", () => {
    const adapter = ogc.ogcAdapter(WGS84);
    expect(
      `${ogc.ogcAdapter().fromShape(
        polygonsFrom([
          [
            [
              [0, 0],
              [1, 0],
              [0, 1],
            ],
          ],
        ]),
      )}`,
    ).toBe("POLYGON((0 0,1 0,0 1,0 0))");
    expect(codeOf(() => adapter.fromShape({ type: "points", xy: Float64Array.of(1, Number.NaN) }))).toBe(
      "INVALID_COORDINATE",
    );
    expect(codeOf(() => adapter.toShape(square(0, 0, 1, WEB_MERCATOR)))).toBe("CRS_MISMATCH");
    expect(
      withAdapter(adapter)
        .union(square(0, 0, 2), square(1, 1, 2))
        .getSRID(),
    ).toBe(4326);
  });
});
