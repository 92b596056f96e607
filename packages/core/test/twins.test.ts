import { area, coordinatesOf, makeValid, polygonsFrom, unionAll } from "@ringwork/core";
import fc from "fast-check";
import { afterEach, expect, test, vi } from "vitest";
import { geosInvalidity } from "../../../testing/geos.js";
import { anyRandom, multi, rectangle, ring } from "../../../testing/polygons.js";
import { simpleDirection } from "../src/overlay/simple-ring.js";
import { Sweep } from "../src/sweep/sweep.js";

afterEach(() => vi.restoreAllMocks());

const squares = (side) =>
  Array.from({ length: side * side }, (_, i) => {
    const [x, y] = [i % side, Math.floor(i / side)];
    return [ring(x, y, x + 1, y, x + 1, y + 1, x, y + 1)];
  });
const unite = (polygons, options?) => unionAll([polygonsFrom(polygons)], options);

test("the edges between neighbours never reach the sweep", () => {
  const nodes = vi.spyOn(Sweep.prototype, "next");
  const result = unite(squares(20));
  expect([area(result), result.xy.length / 2]).toEqual([400, 81]);
  expect(nodes.mock.calls.length).toBeLessThan(10);
});

test("a backward lobe does not cancel the polygon that lies on it", () => {
  const bowTie = ring(20, 0, 21, 1, 22, 2, 22, 0, 21, 1, 20, 2);
  expect(area(unite([...squares(10), [bowTie], [ring(21, 1, 22, 0, 22, 2)]]))).toBe(102);
});

test("copies that lie on one another count once, in either direction", () => {
  const copies = squares(8).flatMap(([shell]) => [[shell], [shell], [shell.toReversed()]]);
  expect(area(unite(copies))).toBe(64);
});

test("neighbours that also cross other neighbours are merged, and the crossing limit holds", () => {
  const strips = (turn) =>
    Array.from({ length: 100 }, (_, i) => [
      ring(...[0, i, 100, i, 100, i + 1, 0, i + 1].map((v, k, all) => (turn ? all[k ^ 1] : v))),
    ]);
  const alternate = [false, true].flatMap((turn) => strips(turn).filter((_, i) => i % 4 < 3));
  expect(area(unite(alternate))).toBe(100 * 100 - 25 * 25);
  expect(() => unite(alternate, { maxCrossings: 10 })).toThrow(/cross more than 10/);
});

test("a damaged layer gives the same bits as a sweep of all its edges", () => {
  fc.assert(
    fc.property(anyRandom, fc.constantFrom({}, { fillRule: "evenodd" }, { grid: 0.25 }), (random, options) => {
      const moved = new Map();
      const jolt = random() < 0.5 ? () => Math.floor(5 * random()) - 2 : () => 4 * random() - 2;
      const place = ([x, y]) => {
        if (!moved.has(`${x} ${y}`)) moved.set(`${x} ${y}`, random() < 0.1 ? [x + jolt(), y + jolt()] : [x, y]);
        return moved.get(`${x} ${y}`);
      };
      const layer = squares(9).flatMap(([shell]) => {
        const chance = random();
        const placed = shell.map(place);
        if (chance < 0.1) return [];
        if (chance < 0.15) return [[placed, rectangle(...shell[0], 0.5, 0.5)]];
        if (chance < 0.2) return [[placed], [placed.slice(1)]];
        return [[chance < 0.6 ? placed : placed.toReversed()]];
      });
      const result = unite(layer, options);
      const swept = makeValid(polygonsFrom(layer), options);
      expect(geosInvalidity(multi(coordinatesOf(result)))).toBeFalsy();
      expect(coordinatesOf(result)).toEqual(coordinatesOf(swept));
    }),
    { numRuns: 300 },
  );
});

test("a ring is proven simple just when GEOS finds it valid", () => {
  const point = fc.tuple(fc.nat(4), fc.nat(4));
  fc.assert(
    fc.property(fc.array(point, { minLength: 3, maxLength: 7 }), (points) => {
      fc.pre(points.every((p, i) => `${p}` !== `${points.at(i - 1)}`));
      const shell = ring(...points.flat());
      const turn = Math.sign(points.reduce((sum, [x, y], i) => sum + x * shell[i + 1][1] - y * shell[i + 1][0], 0));
      const direction = simpleDirection(Float64Array.from(shell.flat()), 0, shell.length);
      expect(direction).toBe(geosInvalidity(multi([[shell]])) ? 0 : turn);
    }),
    { numRuns: 1000 },
  );
});
