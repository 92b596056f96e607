import { fromCoco, Polygon, rasterize, toCocoRle, traceMask } from "@ringwork/imaging";
import fc from "fast-check";
import { expect, test } from "vitest";
import { expectRefusal, masks, square } from "./support.js";

const coco = { rule: "coco" };
const runsOf = (segmentation) => toCocoRle(rasterize(fromCoco(segmentation), 8, 8, coco), { compressed: false }).counts;

// The runs are what the mask library of the COCO API gives on 8 by 8 pixels.
test.each([
  ["a triangle", [1.2, 0.7, 6.9, 2.1, 3.4, 7.6], "9 1 7 4 4 6 3 4 4 2 6 1 13"],
  ["a ring over every border", [-2.3, -1.9, 9.7, 3.3, 5.5, 11.2, -0.7, 6.1], "0 7 1 16 1 7 1 7 1 7 2 6 2 6"],
  ["a bow tie", [0, 0, 8, 7, 7.5, 0.5, 0.5, 7.5], "0 6 3 6 3 4 5 2 14 2 5 4 3 5 2"],
  ["steep edges and a repeated vertex", [3.1, -20, 4.9, 30, 1.5, 4.5, 1.5, 4.5], "16 16 32"],
  ["edges through pixel centres", [0.5, 0.5, 6.5, 0.5, 6.5, 4.5, 0.5, 4.5], "9 4 4 4 4 4 4 4 4 4 4 4 11"],
  ["whole coordinates", [1, 0, 8, 3, 2, 8], "8 4 5 7 1 6 2 5 4 3 5 2 12"],
])("COCO's rule paints %s as its tools do", (_, part, runs) => {
  expect(runsOf([part]).join(" ")).toBe(runs);
});

test("overlapping parts are merged, and one outside the image paints nothing", () => {
  const box = (left, right) => [left, 0, right, 0, right, 8, left, 8];
  expect(runsOf([box(1, 4), box(2, 5), box(20, 30), box(-9, -2)])).toEqual([8, 32, 24]);
  expect(runsOf([box(-4e8, 4e8)])).toEqual([0, 64]);
});

test("it inverts traceMask too, with holes and labels", () => {
  fc.assert(
    fc.property(masks(3), (mask) => {
      expect(rasterize(traceMask(mask), mask.width, mask.height, coco)).toEqual(mask);
    }),
  );
});

test("the rules differ only at centres within a third of a pixel of the outline", () => {
  const ordinate = fc.noBias(fc.integer({ min: 0, max: 2400 })).map((hundredths) => hundredths / 100);
  fc.assert(
    fc.property(fc.array(fc.tuple(ordinate, ordinate), { minLength: 3, maxLength: 8 }), (ring) => {
      const polygon = new Polygon(ring);
      const [ours, theirs] = [{}, coco].map((options) => rasterize(polygon, 20, 20, options).data);
      for (const [pixel, value] of ours.entries()) {
        if (value === theirs[pixel]) continue;
        const { x, y } = polygon.closestPoint([(pixel % 20) + 0.5, Math.floor(pixel / 20) + 0.5]);
        expect(Math.hypot(x - (pixel % 20) - 0.5, y - Math.floor(pixel / 20) - 0.5)).toBeLessThan(1 / 3);
      }
    }),
  );
});

test("an unknown rule, and what COCO's cannot reach, are refused", () => {
  expectRefusal(() => rasterize([], 1, 1, { rule: "COCO" }), "INVALID_ARGUMENT", /"centres" or "coco"/);
  expectRefusal(() => rasterize([], 1, 1, "coco"), "INVALID_ARGUMENT", /options/);
  expectRefusal(() => rasterize([square(0, 0, 1e9)], 1, 1, coco), "INVALID_COORDINATE", /429496729/, { vertex: 1 });
});
