import { AffineTransform, awtAdapter, PathIterator, Point, Polygon, Rectangle2D, toInt } from "@ringwork/awt";
import { area, coordinatesOf, linesFrom, polygonsFrom, RingworkError } from "@ringwork/core";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { box, codeOf, polygon, square, verticesOf } from "./support.js";

const [MIN, MAX] = [-(2 ** 31), 2 ** 31 - 1];

test("every member of Java's class is there", () => {
  const methods = `reset invalidate translate addPoint getBounds getBoundingBox contains inside getBounds2D intersects
    getPathIterator`;
  const made = new Polygon();
  for (const name of methods.split(/\s+/)) expect(made[name], name).toBeTypeOf("function");
  for (const name of ["npoints", "xpoints", "ypoints", "bounds"]) expect(made).toHaveProperty(name);
});

describe("where we differ from the JDK", () => {
  test("the boundary rule holds at every whole point of a sloped edge", () => {
    const [above, below] = [polygon(0, 0, 25, 25, 25, 0), polygon(0, 0, 25, 25, 0, 25)];
    for (let i = 1; i < 25; i++) expect([above.contains(i, i), below.contains(i, i)]).toEqual([true, false]);
  });

  test("a horizontal edge that ends on the left side of a rectangle does not enter it", () => {
    expect(polygon(0, 0, 5, 0, 0, 10, 10, 10, 0, 12).intersects(5, -1, 3, 2)).toBe(false);
    const notched = polygon(0, 0, 20, 0, 20, 20, 0, 20, 0, 10, 5, 10, 0, 8);
    expect(notched.contains(5, 5, 10, 10)).toBe(true);
  });

  test("a span above 2^31 - 1 has its true width, and queries work", () => {
    const wide = polygon(MIN, MIN, MAX, MAX, MAX, MIN);
    for (const bounds of [wide.getBounds(), wide.getBounds2D(), wide.getBounds().getBounds()]) {
      expect(box(bounds)).toEqual([MIN, MIN, 2 ** 32 - 1, 2 ** 32 - 1]);
    }
    expect([wide.contains(7, 7), wide.contains(7, 8), wide.contains(MAX - 1, MAX - 1)]).toEqual([true, false, true]);
    expect([wide.contains(1, 0, 1, 1), wide.intersects(0, 1, 1, 1)]).toEqual([true, false]);
  });

  test("translating past the 32-bit range is a RangeError, and changes nothing", () => {
    const made = polygon(0, 0, MAX - 1, 0, 0, MIN);
    made.getBounds();
    expect(() => made.translate(2, 0)).toThrow(RangeError);
    expect(() => made.translate(0, -1)).toThrow(RangeError);
    expect(verticesOf(made)).toEqual({ xs: [0, MAX - 1, 0], ys: [0, 0, MIN] });
    expect(box(made.getBounds())).toEqual([0, MIN, MAX - 1, 2 ** 31]);
  });
});

describe("hit tests", () => {
  test("two triangles that share an edge share no point, and leave none out, at any size", () => {
    const int = fc.integer({ min: MIN / 2, max: MAX >> 1 });
    const step = fc.integer({ min: 1, max: 2 ** 20 });
    const nudge = fc.integer({ min: -1, max: 1 });
    fc.assert(
      fc.property(int, int, step, step, fc.integer({ min: 2, max: 1000 }), nudge, (x, y, dx, dy, n, off) => {
        const [right, bottom] = [x + n * dx, y + n * dy];
        const upper = polygon(x, y, right, bottom, right, y);
        const lower = polygon(x, y, right, bottom, x, bottom);
        const at = [x + dx + off / 1024, y + dy];
        expect([upper.contains(...at), lower.contains(...at)]).toEqual([off >= 0, off < 0]);
      }),
    );
  });

  test("rectangles may be endless or too thin to show in a sum, but not empty or NaN", () => {
    const made = polygon(6, 2, 5, 8, 4, 1);
    expect(made.intersects(-1e300, -1e300, Infinity, Infinity)).toBe(true);
    expect([made.intersects(5.5, 2, 3, 1e-300), made.contains(5.5, 2, 3, 1e-300)]).toEqual([true, false]);
    for (const width of [0, -1, Number.NaN]) expect(made.intersects(5, 3, width, 1)).toBe(false);
    expect([made.contains(Number.NaN, 3), made.contains(-Infinity, 3)]).toEqual([false, false]);
  });

  test("every overload gives the same answer", () => {
    const made = square(0, 0, 10);
    for (const args of [[0, 0], [new Point(0, 0)], [{ x: 0, y: 0 }], [0, 0, 10, 10], [new Rectangle2D(0, 0, 10, 10)]]) {
      expect(made.contains(...args)).toBe(true);
    }
    expect([made.contains(-0.5, 5), made.inside(10, 5), made.intersects(10, 0, 5, 5)]).toEqual([false, false, false]);
  });

  test("the box stays as it was after a direct write, until invalidate", () => {
    const made = square(0, 0, 10);
    made.getBounds().width = 99;
    made.xpoints[1] = made.xpoints[2] = 20;
    expect([made.getBounds().width, made.contains(15, 5)]).toEqual([10, false]);
    made.invalidate();
    expect([made.getBounds().width, made.contains(15, 5)]).toEqual([20, true]);
  });
});

