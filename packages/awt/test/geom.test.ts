import {
  AffineTransform,
  Area,
  Dimension,
  drawShape,
  fillShape,
  IndexOutOfBoundsException,
  NoninvertibleTransformException,
  Point,
  Point2D,
  Rectangle,
  Rectangle2D,
} from "@ringwork/awt";
import { describe, expect, test } from "vitest";
import { box, codeOf, square } from "./support.js";

const [MIN, MAX] = [-(2 ** 31), 2 ** 31 - 1];
const pair = ({ x, y }) => [x, y];

function after(rectangle, method, ...args) {
  rectangle[method](...args);
  return box(rectangle);
}

test("points keep their number type", () => {
  const point = new Point(1.9, -1.9);
  expect(pair(point)).toEqual([1, -1]);
  point.setLocation(1.5, -1.5);
  point.translate(1, 5);
  expect(pair(point.getLocation())).toEqual([3, 4]);
  expect([point.distance(0, 0), point.distanceSq(new Point()), point.equals(new Point2D(3, 4))]).toEqual([5, 25, true]);
  expect(point.clone()).toBeInstanceOf(Point);
  expect([new Point2D.Double(0.1, 0).getX(), new Point2D.Float(0, 0.1).getY()]).toEqual([0.1, Math.fround(0.1)]);
});

describe("rectangles", () => {
  test("add is the same as union when the receiver has one negative dimension, unlike the JDK's", () => {
    const other = new Rectangle(20, 20, 5, 5);
    expect(after(new Rectangle(0, 0, -1, 10), "add", other)).toEqual([20, 20, 5, 5]);
    expect(box(new Rectangle(0, 0, -1, 10).union(other))).toEqual([20, 20, 5, 5]);
  });

  test("every constructor", () => {
    const [at, size] = [new Point(1, 2), new Dimension(3, 4)];
    const forms = [[], [3, 4], [at], [size], [at, size], [1.9, 2, 3.9, 4], [new Rectangle(at, size)]];
    const made = forms.map((args) => box(new Rectangle(...args)).join(""));
    expect(made).toEqual(["0000", "0034", "1200", "0034", "1234", "1234", "1234"]);
    expect(new Rectangle2D.Float(0.1, 0, 1, 1).x).toBe(Math.fround(0.1));
  });

  test("results past 32 bits are clamped", () => {
    expect(after(new Rectangle(MAX - 5, 0, 3, 3), "translate", 6, 1)).toEqual([MAX, 1, 4, 3]);
    expect(after(new Rectangle(MIN, 0, 3, 3), "grow", 2, -2)).toEqual([MIN, 2, 5, -1]);
    expect(after(new Rectangle(MIN, 0, 0, 0), "add", MAX, 1)).toEqual([MIN, 0, MAX, 1]);
    expect(box(new Rectangle(MIN, 0, 0, 1).intersection(new Rectangle(MAX, 0, 0, 1)))).toEqual([MAX, 0, MIN, 1]);
  });

  test("whole rectangles cover fractions, and others keep them", () => {
    expect(after(new Rectangle(), "setRect", 0.5, -0.5, 1, 1)).toEqual([0, -1, 2, 2]);
    expect(after(new Rectangle2D(), "setFrameFromDiagonal", 3, 0.5, 1, 2)).toEqual([1, 0.5, 2, 1.5]);
    const [a, b] = [new Rectangle2D(0, 0, 1.5, 1), new Rectangle2D(1, 0.5, 2, 2)];
    expect(box(a.createIntersection(b))).toEqual([1, 0.5, 0.5, 0.5]);
    expect(box(a.createUnion(b))).toEqual([0, 0, 3, 2.5]);
    expect([b.getCenterX(), b.getCenterY(), b.getMaxX(), b.getMinY()]).toEqual([2, 1.5, 3, 0.5]);
    expect([a.intersects(b), a.contains(b), a.intersects(1.5, 0, 1, 1)]).toEqual([true, false, false]);
  });
});

