import { clip, coordinatesOf, linesFrom, polygonsFrom } from "@ringwork/core";
import { segmentInBox } from "@ringwork/core/kit";
import fc from "fast-check";
import { expect, test } from "vitest";
import { rectangle } from "../../../testing/polygons.js";

test("the part of a segment in a box is what the sweep finds", () => {
  const anyPoint = fc.tuple(fc.nat(9), fc.nat(9));
  fc.assert(
    fc.property(anyPoint, anyPoint, fc.nat(4), fc.nat(4), (from, to, width, height) => {
      const [swept] = coordinatesOf(clip(linesFrom([[from, to]]), polygonsFrom([[rectangle(2, 3, width, height)]])));
      const expected = swept?.map((point) => point.map((value) => expect.closeTo(value, 12))) ?? null;
      expect(segmentInBox(from, to, [2, 3, 2 + width, 3 + height])).toEqual(expected);
    }),
    { numRuns: 2000 },
  );
});
