import { Point, Polygon, Rectangle } from "@ringwork/awt";
import { area, length, linesFrom } from "@ringwork/core";
import { FigPoly, figPolyAdapter, Handle, IllegalArgumentException } from "@ringwork/figures";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { box, codeOf, figure, pair, pairs, pointsOf, polygon } from "./support.js";

const STAIRS = pairs(0, 0, 20, 0, 20, 20, 40, 20, 40, 40, 60, 40, 60, 60);
const SQUARE = pairs(0, 0, 10, 0, 10, 10, 0, 10, 0, 0);
const route = (points, fixedHandles = -1) => figure(points, { rectilinear: true, fixedHandles });

/** The points of a figure after a call. */
function after(made, method, ...args) {
  made[method](...args);
  return pointsOf(made);
}
const dragged = (made, index, x, y) => after(made, "setPoints", new Handle(index), x, y);

function listen(made) {
  const events = [];
  made.addPropertyChangeListener(({ oldValue, newValue }) => events.push([box(oldValue), box(newValue)]));
  return events;
}

describe("where we differ from GEF", () => {
  test("f fixed handles lock f + 1 vertices at each end", () => {
    const free = (f) => STAIRS.map((_, i) => Number(route(STAIRS, f).canMoveVertex(i, false))).join("");
    expect([-1, 0, 1, 3].map(free)).toEqual(["1111111", "0111110", "0011100", "0000000"]);
  });

  test("a locked vertex does not move at all, in either mode", () => {
    for (const rectilinear of [false, true]) {
      for (const index of [0, 1, 5, 6]) {
        expect(dragged(figure(STAIRS, { rectilinear, fixedHandles: 1 }), index, 7, 9)).toEqual(STAIRS);
      }
    }
    const doubled = pairs(0, 0, 0, 0, 0, 7, 5, 7);
    expect(dragged(route(doubled, 0), 0, 3, 3)).toEqual(doubled);
  });

  test("the new vertices are copies of the innermost locked one", () => {
    expect(dragged(route(STAIRS, 1), 2, 25, 13).slice(0, 6)).toEqual(pairs(0, 0, 20, 0, 20, 0, 25, 0, 25, 13, 40, 13));
    expect(dragged(route(STAIRS, 1), 4, 45, 33).slice(4)).toEqual(pairs(45, 33, 60, 33, 60, 40, 60, 40, 60, 60));
  });

  test("a free end of a rectilinear route reaches its target", () => {
    expect(dragged(route(STAIRS.slice(0, 3)), 0, 5, -7)).toEqual(pairs(5, -7, 20, -7, 20, 20));
  });

  test("a route that starts vertically gains no diagonals", () => {
    expect(dragged(route(pairs(0, 0, 0, 20, 20, 20)), 1, 5, 7)).toEqual(pairs(5, 0, 5, 7, 20, 7));
  });

  test("both ends of a rectilinear route land where asked, and it grows only once", () => {
    for (const fixedHandles of [-1, 0, 1, 2]) {
      const made = route(pairs(0, 0, 20, 0), fixedHandles);
      for (const y of [4, 5, 6]) {
        const points = after(made, "setEndPoints", new Point(-3, y), new Point(70, 55));
        expect(points).toEqual(pairs(-3, y, 20, y, 20, 55, 70, 55));
      }
    }
  });

  test("insertPoint inserts at the index, with an event", () => {
    const made = figure(pairs(0, 0, 10, 0));
    const events = listen(made);
    expect(after(made, "insertPoint", 0, 5, 5)).toEqual(pairs(5, 5, 0, 0, 10, 0));
    expect(events.flat(2)).toEqual([0, 0, 10, 0, 0, 0, 10, 5]);
  });

  test("a vertex of a rectilinear route is removed, even if that leaves a diagonal", () => {
    expect(after(route(STAIRS.slice(0, 3)), "removePoint", 1)).toEqual(pairs(0, 0, 20, 20));
  });

  test("cleanUp goes by the turn in radians, and leaves nothing removable", () => {
    const cleaned = (...xy) => after(figure(pairs(...xy)), "cleanUp").flat();
    expect(cleaned(0, 0, 10, 10, 0, 20)).toEqual([0, 0, 10, 10, 0, 20]);
    expect(cleaned(0, 0, 0, 100, 1, 200)).toEqual([0, 0, 1, 200]);
    expect(cleaned(0, 0, 10, 0, 5, 0)).toEqual([0, 0, 10, 0, 5, 0]);
    expect(cleaned(0, 0, 0, 0, 5, 0, 5, 0, 7, 0, 9, 0)).toEqual([0, 0, 9, 0]);
    // The turn at (100, 0) is too sharp at first, and slight once the vertex after it has gone.
    expect(cleaned(0, 0, 100, 0, 200, 12, 900, 30)).toEqual([0, 0, 900, 30]);
  });

  test("the closest point is right on sloped segments, and rounded", () => {
    const closest = (points, x, y) => pair(figure(points).getClosestPoint(new Point(x, y)));
    expect(closest(pairs(0, 0, 100, 100), 50, 50)).toEqual([50, 50]);
    expect(closest(pairs(0, 0, -30, -10), -3, 0)).toEqual([-3, -1]);
    expect(closest(pairs(-30, 70, 0, 0, 30, 70), 0, 29)).toEqual([-10, 25]);
  });

  test("a distance is clamped to the two ends", () => {
    const along = (distance) => pair(figure(STAIRS).pointAlongPerimeter(distance));
    expect([-5, 25, 120, 999].map(along)).toEqual(pairs(0, 0, 20, 5, 60, 60, 60, 60));
  });

  test("a flat figure moves along its flat axis and stays flat", () => {
    const made = figure(pairs(0, 0, 10, 0));
    expect(after(made, "setBounds", 5, 6, 20, 30)).toEqual(pairs(5, 6, 25, 6));
    expect(box(made.getBounds())).toEqual([5, 6, 20, 0]);
  });

  test("lengths do not overflow", () => {
    expect(figure(pairs(0, 0, 50000, 0)).getPerimeterLength()).toBe(50000);
    const widest = figure(pairs(-(2 ** 31), 0, 2 ** 31 - 1, 2));
    expect(widest.getPerimeterLength()).toBe(2 ** 32 - 1);
    expect(pair(widest.pointAlongPerimeter(2 ** 32 - 2))).toEqual([2 ** 31 - 2, 1]);
  });

  test("an invisible figure is never hit", () => {
    const [made, click] = [figure(SQUARE), new Rectangle(-1, 4, 2, 2)];
    expect(made.hit(click)).toBe(true);
    made.setVisible(false);
    expect(made.hit(click)).toBe(false);
  });

  test("coordinates are copies of length n, bad indexes throw, and there are no limits on adding or listening", () => {
    const made = figure(STAIRS.slice(0, 3));
    made.getXs().fill(9);
    expect([made.getXs(), made.getYs()].join(" ")).toBe("0,20,20 0,0,20");
    for (const index of [-1, 3, 0.5]) expect(() => made.getPoint(index)).toThrow(RangeError);
    made.setPolygon(new Polygon([], [], 0));
    for (const query of [
      "getFirstPoint",
      "getLastPoint",
      "getClosestPoint",
      "connectionPoint",
      "pointAlongPerimeter",
    ]) {
      expect(() => made[query](new Point())).toThrow(RangeError);
    }
    const heard = Array.from({ length: 9 }, () => listen(made));
    expect(after(made, "addPoint", 1, 2)).toEqual([[1, 2]]);
    for (const events of heard) expect(events).toHaveLength(1);
  });
});

