import { area, convexHull, intersection, pointsFrom, polygonsFrom } from "@ringwork/core";
import { convexIntersectionArea, ellipseIntersectionArea, ringArea } from "@ringwork/core/kit";
import fc from "fast-check";
import { describe, expect, test } from "vitest";

const number = (min, max) => fc.noBias(fc.nat(1e6)).map((n) => min + ((max - min) * n) / 1e6);
const flat = (ring) => Float64Array.from(ring.flat());
const sizeOf = (ring) => Math.abs(ringArea(flat(ring), 0, ring.length));

function box(x, y, width, height, angle) {
  const [cos, sin] = [Math.cos(angle) / 2, Math.sin(angle) / 2];
  const corner = (u, v) => [x + (u * width * cos - v * height * sin), y + (u * width * sin + v * height * cos)];
  return [corner(-1, -1), corner(1, -1), corner(1, 1), corner(-1, 1)];
}

describe("convexIntersectionArea", () => {
  const boxes = fc.tuple(number(-5, 5), number(-5, 5), number(0.1, 10), number(0.1, 10), number(-4, 4));
  const nudge = fc
    .tuple(fc.integer({ min: -9, max: 9 }), fc.integer({ min: 4, max: 17 }))
    .map(([n, e]) => n * 10 ** -e);

  /** @param shift - Taken off both rings, exactly, so that the overlay's crossings are not rounded far from 0. */
  function expectOverlayArea(a, b, shift = 0) {
    const [first, second] = [a, b].map((ring) => polygonsFrom([[ring.map(([x, y]) => [x - shift, y - shift])]]));
    const want = area(intersection(first, second));
    for (const [p, q] of [
      [a, b],
      [b, a],
      [a, b.toReversed()],
      [[...a, a[0]].reverse(), [b[0], ...b]],
    ]) {
      expect(Math.abs(convexIntersectionArea(flat(p), flat(q)) - want)).toBeLessThan(1e-12);
    }
    return want;
  }

  test("agrees with the overlay on boxes, near the origin and far from it", () => {
    const check = (a, b, shift) => {
      const [first, second] = [a, b].map(([x, y, ...rest]) => box(x + shift, y + shift, ...rest));
      expectOverlayArea(first, second, shift);
    };
    fc.assert(fc.property(boxes, boxes, fc.constantFrom(0, 1e3, -1e9, 1e13), check), { numRuns: 500 });
  });

  test("on boxes that are nearly the same, or nearly share an edge", () => {
    const check = (a, nudges, step) => {
      const [x, y, width, height, angle] = a.map((value, i) => value + nudges[i]);
      const other = box(x + step * width * Math.cos(angle), y + step * width * Math.sin(angle), width, height, angle);
      expectOverlayArea(box(...a), other);
    };
    const nudges = fc.array(fc.oneof(nudge, fc.constant(0)), { minLength: 5, maxLength: 5 });
    fc.assert(fc.property(boxes, nudges, fc.constantFrom(0, 0.5, 1), check), { numRuns: 500 });
  });

  test("on boxes with next to no width", () => {
    const check = ([x, y, , height, angle], width, b) =>
      void expectOverlayArea(box(x, y, width * 1e-3, height, angle), box(...b));
    fc.assert(fc.property(boxes, nudge, boxes, check), { numRuns: 300 });
  });

  test("on hulls of grid points, where touching gives exactly 0", () => {
    const hulls = fc.array(fc.tuple(fc.nat(6), fc.nat(6)), { minLength: 1, maxLength: 7 }).map((points) => {
      const { xy } = convexHull(pointsFrom(points));
      return Array.from({ length: xy.length / 2 }, (_, i) => [xy[2 * i], xy[2 * i + 1]]);
    });
    const check = (a, b) => {
      expect(convexIntersectionArea(flat(a), flat(b)) === 0).toBe(expectOverlayArea(a, b) === 0);
    };
    fc.assert(fc.property(hulls, hulls, check), { numRuns: 500 });
  });

  test("gives exactly its own area for a ring with itself", () => {
    const check = ([x, y, ...rest], shift) => {
      const ring = box(x + shift, y, ...rest);
      expect(convexIntersectionArea(flat(ring), flat(ring))).toBe(sizeOf(ring));
    };
    fc.assert(fc.property(boxes, fc.constantFrom(0, 30, 1e9), check), { numRuns: 300 });
  });

  test("takes empty rings, and rings larger than its scratch space", () => {
    const ring = Array.from({ length: 400 }, (_, i) => [Math.cos((i * Math.PI) / 200), Math.sin((i * Math.PI) / 200)]);
    expectOverlayArea(
      ring,
      ring.map(([x, y]) => [y + 0.01, x]),
    );
    expect(convexIntersectionArea(flat([]), flat(ring))).toBe(0);
  });
});

