import fc from "fast-check";
import { expect, test } from "vitest";
import { atlas } from "../../../testing/atlas.js";
import { coverageFault } from "../../../testing/coverage.js";
import { geos, geosResult } from "../../../testing/geos.js";
import { anyArea, anyRandom, multi, rectangle } from "../../../testing/polygons.js";
import { extent, placed, radial, repeat } from "../../../testing/shapes.js";
import {
  area,
  boundary,
  centroid,
  covers,
  distance,
  hausdorffDistance,
  length,
  makeValid,
  unionAll,
  voronoi,
  xor,
} from "../src/index.js";

const points = (coordinates) => ({ type: "MultiPoint", coordinates });

/** The cells must be a coverage of the area, and each of their vertices as near to their own point as to any. */
function expectCells(sites, within) {
  const cells = voronoi(points(sites), { within });
  const region = makeValid(within);
  const slack = 1e-11 * extent([[[sites]], region.coordinates]);
  expect(cells).toHaveLength(sites.length);
  expect(coverageFault(cells.map(({ coordinates }) => coordinates))).toBe("");
  const whole = unionAll(cells);
  expect(area(xor(whole, region))).toBeLessThanOrEqual(slack * length(region));
  // A crack between cells would be an outline that is far from the area's.
  const outline = boundary(region);
  const middles = whole.coordinates
    .flat()
    .flatMap((ring) => ring.slice(1).map(([x, y], i) => [(x + ring[i][0]) / 2, (y + ring[i][1]) / 2]));
  expect(middles.filter((middle) => distance(points([middle]), outline) > slack)).toEqual([]);
  let excess = 0;
  for (const [i, cell] of cells.entries()) {
    for (const [x, y] of cell.coordinates.flat(2)) {
      const distances = sites.map((site) => Math.hypot(site[0] - x, site[1] - y));
      excess = Math.max(excess, distances[i] - Math.min(...distances));
    }
  }
  expect(excess).toBeLessThanOrEqual(slack);
  return cells;
}

test("shares any area out among points of a small grid, which repeat, line up and lie on circles", () => {
  const ordinate = fc.integer({ min: 0, max: 7 });
  const sites = fc.array(fc.tuple(ordinate, ordinate), { minLength: 1, maxLength: 40, size: "max" });
  fc.assert(
    fc.property(sites, anyArea(ordinate), (chosen, within) => void expectCells(chosen, multi(within))),
    { numRuns: 100 },
  );
});

test.each([
  ["a lattice", repeat(100, (i) => [i % 10, Math.floor(i / 10)])],
  ["a circle", radial(5, 5, 60, () => 4)],
  ["a line", repeat(40, (i) => [i / 4, i / 7])],
  ["twins a hair apart", repeat(40, (i) => [(((i >> 1) * 7) % 10) + (i & 1) * 2e-15, (i >> 1) / 2])],
])("takes %s at any angle, scale and offset", (_, sites) => {
  for (const place of [[0], [0.7], [0.2, 1e-30], [0.1, 1e40], [0.3, 1, 1e9, -1e9]]) {
    const [[moved], frame] = placed([[[...sites, sites[0]]], [rectangle(-1, -1, 12, 12)]], ...place);
    expectCells(moved, multi([frame]));
  }
});

test("by default gives the cells of GEOS", () => {
  fc.assert(
    fc.property(anyRandom, (random) => {
      const cloud = points(repeat(80, () => [random(), random() ** 2]));
      const { geometries } = geosResult([cloud], (pointer) => geos.GEOSVoronoiDiagram(pointer, 0, 0, 0));
      for (const [i, cell] of voronoi(cloud).entries()) {
        const expected = geometries.find((theirs) => covers(theirs, points([cloud.coordinates[i]])));
        expect(hausdorffDistance(cell, expected)).toBeLessThan(1e-9);
      }
    }),
    { numRuns: 5 },
  );
});

test("shares a state with islands out among its counties' centres", () => {
  const within = atlas("us-atlas/counties-10m", "states").features.find(({ id }) => id === "26");
  const counties = atlas("us-atlas/counties-10m", "counties").features.filter(({ id }) => id.startsWith("26"));
  expectCells(
    counties.map((county) => centroid(county).coordinates),
    within,
  );
});

test("keeps the cells in step with features that repeat, lie far off or have no point", () => {
  const geometries = [
    points([[1, 1]]),
    null,
    points([
      [1, 1],
      [3, 1],
    ]),
    points([[99, 1]]),
  ];
  const features = geometries.map((geometry) => ({ type: "Feature", geometry, properties: {} }));
  const cells = voronoi({ type: "FeatureCollection", features }, { within: multi([[rectangle(0, 0, 5, 2)]]) });
  expect(cells.map(area)).toEqual([4, 0, 0, 6, 0]);
});

test("takes no point, one point and no area, and refuses what is not points or not options", () => {
  const one = points([[0, 0]]);
  expect([voronoi(null), voronoi(one).map(area), voronoi(one, { within: null })]).toEqual([[], [4], [multi([])]]);
  const square = multi([[rectangle(0, 0, 1, 1)]]);
  expect(() => voronoi(square)).toThrow(/Expected points/);
  expect(() => voronoi(one, square)).toThrow(/within: area/);
  expect(() => voronoi(one, { within: one })).toThrow(/Expected an area.*operand 1/);
  expect(() =>
    voronoi(
      points([
        [1e100, 0],
        [0, 0],
      ]),
    ),
  ).toThrow(/1e98/);
});
