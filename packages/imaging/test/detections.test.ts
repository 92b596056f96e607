import {
  Circle,
  Ellipse,
  iou,
  iouMatrix,
  nonMaximumSuppression,
  Polygon,
  Rectangle,
  RotatedRectangle,
  Triangle,
} from "@ringwork/imaging";
import fc from "fast-check";
import { expect, test } from "vitest";
import { geos, geosArea, geosResult } from "../../../testing/geos.js";
import { expectNear, expectRefusal, holding, square, toGeoJson } from "./support.js";

const number = (min, max) => fc.noBias(fc.integer({ min: 64 * min, max: 64 * max })).map((n) => n / 64);
const fields = fc.tuple(number(-4, 4), number(-4, 4), number(1, 9), number(1, 9), number(-7, 7));
const points = (least, most) => fc.array(fc.tuple(number(-8, 8), number(-8, 8)), { minLength: least, maxLength: most });
const straight = fc.oneof(
  fields.map((values) => new RotatedRectangle(...values)),
  fields.map((values) => new Rectangle(...values.slice(0, 4))),
  points(3, 3).map((corners) => new Triangle(corners)),
  points(4, 8).map((ring) => new Polygon(ring)),
);
const curved = fc.oneof(
  fields.map((values) => new Ellipse(...values)),
  fields.map((values) => new Circle(...values.slice(0, 3))),
);

function geosIou(a, b) {
  const operands = [toGeoJson(a), toGeoJson(b)];
  const shared = geosArea(geosResult(operands, geos.GEOSIntersection));
  return shared / (geosArea(operands[0]) + geosArea(operands[1]) - shared);
}

test("iou agrees with GEOS", () => {
  fc.assert(
    fc.property(straight, straight, (a, b) => expectNear(iou(a, b), geosIou(a, b), 1e-12)),
    { numRuns: 200 },
  );
});

test("iou of curves agrees with GEOS on their polygons, as nearly as those allow", () => {
  const check = (a, b) => expectNear([iou(a, b), iou(b, a)], Array(2).fill(geosIou(a, b)), 1e-4);
  fc.assert(fc.property(curved, fc.oneof(curved, straight), check), { numRuns: 60 });
});

test("a shape with itself gives 1", () => {
  fc.assert(
    fc.property(straight, (shape) => {
      expect(iou(shape, shape.clone())).toBe(1);
    }),
  );
  fc.assert(fc.property(curved, (shape) => expectNear(iou(shape, shape.clone()), 1, 1e-12)));
});

test("known ratios", () => {
  expect(iou(square(0, 0, 2), new Rectangle(1, 0, 2, 2))).toBe(1 / 3);
  expectNear(iou(new Rectangle(-1, -1, 2, 2), new RotatedRectangle(0, 0, 2, 2, Math.PI / 4)), Math.SQRT1_2, 1e-15);
  expectNear(iou(new Circle(1, 1, 1), square(0, 0, 2)), Math.PI / 4, 1e-15);
  expect(iou(holding(square(0, 0, 4), square(1, 1, 2)), square(0, 0, 4))).toBe(0.75);
  expect(iou([square(0, 0, 2), square(1, 0, 2)], new Rectangle(0, 0, 6, 2))).toBe(0.5);
});

test("shapes that only touch, or have no area, give 0", () => {
  const others = [square(2, 0, 2), new Circle(3, 1, 1), new Polygon(), [], new RotatedRectangle(1, 1, 1, 0, 1)];
  for (const other of others) expect([iou(square(0, 0, 2), other), iou(other, square(0, 0, 2))]).toEqual([0, 0]);
  expect(iou(new Polygon(), new Circle(0, 0, 0))).toBe(0);
});

test("the matrix holds the iou of each pair", () => {
  const shapes = fc.array(fc.oneof(straight, curved), { maxLength: 4 });
  fc.assert(
    fc.property(shapes, shapes, (rows, columns) => {
      expect(iouMatrix(rows, columns)).toEqual(rows.map((a) => columns.map((b) => iou(a, b))));
    }),
  );
  expect(iouMatrix([square(0, 0, 1), square(0, 0, 2)]).flat()).toEqual([1, 0.25, 0.25, 1]);
});

test("suppression is greedy, and by class when asked", () => {
  // Neighbours have an IoU of 0.6, and the ends one of 1/3.
  const chain = [0, 1, 2].map((x) => new RotatedRectangle(x, 0, 4, 4, 0));
  expect(nonMaximumSuppression(chain, [0.7, 0.8, 0.9])).toEqual([2, 0]);
  expect(nonMaximumSuppression(chain, Float32Array.of(0.7, 0.9, 0.8))).toEqual([1]);
  expect(nonMaximumSuppression(chain, [1, 1, 1], { threshold: 0.6 })).toEqual([0, 1, 2]);
  expect(nonMaximumSuppression(chain, [1, 3, 2], { classes: ["cat", "dog", "dog"] })).toEqual([1, 0]);
  expect(nonMaximumSuppression([], [])).toEqual([]);
});

test("bad detections are refused", () => {
  const box = new RotatedRectangle(0, 0, 1, 1, 0);
  const spoilt = Object.assign(box.clone(), { rotation: NaN });
  expectRefusal(() => iou(box, spoilt), "INVALID_COORDINATE", /NaN/, { operand: 1 });
  expectRefusal(() => iou({ cx: 0, cy: 0 }, box), "WRONG_TYPE", /shape/, { operand: 0 });
  expectRefusal(() => iouMatrix([box, null]), "WRONG_TYPE", /null/, { operand: 1 });
  expectRefusal(() => iouMatrix(Array(10_000).fill(box)), "LIMIT_EXCEEDED");
  expectRefusal(() => nonMaximumSuppression([box], []), "INVALID_ARGUMENT", /scores/);
  expectRefusal(() => nonMaximumSuppression([box, box], [1, NaN]), "INVALID_ARGUMENT", /score/, { operand: 1 });
  expectRefusal(() => nonMaximumSuppression([box], [1], 0.3), "INVALID_ARGUMENT", /threshold/);
  expectRefusal(() => nonMaximumSuppression([box], [1], { threshold: 50 }), "INVALID_ARGUMENT", /0 to 1/);
});
