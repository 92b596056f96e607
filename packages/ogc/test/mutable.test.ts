import { convert, polygonsFrom } from "@ringwork/core";
import {
  fromWkt,
  MutablePolygon,
  mutablePolygonAdapter,
  OrientedRectangle,
  ogcAdapter,
  PrecisionModel,
} from "@ringwork/ogc";
import fc from "fast-check";
import { expect, test } from "vitest";
import { codeOf } from "./support.js";

const sides = (r) => [r.getCenter().x, r.getCenter().y, r.getWidth(), r.getHeight(), r.getAngle()];
const near = (values) => values.map((value) => expect.closeTo(value, 9));

test("an oriented rectangle is a polygon that knows its centre, sides and angle", () => {
  const rectangle = new OrientedRectangle({ x: 1, y: 2 }, 10, 5, Math.atan2(3, 4));
  expect(rectangle).toBeInstanceOf(MutablePolygon);
  expect(Object.values(rectangle.exteriorRing()[0])).toEqual(near([-1.5, -3]));
  expect([rectangle.area(), rectangle.length()]).toEqual(near([50, 30]));
  const copy = rectangle.clone();
  rectangle.translate(100, 0);
  expect(sides(rectangle)).toEqual(near([101, 2, 10, 5, Math.atan2(3, 4)]));
  expect(sides(copy)).toEqual(near([1, 2, 10, 5, Math.atan2(3, 4)]));
  expect(new OrientedRectangle({ x: 0, y: 0 }, 0, 2, 1).getAngle()).toBeCloseTo(1, 12);
  expect(codeOf(() => new OrientedRectangle({ x: 0, y: 0 }, -1, 2))).toBe("INVALID_ARGUMENT");
});

test("an oriented rectangle stays a rectangle", () => {
  const rectangle = new OrientedRectangle({ x: 1e6, y: 2 }, 10, 5, 1);
  rectangle.setRings(rectangle.getRings());
  rectangle.setRings([[0, 0, 4, 0, 4, 2, 0, 2]]);
  expect(codeOf(() => rectangle.setRings([[0, 0, 4, 0, 5, 2, 1, 2]]))).toBe("INVALID_ARGUMENT");
  expect(sides(rectangle)).toEqual([2, 1, 4, 2, 0]);
});

test("the rectangle around a polygon has the least area", () => {
  const rectangle = OrientedRectangle.around(new MutablePolygon([[0, 0, 4, 4, 3, 5, 1, 2, -1, 1]]));
  expect(sides(rectangle)).toEqual(near([1.5, 2.5, 4 * Math.SQRT2, Math.SQRT2, Math.PI / 4]));
  expect(OrientedRectangle.around(new MutablePolygon())).toBeNull();
});

test("holes are paired off within a tolerance whenever some order pairs them", () => {
  const orders = (list) =>
    list.length === 0 ? [[]] : list.flatMap((item, i) => orders(list.toSpliced(i, 1)).map((rest) => [item, ...rest]));
  const withHoles = (corners) =>
    new MutablePolygon([[-9, -9, 99, 0, 0, 99], ...corners.map(([x, y]) => [x, y, x + 10, y, x, y + 10])]);
  const corners = fc.array(fc.tuple(fc.nat(2), fc.nat(2)), { minLength: 4, maxLength: 4 });
  fc.assert(
    fc.property(corners, corners, (a, b) => {
      const expected = orders(b).some((order) => order.every((p, i) => p.every((v, k) => Math.abs(v - a[i][k]) <= 1)));
      expect(withHoles(a).spatiallyEquals(withHoles(b), new PrecisionModel(1))).toBe(expected);
    }),
    { numRuns: 500 },
  );
  expect(codeOf(() => new PrecisionModel(-1))).toBe("INVALID_ARGUMENT");
});

test("the adapter carries one polygon", () => {
  const text = "POLYGON((0 0,9 0,0 9,0 0),(1 1,1 2,2 1,1 1))";
  const mutable = convert(fromWkt(text), ogcAdapter(), mutablePolygonAdapter);
  expect(mutable.asText()).toBe(text);
  expect(`${convert(mutable, mutablePolygonAdapter, ogcAdapter())}`).toBe(text);
  expect(codeOf(() => mutablePolygonAdapter.fromShape(polygonsFrom([[[[0, 0]]], [[[1, 1]]]])))).toBe("WRONG_TYPE");
});