describe("under any drags", () => {
  const coordinate = fc.integer({ min: -3, max: 3 });
  const drags = fc.array(fc.record({ pick: fc.nat(99), x: coordinate, y: coordinate, override: fc.boolean() }));
  const locks = fc.integer({ min: -1, max: 3 });
  const stairs = fc.tuple(fc.array(coordinate, { minLength: 1, maxLength: 8 }), fc.nat(1)).map(([steps, firstAxis]) => {
    const points = [[0, 0]];
    for (const [i, value] of steps.entries()) points.push(points[i].with((i + firstAxis) % 2, value));
    return points;
  });

  test("a rectilinear route stays rectilinear, and the handle keeps to the vertex", () => {
    fc.assert(
      fc.property(stairs, locks, drags, (points, fixedHandles, moves) => {
        const made = route(points, fixedHandles);
        for (const { pick, x, y, override } of moves) {
          const handle = new Handle(pick % made.getNumPoints());
          if (pick > 85) made.setEndPoints(new Point(x, y), new Point(y, -x));
          else if (made.canMoveVertex(handle.index, override)) {
            made.moveVertex(handle, x, y, override);
            expect(pair(made.getPoint(handle.index))).toEqual([x, y]);
          }
          const now = pointsOf(made);
          expect(now.slice(1).filter(([px, py], i) => px !== now[i][0] && py !== now[i][1])).toEqual([]);
          expect(made.getBounds()).toEqual(made.getPolygon().getBounds());
        }
      }),
      { numRuns: 300 },
    );
  });

  test("locked vertices stay put", () => {
    fc.assert(
      fc.property(stairs, fc.nat(3), fc.boolean(), drags, (points, fixedHandles, rectilinear, moves) => {
        const made = figure(points, { rectilinear, fixedHandles });
        const locked = (list) => [list.slice(0, fixedHandles + 1), list.slice(-fixedHandles - 1)];
        for (const { pick, x, y } of moves) {
          expect(locked(dragged(made, pick % made.getNumPoints(), x, y))).toEqual(locked(points));
        }
      }),
      { numRuns: 300 },
    );
  });
});

