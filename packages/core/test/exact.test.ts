import fc from "fast-check";
import { expect, test } from "vitest";
import { ERROR_X, ERROR_Y, estimateCrossing } from "../src/exact/crossing.js";
import { exactDeterminant } from "../src/exact/determinant.js";

// The oracle is integer arithmetic. Every double here is a whole multiple of 2^-400.
const SCALE = 2 ** 400;
const whole = (value) => BigInt(value * SCALE);
const magnitude = (value) => (value < 0n ? -value : value);
const twiceArea = (ax, ay, bx, by, cx, cy) => (bx - ax) * (cy - ay) - (by - ay) * (cx - ax);

const unit = fc.integer({ min: 1, max: 2 ** 30 }).map((n) => Math.sin(n));

/** Two segments through about the same point, at angles from wide down to what doubles can tell apart. */
const segmentPairs = fc
  .tuple(fc.array(unit, { minLength: 7, maxLength: 7 }), fc.integer({ min: 0, max: 52 }), fc.constantFrom(0, 1, 1e6))
  .map(([[x, y, angle, ...reaches], narrowness, distance]) =>
    reaches.flatMap((reach, end) => {
      const direction = 3 * angle + (end < 2 ? 0 : 2 ** -narrowness);
      const length = (end % 2 ? 10 : -10) * Math.abs(reach);
      return [distance * x + length * Math.cos(direction), distance * y + length * Math.sin(direction)];
    }),
  );

test("an exact determinant is within three units in the last place", () => {
  fc.assert(
    fc.property(segmentPairs, (xy) => {
      const corners = xy.slice(0, 6);
      const want = twiceArea(...corners.map(whole));
      const got = whole(exactDeterminant(...corners)) * whole(1);
      expect(magnitude(got - want) * 2n ** 52n).toBeLessThanOrEqual(3n * magnitude(want));
    }),
    { numRuns: 3000 },
  );
});

test("the true crossing is within the bound of its estimate, however narrow the angle", () => {
  fc.assert(
    fc.property(segmentPairs, (xy) => {
      const [ax, ay, bx, by, cx, cy, dx, dy] = xy.map(whole);
      const [start, end] = [twiceArea(cx, cy, dx, dy, ax, ay), twiceArea(cx, cy, dx, dy, bx, by)];
      fc.pre(start * end < 0n && twiceArea(ax, ay, bx, by, cx, cy) * twiceArea(ax, ay, bx, by, dx, dy) < 0n);
      const estimate = new Float64Array(4);
      estimateCrossing(Float64Array.from(xy), 0, 4, estimate, 0);
      for (const [from, to, got, bound] of [
        [ax, bx, estimate[0], estimate[ERROR_X]],
        [ay, by, estimate[1], estimate[ERROR_Y]],
      ]) {
        const off = whole(got) * (start - end) - (to * start - from * end);
        expect(magnitude(off)).toBeLessThanOrEqual(BigInt(Math.ceil(bound * SCALE)) * magnitude(start - end));
        expect(bound).toBeLessThan(2e-12 * Math.max(...xy.map(Math.abs)));
      }
    }),
    { numRuns: 3000 },
  );
});
