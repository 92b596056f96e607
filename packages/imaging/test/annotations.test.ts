import {
  fromCoco,
  fromCocoRle,
  fromYoloOrientedBoxes,
  fromYoloSegments,
  iou,
  Polygon,
  Rectangle,
  RotatedRectangle,
  rasterize,
  toCocoPolygons,
  toCocoRle,
  toYoloOrientedBoxes,
  toYoloSegments,
  traceMask,
} from "@ringwork/imaging";
import fc from "fast-check";
import { expect, test } from "vitest";
import { expectNear, expectRefusal, holding, maskOf, masks, pairs, square } from "./support.js";

const size = { width: 200, height: 100 };

test("run lengths go down the columns, and text holds differences from the fourth on", () => {
  const mask = maskOf(["101", "100"]);
  expect(toCocoRle(mask, { compressed: false })).toEqual({ size: [2, 3], counts: [0, 2, 2, 1, 1] });
  expect(toCocoRle(mask).counts).toBe("022OO");
  // 16 needs a second group, because its bit is the sign of the last.
  expect(toCocoRle(maskOf(["0".repeat(16) + "1".repeat(33)])).counts).toBe("`0Q1");
});

test("a mask survives every COCO form and a YOLO line", () => {
  fc.assert(
    fc.property(masks(), fc.constantFrom(4, 8), (mask, connectivity) => {
      const regions = traceMask(mask, { connectivity });
      const painted = (shapes) => rasterize(shapes, mask.width, mask.height);
      for (const compressed of [true, false]) expect(fromCocoRle(toCocoRle(mask, { compressed }))).toEqual(mask);
      expect(painted(fromCoco(toCocoPolygons(regions)))).toEqual(mask);
      if (regions.length === 0) return;
      const [line] = fromYoloSegments(toYoloSegments([{ classId: 0, shape: regions }], mask), mask);
      expect(painted(line.shape)).toEqual(mask);
    }),
  );
});

test("COCO polygons come back as they were", () => {
  const segmentation = [
    [510.66, 423.01, 511.72, 420.03, 510.45, 416],
    [0, 0, 0, 4, 4, 4, 4, 0],
  ];
  expect(toCocoPolygons(fromCoco(segmentation))).toEqual(segmentation);
  expect(toCocoPolygons(new Polygon())).toEqual([]);
});

test("a hole is joined to its shell, and a separate part is a polygon of its own", () => {
  const parts = fromCoco(toCocoPolygons(holding(square(0, 0, 4), square(1, 1, 2), square(9, 9, 1))));
  expect(parts.map((part) => part.calculateArea())).toEqual([12, 1]);
});

test("bad COCO data is refused", () => {
  const decode =
    (counts, size = [2, 2]) =>
    () =>
      fromCoco({ size, counts });
  expectRefusal(decode([1, 2]), "INVALID_STRUCTURE", /add up to 3 pixels.*has 4/);
  expectRefusal(decode("5"), "INVALID_STRUCTURE", /add up to 5/);
  expectRefusal(decode([5, -1]), "INVALID_ARGUMENT", /Run 1/);
  expectRefusal(decode("1 3"), "SYNTAX_ERROR", /" "/, { column: 2 });
  expectRefusal(decode("1`"), "SYNTAX_ERROR", /ends/);
  expectRefusal(decode("o".repeat(50)), "SYNTAX_ERROR", /too long/, { column: 8 });
  expectRefusal(decode([1e12], [1e6, 1e6]), "LIMIT_EXCEEDED");
  expectRefusal(() => fromCoco(null), "INVALID_STRUCTURE");
  expectRefusal(() => fromCoco([[0, 0, 1, 1]]), "INVALID_STRUCTURE", /three or more/, { part: 0 });
  expectRefusal(() => fromCoco([[0, 0, 1, 1, "2", 0]]), "INVALID_COORDINATE", /"2"/, { part: 0, vertex: 2 });
  expectRefusal(() => fromCoco([[0, 0, 1, 1, [2, 0], 0]]), "INVALID_COORDINATE", /Array/, { part: 0, vertex: 2 });
});

test("YOLO segments, with and without a confidence", () => {
  const text = "3 0.1 0.2 0.5 0.2 0.5 1\n0 0 0 1 0 0 0.5 0.87\n";
  const lines = fromYoloSegments(`\uFEFF${text.replaceAll("\n", " \r\n\r\n")}`, size);
  expect(lines.flatMap(({ classId, confidence }) => [classId, confidence])).toEqual([3, undefined, 0, 0.87]);
  expect(pairs(lines[0].shape).flat()).toEqual([20, 20, 100, 20, 100, 100]);
  expect(toYoloSegments(lines, size)).toBe(text);
  expect([toYoloSegments([], size), fromYoloSegments("", size)]).toEqual(["", []]);
});

test("YOLO oriented boxes", () => {
  const write = (shape) => toYoloOrientedBoxes([{ classId: 1, shape }], size);
  expect(write(new Rectangle(20, 10, 80, 40))).toBe("1 0.1 0.5 0.1 0.1 0.5 0.1 0.5 0.5\n");
  expect(write(holding(square(20, 10, 40), square(60, 10, 40)))).toBe(write(new Rectangle(20, 10, 80, 40)));
  const box = new RotatedRectangle(90, 50, 60, 20, 2.5);
  expectNear(iou(fromYoloOrientedBoxes(write(box), size)[0].shape, box), 1, 1e-4);
});

test("bad YOLO data is refused", () => {
  const read = (text) => () => fromYoloSegments(text, size);
  expectRefusal(read("\n0 0 0 1 0x1 1 1"), "SYNTAX_ERROR", /"0x1"/, { line: 2, column: 9 });
  expectRefusal(read("0.5 0 0 1 0 1 1"), "SYNTAX_ERROR", /class/, { line: 1, column: 1 });
  expectRefusal(read("0 0.5 0.5 0.1 0.1"), "SYNTAX_ERROR", /3 or more points/, { line: 1 });
  expectRefusal(read("\n0 0 0 1 0 1 1e100"), "INVALID_COORDINATE", /1e\+102/, { line: 2, vertex: 2 });
  expectRefusal(() => fromYoloOrientedBoxes("0 0 0 1 0 1 1", size), "SYNTAX_ERROR", /4 points/);
  expectRefusal(() => fromYoloSegments("", { width: 0, height: 1 }), "INVALID_ARGUMENT", /width/);
  expectRefusal(
    () => toYoloSegments([{ classId: "cat", shape: square(0, 0, 1) }], size),
    "INVALID_ARGUMENT",
    /classId/,
  );
  expectRefusal(() => toYoloSegments([{ classId: 0, shape: [] }], size), "INVALID_ARGUMENT", /empty/, { operand: 0 });
});
