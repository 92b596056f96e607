import fc from "fast-check";
import { incircle, orient2d } from "robust-predicates";
import { describe, expect, test } from "vitest";
import { atlas } from "../../../testing/atlas.js";
import { conformanceRows, hasConformance } from "../../../testing/conformance.js";
import { anyPair, anyRandom, multi, rectangle, ring } from "../../../testing/polygons.js";
import { close, placed, radial, repeat } from "../../../testing/shapes.js";
import { makeValid, triangulate } from "../src/index.js";

/**
 * What is wrong with the triangles of an area, exactly. If all turn left, and their edges cancel down to those of the
 * region's rings, then they cover each point of it once and nothing else.
 */
function faultOf(area, options?) {
  const { xy, triangles } = triangulate(area, options);
  const point = (corner) => [xy[2 * triangles[corner]], xy[2 * triangles[corner] + 1]];
  const apexes = new Map();
  for (let i = 0; i < triangles.length; i += 3) {
    const corners = [point(i), point(i + 1), point(i + 2)];
    // This library's y runs down.
    if (orient2d(...corners.flat()) >= 0) return `${corners} does not turn left`;
    for (let k = 0; k < 3; k++) {
      const [a, b, c] = [corners[k], corners[(k + 1) % 3], corners[(k + 2) % 3]];
      const opposite = apexes.get(`${b} ${a}`);
      if (apexes.has(`${a} ${b}`)) return `${a} ${b} is used twice`;
      if (opposite && incircle(...a, ...b, ...c, ...opposite) > 0) return `${a} ${b} is not Delaunay`;
      if (opposite) apexes.delete(`${b} ${a}`);
      else apexes.set(`${a} ${b}`, c);
    }
  }
  for (const path of makeValid(area, options).coordinates.flat()) {
    for (let i = 1; i < path.length; i++) if (!apexes.delete(`${path[i - 1]} ${path[i]}`)) return `${path[i]} is bare`;
  }
  return apexes.size > 0 ? `${[...apexes.keys()][0]} has a triangle on one side only` : "";
}

test("picks the shorter diagonal of a kite", () => {
  const { xy, triangles } = triangulate(multi([[ring(0, 0, 5, -1, 10, 0, 5, 1)]]));
  expect(xy).toHaveLength(8);
  expect(Array.from(triangles, (vertex) => xy[2 * vertex]).sort((a, b) => a - b)).toEqual([0, 5, 5, 5, 5, 10]);
});

test("covers any area, under each option of makeValid", () => {
  const options = fc.constantFrom(undefined, { fillRule: "evenodd" }, { grid: 0.25 }, { tolerance: 0.3 });
  fc.assert(
    fc.property(anyPair, options, (pair, chosen) => {
      for (const area of [...pair, pair.flat()]) expect(faultOf(multi(area), chosen)).toBe("");
    }),
    { numRuns: 300 },
  );
});

test("covers long spikes among specks, whose edges cross many Delaunay edges", () => {
  fc.assert(
    fc.property(anyRandom, fc.boolean(), (random, isGridded) => {
      const shell = radial(0, 0, 240, () => 3 + 60 * random() ** 3);
      const specks = repeat(30, () => rectangle(40 * random() - 20, 40 * random() - 20, 1, 1));
      expect(faultOf(multi([[shell, ...specks]]), isGridded ? { grid: 1 } : undefined)).toBe("");
    }),
    { numRuns: 25 },
  );
});

test("leaves no T-junction where a hole or a neighbour touches an edge", () => {
  const area = multi([[rectangle(0, 0, 4, 4), ring(2, 0, 3, 1, 1, 1)], [ring(4, 2, 6, 1, 6, 3)]]);
  expect(faultOf(area)).toBe("");
  const { xy } = triangulate(area);
  expect(repeat(xy.length / 2, (i) => `${xy[2 * i]},${xy[2 * i + 1]}`).filter((at) => at === "4,2")).toHaveLength(2);
});

