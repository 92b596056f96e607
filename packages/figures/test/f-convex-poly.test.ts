import { area, convexHull, isValid, pointsFrom, polygonsFrom } from "@ringwork/core";
import { FConvexPoly, FPoint, FVector, fConvexPolyAdapter } from "@ringwork/figures";
import fc from "fast-check";
import { expect, test } from "vitest";
import { verticesOf } from "../../awt/test/support.js";
import { codeOf, pair, pairs } from "./support.js";

function convex(...xy) {
  const made = new FConvexPoly("red");
  for (const [x, y] of pairs(...xy)) made.addPoint(new FPoint(x, y));
  return made;
}

const takes = (made, ...xy) => pairs(...xy).map(([x, y]) => made.isNextOK({ x, y }));
const points = (max) => fc.array(fc.tuple(fc.nat(max), fc.nat(max)), { maxLength: 80, size: "max" });

test("the first three points need only be finite, distinct and off one line", () => {
  expect(takes(convex(), 0, 0, Number.NaN, 0, 0, Infinity)).toEqual([true, false, false]);
  expect(takes(convex(0, 0), 0, 0, 1, 0)).toEqual([false, true]);
  expect(takes(convex(0, 0, 1, 1), 0, 0, 5, 5, 0, 1, 1, 0)).toEqual([false, false, true, true]);
});

test("trigo is counter-clockwise on screen, from the third vertex on", () => {
  const made = [convex(0, 0, 0, 10), convex(0, 0, 0, 10, 10, 10), convex(0, 0, 10, 10, 0, 10)];
  expect(made.map((polygon) => polygon.isTrigo())).toEqual([false, true, false]);
});

test("the region for the next point excludes its border", () => {
  const made = convex(0, 0, 0, 10, 10, 10);
  expect(takes(made, 10, 0, 500, -500)).toEqual([true, true]);
  expect(takes(made, 5, 5, 20, 10, 0, -5, 2, 8, 10, 10)).toEqual(Array(5).fill(false));
});

test("the first vertex closes the polygon for good, and is not stored again", () => {
  const made = convex(0, 0, 0, 10, 10, 10, 2, 8, 0, 0, 10, 0);
  expect([made.isClosed(), made.v.map(pair)]).toEqual([true, pairs(0, 0, 0, 10, 10, 10)]);
  expect([takes(made, 0, 0), made.nextRegion().npoints]).toEqual([[false], 0]);
  expect([made.firstVector(), made.lastVector(), made.boundVector()].map(pair)).toEqual(pairs(0, 10, 10, 0, 10, 10));
});

test("indexes wrap, and too few vertices are a RangeError", () => {
  const made = convex(-1.9, 2.9, 0, 10, 10, 10);
  expect([-1, 3, -5].map((i) => pair(made.getFPoint(i)))).toEqual(pairs(10, 10, -1.9, 2.9, 0, 10));
  expect(pair(made.getPoint(3))).toEqual([-1, 2]);
  for (const query of ["getPoint", "getFPoint"]) expect(() => convex()[query](0)).toThrow(RangeError);
  for (const query of ["firstVector", "lastVector", "boundVector"])
    expect(() => convex(1, 1)[query]()).toThrow(RangeError);
  expect(convex(0, 0, 1, 1).nextRegion()).toBeNull();
});

test("infiniteRegion is a triangle when the rays meet, and else runs far out", () => {
  const region = (x1, y1, x2, y2) =>
    verticesOf(
      FConvexPoly.infiniteRegion(new FPoint(0, 0), new FVector(x1, y1), new FPoint(10, 0), new FVector(x2, y2)),
    );
  expect(region(0.1, 0.1, -70, 70)).toEqual({ xs: [0, 5, 10], ys: [0, 5, 0] });
  expect(region(0, 1, 0, 3)).toEqual({ xs: [0, 0, 5, 10, 10], ys: [0, 10000, 10000, 10000, 0] });
  expect(region(-4, -3, 4, -3)).toEqual({ xs: [0, -8000, 5, 8010, 10], ys: [0, -6000, -10000, -6000, 0] });
  expect(region(-1, 1e-20, 1, 1e-20).ys).toEqual([0, 0, 10000, 0, 0]);
  expect(region(1e-12, 1, 0, 1)).toEqual(region(0, 1, 0, 1));
  expect(codeOf(() => region(0, 0, 1, 1))).toBe("INVALID_ARGUMENT");
});

test("whatever is offered, the polygon is strictly convex", () => {
  fc.assert(
    fc.property(fc.oneof(points(5), points(100)), (offered) => {
      const made = convex(...offered.flat());
      fc.pre(made.v.length >= 3);
      const ring = made.v.map(pair);
      const [shape, hull] = [polygonsFrom([[[...ring, ring[0]]]]), convexHull(pointsFrom(ring))];
      expect([isValid(shape), area(shape), ring.length + 1]).toEqual([true, area(hull), hull.xy.length / 2]);
    }),
    { numRuns: 300 },
  );
});

test("nextRegion holds the points that are accepted, and no others", () => {
  fc.assert(
    fc.property(points(100), points(100), (offered, probes) => {
      const made = convex(...offered.flat());
      const region = made.nextRegion();
      fc.pre(region !== null && !made.isClosed());
      // The region is rounded to integers, so only points with some room around them are judged.
      for (const [x, y] of probes) {
        const around = [x - 1, y - 1, 2, 2];
        if (region.contains(...around)) expect(made.isNextOK({ x, y })).toBe(true);
        if (made.isNextOK({ x, y })) expect(region.intersects(...around) || region.getBounds().isEmpty()).toBe(true);
      }
    }),
  );
});

test("the adapter writes a closed polygon, skips straight vertices and refuses dents", () => {
  const read = (...xy) => fConvexPolyAdapter.fromShape(polygonsFrom([[pairs(...xy)]]));
  const made = read(0, 0, 5, 0, 10, 0, 10, 0, 10, 10, 0, 10, 0, 0);
  expect([made.isClosed(), made.v.length, area(fConvexPolyAdapter.toShape(made))]).toEqual([true, 4, 100]);
  expect(codeOf(() => read(0, 0, 10, 0, 10, 10, 6, 4))).toBe("WRONG_TYPE");
  expect(codeOf(() => read(0, 0, 5, 0, 10, 0))).toBe("WRONG_TYPE");
  expect(fConvexPolyAdapter.fromShape(fConvexPolyAdapter.toShape(convex(0, 0, 1, 1))).v).toEqual([]);
});