test("defaults and constructors", () => {
  const looks = (made) => [made.getLineColor(), made.getLineWidth(), made.getFillColor(), made.getFilled()];
  const made = new FigPoly();
  expect(looks(made)).toEqual(["#000000", 1, "#FFFFFF", true]);
  expect([made.OK(), made.getRectilinear(), made.getFixedHandles(), made.getDashed()]).toEqual([
    false,
    false,
    -1,
    false,
  ]);
  expect([made.isResizable(), made.isReshapable(), made.isRotatable()]).toEqual([true, true, false]);
  expect(looks(new FigPoly("red", "blue"))).toEqual(["red", 1, "blue", true]);
  expect(looks(new FigPoly(null, null))).toEqual(["#000000", 0, "#FFFFFF", false]);
  expect(pointsOf(new FigPoly(3.9, 4))).toEqual([[3, 4]]);
});

test("listeners hear after the change, and can be dropped even while they are told", () => {
  const made = figure(SQUARE);
  const heard = [];
  const drop = made.addPropertyChangeListener(({ source, propertyName }) => {
    heard.push(`${propertyName} ${source.getFirstPoint().x}`);
    drop();
  });
  const bean = { propertyChange: ({ newValue }) => heard.push(newValue.x) };
  made.addPropertyChangeListener(bean);
  for (const dx of [1, 0, 1]) made.translate(dx, 0);
  made.removePropertyChangeListener(bean);
  made.translate(1, 0);
  expect(heard).toEqual(["bounds 1", 1, 2]);
});

test("a clone has its own vertices, the same settings and no listeners", () => {
  const made = route(STAIRS, 0);
  made.setSelfLoop(true);
  const events = listen(made);
  const copy = made.clone();
  copy.translate(5, 5);
  expect([pointsOf(made), made.getX(), events]).toEqual([STAIRS, 0, []]);
  expect([copy.getX(), copy.isSelfLoop(), copy.getRectilinear(), copy.getFixedHandles()]).toEqual([5, true, true, 0]);
});