test("covers lone rings on a small grid, which touch and cross themselves in every way", () => {
  const corner = fc.array(fc.integer({ min: 0, max: 4 }), { minLength: 2, maxLength: 2 });
  fc.assert(
    fc.property(fc.array(corner, { minLength: 3, maxLength: 7 }), (path) => {
      expect(faultOf(multi([[close(path)]]))).toBe("");
    }),
    { numRuns: 1500 },
  );
});

test("follows makeValid where it bends an edge through a vertex that all but touches it", () => {
  const area = multi([[ring(-1, -1, 1, 1, 1, 3, 0, 1e-31, -2, 2)]]);
  expect(makeValid(area).coordinates).toHaveLength(2);
  expect(faultOf(area)).toBe("");
});

test("the triangles do not depend on how a ring is written", () => {
  const corners = [
    [0, 0],
    [2, 0],
    [4, 0],
    [4, 2],
    [2, 2],
    [2, 4],
    [0, 4],
    [0, 2],
  ];
  const expected = triangulate(multi([[close(corners)]]));
  for (let start = 0; start < corners.length; start++) {
    const path = [...corners.slice(start), ...corners.slice(0, start)];
    for (const written of [path, close(path), close(path).reverse(), close([path[0], ...path])]) {
      expect(triangulate(multi([[written]]))).toEqual(expected);
    }
  }
});

const row = (count, y) => repeat(count, (i) => [i, y]);
test.each([
  ["a regular polygon", [[radial(0, 0, 400, () => 1)]]],
  ["a strip with collinear sides", [[close([...row(300, 0), ...row(300, 1).reverse()])]]],
  ["a long edge between two rows", [[close([[-1, 0], [300, 0], ...row(300, 1).reverse()]), rectangle(5, 0.2, 9, 0.1)]]],
  [
    "a comb, where every ear is above or below all other vertices",
    [[close([[-1, 0], ...repeat(601, (i) => [i & 1 ? 900 + (i % 7) : i % 3, i]), [-1, 600]])]],
  ],
  [
    "a sieve",
    [[rectangle(0, 0, 21, 21), ...repeat(100, (i) => rectangle(1 + 2 * (i % 10), 1 + 2 * Math.floor(i / 10), 1, 1))]],
  ],
])("covers %s at any angle, scale and offset", (_, area) => {
  for (const place of [[0], [0.7], [0, 1e-30], [0.1, 1e40], [0.3, 1, 1e13, -1e13]]) {
    expect(faultOf(multi(placed(area, ...place)))).toBe("");
  }
});

test.each([2 ** -1000, 2 ** 320])("a scale of %d, where products leave the doubles, changes no triangle", (scale) => {
  const area = [[ring(0, 0, 9, 1, 11, 7, 6, 5, 1, 8), ring(2, 2, 4, 2, 3, 4)]];
  expect(triangulate(multi(placed(area, 0, scale))).triangles).toEqual(triangulate(multi(area)).triangles);
});

test("covers countries", () => {
  for (const country of atlas("world-atlas/countries-110m", "countries").features) expect(faultOf(country)).toBe("");
});

test("nothing gives no triangles, and lines are refused", () => {
  for (const nothing of [null, multi([]), multi([[ring(0, 0, 1, 1, 2, 2)]])]) {
    expect(triangulate(nothing)).toEqual({ xy: new Float64Array(0), triangles: new Uint32Array(0) });
  }
  expect(() => triangulate({ type: "LineString", coordinates: ring(0, 0, 1, 1) })).toThrow(/found a LineString/);
});

describe.skipIf(!hasConformance)("conformance", () => {
  test("covers each input of the overlay cases exactly", () => {
    for (const { id, inputs } of conformanceRows("overlay/cases.jsonl")) {
      for (const input of inputs) expect(faultOf(multi(input)), id).toBe("");
    }
  });
});
