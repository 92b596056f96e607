import { area, bounds } from "@ringwork/core";
import { GContainer, GPolygon, gPolygonAdapter } from "@ringwork/figures";
import { describe, expect, test } from "vitest";
import { box, codeOf, pair, pairs, pointsOf } from "./support.js";

/** A square of side 10 around its reference point. */
function tile() {
  const made = new GPolygon();
  made.addVertex(-5, -5);
  for (const [dx, dy] of pairs(10, 0, 0, 10, -10, 0)) made.addEdge(dx, dy);
  return made;
}

function arc(...args) {
  const made = new GPolygon();
  made.addArc(...args);
  return pointsOf(made);
}

const near = (...values) => values.map((value) => expect.closeTo(value, 9));

describe("where we differ from pgl and ACM", () => {
  test("arcs work: equal steps of angle, without the start and with the end", () => {
    const quarter = arc(20, 20, 0, 90);
    expect(quarter).toHaveLength(31);
    for (const [i, point] of quarter.entries()) {
      const angle = ((i + 1) / 31) * (Math.PI / 2);
      expect(point).toEqual(near(10 * Math.cos(angle) - 10, -10 * Math.sin(angle)));
    }
    expect(arc(40, 20, 90, -90).at(-1)).toEqual(near(20, 10));
    expect(arc(20, 20, 0, 1)).toEqual([]);
    for (const sweep of [359.995, -720]) expect(arc(20, 20, 0, sweep)).toEqual(arc(20, 20, 0, 360 * Math.sign(sweep)));
  });

  test("scaling works: about the reference point, by factors that multiply and reach later vertices", () => {
    const made = tile();
    made.setLocation(100, 50);
    made.scale(2);
    made.scale(1.5);
    expect([pair(made.getLocation()), box(made.getBounds())].flat()).toEqual([100, 50, 85, 35, 30, 30]);
    made.addEdge(-1, 0);
    expect(pointsOf(made).at(-1)).toEqual([82, 65]);
  });

  test("edges of an empty polygon start from (0, 0), which is no vertex", () => {
    const made = new GPolygon();
    made.addEdge(3, 4);
    expect(pointsOf(made)).toEqual([[3, 4]]);
  });

  test("colours are black, and that of the outline, until set", () => {
    const made = new GPolygon();
    expect([made.getColor(), made.getFillColor()]).toEqual(["#000000", "#000000"]);
    made.setColor("green");
    expect(made.getFillColor()).toBe("#008000");
    made.setFillColor("Light_Sky Blue");
    expect([made.getColor(), made.getFillColor(), made.isFilled()]).toEqual(["#008000", "#87CEFA", false]);
  });

  test("short colours are expanded, and an empty or unknown one is an error", () => {
    const made = new GPolygon();
    made.setColor("#f80");
    for (const color of ["", "#12", "constructor", "sky", null]) {
      expect(codeOf(() => made.setColor(color))).toBe("INVALID_ARGUMENT");
    }
    expect(made.getColor()).toBe("#FF8800");
  });

  test("an arc of no width is an upright line", () => {
    const points = arc(0, 20, 0, 90);
    expect(points.map(([x]) => x)).toEqual(Array(31).fill(0));
    expect(points.at(-1)).toEqual(near(0, -10));
  });
});

test("angles are degrees, with 90 up", () => {
  const made = new GPolygon();
  made.addPolarEdge(10, 90);
  made.movePolar(2, 180);
  made.move(0, 1);
  expect([made.getX(), made.getY(), ...pointsOf(made)[0]]).toEqual(near(-2, 1, -2, -9));
});

test("the box and the hit test are in the container's coordinates, whatever the looks", () => {
  const made = tile();
  made.setLocation({ x: 20.5, y: 20 });
  made.setVisible(false);
  made.setLineWidth(9);
  expect([box(made.getBounds()), made.getWidth(), made.getSize().height].flat()).toEqual([15.5, 15, 10, 10, 10, 10]);
  const probes = pairs(15.5, 15, 25.5, 20, 20, 25, 0, 0);
  expect(probes.map(([x, y]) => made.contains(x, y))).toEqual([true, false, false, false]);
  const empty = new GPolygon();
  empty.move(5, 5);
  expect([box(empty.getBounds()), empty.contains(5, 5)]).toEqual([[0, 0, 0, 0], false]);
});

test("non-numbers and endless arcs are refused, and change nothing", () => {
  const made = tile();
  for (const method of ["addVertex", "addEdge", "addPolarEdge", "move", "movePolar", "setLocation", "scale"]) {
    for (const bad of ["1", Number.NaN])
      expect(
        codeOf(() => made[method](1, bad)),
        method,
      ).toBe("INVALID_ARGUMENT");
  }
  expect(codeOf(() => made.addArc(-1, 1, 0, 90))).toBe("INVALID_ARGUMENT");
  expect(codeOf(() => made.addArc(1e9, 1, 0, 90))).toBe("LIMIT_EXCEEDED");
  expect(pointsOf(made)).toEqual(pointsOf(tile()));
});

describe("a container", () => {
  test("keeps the z-order", () => {
    const [window, tiles] = [new GContainer(), [tile(), tile(), tile()]];
    tiles[0].sendToFront();
    for (const child of tiles) window.add(child);
    const moves = [
      ["sendBackward", "012"],
      ["sendForward", "102"],
      ["sendToFront", "120"],
      ["sendForward", "120"],
      ["sendBackward", "102"],
      ["sendToBack", "012"],
    ];
    for (const [move, order] of moves) {
      tiles[0][move]();
      expect(Array.from(window, (child) => tiles.indexOf(child)).join(""), move).toBe(order);
    }
  });

  test("picks the frontmost child, visible or not, and holds a child alone", () => {
    const [window, other, back, front] = [new GContainer(), new GContainer(), tile(), tile()];
    window.add(back);
    window.add(front, 5, 0);
    front.setVisible(false);
    expect([2, -2, 20].map((x) => [back, front, null].indexOf(window.getElementAt(x, 0)))).toEqual([1, 0, 2]);
    expect(codeOf(() => other.add(front, 9, 9))).toBe("INVALID_STATE");
    other.remove(front);
    expect([front.getX(), window.getElementCount()]).toEqual([5, 2]);
    window.remove(front);
    other.add(front);
    window.removeAll();
    other.add(back);
    expect(other.getElement(1)).toBe(back);
    expect(() => window.getElement(0)).toThrow(RangeError);
  });
});

test("the adapter gives the polygon where it is painted", () => {
  const made = tile();
  made.move(10, 0.5);
  made.scale(2, 1);
  const shape = gPolygonAdapter.toShape(made);
  expect([area(shape), bounds(shape)]).toEqual([200, [0, -4.5, 20, 5.5]]);
  expect(pointsOf(gPolygonAdapter.fromShape(shape))).toEqual(pointsOf(made));
});
