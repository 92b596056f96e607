import {
  Circle,
  Ellipse,
  iou,
  Line2d,
  Point2d,
  Point2dImpl,
  PointList,
  Polygon,
  Rectangle,
  RotatedRectangle,
  Triangle,
} from "@ringwork/imaging";
import { describe, expect, test } from "vitest";
import { expectNear, expectRefusal, pairs } from "./support.js";

const fields = Object.values;
const ends = ({ begin, end }) => [begin.x, begin.y, end.x, end.y];
const shapes = [
  new Rectangle(1, 2, 6, 4),
  new RotatedRectangle(3, 4, 10, 4, -2),
  new Ellipse(3, -2, 8, 3, 0.6),
  new Circle([2, 3], 5),
  new Triangle([0, 0], [6, 0], [0, 8]),
];

describe.each(shapes)("%s", (shape) => {
  test("moves and scales as its polygon does", () => {
    const edits = [
      ["translate", 2, -3],
      ["scale", 1.5],
      ["scale", [4, 1], -2],
      ["scaleCentroid", 0.5],
    ];
    for (const [method, ...values] of edits) {
      const [copy, polygon] = [shape.clone(), shape.asPolygon()];
      for (const target of [copy, polygon]) target[method](...values);
      expectNear(iou(copy.asPolygon(), polygon), 1);
    }
  });

  test("measures as its polygon does", () => {
    const measures = (of) => [
      [of.calculateArea(), of.calculatePerimeter(), of.minimumBoundingRectangle().calculateArea()],
      [of.minX(), of.minY(), of.maxX(), of.maxY(), of.getWidth(), of.getHeight(), ...fields(of.calculateCentroid())],
    ];
    expectNear(measures(shape), measures(shape.asPolygon()), 1e-4);
    expectNear(shape.minimumBoundingRectangle().intersectionArea(shape), shape.calculateArea());
    expectNear(shape.intersectionArea(shape, 40), shape.calculateArea(), 0.1);
    expect([shape.isConvex(), shape.asPolygon().isConvex()]).toEqual([true, true]);
  });

  test("transforms into a copy", () => {
    const image = shape.transform([
      [2, 0],
      [1, 1],
    ]);
    expect(image).toBeInstanceOf(shape instanceof Triangle ? Triangle : Polygon);
    expectNear(image.calculateArea(), 2 * shape.calculateArea(), 1e-4);
  });
});

test("Point2d", () => {
  const point = new Point2dImpl(1, 2);
  point.translate(1, 1);
  point.translate(point.copy());
  point.setOrdinate(1, point.getOrdinate(0) + 0.5);
  expect([`${point}`, point.getDimensions(), point.equals(new Point2d(4, 4.5))]).toEqual(["(4.0,4.5)", 2, true]);
  expect(point.minus([1, 1])).toEqual(new Point2d(3, 3.5));
  expect(
    point.transform([
      [1, 0, 2],
      [0, 2, 0],
      [0.25, 0, 1],
    ]),
  ).toEqual(new Point2d(3, 4.5));
  expect(
    point.transform([
      [0, 1, 1],
      [1, 0, 0],
    ]),
  ).toEqual(new Point2d(5.5, 4));
  expectRefusal(() => point.getOrdinate(2), "INVALID_ARGUMENT");
});

test("PointList", () => {
  const list = new PointList([-4, -4], [-2, -4], [-2, -2], [-2, -2]);
  expect(fields(list.calculateCentroid())).toEqual([-2.5, -3]);
  expect(fields(list.calculateRegularBoundingBox())).toEqual([-4, -4, 2, 2]);
  expect(list.computeIntrinsicScale()).toBe(Math.sqrt(1.75));
  expect(pairs(PointList.computeMean([list, list.clone().scaleXY(0, 2)]))[0]).toEqual([-2, -6]);
  expectRefusal(() => PointList.computeMean([list, new PointList()]), "INVALID_ARGUMENT", /size/, { operand: 1 });
});

