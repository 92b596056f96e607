import {
  area,
  buffer,
  isValid,
  linesFrom,
  makeValid,
  pointsFrom,
  polygonsFrom,
  selfIntersections,
  unionAll,
  xor,
} from "@ringwork/core";
import fc from "fast-check";
import { afterEach, describe, expect, test, vi } from "vitest";
import { anyRandom } from "../../../testing/polygons.js";
import { settingsOf } from "../src/options/settings.js";
import { NOTHING } from "../src/overlay/combine.js";
import { unite } from "../src/overlay/overlay.js";
import { Workspace } from "../src/overlay/workspace.js";
import { PolygonBuffer } from "../src/shape/polygon-buffer.js";
import { Chains } from "../src/sweep/chains.js";
import { mustPassLimit } from "../src/sweep/crossing-limit.js";
import { addLines } from "../src/sweep/lines.js";
import { Sweep } from "../src/sweep/sweep.js";

const times = (count, make) => Array.from({ length: count }, (_, i) => make(i));
afterEach(() => vi.restoreAllMocks());

describe("the crossing limit", () => {
  /** With an odd number of vertices, each edge crosses all but its neighbours, and no three meet. */
  const star = (n) => times(n + 1, (i) => [Math.cos, Math.sin].map((f) => f((2 * Math.PI * ((i * (n >> 1)) % n)) / n)));

  function loaded(lines) {
    const sweep = new Sweep();
    addLines(sweep.chains, linesFrom(lines));
    return sweep;
  }

  test("a forecast never refuses what the sweep would take", () => {
    const property = fc.property(
      anyRandom,
      fc.constantFrom(3, 8, 30, 1e6),
      fc.constantFrom(1, 0.1),
      (random, size, unit) => {
        const line = times(60, () => times(2, () => unit * Math.floor(size * random())));
        const sweep = loaded([line, line.slice(20)]);
        let crossings = 0;
        for (sweep.start(0); sweep.next(); ) if (sweep.isCrossing) crossings++;
        expect(mustPassLimit(sweep.chains, 0, crossings)).toBe(false);
      },
    );
    fc.assert(property, { numRuns: 40 });
  });

  test("edges through one point cross once", () => {
    const { chains } = loaded(
      times(300, (i) => [
        [-1000, -i],
        [2000, 2 * i],
      ]),
    );
    expect(mustPassLimit(chains, 0, 1)).toBe(false);
  });

  test("a forecast comes near the true count, also where edges are doubled", () => {
    const { chains } = loaded([star(401), star(401)]);
    const crossings = (401 * 398) / 2;
    expect([0.6, 1].map((share) => mustPassLimit(chains, 0, share * crossings))).toEqual([true, false]);
  });

  test.each([makeValid, selfIntersections, (shape, options) => buffer(shape, 1, options)])(
    "refuses a large star early",
    (operation) => {
      const next = vi.spyOn(Sweep.prototype, "next");
      expect(() => operation(polygonsFrom([[star(1001)]]), { maxCrossings: 400_000 })).toThrow(
        expect.objectContaining({ code: "LIMIT_EXCEEDED" }),
      );
      expect(next.mock.calls.length).toBeLessThan(100_000);
    },
  );
});

test("a buffer of many parts is that of each, and never holds all their circles", () => {
  const options = { quadrantSegments: 2000 };
  const at = (i) => [(i % 12) * 1.9 + Math.sin(i) / 9, Math.floor(i / 12) * 1.9];
  const parts = times(144, (i) => {
    const [x, y] = at(i);
    const path = [
      [x, y],
      [x + 0.2, y],
      [x, y + 0.2],
    ];
    return [pointsFrom([[x, y]]), linesFrom([path]), polygonsFrom([[path]])][i % 3];
  });
  let most = 0;
  const original = Chains.prototype.addRings;
  vi.spyOn(Chains.prototype, "addRings").mockImplementation(function (polygons) {
    most = Math.max(most, polygons.vertexCount);
    original.call(this, polygons);
  });
  const result = buffer({ type: "collection", parts }, 4, options);
  expect(most).toBeLessThan((144 * 8000) / 4);
  expect(isValid(result)).toBe(true);
  expect(area(xor(result, unionAll(parts.map((part) => buffer(part, 4, options)))))).toBeLessThan(1e-9);
});

test("a new workspace has room for a node through which all its chains pass", () => {
  for (let spokes = 2; spokes <= 300; spokes += 2) {
    // Each spoke goes through the origin, and the ring has no other chain. Triangles of area 1/2 lie on both sides.
    const ring = Array.from({ length: spokes / 2 }, (_, i) => 2 * i + 1).flatMap((k) => [
      [-1, -k],
      [1, k],
      [1, k + 1],
      [-1, -k - 1],
    ]);
    const space = new Workspace(settingsOf(undefined));
    const result = unite(space, new PolygonBuffer(polygonsFrom([[ring]])), NOTHING).toShape();
    expect([result.polygonOffsets.length - 1, area(result)]).toEqual([spokes, spokes / 2]);
  }
});
