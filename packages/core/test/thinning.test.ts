// Borders are thinned before they are settled. These are the inputs on which that could go wrong.
import { area, coordinatesOf, polygonsFrom } from "@ringwork/core";
import { dissolveAreas, simplifyAreas, topologyOf } from "@ringwork/core/kit";
import fc from "fast-check";
import { describe, expect, test, vi } from "vitest";
import { atlas } from "../../../testing/atlas.js";
import { geosInvalidity } from "../../../testing/geos.js";
import { anyPair, multi, ring } from "../../../testing/polygons.js";
import { radial, repeat } from "../../../testing/shapes.js";
import { conflictsOf } from "../src/simplify/conflicts.js";
import { effectiveAreas } from "../src/simplify/effective-areas.js";
import { quantileOf } from "../src/simplify/ranking.js";
import { visvalingam } from "../src/simplify/visvalingam.js";
import { PointGrid } from "../src/spatial/point-grid.js";

function flat(paths: number[][]) {
  const offsets = Uint32Array.from([0, ...paths.map((_, i) => paths.slice(0, i + 1).flat().length / 2)]);
  return { xy: Float64Array.from(paths.flat()), offsets };
}

function pinsOf(paths: number[][], moved: number[]) {
  const { xy, offsets } = flat(paths);
  return conflictsOf(xy, offsets, Float64Array.from(moved));
}

describe("the edges that a move has brought into conflict", () => {
  test.each([
    ["only meet at the ends of paths", [0, 0, 1, 1, 4, 0], [4, 0, 1, -1, 0, 0], [4, 0], "000000"],
    ["run straight on from one another", [0, 0, 1, 0, 4, 0], [4, 0, 5, 0, 6, 0], [4, 0], "000000"],
    ["cross", [0, 0, 1, 0, 4, 0], [2, 1, 2, -1, 9, -1], [4, 0], undefined],
    ["end within an edge", [0, 0, 1, 0, 4, 0], [4, -1, 4, 1, 9, 1], [4, 0], "011110"],
    ["end at an inner vertex", [0, 0, 1, 0, 4, 0], [5, -1, 4, 0, 5, 1], [4, 0], "011111"],
    ["set out together", [0, 0, 1, 0, 4, 0], [4, 0, 3, 0, 3, 1], [4, 0], "011111"],
    ["turn back", [0, 0, 4, 0, 3, 0], [7, 7, 8, 8, 9, 7], [3, 0], "111000"],
    ["are one edge", [0, 0, 4, 0], [4, 0, 0, 0], [4, 0], "1111"],
    ["have no length", [4, 0, 4, 0], [7, 7, 8, 8], [4, 0], "1100"],
  ])("are pinned or not when they %s", (_, first, second, moved, pins) => {
    expect(pinsOf([first, second], moved)?.join("")).toBe(pins);
  });

  test("are not looked for among many long edges", () => {
    const spokes = repeat(300, (i) => [0, 0, 1000 + i, 1000 - i]);
    expect(pinsOf(spokes, [0, 0])).toBeUndefined();
  });

  test("stay as they are while the rest is thinned", () => {
    const paths = [
      [0, 0, 1, 1, 2, 0, 4, 0, 5, 1, 6, 0],
      [3, 9, 3.1, 5, 3, 1, 3, 0],
    ];
    const { xy } = visvalingam({ ...flat(paths), pinned: pinsOf(paths, [3, 0]) }, 0, false);
    expect([...xy]).toEqual([0, 0, 2, 0, 4, 0, 6, 0, 3, 9, 3, 1, 3, 0]);
  });
});

test("a crossing that is rounded past a third border leaves that border where it was", () => {
  // The tip of the wedge all but touches the slanted side of the field, and the bar crosses that side near both.
  for (let i = 1; i < 200; i++) {
    const x = 5 + i / 201;
    const field = ring(0, 0, 9, 3, 9, 9, 0, 9);
    const wedge = ring(x, x / 3, 4, -1, 3, -3, 4, -9, 7, -9, 8, -3, 7, -1);
    const bar = ring(1, -2, 2, -2, 2.1, 2, 1.1, 2);
    const given = [field, wedge, bar].map((shell) => polygonsFrom([[shell]]));
    const [waited, settled] = [0, Number.MIN_VALUE].map((minArea) => simplifyAreas(given, { keep: 1, minArea }));
    for (const [k, shape] of waited.entries()) expect(area(shape)).toBeCloseTo(area(settled[k]), 12);
    for (const shape of simplifyAreas(given, { keep: 0 })) {
      expect([geosInvalidity(multi(coordinatesOf(shape))), shape.ringOffsets.length]).toEqual(["", 2]);
    }
  }
});

test("a face that is held open by two crossings a hair apart does not vanish", () => {
  const spiked = ring(0.4, 0.2, 0.1, 0.2, 0, 0.5, 0.2, 0.3, 0, 0.4);
  expect(area(simplifyAreas([polygonsFrom([[spiked]])], { keep: 0 })[0])).toBeCloseTo(0.045, 12);
});