describe("transforms", () => {
  test("later steps act first, and preConcatenate acts last", () => {
    const transform = AffineTransform.getTranslateInstance(10, 0);
    transform.scale(2, 3);
    transform.preConcatenate(AffineTransform.getShearInstance(1, 0));
    expect(pair(transform.transform(new Point(1, 1)))).toEqual([15, 3]);
    expect(pair(transform.deltaTransform(new Point(1, 1), null))).toEqual([5, 3]);
    expect(pair(transform.inverseTransform(new Point(15, 3), new Point()))).toEqual([1, 1]);
  });

  test("right angles are exact, in every form", () => {
    const forms = [
      AffineTransform.getRotateInstance(Math.PI / 2, 1, 0),
      AffineTransform.getRotateInstance(0, 7, 1, 0),
      AffineTransform.getQuadrantRotateInstance(-3, 1, 0),
    ];
    for (const transform of forms) expect(transform.getMatrix()).toEqual([0, 1, -1, 0, 1, -1]);
    expect(AffineTransform.getRotateInstance(1e-9).isIdentity()).toBe(true);
    expect(AffineTransform.getRotateInstance(3, 4).getMatrix(new Float64Array(4))).toEqual(
      Float64Array.of(0.6, 0.8, -0.8, 0.6),
    );
  });

  test("only a flat transform has no inverse", () => {
    expect(
      AffineTransform.getScaleInstance(2 ** -600, 2 ** -600)
        .createInverse()
        .getScaleY(),
    ).toBe(2 ** 600);
    expect(() => new AffineTransform([1, 2, 2, 4]).invert()).toThrow(NoninvertibleTransformException);
  });

  test("overlapping slices of one array, and slices that do not fit", () => {
    const [move, xy] = [AffineTransform.getTranslateInstance(10, 10), [1, 2, 3, 4, 0, 0]];
    move.transform(xy, 0, xy, 2, 2);
    expect(xy).toEqual([1, 2, 11, 12, 13, 14]);
    expect(() => move.transform(xy, 4, xy, 0, 2)).toThrow(IndexOutOfBoundsException);
    expect(codeOf(() => new AffineTransform([1, 2, 3]))).toBe("INVALID_ARGUMENT");
  });

  test("a transformed shape is a copy with unrounded corners", () => {
    const original = square(0, 0, 3);
    const half = AffineTransform.getScaleInstance(0.5, 0.5).createTransformedShape(original);
    original.translate(9, 9);
    expect([box(half.getBounds2D()), box(half.getBounds())]).toEqual([
      [0, 0, 1.5, 1.5],
      [0, 0, 2, 2],
    ]);
    expect([half.contains(1.4, 0), half.contains(1.5, 0), half.contains(0, 0, 1, 1)]).toEqual([true, false, true]);
  });
});

test("createUnion of two negative sizes swaps the crossed sides, as the JDK does", () => {
  const union = new Rectangle2D(2.5, 2.5, -0.5, -0.5).createUnion(new Rectangle(3, 1, -4, -1));
  expect(box(union)).toEqual([2, 1, 0.5, 1]);
});

test("a transform, a target or a context of the wrong kind is refused", () => {
  const shape = square(0, 0, 4);
  const calls = [
    () => shape.getPathIterator([1, 0, 0, 1, 0, 0]),
    () => new Area(shape).transform({ a: 1, d: 1 }),
    () => new AffineTransform().transform({ x: 1, y: 2 }, { x: 0, y: 0 }),
    () => drawShape({ getContext() {} }, shape),
    () => fillShape(null, shape),
  ];
  for (const call of calls) expect(codeOf(call)).toBe("WRONG_TYPE");
  expect(codeOf(() => new AffineTransform().getMatrix(null))).toBe("INVALID_ARGUMENT");
});
