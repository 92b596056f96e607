import fc from "fast-check";
import { expect, test } from "vitest";
import { distanceToPaths } from "../../../testing/oracle.js";
import { Heap } from "../src/spatial/heap.js";
import { indexes, PointTree } from "../src/spatial/point-tree.js";

const anyPoint = fc.tuple(fc.nat(40), fc.nat(40));

test("a point tree finds every point near a segment", () => {
  fc.assert(
    fc.property(fc.array(anyPoint, { size: "large" }), anyPoint, anyPoint, fc.nat(3), (points, a, b, distance) => {
      const found = new PointTree(Float64Array.from(points.flat()), indexes(points.length)).near(...a, ...b, distance);
      const near = points.flatMap(([x, y], i) => (distanceToPaths([[a, b]], x, y) <= distance ? [i] : []));
      expect(found).toEqual(expect.arrayContaining(near));
      expect(new Set(found).size).toBe(found.length);
    }),
  );
});

test("a point tree passes over what lies beside a long slanted segment", () => {
  const xy = new Float64Array(2 * 200 * 200).map((_, i) => (i & 1 ? Math.floor(i / 400) : (i >> 1) % 200));
  expect(new PointTree(xy, indexes(200 * 200)).near(0, 0, 199, 199, 0.1).length).toBeLessThan(5 * 200);
});

test("a heap gives its items by their latest keys", () => {
  fc.assert(
    fc.property(fc.array(fc.option(fc.tuple(fc.nat(60), fc.nat(99))), { size: "large" }), (steps) => {
      const heap = new Heap(61);
      const keys = new Map<number, number>();
      for (const step of steps) {
        if (step) {
          heap.set(...step);
          keys.set(...step);
        } else if (keys.size > 0) {
          const item = heap.pop();
          expect(keys.get(item)).toBe(Math.min(...keys.values()));
          keys.delete(item);
        }
      }
      expect(heap.size).toBe(keys.size);
    }),
  );
});