describe("ellipseIntersectionArea", () => {
  const ellipse = (x, y, major, minor = major, rotation = 0) => ({ x, y, major, minor, rotation });
  const ellipses = fc.tuple(number(-3, 3), number(-3, 3), number(0.01, 6), number(0.01, 6), number(-4, 4));

  test("two circles share a lens", () => {
    const sector = (d, r, other) => {
      const angle = Math.acos(Math.max(-1, Math.min(1, (d * d + r * r - other * other) / (2 * d * r))));
      return r * r * (angle - Math.sin(2 * angle) / 2);
    };
    const check = (d, r, s, turn) => {
      const shared = ellipseIntersectionArea(ellipse(0, 0, r), ellipse(d * Math.cos(turn), d * Math.sin(turn), s));
      expect(shared).toBeCloseTo(sector(d, r, s) + sector(d, s, r), 10);
    };
    fc.assert(fc.property(number(0.1, 6), number(0.1, 4), number(0.1, 4), number(0, 7), check), { numRuns: 300 });
  });

  test.each([2, 1 + 1e-9, 1e3, 1e6])("two ellipses with axes %f and 1 form a cross", (major) => {
    const shared = ellipseIntersectionArea(ellipse(5, 6, major, 1, 1), ellipse(5, 6, 1, major, 1));
    expect(shared).toBeCloseTo(4 * major * Math.atan(1 / major), 6);
  });

  test("ellipses that coincide, touch or nest", () => {
    expect(ellipseIntersectionArea(ellipse(1, 2, 3, 2, 1), ellipse(1, 2, 3, 2, 1))).toBeCloseTo(6 * Math.PI, 12);
    expect(ellipseIntersectionArea(ellipse(0, 0, 3, 1), ellipse(0, 2, 3, 1))).toBeCloseTo(0, 12);
    expect(ellipseIntersectionArea(ellipse(0, 0, 4, 2), ellipse(3, 0, 1))).toBeCloseTo(Math.PI, 11);
    expect(ellipseIntersectionArea(ellipse(0, 0, 3, 0), ellipse(0, 0, 1))).toBe(0);
  });

  test("the pieces of a tiling add up to the ellipse, and its centre halves it", () => {
    const check = (values, x, y, angle) => {
      const oval = ellipse(...values);
      const whole = Math.PI * oval.major * oval.minor;
      const tile = box(x, y, 3, 2, angle);
      const pieces = [[tile], [box(0, 0, 40, 40, 0), tile]].map((rings) =>
        ellipseIntersectionArea(oval, polygonsFrom([rings])),
      );
      expect(pieces[0] + pieces[1]).toBeCloseTo(whole, 10);
      const half = box(oval.x + 10 * Math.cos(angle), oval.y + 10 * Math.sin(angle), 20, 20, angle);
      expect(ellipseIntersectionArea(oval, polygonsFrom([[half]]))).toBeCloseTo(whole / 2, 10);
    };
    fc.assert(fc.property(ellipses, number(-3, 3), number(-3, 3), number(0, 7), check));
  });

  test("corners on the curve and at the centre", () => {
    const shared = (ring) => ellipseIntersectionArea(ellipse(0, 0, 2, 1), polygonsFrom([[ring]]));
    expect(
      shared([
        [2, 0],
        [0, 1],
        [-2, 0],
        [0, -1],
      ]),
    ).toBeCloseTo(4, 13);
    expect(shared(box(1, 0.5, 2, 1, 0))).toBeCloseTo(Math.PI / 2, 13);
    expect(() => ellipseIntersectionArea(ellipse(0, NaN, 1), ellipse(0, 0, 1))).toThrow(/y must be a finite number/);
  });
});
