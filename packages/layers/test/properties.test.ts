import * as geojson from "@ringwork/geojson";
import * as layers from "@ringwork/layers";
import fc from "fast-check";
import { expect, test } from "vitest";
import { coverageFault } from "../../../testing/coverage.js";
import { geos, withGeos } from "../../../testing/geos.js";
import { anyArea, multi } from "../../../testing/polygons.js";
import { areasOf, feature, layer, layerOf, line, point, propertiesOf } from "./support.js";

const whole = fc.integer({ min: 0, max: 7 });
const smooth = fc.noBias(fc.nat()).map((n) => n / 2 ** 28);
const anyLayer = fc
  .oneof(fc.array(anyArea(whole), { maxLength: 4 }), fc.array(anyArea(smooth), { maxLength: 3 }))
  .map(layerOf);
const anyCoverage = anyLayer.map((given) => layers.clean(given));
const anyGrid = fc.constantFrom(undefined, 0.01, 0.5, 1);
const RUNS = { numRuns: 40 };

const sum = (numbers) => numbers.reduce((a, b) => a + b, 0);
const regionArea = (input) => geojson.area(geojson.makeValid(input));

function expectCoverage(result, grid) {
  expect(coverageFault(areasOf(result))).toBe("");
  // The judge does not see one area inside another.
  expect(geojson.area(result)).toBeCloseTo(regionArea(result), 9);
  const isOnGrid = (value) => Math.abs(value / grid - Math.round(value / grid)) < 1e-9;
  if (grid) expect(areasOf(result).flat(4).every(isOnGrid)).toBe(true);
}

test.each([
  ["mosaic", (given, grid) => layers.mosaic(given, { grid })],
  ["clean", (given, grid) => layers.clean(given, { grid })],
  ["clean with snapping", (given, grid) => layers.clean(given, { grid, snap: 0.2, gapWidth: 0.7 })],
])("%s gives a coverage of any layer", (_, work) => {
  fc.assert(
    fc.property(anyLayer, anyGrid, (given, grid) => expectCoverage(work(given, grid), grid)),
    RUNS,
  );
});

test.each([
  ...["intersection", "union", "identity", "difference", "xor"].map((how) => [
    how,
    (a, b, grid) => layers.overlay(a, b, { how, grid }),
  ]),
  ["clip", (a, b, grid) => layers.clip(a, b, { grid })],
  ["clip outside", (a, b, grid) => layers.clip(a, b, { grid, outside: true })],
  [
    "dissolve",
    (a, _, grid) => layers.dissolve(layer(...a.features.map((f, i) => ({ ...f, id: i % 2 }))), { by: "id", grid }),
  ],
  ["simplify by share", (a, _, grid) => layers.simplify(a, { keep: 0.3, grid })],
  ["simplify by tolerance", (a, _, grid) => layers.simplify(a, { tolerance: 1, minArea: 0.2, grid })],
])("%s keeps a coverage one", (_, work) => {
  fc.assert(
    fc.property(anyCoverage, anyCoverage, anyGrid, (a, b, grid) => expectCoverage(work(a, b, grid), grid)),
    RUNS,
  );
});

test("dissolving a mosaic gives the regions of its sources back", () => {
  const property = fc.property(anyLayer, (given) => {
    const faces = layers.mosaic(given);
    for (const [n, source] of given.features.entries()) {
      const mine = layer(...faces.features.filter(({ properties }) => properties.sources.includes(n)));
      expect(geojson.area(geojson.xor(layers.dissolve(mine), source))).toBeLessThan(1e-10);
      expect(faces.report.dropped.includes(n)).toBe(mine.features.length === 0);
    }
  });
  fc.assert(property, RUNS);
});

test("each piece of an overlay is what its two features share, whatever overlaps", () => {
  const property = fc.property(anyLayer, anyLayer, (a, b) => {
    const pieces = layers.overlay(a, b, { how: "identity" });
    for (const [i, first] of a.features.entries()) {
      for (const j of [...b.features.keys(), null]) {
        const piece = pieces.features.find(({ properties }) => properties.n === i && (properties.n_2 ?? null) === j);
        const expected = j === null ? geojson.difference(first, b) : geojson.intersection(first, b.features[j]);
        expect(geojson.area(geojson.xor(piece ?? null, expected))).toBeLessThan(1e-10);
      }
    }
  });
  fc.assert(property, RUNS);
});

test("clean leaves a clean layer alone, and validateCoverage finds nothing in it", () => {
  const property = fc.property(anyCoverage, (cleaned) => {
    const again = layers.clean(cleaned);
    expect(again).toEqual(cleaned);
    expect(again.report).toMatchObject({ changed: [], emptied: [], overlaps: 0 });
    expect(layers.validateCoverage(cleaned).features).toEqual([]);
  });
  fc.assert(property, RUNS);
});

