import fc from "fast-check";
import { expect, test } from "vitest";
import { locate, polygonsFrom } from "../src/index.js";
import { borrowShapes, locateInCoordinates, overlayMany } from "../src/kit.js";

const position = fc.tuple(fc.nat(6), fc.nat(6));
const polygons = fc.array(fc.array(fc.array(position, { maxLength: 6 }), { maxLength: 3 }), { maxLength: 3 });

test("locateInCoordinates agrees with locate on any rings", () => {
  fc.assert(
    fc.property(polygons, fc.nat(12), fc.nat(12), (coordinates, x, y) => {
      expect(locateInCoordinates(coordinates, x / 2, y / 2)).toBe(locate(polygonsFrom(coordinates), x / 2, y / 2));
    }),
    { numRuns: 2000 },
  );
});

test.each([null, [null], [[0]], [[[0, 0]]], [[[[0, 0], null]]], [[[[0, "1"]]]]].map((bad) => [bad]))(
  "locateInCoordinates refuses %j",
  (bad) => {
    expect(() => locateInCoordinates(bad, 0, 0)).toThrow(expect.objectContaining({ name: "RingworkError" }));
  },
);

test.each(["union", "intersection", "xor"])("overlayMany gives one %s whatever the order of boxes", (operation) => {
  const box = fc
    .tuple(position, position)
    .map(([[w, s], [e, n]]) => [[[w, e, e, w].map((x, i) => [x, i < 2 ? s : n])]]);
  fc.assert(
    fc.property(fc.array(box, { maxLength: 6 }), (boxes) => {
      expect(overlayMany(operation, boxes.toReversed())).toEqual(overlayMany(operation, boxes));
    }),
  );
});

test("overlayMany refuses an unknown operation", () => {
  expect(() => overlayMany("merge", [])).toThrow(expect.objectContaining({ code: "INVALID_ARGUMENT" }));
});

test("borrowed shapes are those of polygonsFrom, also while others are borrowed", () => {
  fc.assert(
    fc.property(polygons, polygons, polygons, polygons, (a, b, c, d) => {
      borrowShapes(a, b, (first, second) => {
        borrowShapes(c, d, (...inner) => expect(inner).toEqual([polygonsFrom(c), polygonsFrom(d)]));
        expect([first, second]).toEqual([polygonsFrom(a), polygonsFrom(b)]);
      });
    }),
  );
  expect(() => borrowShapes([], [[[[0, Number.NaN]]]], () => 0)).toThrow("(at operand 1, part 0, ring 0, vertex 0)");
});
