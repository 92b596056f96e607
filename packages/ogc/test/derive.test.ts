import * as ogc from "@ringwork/ogc";
import { expect, test } from "vitest";

const { area, fromWkt, WEB_MERCATOR, WGS84 } = ogc;
const read = (text) => fromWkt(text, WGS84);
const bay = read("POLYGON Z((0 0 1,4 0 1,4 4 1,2 3 1,0 4 1,0 0 1))");
const square = read("POLYGON((0 0,4 0,4 4,0 4,0 0))");

test("areas come back in the plane of the operand", () => {
  const results = [
    ogc.concaveHull(bay, { maxEdge: 3 }),
    ogc.minkowskiSum(square, read("LINESTRING(0 0,1 0)")),
    ogc.removeSlivers(bay, { minArea: 15 }),
    ...ogc.triangulate(square),
    ...ogc.voronoi(read("MULTIPOINT((0 1),(2 1),(0 1))"), { within: square }),
  ];
  expect(results.map(area)).toEqual([14, 20, 0, 8, 8, 4, 12, 0]);
  expect(results.every((result) => result.getCoordinateReferenceSystem().equals(WGS84))).toBe(true);
  expect(ogc.triangulate(bay).map((triangle) => triangle instanceof ogc.Polygon)).toEqual([true, true, true]);
});

test("measures", () => {
  const { center, radius } = ogc.inscribedCircle(square);
  expect([center.equals(read("POINT(2 2)")), radius, ogc.hausdorffDistance(bay, square)]).toEqual([true, 2, 1]);
  const empty = read("POLYGON EMPTY");
  expect([ogc.inscribedCircle(empty), ogc.hausdorffDistance(empty, square)]).toEqual([null, null]);
});

test("densify keeps classes and empty members", () => {
  const given = "GEOMETRYCOLLECTION(POINT EMPTY,MULTIPOINT((1 1),(5 5)),MULTILINESTRING((0 0,2 0)),POLYGON EMPTY)";
  expect(ogc.densify(read(given), 1).equals(read(given.replace("0 0,2 0", "0 0,1 0,2 0")))).toBe(true);
  expect(ogc.densify(bay, 3).equals(read("POLYGON((0 0,2 0,4 0,4 2,4 4,2 3,0 4,0 2,0 0))"))).toBe(true);
});

test("refuses operands in different systems, and an area in the place of options", () => {
  const other = fromWkt("POINT(0 0)", WEB_MERCATOR);
  const mismatch = expect.objectContaining({ code: "CRS_MISMATCH" });
  expect(() => ogc.voronoi(other, { within: square })).toThrow(mismatch);
  expect(() => ogc.minkowskiSum(other, square)).toThrow(mismatch);
  expect(() => ogc.hausdorffDistance(other, square)).toThrow(mismatch);
  expect(() => ogc.voronoi(other, square)).toThrow(/within: area/);
});