test("location, size and the points that others attach to", () => {
  const made = figure(SQUARE);
  made.setLocation(5, 6);
  made.setSize(20, 30);
  made.setHeight(40);
  expect([box(made.getBounds()), pair(made.center())].flat()).toEqual([5, 6, 20, 40, 15, 26]);
  made.setCenter(new Point(10, 20));
  expect(made.getGravityPoints().map(pair)).toEqual(pairs(0, 0, 20, 0, 20, 40, 0, 40, 0, 0));
  expect(pair(made.connectionPoint(new Point(14, -3)))).toEqual([20, 0]);
  expect([made.within(new Rectangle(0, 0, 20, 40)), made.within(new Rectangle(1, 0, 20, 40))]).toEqual([true, false]);
  expect([made.contains(new Rectangle(1, 1, 5, 5)), made.contains(new Rectangle(1, 1, 50, 5))]).toEqual([true, false]);
  const empty = new FigPoly();
  empty.setBounds(1, 2, 3, 4);
  empty.translate(1, 1);
  expect(box(empty.getBounds())).toEqual([2, 3, 3, 4]);
});

test("bad input leaves the figure as it was", () => {
  const made = route(STAIRS, 0);
  expect(() => made.removePoint(7)).toThrow(IllegalArgumentException);
  expect(() => made.insertPoint(8, 0, 0)).toThrow(RangeError);
  expect(() => made.translate(2 ** 31 - 5, 0)).toThrow(RangeError);
  expect(() => made.setBounds(2 ** 31 - 5, 0, 9, 9)).toThrow(RangeError);
  const calls = [
    () => made.setPoints(new Handle(1), 5, "7"),
    () => made.setPoints(1, 5, 7),
    () => made.setEndPoints(new Point(), null),
    () => made.setPolygon(STAIRS),
    () => made.setLineWidth(-1),
    () => made.setDashes([1, Number.NaN]),
    () => made.setFillColor(7),
    () => made.addPropertyChangeListener("bounds"),
  ];
  for (const call of calls) expect(codeOf(call)).toBe("INVALID_ARGUMENT");
  expect(pointsOf(made)).toEqual(STAIRS);
});

test("the adapter takes a closed figure as an area, and an open one as a line", () => {
  const { toShape, fromShape } = figPolyAdapter;
  expect([area(toShape(figure(SQUARE))), area(toShape(figure(STAIRS)))]).toEqual([100, 0]);
  expect(length(toShape(figure(STAIRS)))).toBe(120);
  for (const points of [SQUARE, STAIRS, [[1, 2]], []])
    expect(pointsOf(fromShape(toShape(figure(points))))).toEqual(points);
  expect(pointsOf(fromShape(linesFrom([pairs(0.6, -0.4, 5, 5)])))).toEqual(pairs(1, 0, 5, 5));
  expect(codeOf(() => fromShape(linesFrom([STAIRS, STAIRS])))).toBe("WRONG_TYPE");
  const bowtie = new FigPoly();
  bowtie.setPolygon(polygon(0, 0, 10, 10, 10, 0, 0, 10, 0, 0));
  expect(area(toShape(bowtie))).toBe(50);
});

test("hit tests take their rectangle as it is", () => {
  const line = figure(pairs(0, 0, 10, 10));
  expect(line.hit({ x: 5, y: 0, width: Infinity, height: Infinity })).toBe(true);
  expect(line.hit({ x: 6, y: -5, width: Number.MAX_VALUE, height: 10 })).toBe(false);
  expect(line.hit({ x: 10, y: 10, width: Infinity, height: 1 })).toBe(true);
  expect(line.hit({ x: NaN, y: 0, width: 5, height: 5 })).toBe(false);
  expect(line.within({ x: 0.5, y: 0, width: 20, height: 20 })).toBe(false);
  expect(line.within({ x: -0.5, y: -0.5, width: 10.5, height: 10.5 })).toBe(true);
});

test("a figure that is wider than an int keeps its width", () => {
  const wide = figure(pairs(-2e9, 0, 2e9, 10));
  expect(wide.within(wide.getBounds())).toBe(true);
  expect(wide.within(new Rectangle(-2e9, 0, 2 ** 31 - 1, 10))).toBe(false);
  expect(after(wide, "setBounds", wide.getBounds())).toEqual(pairs(-2e9, 0, 2e9, 10));
  expect(after(wide, "setHeight", 20)).toEqual(pairs(-2e9, 0, 2e9, 20));
  expect(after(figure(pairs(0, -2e9, 10, 2e9)), "setWidth", 20)).toEqual(pairs(0, -2e9, 20, 2e9));
});
