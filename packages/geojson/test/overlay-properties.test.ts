import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { conformanceRows, hasConformance } from "../../../testing/conformance.js";
import { geosInvalidity } from "../../../testing/geos.js";
import { BINARY_OPERATIONS, distanceToPaths, wrongPoint } from "../../../testing/oracle.js";
import { anyArea, anyPair, anyRandom, multi, rectangle, ring } from "../../../testing/polygons.js";
import { extent, radial, randomFrom, repeat } from "../../../testing/shapes.js";
import * as ringwork from "../src/index.js";

const operations = { ...ringwork };
const anyOperation = fc.constantFrom(...BINARY_OPERATIONS);
const run = (operation, [a, b], options?) => operations[operation](multi(a), multi(b), options);
const check = (property) => fc.assert(property, { numRuns: Number(process.env.FC_RUNS ?? 400) });

function expectRight(operation, inputs, result, slack = 0) {
  expect(geosInvalidity(result)).toBe("");
  expect(wrongPoint(operation, inputs, result.coordinates, randomFrom(1), 40, slack)).toBeUndefined();
}

test("the result is valid in GEOS and covers the right region", () => {
  check(fc.property(anyOperation, anyPair, (operation, pair) => expectRight(operation, pair, run(operation, pair))));
});

test("shells run counter-clockwise and holes clockwise", () => {
  const area = anyArea(fc.integer({ min: 0, max: 50 }));
  const twiceArea = (points) =>
    points.slice(1).reduce((sum, q, i) => sum + points[i][0] * q[1] - q[0] * points[i][1], 0);
  check(
    fc.property(anyOperation, area, area, (operation, a, b) => {
      for (const [shell, ...holes] of run(operation, [a, b]).coordinates) {
        expect(twiceArea(shell)).toBeGreaterThan(-1e-10);
        for (const hole of holes) expect(twiceArea(hole)).toBeLessThan(1e-10);
      }
    }),
  );
});

test("the areas of the four operations add up", () => {
  check(
    fc.property(anyPair, ([a, b]) => {
      const [either, both, onlyA, one] = BINARY_OPERATIONS.map((operation) => ringwork.area(run(operation, [a, b])));
      const [areaA, areaB] = [a, b].map((area) => ringwork.area(ringwork.makeValid(multi(area))));
      expect(either + both).toBeCloseTo(areaA + areaB, 10);
      expect(onlyA + both).toBeCloseTo(areaA, 10);
      expect(one + both).toBeCloseTo(either, 10);
    }),
  );
});

test("the direction and the start of a ring change nothing, and on valid input not one bit", () => {
  check(
    fc.property(anyOperation, anyPair, anyRandom, (operation, pair, random) => {
      const shuffle = (points) => {
        const start = Math.floor(random() * (points.length - 1));
        const turned = [...points.slice(start, -1), ...points.slice(0, start + 1)];
        return random() < 0.5 ? turned.reverse() : turned;
      };
      const shuffled = (areas) => areas.map((area) => area.map((rings) => rings.map(shuffle)));
      expect(ringwork.area(ringwork.xor(run(operation, shuffled(pair)), run(operation, pair)))).toBeCloseTo(0, 11);
      const valid = pair.map((area) => ringwork.makeValid(multi(area)).coordinates);
      expect(run(operation, shuffled(valid))).toEqual(run(operation, valid));
    }),
  );
});

test("a vertex that survives keeps its bits, and a new one lies on the input's edges", () => {
  check(
    fc.property(anyRandom, (random) => {
      const pair = repeat(2, () => [[radial(1e6 + random(), -random(), 12, () => 0.5 + random(), random())]]);
      // Xor keeps every edge, and so every vertex.
      const vertices = run("xor", pair).coordinates.flat(2);
      for (const vertex of pair.flat(3)) expect(vertices).toContainEqual(vertex);
      for (const [x, y] of vertices) expect(distanceToPaths(pair.flat(2), x, y)).toBeLessThan(1e-12 * extent(pair));
    }),
  );
});

test("the input is not modified, and shares nothing with the result", () => {
  check(
    fc.property(anyOperation, anyPair, (operation, pair) => {
      const before = structuredClone(pair);
      for (const vertex of run(operation, pair).coordinates.flat(2)) vertex.fill(Number.NaN);
      expect(structuredClone(pair)).toEqual(before);
    }),
  );
});

test("repairing a result changes nothing", () => {
  check(
    fc.property(anyOperation, anyPair, (operation, pair) => {
      const result = run(operation, pair);
      expect(ringwork.makeValid(result)).toEqual(result);
    }),
  );
});

test("any doubles within the limit give a valid answer, subnormal ones too", () => {
  const area = anyArea(fc.double({ min: -1e100, max: 1e100, noNaN: true }));
  // GEOS is not exact where products underflow, so our own exact check is the judge here.
  check(fc.property(anyOperation, area, area, (operation, a, b) => ringwork.isValid(run(operation, [a, b]))));
});

test("heavily overlapping polygons are merged without meeting all their crossings", () => {
  const random = randomFrom(3);
  const discs = repeat(400, () => [[radial(random(), random(), 8, () => 3, random())]]);
  // Nearly every pair crosses, which makes over 150,000 crossings.
  const options = { maxCrossings: 20_000 };
  expectRight("unionAll", discs, ringwork.unionAll(discs.map(multi), options));
  const sieve = [[rectangle(-9, -9, 20, 20), ...discs.flat(2)]];
  expectRight("unionAll", [sieve], ringwork.makeValid(multi(sieve), options));
  const pair = [discs.flat(), [[rectangle(0, 0, 9, 9)]]];
  expectRight("difference", pair, run("difference", pair, options));
});

describe("grid", () => {
  test("the result is valid, on the grid, and within a cell of the right region", () => {
    check(
      fc.property(anyOperation, anyPair, fc.constantFrom(0, 1, 2, 6), (operation, pair, digits) => {
        const grid = Number(`1e-${digits}`);
        const result = run(operation, pair, { grid });
        expectRight(operation, pair, result, grid);
        for (const value of result.coordinates.flat(3)) expect(value).toBe(Number(value.toFixed(digits)));
      }),
    );
  });

  test("a sliver between neighbours closes", () => {
    const pair = [[[rectangle(0, 0, 1, 1)]], [[ring(1.0001, 0, 2, 0, 2, 1, 1.0002, 1)]]];
    expect(run("union", pair).coordinates).toHaveLength(2);
    expect(run("union", pair, { grid: 0.01 })).toEqual(multi([[ring(0, 0, 1, 0, 2, 0, 2, 1, 1, 1, 0, 1)]]));
  });
});

describe.skipIf(!hasConformance)("conformance", () => {
  test("every overlay case is valid and right", () => {
    for (const { inputs } of conformanceRows("overlay/cases.jsonl")) {
      if (inputs.length !== 2) expectRight("unionAll", inputs, ringwork.unionAll(inputs.map(multi)));
      else for (const operation of BINARY_OPERATIONS) expectRight(operation, inputs, run(operation, inputs));
    }
  });
});
