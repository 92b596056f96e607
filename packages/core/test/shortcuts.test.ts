// The kernel spares work by proofs, indexes and thresholds. These inputs are the ones that a wrong shortcut would let through.
import { expect, test } from "vitest";
import { type Area, close, moved, randomFrom, rectangle, repeat } from "../../../testing/shapes.js";
import { area, coordinatesOf, linesFrom, makeValid, polygonsFrom, prepare, unionAll } from "../src/index.js";
import { settingsOf } from "../src/options/settings.js";
import { settle } from "../src/overlay/settle.js";
import { Workspace } from "../src/overlay/workspace.js";
import { PolygonBuffer } from "../src/shape/polygon-buffer.js";

/** The eight ways to turn and mirror the plane that keep its axes. */
const SYMMETRIES = repeat(8, (i) => (x: number, y: number) => {
  const turned = [(i & 1 ? -x : x) + 0, (i & 2 ? -y : y) + 0];
  return i & 4 ? turned.reverse() : turned;
});

const verticesOf = (polygons: Area) => new Set(polygons.flat(2).map(String));

test.each([1, -1])("a pentagram that turns by %d is not taken for a simple ring", (turn) => {
  const pentagram = close(repeat(5, (i) => [Math.sin((turn * 4 * Math.PI * i) / 5), Math.cos((4 * Math.PI * i) / 5)]));
  const innerRadius = (3 - Math.sqrt(5)) / 2;
  const star = 5 * innerRadius * Math.sin(Math.PI / 5);
  const middle = 2.5 * innerRadius ** 2 * Math.sin((2 * Math.PI) / 5);
  // A polygon on its own is not screened.
  const shape = polygonsFrom([[pentagram], [rectangle(5, 5, 1, 1)]]);
  expect(area(makeValid(shape, { fillRule: "evenodd" }))).toBeCloseTo(star - middle + 1, 12);
  expect(area(makeValid(shape))).toBeCloseTo(star + 1, 12);
});

test("the grid does not bend an edge to a vertex whose cell it misses", () => {
  // At x = 4.5 the long edge is at y = 3.75, just clear of the cell of (4, 3).
  const triangles = [
    [
      close([
        [0, 6],
        [12, 0],
        [12, 6],
      ]),
    ],
    [
      close([
        [0, 0],
        [4, 0],
        [4, 3],
      ]),
    ],
  ];
  for (const symmetry of SYMMETRIES) {
    const input = moved(triangles, symmetry);
    const result = makeValid(polygonsFrom(input), { grid: 1 });
    expect(area(result)).toBe(36 + 6);
    expect(verticesOf(coordinatesOf(result))).toEqual(verticesOf(input));
  }
});

test("edges that lie on one another are crossed at the same doubles whatever their order", () => {
  const random = randomFrom(1);
  for (let run = 0; run < 50; run++) {
    const wedges = [3, 7].map((k) =>
      polygonsFrom([
        [
          [
            [0, 0],
            [5 * k, 3 * k],
            [0, 30],
          ],
        ],
      ]),
    );
    const blade = polygonsFrom([
      [
        [
          [1 + random(), -random()],
          [9 + random(), -random()],
          [4 + random(), 9],
        ],
      ],
    ]);
    expect(unionAll([wedges[1], wedges[0], blade])).toEqual(unionAll([wedges[0], wedges[1], blade]));
  }
});

test("settling tries an exact pass before its last resort", () => {
  const triangle = [
    [
      close([
        [0.1, 0.1],
        [0.7, 0.2],
        [0.3, 0.9],
      ]),
    ],
  ];
  const space = new Workspace(settingsOf({}));
  space.result.clear(true).addAll(new PolygonBuffer(polygonsFrom(triangle)));
  settle(space, 1);
  expect(coordinatesOf(space.result.toShape())).toEqual(triangle);
});

test.each([
  [1000, 0],
  [0, 1000],
  [0, 0],
])("a prepared shape finds what a slanted line meets, around (%d, %d)", (dx, dy) => {
  for (const symmetry of SYMMETRIES) {
    const move = (x: number, y: number) => symmetry(x + dx, y + dy);
    // The line runs through the first square, near one end. The second is in the other corner of its box.
    const line = linesFrom([[move(0, 0), move(100, 100)]]);
    const [met, missed] = moved([[rectangle(9, 9, 2, 2)], [rectangle(9, 89, 2, 2)]], move);
    expect(prepare(polygonsFrom([met])).intersects(line)).toBe(true);
    expect(prepare(polygonsFrom([missed])).intersects(line)).toBe(false);
  }
});