test("an outline sees later edits, and rounds to floats only for a Float32Array", () => {
  const made = polygon(2 ** 24 + 1, 0);
  const outline = made.getPathIterator(AffineTransform.getTranslateInstance(0, 0.1));
  const floats = new Float32Array(6);
  outline.currentSegment(floats);
  expect([floats[0], floats[1]]).toEqual([2 ** 24, Math.fround(0.1)]);
  made.addPoint(3, 4);
  expect([...outline]).toEqual([
    { type: PathIterator.SEG_MOVETO, x: 2 ** 24 + 1, y: 0.1 },
    { type: PathIterator.SEG_LINETO, x: 3, y: 4.1 },
    { type: PathIterator.SEG_CLOSE },
  ]);
  expect(outline.isDone()).toBe(true);
  expect([...new Polygon().getPathIterator(null)]).toEqual([]);
});

test("bad input is a RingworkError, named as in Java where Java has a name", () => {
  const made = square(0, 0, 10);
  const cases = [
    [() => new Polygon(null, [], 0), "NullPointerException"],
    [() => new Polygon([], [], -1), "NegativeArraySizeException"],
    [() => new Polygon([1], [1, 2], 2), "IndexOutOfBoundsException"],
    [() => new Polygon([1], [1]), "RingworkError"],
    [() => made.addPoint(1, "2"), "RingworkError"],
    [() => made.contains(null), "NullPointerException"],
    [() => made.contains([1, 2]), "RingworkError"],
    [() => made.intersects(1, 2), "RingworkError"],
    [() => Object.assign(square(0, 0, 1), { npoints: 9 }).getBounds(), "IndexOutOfBoundsException"],
  ];
  for (const [work, name] of cases) {
    expect(work).toThrow(RingworkError);
    expect(work).toThrow(expect.objectContaining({ name }));
  }
  expect(made.npoints).toBe(4);
  expect([-1.9, -0.5, 1e10, Number.NaN].map(toInt)).toEqual([-1, 0, MAX, 0]);
});

describe("the adapter", () => {
  test("keeps the vertices of a valid polygon, and the even-odd region of any other", () => {
    const made = polygon(4, 0, 0, 0, 0, 3);
    expect(coordinatesOf(awtAdapter.toShape(made)).flat(3)).toEqual([4, 0, 0, 0, 0, 3, 4, 0]);
    expect(verticesOf(awtAdapter.fromShape(awtAdapter.toShape(made)))).toEqual(verticesOf(made));
    // This ring winds twice around the square from (1, 1) to (3, 3), and the corner at (0, 4) is cut away.
    expect(area(awtAdapter.toShape(polygon(0, 0, 4, 0, 4, 4, 1, 4, 1, 1, 3, 1, 3, 3, 0, 3)))).toBe(16 - 4 - 1);
    expect(awtAdapter.fromShape(awtAdapter.toShape(new Polygon())).npoints).toBe(0);
  });

  test("rounds to the nearest integers, and refuses what a polygon cannot hold", () => {
    const ring = (x) => [
      [x, -0.4],
      [9.6, 0],
      [0, 9],
    ];
    const write = (shape) => () => awtAdapter.fromShape(shape);
    expect(verticesOf(write(polygonsFrom([[ring(0.9)]]))())).toEqual({ xs: [1, 10, 0], ys: [0, 0, 9] });
    expect(codeOf(write(polygonsFrom([[ring(3e9)]])))).toBe("INVALID_COORDINATE");
    expect(codeOf(write(polygonsFrom([[ring(0)], [ring(1)]])))).toBe("WRONG_TYPE");
    expect(codeOf(write(linesFrom([ring(0)])))).toBe("WRONG_TYPE");
  });
});
