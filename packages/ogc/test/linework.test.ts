import { expect, test } from "vitest";
import * as library from "../src/index.js";

const ogc = { ...library };
const read = (text: string) => ogc.fromWkt(`SRID=2154;${text}`);
const square = "POLYGON((0 0,4 0,4 4,0 4,0 0))";

test.each([
  ["node", ["MULTILINESTRING((0 0,2 0),(1 0,1 1))"], "MULTILINESTRING((0 0,1 0),(1 0,2 0),(1 0,1 1))"],
  ["mergeLines", ["MULTILINESTRING((0 0,1 0),(1 0,1 1))"], "MULTILINESTRING((0 0,1 0,1 1))"],
  ["splitLines", ["LINESTRING(0 0,2 0)", "POINT(1 0)"], "MULTILINESTRING((0 0,1 0),(1 0,2 0))"],
  ["offset", ["LINESTRING(0 0,2 0)", 1], "MULTILINESTRING((0 1,2 1))"],
  ["snap", ["LINESTRING(0.1 0,0 -5)", square, 0.2], "LINESTRING(0 0,0 -5)"],
  ["fullIntersection", [square, "POLYGON((4 4,5 4,5 5,4 4))"], "POINT(4 4)"],
  [
    "intersections",
    ["LINESTRING(1 0,2 0,2 5)", square],
    "GEOMETRYCOLLECTION(MULTIPOINT((2 4)),MULTILINESTRING((1 0,2 0)))",
  ],
])("%s answers in the CRS of its input", (name, args, expected) => {
  const result = ogc[name](...args.map((arg) => (typeof arg === "string" ? read(arg) : arg)));
  expect(ogc.toWkt(result)).toBe(ogc.toWkt(read(expected)));
  expect(result.getSRID()).toBe(2154);
});

test("polygonize gives a list, and operands must share a CRS", () => {
  expect(ogc.polygonize(read("LINESTRING(0 0,2 2,2 0,0 2,0 0)")).map((face) => ogc.area(face))).toEqual([1, 1]);
  expect(() => ogc.intersections(read(square), ogc.fromWkt("SRID=4326;POINT(0 0)"))).toThrow(
    expect.objectContaining({ code: "CRS_MISMATCH" }),
  );
});
