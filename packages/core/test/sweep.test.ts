import { describe, expect, test } from "vitest";
import { addLine } from "../src/sweep/lines.js";
import { roundCrossing } from "../src/sweep/rounding.js";
import { Sweep } from "../src/sweep/sweep.js";

/** Yields the sweep at each node of some lines, each given as x0, y0, x1, y1 and so on. */
function* nodesOf(lines: number[][]) {
  const sweep = new Sweep();
  for (const line of lines) addLine(sweep.chains, Float64Array.from(line), 0, line.length / 2);
  for (sweep.start(0); sweep.next(); ) yield sweep;
}

test.each([-4, -1, 1, 4])("a vertex on the crossing of two other lines makes one node, coming from y = %d", (y) => {
  const lines = [
    [-2, -2, 2, 2],
    [-2, 2, 2, -2],
    [-2, y, 0, 0, 2, y],
  ];
  for (const order of [lines, [...lines].reverse()]) {
    const atOrigin = [];
    for (const { point, isCrossing, incomingCount, outgoingCount } of nodesOf(order)) {
      if (point[0] === 0) atOrigin.push({ isCrossing, incomingCount, outgoingCount });
    }
    expect(atOrigin).toEqual([{ isCrossing: false, incomingCount: 3, outgoingCount: 3 }]);
  }
});

test.each([
  ["within an edge", [-2, 0, 2, 0]],
  ["at a vertex", [-2, 0, 0, 0, 2, 1]],
  ["within an upright edge", [0, -2, 0, 2]],
])("a line that ends on another, %s, has that one pass through its node", (_, passing) => {
  for (const y of [-1, 0, 1]) {
    const atOrigin = [];
    for (const { point, incomingCount, outgoingCount } of nodesOf([passing, [-1, y, 0, 0]])) {
      if (point[0] === 0 && point[1] === 0) atOrigin.push({ incomingCount, outgoingCount });
    }
    expect(atOrigin).toEqual([{ incomingCount: 2, outgoingCount: 1 }]);
  }
});

describe.each([2 ** -20, 1, 2 ** 20])("the vertex for a crossing, at a scale of %d", (scale) => {
  /** The unit in the last place of 1. */
  const ULP = Number.EPSILON;

  function rounded(lines: number[][], reach: number) {
    for (const sweep of nodesOf(lines.map((line) => line.map((ordinate) => ordinate * scale)))) {
      if (!sweep.isCrossing) continue;
      roundCrossing(sweep, reach);
      return [sweep.point[0] / scale, sweep.point[1] / scale];
    }
    throw new Error("The lines do not cross");
  }

  test("is an end that is all but at it", () => {
    // They cross at (1, 1).
    expect(
      rounded(
        [
          [0, 0, 2, 2],
          [1, 0, 1, 1 + ULP],
        ],
        0,
      ),
    ).toEqual([1, 1 + ULP]);
  });

  // These all but lie on one another. They cross at (1, 1), and the second ends 3 ULP above the first.
  const grazing = [
    [-2, -2, 2, 2],
    [0, -6 * ULP, 1.5, 1.5 + 3 * ULP],
  ];

  test("is an end that lies within reach of the other segment", () => {
    expect(rounded(grazing, 2)).toEqual([1.5, 1.5 + 3 * ULP]);
  });

  test("is the crossing itself when no end is within reach", () => {
    const [x, y] = rounded(grazing, 1);
    expect(x).toBeCloseTo(1, 12);
    expect(y).toBeCloseTo(1, 12);
  });

  test("is the nearest of several ends within reach, on either segment", () => {
    // It crosses the diagonal at (1, 1).
    const long = [0, -4 * ULP, 3, 3 + 8 * ULP];
    expect(rounded([long, [0.75, 0.75, 1.5, 1.5]], 64)).toEqual([0.75, 0.75]);
    expect(rounded([long, [-0.5, -0.5, 4, 4]], 64)).toEqual([0, -4 * ULP]);
  });
});
