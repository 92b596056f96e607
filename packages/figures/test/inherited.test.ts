import { Point, Rectangle } from "@ringwork/awt";
import { Fig, FigPoly, Handle, IllegalArgumentException, SvgContext } from "@ringwork/figures";
import fc from "fast-check";
import { expect, test } from "vitest";
import { box, codeOf, figure, pairs, pointsOf } from "./support.js";

/** Its box is [10, 20, 7, 5]. */
const corner = (options) => figure(pairs(10, 20, 17, 20, 17, 25), options);

/** The points of a figure after an edit, and the new box of each event. */
function edited(made, edit) {
  const boxes = [];
  made.addPropertyChangeListener(({ newValue }) => boxes.push(box(newValue)));
  edit(made);
  return [pointsOf(made).flat(), boxes];
}

test("the box is halved downwards, and written to a given rectangle", () => {
  const made = corner();
  expect([made.getHalfWidth(), made.getHalfHeight()]).toEqual([3, 2]);
  const [first, second] = [new Rectangle(), new Rectangle()];
  expect(made.getBounds(first)).toBe(first);
  made.stuffBounds(second);
  for (const each of [first, second, made.getBounds(null)]) expect(box(each)).toEqual([10, 20, 7, 5]);
  first.x = 0;
  expect(made.getX()).toBe(10);
  expect(codeOf(() => made.stuffBounds(null))).toBe("INVALID_ARGUMENT");
});

test("intersects asks about the box, and its sides count", () => {
  const meets = (...args) => corner().intersects(new Rectangle(...args));
  expect([meets(11, 23, 1, 1), meets(17, 25, 0, 0), meets(0, 0, 10, 20)]).toEqual([true, true, true]);
  expect([meets(18, 20, 5, 5), meets(10, 26, 5, 5), meets(0, 0, 9, 30), meets(0, 0, 30, 19)]).not.toContain(true);
});

test("align moves the box into line", () => {
  const places = ["TOPS", "BOTTOMS", "LEFTS", "RIGHTS", "CENTERS", "H_CENTERS", "V_CENTERS", "TO_GRID"].map(
    (name, i) => {
      const made = corner();
      expect(Fig[`ALIGN_${name}`]).toBe(i);
      made.align(new Rectangle(-100, 200, 31, 41), i, { snap: (point) => point.setLocation(16, 16) });
      return [made.getX(), made.getY()];
    },
  );
  expect(places).toEqual(pairs(10, 200, 10, 236, -100, 20, -76, 20, -88, 218, -88, 20, 10, 218, 16, 16));
  expect(() => corner().align(new Rectangle(), "top")).toThrow(/ALIGN_TOPS/);
  expect(() => corner().align(new Rectangle(), Fig.ALIGN_TO_GRID)).toThrow(/snap/);
});

test("the flags stop nothing, and a clone has its own", () => {
  const flags = (made) => [made.getLocked(), made.isMovable(), made.isResizable()];
  const made = corner();
  const before = made.clone();
  made.setLocked(true);
  made.setMovable(false);
  made.setResizable(false);
  expect(flags(before)).toEqual([false, true, true]);
  expect(flags(made.clone())).toEqual([true, false, false]);
  made.setBounds(0, 0, 14, 10);
  expect(box(made.getBounds())).toEqual([0, 0, 14, 10]);
});

test("a figure has colours in principle, even when it paints none", () => {
  const made = new FigPoly(null, null);
  expect([made.hasLineColor(), made.hasFillColor(), made instanceof Fig]).toEqual([true, true, true]);
});

test("setPoint drags by a handle, and places by an index", () => {
  const moved = (options, ...args) =>
    edited(corner({ rectilinear: true, ...options }), (made) => made.setPoint(...args));
  expect(moved({}, new Handle(1), new Point(30, 5))).toEqual([[10, 5, 30, 5, 30, 25], [[10, 5, 20, 20]]]);
  expect(moved({ fixedHandles: 0 }, new Handle(0), 1, 2)).toEqual([[10, 20, 17, 20, 17, 25], []]);
  expect(moved({ fixedHandles: 0 }, 0, 1.9, 2)).toEqual([[1, 2, 17, 20, 17, 25], [[1, 2, 16, 23]]]);
  expect(moved({}, 1, { x: 12, y: 22 })).toEqual([[10, 20, 12, 22, 17, 25], []]);
  expect(() => moved({}, 3, 0, 0)).toThrow(RangeError);
  expect(codeOf(() => moved({}, 1))).toBe("INVALID_ARGUMENT");
});

test("the vertices are replaced whole, with one event", () => {
  const after = (edit) => edited(corner(), edit);
  expect(after((made) => made.setPoints([new Point(1, 2), { x: 3, y: 5 }]))).toEqual([[1, 2, 3, 5], [[1, 2, 2, 3]]]);
  expect(after((made) => made.setXs(Int32Array.of(1, 2, 3)))).toEqual([[1, 20, 2, 20, 3, 25], [[1, 20, 2, 5]]]);
  expect(after((made) => made.setYs([1, 2, 3.5]))).toEqual([[10, 1, 17, 2, 17, 3], [[10, 1, 7, 2]]]);
  expect(after((made) => made.setNumPoints(2))).toEqual([[10, 20, 17, 20], [[10, 20, 7, 0]]]);
  expect(after((made) => made.setNumPoints(4))).toEqual([[10, 20, 17, 20, 17, 25, 17, 25], []]);
});

test("a figure is built from arrays, with or without a count, and can grow afterwards", () => {
  const ints = fc.integer();
  fc.assert(
    fc.property(fc.array(fc.tuple(ints, ints)), fc.boolean(), (points, counted) => {
      const made = new FigPoly();
      if (counted) made.setNumPoints(points.length);
      made.setXs(points.map(([x]) => x));
      made.setYs(points.map(([, y]) => y));
      expect(made.getBounds()).toEqual(figure(points).getBounds());
      made.addPoint(1, 2);
      expect(pointsOf(made)).toEqual([...points, [1, 2]]);
    }),
  );
});

test("a refused edit leaves the figure as it was", () => {
  const made = corner();
  expect(() => made.setXs([1, 2])).toThrow(IllegalArgumentException);
  const edits = [
    ["setYs", [1, "2", 3]],
    ["setXs", null],
    ["setNumPoints", -1],
    ["setPoints", [new Point(), null]],
  ];
  for (const [method, argument] of edits)
    expect(
      codeOf(() => made[method](argument)),
      method,
    ).toBe("INVALID_ARGUMENT");
  expect(pointsOf(made)).toEqual(pointsOf(corner()));
});

test.each([undefined, null, 5, "55", {}, [-1]])("%j is refused as dashes", (dashes) => {
  expect(codeOf(() => new SvgContext(1, 1).setLineDash(dashes))).toBe("INVALID_ARGUMENT");
  expect(codeOf(() => corner().setDashes(dashes))).toBe("INVALID_ARGUMENT");
});