test("Rectangle", () => {
  const box = new Rectangle([4, 2], [0, 0]);
  expect([fields(new Rectangle()), fields(box)].flat()).toEqual([0, 0, 1, 1, 0, 0, 4, 2]);
  expect([[4, 2], [4.1, 2], box, new Rectangle(1, 1, 1, 2)].map((other) => box.isInside(other))).toEqual([
    true,
    false,
    true,
    false,
  ]);
  expect([4, 5].map((x) => box.isOverlapping(new Rectangle(x, 0, 1, 1)))).toEqual([true, false]);
  const other = new Rectangle(3, 1, 5, 5);
  expect(box.overlapping(other).equals(new Rectangle(3, 1, 1, 1))).toBe(true);
  expect([fields(box.union(other)), box.percentageOverlap(other)]).toEqual([[0, 0, 8, 6], 1 / 8]);
  expectNear(fields(box.rotate([0, 0], Math.PI / 2)), [-1, 2, 4, 2, Math.PI / 2]);
  expectRefusal(() => new Rectangle(0, 0, -1, 1), "INVALID_ARGUMENT", /width/);
});

test("RotatedRectangle", () => {
  const box = new RotatedRectangle(new Rectangle(0, 0, 4, 2), 2);
  expect(fields(box)).toEqual([2, 1, 4, 2, 2]);
  expectNear(fields(box.minimumBoundingRectangle()), [2, 1, 2, 4, 2 - Math.PI / 2]);
  expect([box.isInside([1.5, 2.5]), box.isInside([3.5, 1])]).toEqual([true, false]);
});

test("Ellipse", () => {
  const ellipse = new Ellipse(1, 2, 4, 2, 0);
  expect(
    [
      [5, 2],
      [1, 4],
      [4.9, 3],
    ].map((point) => ellipse.isInside(point)),
  ).toEqual([true, true, false]);
  expect([ellipse.asPolygon().size(), ...pairs(ellipse.asPolygon())[0]]).toEqual([721, -3, 2]);
  expect(ellipse.calculateOrientedBoundingBox().calculateArea()).toBe(32);
  const [tilted, shear] = [new Ellipse(1, 2, 4, 2, 1), [2, 1, 5, -0.5, -1, 3]];
  expectNear(fields(tilted.transformAffine(shear)), fields(tilted.transform(shear).regionEllipse()), 1e-4);
  expect([ellipse.equals(ellipse.clone()), ellipse.equals(tilted)]).toEqual([true, false]);
  expectRefusal(() => ellipse.transformAffine([1, 0, 0, 0, 1, 0, 0.1, 0, 1]), "INVALID_ARGUMENT", /projective/);
});

test("Circle", () => {
  const circle = new Circle(0, 0, 1);
  circle.setX(1);
  circle.setRadius(5);
  expect([circle.isInside([4, 4]), circle.isInside([4, 4.01])]).toEqual([true, false]);
  expect([circle.asPolygon().size(), ...pairs(circle.asPolygon())[0]]).toEqual([360, 6, 0]);
  expect(circle.equals(new Circle([1, 0], 5))).toBe(true);
  expectRefusal(() => circle.setRadius(-1), "INVALID_ARGUMENT");
});

test("Triangle", () => {
  const triangle = new Triangle([0, 0], [4, 0], [0, 4]);
  const answers = [
    [1, 1],
    [2, 2],
    [3, 3],
  ].flatMap((point) => [triangle.isInside(point), triangle.isInsideOnLine(point)]);
  expect(answers).toEqual([true, true, false, true, false, false]);
  expect(triangle.sharesVertex(new Triangle(triangle.secondVertex(), [9, 9], [9, 0]))).toBe(true);
  expect([triangle.sharesVertex(triangle.clone()), triangle.equals(triangle.clone())]).toEqual([false, true]);
  const crossings = [...triangle.intersectionSides(new Line2d(-1, 1, 9, 1))];
  expect(crossings.map(([side, point]) => `${ends(side)} ${point}`)).toEqual([
    "4,0,0,4 (3.0,1.0)",
    "0,4,0,0 (0.0,1.0)",
  ]);
  expectRefusal(
    () =>
      new Triangle([
        [0, 0],
        [1, 1],
      ]),
    "INVALID_ARGUMENT",
    /three/,
  );
});