test.each([
  [ring(0.5, 0.2, 0.1, 0.3, 0.3, 0.4, 0.6, 0.1, 0.5, 0.3, 0.4, 0.3)],
  [ring(0.4, 0.1, 0.4, 0, 0.2, 0.3, 0, 0.1, 0.1, 0.2, 0, 0.4)],
  [ring(0.1, 0.4, 0.2, 0, 0.1, 0), ring(0.1, 0.1, 0.3, 0.4, 0.2, 0.2, 0.4, 0.1, 0, 0.3)],
])("borders that rounding has made touch keep their rings: %#", (...shells) => {
  const given = shells.map((shell) => polygonsFrom([[shell]]));
  const ringCounts = (areas) => areas.map((shape) => shape.ringOffsets.length);
  expect(ringCounts(simplifyAreas(given, { keep: 0 }))).toEqual(ringCounts(dissolveAreas(given)));
});

test("areas that cross, or are invalid, come out valid and with all their rings", () => {
  fc.assert(
    fc.property(anyPair, fc.constantFrom(0, 0.4), (layer, keep) => {
      const given = layer.map((polygons) => polygonsFrom(polygons));
      const [simple, whole] = [keep, 1].map((share) => simplifyAreas(given, { keep: share }));
      for (const shape of simple) expect(geosInvalidity(multi(coordinatesOf(shape)))).toBe("");
      expect(simple.map((shape) => shape.ringOffsets.length)).toEqual(whole.map((shape) => shape.ringOffsets.length));
    }),
    { numRuns: 200 },
  );
});

test("neither the arcs nor what is left of them depend on where rings start or which way they run", () => {
  const { features } = atlas("us-atlas/counties-10m", "counties");
  const given = features.filter(({ id }) => id.startsWith("21")).map(({ geometry }) => geometry);
  const counties = dissolveAreas(
    given.map(({ type, coordinates }) => polygonsFrom(type === "Polygon" ? [coordinates] : coordinates)),
  );
  const turned = (points) => [...points.slice(2), ...points.slice(1, 3)].reverse();
  const others = counties.map((shape) => polygonsFrom(coordinatesOf(shape).map((rings) => rings.map(turned))));
  expect(topologyOf(others)).toEqual(topologyOf(counties));
  expect(simplifyAreas(others, { keep: 0.3 })).toEqual(simplifyAreas(counties, { keep: 0.3 }));
});

test("a vertex ranks no lower than those that go before it, and a loop keeps a triangle", () => {
  const { xy, offsets } = flat([[0, 0, 1, 1, 2, -1, 9, 0], radial(0, 0, 9, () => 1).flat()]);
  const areas = [...effectiveAreas(xy, offsets, new Uint8Array(xy.length / 2), false)];
  expect(areas.slice(0, 4)).toEqual([Infinity, 3, 9, Infinity]);
  expect(areas.slice(4).filter((value) => value === Infinity).length).toBe(4);
});

test("a quantile is that of the sorted numbers", () => {
  const anyNumber = fc.oneof(fc.double({ min: 0, noNaN: true }), fc.nat(3), fc.double({ min: 1, max: 2, noNaN: true }));
  fc.assert(
    fc.property(fc.array(anyNumber), fc.constantFrom(1, 300), fc.constantFrom(0, 0.37, 1), (some, times, share) => {
      const numbers = Float64Array.from([...repeat(times, () => some).flat(), Infinity]);
      const count = Math.round(share * numbers.filter(Number.isFinite).length);
      expect(quantileOf(numbers, share)).toEqual([count, numbers.toSorted()[count]]);
    }),
  );
});

test("the vertices that are looked at near the shortcuts of a comb grow linearly with its teeth", () => {
  const foundNear = (teeth: number) => {
    const zigzag = repeat(teeth, (i) => [i, 0, i + 0.26, teeth / 2, i + 0.5, teeth, i + 0.76, teeth / 2]).flat();
    const comb = polygonsFrom([[ring(...zigzag, teeth, 0, teeth, -teeth, 0, -teeth)]]);
    const near = vi.spyOn(PointGrid.prototype, "near");
    const [thinned] = simplifyAreas([comb], { keep: 0.5 });
    const found = near.mock.results.reduce((sum, { value }) => sum + value.length, 0);
    near.mockRestore();
    expect(area(thinned)).toBeCloseTo(1.5 * teeth ** 2, -2);
    return found;
  };
  expect(foundNear(2000)).toBeLessThan(5 * foundNear(500));
});

test("among close concentric rings, a vertex is tried again only when something near it has gone", () => {
  const [count, corners] = [120, 60];
  const outline = (i: number) =>
    radial(0, 0, corners, (k) => 100 + i / 2 + 10 * Math.sin((10 * Math.PI * k) / corners));
  const bands = repeat(count, (i) => polygonsFrom([[outline(i + 1), outline(i)]]));
  const near = vi.spyOn(PointGrid.prototype, "near");
  const thinned = simplifyAreas(bands, { keep: 0.2 });
  const searches = near.mock.calls.length;
  near.mockRestore();
  expect(searches).toBeLessThan(10 * count * corners);
  expect(thinned.reduce((sum, { xy }) => sum + xy.length / 2, 0)).toBeLessThan(count * corners);
  for (const band of thinned) expect(geosInvalidity(multi(coordinatesOf(band)))).toBe("");
});
