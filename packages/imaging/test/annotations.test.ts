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
import { conformanceText, hasConformance } from "../../../testing/conformance.js";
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
  expectRefusal(() => fromCoco([[0, 0, 1, 1, 2]]), "INVALID_STRUCTURE", /x, y pairs/, { part: 0 });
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
  expectRefusal(read(Buffer.from(CORNERS, "utf16le").toString()), "SYNTAX_ERROR", /UTF-16/);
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

test("a COCO part of fewer than three points is left out", () => {
  const parts = fromCoco([[1, 1, 2, 2], [0, 0, 4, 0, 0, 3], [], [7, 7]]);
  expect(parts.map((part) => part.calculateArea())).toEqual([6]);
  expect(fromCoco([[1, 1, 2, 2]])).toEqual([]);
  expectRefusal(() => fromCoco([[1, 1, null, 2]]), "INVALID_COORDINATE", /./, { part: 0, vertex: 1 });
});

const CORNERS = "0 0.1 0.1 0.5 0.1 0.5 0.5 0.1 0.5";
const endsOf = (lines) =>
  lines.map(({ shape, confidence, trackId }) => [shape.asPolygon().size(), confidence, trackId]);
const segmentEnds = (text, options) => endsOf(fromYoloSegments(text, size, options));

test("YOLO lines end in a confidence, a track id or both", () => {
  for (const read of [fromYoloSegments, fromYoloOrientedBoxes]) {
    const ends = (text, options) => endsOf(read(text, size, options));
    expect(ends(`${CORNERS} 0.91 7`)).toEqual([[4, 0.91, 7]]);
    expect(ends(`${CORNERS} 7`)).toEqual([[4, undefined, 7]]);
    expect(ends(`${CORNERS} 1`)).toEqual([[4, 1, undefined]]);
    expect(ends(`${CORNERS} 1`, { trackIds: true })).toEqual([[4, undefined, 1]]);
    expect(ends(`${CORNERS} 87`, { trackIds: false })).toEqual([[4, 87, undefined]]);
    expect(ends(`${CORNERS} 0.8 1\n${CORNERS} 0.9 2\n${CORNERS} 0.7`)).toEqual([
      [4, 0.8, 1],
      [4, 0.9, 2],
      [4, 0.7, undefined],
    ]);
  }
  expect(endsOf(fromYoloOrientedBoxes(`${CORNERS} 0.91 1`, size))).toEqual([[4, 0.91, 1]]);
});

test("a last vertex is not taken for a track id", () => {
  expect(segmentEnds(`${CORNERS} 0.3 1`)).toEqual([[5, undefined, undefined]]);
  expect(segmentEnds("0 10 10 50 10 50 50 1 50")).toEqual([[4, undefined, undefined]]);
  expect(segmentEnds("0 0 0 1 0 0.5 2")).toEqual([[3, undefined, undefined]]);
  expect(segmentEnds(`${CORNERS} 0.3 2`, { trackIds: false })).toEqual([[5, undefined, undefined]]);
});

test("confidences and track ids come back as they were written", () => {
  const confidences = fc.option(
    fc.nat(100).map((percent) => percent / 100),
    { nil: undefined },
  );
  fc.assert(
    fc.property(fc.array(fc.tuple(confidences, fc.nat(5))), (ends) => {
      const lines = ends.map(([confidence, trackId]) => ({
        classId: 3,
        shape: square(0, 0, 100),
        confidence,
        trackId,
      }));
      const options = ends.some(([, trackId]) => trackId > 1) ? {} : { trackIds: true };
      expect(segmentEnds(toYoloSegments(lines, size), options)).toEqual(endsOf(lines));
      expect(endsOf(fromYoloOrientedBoxes(toYoloOrientedBoxes(lines, size), size, options))).toEqual(endsOf(lines));
    }),
  );
});

test("bad track ids are refused", () => {
  expectRefusal(() => segmentEnds(`\n${CORNERS} 0.9`, { trackIds: true }), "SYNTAX_ERROR", /track id/, { line: 2 });
  expectRefusal(() => segmentEnds("", { trackIds: 1 }), "INVALID_ARGUMENT", /trackIds/);
  const write =
    (...ids) =>
    () =>
      toYoloSegments(
        ids.map((trackId) => ({ classId: 0, shape: square(0, 0, 1), trackId })),
        size,
      );
  expectRefusal(write(1.5), "INVALID_ARGUMENT", /trackId/, { operand: 0 });
  expectRefusal(write(4, undefined), "INVALID_ARGUMENT", /every annotation/, { operand: 1 });
});

test.skipIf(!hasConformance)("the files of trackers and labelling tools are read", () => {
  expect(segmentEnds(conformanceText("files/yolo-track.txt"))).toEqual([[4, 0.91, 7]]);
  expect(segmentEnds(conformanceText("files/yolo-track-id.txt"))).toEqual([[4, undefined, 7]]);
  const parts = fromCoco(JSON.parse(conformanceText("files/coco-short-part.json")));
  expect(parts.map((part) => part.calculateArea())).toEqual([400]);
});