describe("Line2d", () => {
  const line = new Line2d(0, 0, 3, 4);

  test("measures", () => {
    expect([line.calculateLength(), ...fields(line.toUnitVector())]).toEqual([5, 0.6, 0.8]);
    const back = new Line2d(line.end, line.begin);
    expectNear([back.calculateHorizontalAngle(), back.calculateVerticalAngle()], [Math.atan(4 / 3), Math.atan(3 / 4)]);
    expect([line.equals(back), line.equals(line.clone())]).toEqual([false, true]);
    expect(ends(line.getNormal([1, 1]))).toEqual([-3, 4, 5, -2]);
  });

  test("the segment and the infinite line", () => {
    expect([line.isOnLine([6, 8], 0), line.isInLine([6, 8], 4), line.isInLine([6, 8], 5)]).toEqual([true, false, true]);
    expectNear([line.distanceToLine([10, 5]), ...fields(line.reflectAroundLine([10, 5]))], [5, 2, 11]);
  });

  test("clipping", () => {
    expect(ends(new Line2d(5, 1, -5, 1).lineWithinSquare(new Rectangle(0, 0, 2, 2)))).toEqual([2, 1, 0, 1]);
    expect(line.lineWithinSquare(new Rectangle(5, 0, 2, 2))).toBeNull();
  });

  test.each([
    [[0, 4, 3, 0], "intersecting", new Point2d(1.5, 2)],
    [[3, 4, 9, 0], "intersecting", new Point2d(3, 4)],
    [[1, 0, 4, 4], "parallel", null],
    [[6, 8, 9, 12], "coincident", null],
    [[2, 0, 9, 1], "not-intersecting", null],
  ])("meets %j as %s", (other, type, intersectionPoint) => {
    expect(line.getIntersection(new Line2d(...other))).toEqual({ type, intersectionPoint });
  });
});

test("a flat triangle has a boundary and no inside", () => {
  const flat = new Triangle([5, 2], [5, 3], [5, 5]);
  expect([1, 2, 2.5, 5, 6].map((y) => flat.isInsideOnLine([5, y]))).toEqual([false, true, true, true, false]);
  expect(flat.isInside([5, 2.5])).toBe(false);
  expect(new Triangle([1, 1], [1, 1], [1, 1]).isInsideOnLine([1, 1])).toBe(true);
});

test("a shape of the wrong kind is refused, not taken to be apart", () => {
  const [box, line] = [new Rectangle(0, 0, 4, 4), new Line2d(0, 0, 4, 4)];
  const triangle = new Triangle([0, 0], [4, 0], [0, 4]);
  const wrongType = expect.objectContaining({ code: "WRONG_TYPE" });
  for (const other of [new RotatedRectangle(2, 2, 2, 2, 0), new Circle(2, 2, 1), box.asPolygon(), null]) {
    for (const method of ["overlapping", "isOverlapping", "percentageOverlap", "union"]) {
      expect(() => box[method](other)).toThrow(wrongType);
    }
    expect(() => line.getIntersection(other)).toThrow(wrongType);
    expect(() => triangle.sharesVertex(other)).toThrow(wrongType);
    expect(() => triangle.intersectionSides(other)).toThrow(wrongType);
  }
  expect(() => line.lineWithinSquare(null)).toThrow(wrongType);
  expect(() => box.asPolygon().forEach()).toThrow(expect.objectContaining({ code: "INVALID_ARGUMENT" }));
});
