import { linesFrom, pointsFrom } from "@ringwork/core";
import { keptVertices } from "@ringwork/core/kit";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { atlas } from "../../../testing/atlas.js";
import { geos, geosInvalidity, geosResult, geosText, withGeos } from "../../../testing/geos.js";
import { anyArea, anyPair, anyRandom, multi, rectangle, ring } from "../../../testing/polygons.js";
import { makeValid, rewind, simplify } from "../src/index.js";

const runs = { numRuns: Number(process.env.FC_RUNS ?? 300) };
const path = (...xy) => ring(...xy).slice(0, -1);
const lines = (...coordinates) => ({ type: "MultiLineString", coordinates });
const plain = { preserveTopology: false };
const geosRelate = (a, b) => withGeos([a, b], (p, q) => geosText(geos.GEOSRelate(p, q)));
const anyTolerance = fc.constantFrom(0, 0.5, 1, 2, 4, Infinity);

function gap([x, y], [ax, ay], [bx, by]) {
  const share = Math.max(
    0,
    Math.min(1, ((x - ax) * (bx - ax) + (y - ay) * (by - ay)) / ((bx - ax) ** 2 + (by - ay) ** 2) || 0),
  );
  return Math.hypot(x - ax - share * (bx - ax), y - ay - share * (by - ay));
}

/** Numbers the vertices in Z, simplifies, and checks each dropped vertex against the edge that replaced it. */
function checkedPaths(geometry, tolerance) {
  const numbered = (paths) => paths.map((positions) => positions.map(([x, y], i) => [x, y, i]));
  const isArea = geometry.type === "MultiPolygon";
  const input = {
    ...geometry,
    coordinates: isArea ? geometry.coordinates.map(numbered) : numbered(geometry.coordinates),
  };
  const result = simplify(input, tolerance);
  const [before, after] = [input, result].map(({ coordinates }) => coordinates.flat(isArea ? 1 : 0));
  expect(after).toHaveLength(before.length);
  let worst = 0;
  after.forEach((kept, p) => {
    for (let k = 1; k < kept.length; k++) {
      for (const dropped of before[p].slice(kept[k - 1][2] + 1, kept[k][2])) {
        worst = Math.max(worst, gap(dropped, kept[k - 1], kept[k]));
      }
    }
  });
  expect(worst).toBeLessThanOrEqual(tolerance + 1e-7);
  return simplify(geometry, tolerance);
}

function expectStaysValid(valid, tolerance) {
  const result = checkedPaths(valid, tolerance);
  expect(geosInvalidity(result)).toBe("");
  expect(rewind(result)).toEqual(result);
  return result;
}

/** Half-cells of a grid, chosen at random: many holes, islands and corners that touch. */
function mosaic(random, size) {
  const triangles = [];
  for (let cell = 0; cell < size * size; cell++) {
    const [x, y] = [cell % size, Math.floor(cell / size)];
    const corners = rectangle(x, y, 1, 1);
    const turn = random() < 0.5 ? 0 : 1;
    for (const half of [0, 2]) {
      if (random() < 0.6) triangles.push([ring(...[0, 1, 2].flatMap((i) => corners[(turn + half + i) % 4]))]);
    }
  }
  return makeValid(multi(triangles));
}

describe("a valid area stays valid and within the tolerance", () => {
  test("on mosaics", () => {
    fc.assert(
      fc.property(anyRandom, anyTolerance, (random, t) => void expectStaysValid(mosaic(random, 7), t)),
      runs,
    );
  });

  test("on small grids, where vertices rest on edges", () => {
    fc.assert(
      fc.property(anyArea(fc.integer({ min: 0, max: 9 })), anyTolerance, (polygons, tolerance) => {
        // Dropping the vertices in line leaves rings that touch the middle of an edge.
        const bare = simplify(makeValid(multi(polygons), { grid: 1 }), 0, plain);
        expectStaysValid(bare, tolerance);
      }),
      runs,
    );
  });

  test("on nearly degenerate shapes", () => {
    fc.assert(
      fc.property(anyPair, ([a, b]) => {
        expect(geosInvalidity(simplify(makeValid(multi([...a, ...b]), { fillRule: "evenodd" }), Infinity))).toBe("");
      }),
      runs,
    );
  });

  test.each([0.1, 2])("on real countries at %d degrees, dropping about as much as GEOS", (tolerance) => {
    const count = (geometry) => geometry.coordinates.flat(Infinity).length;
    let [found, wanted] = [0, 0];
    for (const country of atlas("world-atlas/countries-50m", "countries").features) {
      const valid = makeValid(country);
      found += count(expectStaysValid(valid, tolerance));
      wanted += count(geosResult([valid], (pointer) => geos.GEOSTopologyPreserveSimplify(pointer, tolerance)));
    }
    expect(found).toBeLessThan(1.1 * wanted);
  });
});