test("every feature that loses its geometry is reported, under grid too", () => {
  const property = fc.property(anyLayer, fc.constantFrom(undefined, 1, 5, 50), (given, grid) => {
    const had = (n) => given.features[n].geometry.coordinates.length > 0;
    const by = "n";
    for (const result of [
      layers.clean(given, { grid }),
      layers.simplify(given, { keep: 0, grid }),
      layers.dissolve(given, { by, grid }),
    ]) {
      expect(propertiesOf(result)).toEqual(propertiesOf(given));
      expect(result.report.emptied).toEqual(
        [...given.features.keys()].filter((n) => had(n) && !result.features[n].geometry),
      );
    }
    const clipped = layers.clip(given, given, { grid });
    expect([...propertiesOf(clipped).map(({ n }) => n), ...clipped.report.dropped].sort()).toEqual([
      ...given.features.keys(),
    ]);
  });
  fc.assert(property, RUNS);
});

test("apportion keeps totals, whatever overlaps or has no area", () => {
  const property = fc.property(anyLayer, anyLayer, fc.boolean(), (target, given, geographic) => {
    const source = layer(...given.features.map(({ geometry }, n) => feature(geometry, { people: 100 * (n + 1) })));
    const result = layers.apportion(target, source, { sum: "people", geographic });
    const total = (features) => sum(propertiesOf(features).map(({ people }) => people));
    expect(total(result) + result.report.outside.people).toBeCloseTo(total(source), 9);
  });
  fc.assert(property, RUNS);
});

test("apportion gives a target its share of each source", () => {
  const property = fc.property(anyCoverage, anyLayer, (target, given) => {
    const source = layer(
      ...given.features.filter((f) => regionArea(f) > 1e-3).map((f) => feature(f.geometry, { people: 7 })),
    );
    for (const result of layers.apportion(target, source, { sum: "people" }).features) {
      const shares = source.features.map((f) => (7 * geojson.area(geojson.intersection(f, result))) / regionArea(f));
      expect(result.properties.people).toBeCloseTo(sum(shares), 7);
    }
  });
  fc.assert(property, RUNS);
});

const anyPoint = fc.tuple(whole, whole).map(([x, y]) => point(x, y));
const anyLine = fc.array(fc.tuple(whole, whole), { minLength: 2, maxLength: 4 }).map((positions) => line(...positions));
const anyPolygon = anyArea(whole).map((area) => feature(multi(area)));
const manyOf = (...kinds) =>
  fc.array(fc.oneof(...kinds, fc.constant(feature(null))), { maxLength: 12 }).map((all) => layer(...all));
const anyFeatures = fc.oneof(manyOf(anyPoint), manyOf(anyPolygon), manyOf(anyPoint, anyLine, anyPolygon));

test.each(["intersects", "contains", "within", "covers", "coveredBy", "touches", "overlaps", "crosses", "equals"])(
  "pairs and join agree with testing every pair for %s",
  (predicate) => {
    const property = fc.property(anyFeatures, anyFeatures, (a, b) => {
      const holds = (first, second) =>
        geojson.intersects(first, second) && Reflect.get(geojson, predicate)(first, second);
      const expected = a.features.map((first) => [...b.features.keys()].filter((j) => holds(first, b.features[j])));
      expect(layers.pairs(a, b, predicate)).toEqual(expected.flatMap((found, i) => found.map((j) => [i, j])));
      const numbered = layer(...b.features.map(({ geometry }, n) => feature(geometry, { n })));
      const joined = layers.join(a, numbered, { predicate, aggregate: { count: "count", n: "sum" } });
      expect(propertiesOf(joined)).toEqual(expected.map((found) => ({ count: found.length, n: sum(found) })));
    });
    fc.assert(property, RUNS);
  },
);

test("the borders of a feature are its outline, and neighbours are those that GEOS finds to share a line", () => {
  const property = fc.property(anyCoverage, (coverage) => {
    const found = propertiesOf(layers.borders(coverage));
    const adjoining = layers.neighbours(coverage);
    for (const [i, { geometry }] of coverage.features.entries()) {
      const mine = found.filter(({ left, right }) => left === i || right === i);
      expect(sum(mine.map(({ length }) => length))).toBeCloseTo(geojson.length(geometry), 9);
      const shareLine = (other) => {
        const outline = (area) => geojson.boundary(area);
        return withGeos(
          [outline(geometry), outline(other)],
          (a, b) =>
            geos.GEOSGeom_getDimensions(geos.GEOSIntersection(a, b)) === 1 &&
            !geos.GEOSisEmpty(geos.GEOSIntersection(a, b)),
        );
      };
      const hasArea = (area) => geojson.area(area) > 0;
      const expected = [...coverage.features.keys()].filter(
        (j) =>
          j !== i && hasArea(geometry) && hasArea(coverage.features[j]) && shareLine(coverage.features[j].geometry),
      );
      expect(adjoining[i].map(({ feature }) => feature)).toEqual(expected);
    }
  });
  fc.assert(property, RUNS);
});
