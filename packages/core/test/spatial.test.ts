import fc from "fast-check";
import { expect, test } from "vitest";
import { distanceToPaths } from "../../../testing/oracle.js";
import { Heap } from "../src/spatial/heap.js";
import { PointGrid } from "../src/spatial/point-grid.js";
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

test.each([PointTree, PointGrid])("a point index passes over what lies beside a long slanted segment", (Index) => {
  const xy = new Float64Array(2 * 200 * 200).map((_, i) => (i & 1 ? Math.floor(i / 400) : (i >> 1) % 200));
  expect(new Index(xy, indexes(200 * 200)).near(0, 0, 199, 199, 0.1).length).toBeLessThan(5 * 200);
});

test("a point grid finds every point near a segment, at any scale and however they bunch up", () => {
  const anyCrowd = fc
    .tuple(anyPoint, fc.constantFrom(0, 300), fc.constantFrom(0, 1))
    .map(([[x, y], count, tall]) => Array.from({ length: count }, (_, i) => [x, y + (tall * i) / 1024]));
  const anyPoints = fc.tuple(fc.array(anyPoint, { maxLength: 300, size: "max" }), anyCrowd).map((both) => both.flat());
  const anyEnd = fc.tuple(fc.integer({ min: -20, max: 60 }), fc.integer({ min: -20, max: 60 }));
  const anyFrame = fc.constantFrom([1, 0], [2 ** -1040, 0], [2 ** 300, 0], [1, 2 ** 40]);
  fc.assert(
    fc.property(anyPoints, anyEnd, anyEnd, fc.nat(3), anyFrame, (points, a, b, distance, [scale, shift]) => {
      const place = (point) => point.map((value) => value * scale + shift);
      const grid = new PointGrid(Float64Array.from(points.flatMap(place)), indexes(points.length));
      const found = new Set(grid.near(...place(a), ...place(b), distance * scale));
      expect(points.filter(([x, y], i) => !found.has(i) && distanceToPaths([[a, b]], x, y) <= distance)).toEqual([]);
      expect(grid.near(...place(a), ...place(b), distance * scale).length).toBe(found.size);
    }),
    { numRuns: 500 },
  );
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