describe("an edge does not jump", () => {
  const house = ring(0, 0, 20, 0, 20, 10, 10, 13, 0, 10);
  const dented = ring(0, 0, 20, 0, 20, 10, 10, 7, 0, 10);
  test.each([
    ["over a hole", [[house, ring(9, 11, 10, 12, 11, 11)]]],
    ["through a hole", [[house, ring(9, 9, 10, 12, 11, 9)]]],
    ["onto a hole's corner", [[house, ring(9, 9, 10, 10, 11, 9)]]],
    ["away from a hole that touches it", [[house, ring(9, 9, 10, 13, 11, 9)]]],
    ["over an island", [[dented], [ring(9, 9, 11, 9, 10, 8)]]],
    ["onto a neighbour's edge", [[dented], [ring(0, 10, 20, 10, 10, 30)]]],
    ["into a neighbour's longer edge", [[dented], [ring(-5, 10, 25, 10, 10, 30)]]],
    ["into an edge that starts at one of its ends", [[dented], [ring(0, 10, 25, 10, 10, 30)]]],
  ])("%s", (_, polygons) => {
    expect(simplify(multi(polygons), 4)).toEqual(multi(polygons));
    expect(simplify(multi(polygons), 4, plain).coordinates[0][0]).toEqual(rectangle(0, 0, 20, 10));
  });

  test("but passes a hole that is out of the way", () => {
    const hole = ring(9, 8, 10, 9, 11, 8);
    expect(simplify(multi([[house, hole]]), 4)).toEqual(multi([[rectangle(0, 0, 20, 10), hole]]));
  });
});

describe("lines", () => {
  function walk(random, steps) {
    const at = [Math.floor(8 * random()), Math.floor(8 * random())];
    return Array.from({ length: steps }, () => [0, 1].map((axis) => (at[axis] += Math.floor(5 * random()) - 2)));
  }

  test("keep how they relate, and stay simple", () => {
    const isSimple = (geometry) => withGeos([geometry], geos.GEOSisSimple);
    fc.assert(
      fc.property(anyRandom, anyTolerance, (random, tolerance) => {
        const before = [walk(random, 8), walk(random, 8)];
        const after = checkedPaths(lines(...before), tolerance).coordinates;
        expect(geosRelate(lines(after[0]), lines(after[1]))).toBe(geosRelate(lines(before[0]), lines(before[1])));
        for (const i of [0, 1]) expect(isSimple(lines(after[i]))).toBe(isSimple(lines(before[i])));
      }),
      runs,
    );
  });

  test("plain Douglas-Peucker agrees with GEOS", () => {
    fc.assert(
      fc.property(anyRandom, fc.constantFrom(0.01, 0.3, 1, 3), (random, tolerance) => {
        const line = { type: "LineString", coordinates: walk(random, 60).map((xy) => xy.map((v) => v + random())) };
        expect(simplify(line, tolerance, plain)).toEqual(geosResult([line], (g) => geos.GEOSSimplify(g, tolerance)));
      }),
      runs,
    );
  });

  test("with thinTangles, those that are not simple are thinned as by GEOS, and the others as ever", () => {
    fc.assert(
      fc.property(anyRandom, fc.constantFrom(6, 60), fc.constantFrom(0.3, 1, 3), (random, steps, tolerance) => {
        const line = { type: "LineString", coordinates: walk(random, steps).map((xy) => xy.map((v) => v + random())) };
        const wanted = withGeos([line], geos.GEOSisSimple)
          ? simplify(line, tolerance)
          : geosResult([line], (g) => geos.GEOSSimplify(g, tolerance));
        expect(simplify(line, tolerance, { thinTangles: true })).toEqual(wanted);
      }),
      runs,
    );
  });

  test("a long spiral stays simple", () => {
    const spiral = Array.from({ length: 30000 }, (_, i) => [(9 + i) * Math.cos(i / 9), (9 + i) * Math.sin(i / 9)]);
    const result = checkedPaths(lines(spiral), 500);
    expect(withGeos([result], geos.GEOSisSimple)).toBe(1);
    expect(result.coordinates[0].length).toBeLessThan(spiral.length * 0.9);
  });
});

describe.each([{}, plain])("with options %j", (options) => {
  test("a ring keeps a triangle, closed or not", () => {
    const open = path(0, 0, 4, 0, 5, 5, 0, 3);
    expect(simplify(multi([[open]]), 99, options)).toEqual(multi([[open.slice(0, 3)]]));
    expect(simplify(multi([[ring(...open.flat())]]), 99, options)).toEqual(multi([[ring(0, 0, 4, 0, 5, 5)]]));
  });

  test("tolerance 0 drops repeats and vertices exactly in line", () => {
    const line = lines(path(0, 0, 0, 0, 1, 1 / 3, 3, 1, 4, 1, 4, 1, 5, 1, 5, 1));
    expect(simplify(line, 0, options)).toEqual(lines(path(0, 0, 1, 1 / 3, 3, 1, 5, 1)));
  });

  test("degenerate paths are not made too short", () => {
    for (const flat of [
      multi([[ring(0, 0, 1, 1, 1, 1)], [ring(5, 5, 5, 5, 5, 5)]]),
      lines(path(1, 1, 1, 1), [], [[2, 2]]),
    ]) {
      expect(simplify(flat, 9, options)).toEqual(flat);
    }
  });

  test("keptVertices has a flag for each vertex of each member", () => {
    const parts = [pointsFrom([[9, 9]]), linesFrom([path(0, 0, 1, 0.1, 2, 0, 2, 5)])];
    expect([...keptVertices({ type: "collection", parts }, 0.5, options)]).toEqual([1, 1, 0, 1, 1]);
  });
});
