import { AffineTransform, Area, areaAdapter, PathIterator, Rectangle, Rectangle2D } from "@ringwork/awt";
import { area, isValid, withAdapter } from "@ringwork/core";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { box, codeOf, combined, polygon, square } from "./support.js";

const tangles = (max) =>
  fc.array(fc.tuple(fc.nat(max), fc.nat(max)), { minLength: 3, maxLength: 7 }).map((xy) => polygon(...xy.flat()));
const tangle = fc.oneof(tangles(6), tangles(40), tangles(2 ** 30));

/** A shape of a user's own, from rows of `[type, x, y]`. */
function ownShape(rule, rows) {
  class Walk extends PathIterator {
    index = 0;
    getWindingRule = () => rule;
    isDone = () => this.index === rows.length;
    next = () => this.index++;
    currentSegment(coords) {
      [, coords[0], coords[1]] = rows[this.index];
      return rows[this.index][0];
    }
  }
  return { getPathIterator: () => new Walk() };
}

describe("where we differ from the JDK", () => {
  test("two stacked squares are rectangular", () => {
    expect(combined(square(0, 0, 10), "add", square(0, 10, 10)).isRectangular()).toBe(true);
    expect(combined(square(0, 0, 10), "add", square(1, 10, 10)).isRectangular()).toBe(false);
    expect(new Area(polygon(0, 0, 10, 0, 10, 10)).isRectangular()).toBe(false);
  });

  test("slivers of no width count for nothing", () => {
    const trimmed = combined(polygon(2, 1, 3, 1, 0, 4), "subtract", polygon(2, 1, 4, 0, 1, 3, 2, 3, 3, 3));
    expect(trimmed.getBounds2D().width).toBeCloseTo(7 / 3, 12);
    const spiked = new Area(polygon(0, 0, 4, 0, 9, 0, 4, 0, 4, 4, 0, 4));
    expect([box(spiked.getBounds()), spiked.isRectangular()]).toEqual([[0, 0, 4, 4], true]);
  });
});

test("rounded crossings leave no slivers in later operations", () => {
  fc.assert(
    fc.property(tangle, tangle, (a, b) => {
      const [rest, both] = [combined(a, "subtract", b), combined(a, "intersect", b)];
      expect(combined(rest, "intersect", b).isEmpty()).toBe(true);
      expect(combined(combined(a, "add", b), "subtract", b).equals(rest)).toBe(true);
      expect(combined(rest, "add", both).equals(new Area(a))).toBe(true);
      expect(isValid(combined(rest, "add", both).toShape())).toBe(true);
    }),
  );
});

test("a true sliver between whole vertices stays, however thin", () => {
  const n = 2 ** 30;
  expect(combined(polygon(0, 0, n, n - 1, n - 1, n - 2), "add", new Area()).isEmpty()).toBe(false);
});

test("hit tests know of holes, and follow the boundary rule", () => {
  const frame = combined(square(0, 0, 30), "subtract", square(10, 10, 10));
  expect([frame.contains(10, 15), frame.contains(20, 15), frame.contains(0, 0, 30, 10)]).toEqual([false, true, true]);
  expect([frame.intersects(10, 10, 10, 10), frame.contains(5, 5, 20, 20)]).toEqual([false, false]);
  expect([frame.intersects(5, 5, 20, 20), frame.isSingular(), frame.isPolygonal()]).toEqual([true, false, true]);
});

test("copies, transforms and resets touch only their receiver", () => {
  const original = new Area(new Rectangle2D(0.5, 0, 2, 1));
  const turned = original.createTransformedArea(AffineTransform.getQuadrantRotateInstance(1));
  const copy = original.clone();
  copy.reset();
  expect([turned, original, copy].map((made) => box(made.getBounds2D()))).toEqual([
    [-1, 0.5, 1, 2],
    [0.5, 0, 2, 1],
    [0, 0, 0, 0],
  ]);
  expect(box(original.getBounds())).toEqual([0, 0, 3, 1]);
  expect([copy.isEmpty(), copy.isSingular(), copy.isRectangular()]).toEqual([true, true, true]);
  expect([original.equals(turned), original.equals(null)]).toEqual([false, false]);
});

test("a shape of the user's own enters by its winding rule, and curves are refused", () => {
  const rowsOf = (shape) => Array.from(shape.getPathIterator(), Object.values);
  const nested = [...rowsOf(square(0, 0, 10)), ...rowsOf(square(2, 2, 2))];
  const opposed = [...rowsOf(square(0, 0, 10)), ...rowsOf(polygon(2, 2, 2, 4, 4, 4, 4, 2))];
  const size = (rule, rows) => area(new Area(ownShape(rule, rows)).toShape());
  expect([size(0, nested), size(1, nested), size(1, opposed)]).toEqual([96, 100, 96]);
  expect(codeOf(() => size(0, [[PathIterator.SEG_QUADTO, 1, 1]]))).toBe("WRONG_TYPE");
  expect(codeOf(() => new Area().add(square(0, 0, 1)))).toBe("WRONG_TYPE");
  expect(codeOf(() => new Area(new Rectangle2D(0, 0, Infinity, 1)))).toBe("INVALID_COORDINATE");
});

test("the adapter reads any shape, and writes any region", () => {
  const pieces = withAdapter(areaAdapter).xor(square(0, 0, 10), new Rectangle(5, 5, 10, 10));
  expect([area(areaAdapter.toShape(pieces)), pieces.contains(7, 7), pieces.contains(2, 2)]).toEqual([150, false, true]);
});
