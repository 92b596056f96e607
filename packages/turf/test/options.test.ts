import * as core from "@ringwork/core";
import * as geojson from "@ringwork/geojson";
import * as real from "@turf/turf";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { geos, geosInvalidity, withGeos } from "../../../testing/geos.js";
import * as ours from "../src/index.js";
import { box, collect, having, line, planarArea, point, polygon, polygonsOf } from "./shapes.js";

const refusal = (words) => expect.objectContaining({ code: "INVALID_ARGUMENT", message: expect.stringMatching(words) });
const covers = (a, b) => withGeos([a.geometry, b.geometry], geos.GEOSCovers) === 1;

const OVERLAYS = {
  union: (a, b, options) => ours.union(collect(a, b), options),
  "union of two": (a, b, options) => ours.union(a, b, options),
  intersect: (a, b, options) => ours.intersect(collect(a, b), options),
  difference: (a, b, options) => ours.difference(collect(a, b), options),
  "difference of two": (a, b, options) => ours.difference(a, b, options),
  xor: (a, b, options) => ours.xor(collect(a, b), options),
  dissolve: (a, b, options) => ours.dissolve(collect(a, b), options),
  mask: (a, b, options) => ours.mask(collect(a, b), box(-20.1, -20.1, 20.1, 20.1), options),
  bboxClip: (a, b, options) => ours.bboxClip(a, real.bbox(b), options),
  split: (a, _, options) => ours.split(a, line("0.3 -20, 0.2 20"), options),
  makeValid: (a, b, options) => ours.makeValid(collect(a, b), options),
  unkinkPolygon: (a, b, options) => ours.unkinkPolygon(collect(a, b), options),
};
const star = polygon("0 10, 6 -8, -10 3, 10 3, -6 -8");

describe.each(Object.entries(OVERLAYS))("%s", (_, overlay) => {
  test("rounds to the grid, and stays valid", () => {
    const side = fc.double({ min: 2, max: 9, noNaN: true });
    fc.assert(
      fc.property(side, side, fc.constantFrom(0.125, 0.5), (a, b, grid) => {
        const result = overlay(box(-a, -a, 1.1, 1.1), box(-1.1, -1.1, b, b), { grid });
        expect(
          polygonsOf(result)
            .flat(3)
            .filter((value) => value % grid !== 0),
        ).toEqual([]);
        for (const { geometry } of result.features ?? [result]) expect(geosInvalidity(geometry)).toBe("");
      }),
      { numRuns: 20 },
    );
  });

  test("takes maxCrossings, and refuses a bad option", () => {
    const call = (options) => () => overlay(star, box(-9, -9, 9, 9), options);
    expect(call({ maxCrossings: 1 })).toThrow(expect.objectContaining({ code: "LIMIT_EXCEEDED" }));
    expect(call({ grid: -1 })).toThrow(refusal(/grid must be/));
    expect(call({ fillRule: "odd" })).toThrow(refusal(/fillRule must be/));
    expect(call({ grid: 1, units: "meters" })).toThrow(refusal(/grid is in degrees/));
    expect(call({ units: "meters", steps: 8 })).not.toThrow();
  });
});

test("fillRule reaches overlay and split", () => {
  expect(ours.booleanPointInPolygon([0, 0], ours.union(star))).toBe(true);
  expect(ours.booleanPointInPolygon([0, 0], ours.union(star, { fillRule: "evenodd" }))).toBe(false);
  expect(ours.split(star, line("20 0, 21 0"), { fillRule: "evenodd" }).features).toHaveLength(5);
});

test("difference takes properties, and kinks maxCrossings", () => {
  const both = collect(having({ a: 1 }, box(0, 0, 2, 2)), box(1, 1, 3, 3));
  expect(ours.difference(both, { properties: { b: 2 } }).properties).toEqual({ b: 2 });
  expect(ours.difference(both, { grid: 1 }).properties).toEqual({ a: 1 });
  expect(() => ours.kinks(star, { maxCrossings: 1 })).toThrow(expect.objectContaining({ code: "LIMIT_EXCEEDED" }));
});

test.each([ours.difference, ours.makeValid, ours.unkinkPolygon, ours.kinks, ours.area, geojson.area, geojson.length])(
  "the index that map passes is no options: %o",
  (work) => expect([star, star].map(work)).toEqual([work(star), work(star)]),
);

describe("an option that would mean nothing is refused", () => {
  const [area, path] = [box(0, 0, 2, 2), line("1 -1, 1 3")];
  const shape = geojson.geojsonAdapter.toShape(area);
  const operations = core.withAdapter(geojson.geojsonAdapter);
  const binary = ["union", "intersection", "difference", "xor", "distance"];
  const unary = ["unionAll", "makeValid", "rewind", "selfIntersections", "area", "length"];

  test.each([
    ...binary.map((name) => [name, { ...geojson }[name], [area, area]]),
    ...unary.map((name) => [name, { ...geojson }[name], [area]]),
    ["buffer", geojson.buffer, [area, 1]],
    ["simplify", geojson.simplify, [area, 1]],
    ["split", geojson.split, [area, path]],
    ["clip", geojson.clip, [path, area]],
    ["core's area", core.area, [shape]],
    ["core's length", core.length, [shape]],
    ["core's distance", core.distance, [shape, shape]],
    ["core's buffer", core.buffer, [shape, 1]],
    ["core's simplify", core.simplify, [shape, 1]],
    ["core's sphericalBuffer", core.sphericalBuffer, [shape, 1]],
    ["withAdapter's length", operations.length, [area]],
    ["withAdapter's distance", operations.distance, [area, area]],
  ])("units in %s", (_, work, args) => {
    expect(() => work(...args, { units: "meters" })).toThrow(refusal(/units.*@ringwork\/turf/));
    expect(() => work(...args, { units: undefined })).not.toThrow();
  });

  test.each([
    [/tolerance is in degrees/, () => ours.simplify(area, { tolerance: 10, units: "meters" })],
    [/square metres/, () => ours.area(area, { units: "hectares" })],
    [/grid.*makeValid/, () => ours.buffer(area, 1, { grid: 1 })],
    [/tolerance.*makeValid/, () => ours.buffer(area, 1, { tolerance: 1 })],
    [/fillRule.*makeValid/, () => core.sphericalBuffer(shape, 0.1, { fillRule: "evenodd" })],
    [/grid/, () => ours.bboxClip(path, [0, 0, 1, 1], { grid: 1 })],
    [/steps.*quadrantSegments/, () => geojson.buffer(area, 1, { steps: 2 })],
    [/reverse.*clockwise/, () => geojson.rewind(area, { reverse: true })],
    [/mutate/, () => geojson.simplify(area, 1, { mutate: true })],
    [/wideEdges must be/, () => ours.buffer(area, 1, { wideEdges: "long" })],
  ])("%s", (words, call) => expect(call).toThrow(refusal(words)));

  test("but core's measures take the index that map passes along", () => {
    expect([[shape, shape].map(core.area), [shape, shape].map(core.length)]).toEqual([
      [4, 4],
      [8, 8],
    ]);
  });

  test("but the drop-in's buffer takes quadrantSegments for steps", () => {
    expect(polygonsOf(ours.buffer(point(0, 0), 1, { quadrantSegments: 2 }))[0][0]).toHaveLength(9);
  });
});

describe("wideEdges", () => {
  const drawn = { wideEdges: "drawn" };

  test("is short by default", () => {
    const wide = box(-100, 0, 100, 10);
    expect(ours.buffer(wide, 1)).toEqual(ours.buffer(wide, 1, { wideEdges: "short" }));
    expect(planarArea(ours.buffer(wide, 1))).toBeCloseTo(1600, -1);
  });

  test("drawn: the buffer of a wide area or line holds it, and little more", () => {
    const [lon, lat] = [fc.integer({ min: 91, max: 180 }), fc.integer({ min: 1, max: 60 })];
    fc.assert(
      fc.property(lon, lon, lat, lat, (west, east, south, north) => {
        const path = line(`${east} ${north}, ${-west} ${-south}`);
        const triangle = polygon(`${east} ${north}, 0 70, ${-west} ${-south}`);
        for (const input of [box(-west, -south, east, north), triangle, path]) {
          const result = ours.buffer(input, 10, drawn);
          expect(geosInvalidity(result.geometry)).toBe("");
          expect(covers(result, input)).toBe(true);
          // No outline is longer than 1,000°, and here 10 km is less than 0.3°.
          expect(planarArea(result) - planarArea(input)).toBeLessThan(300);
        }
      }),
      { numRuns: 8 },
    );
  });

  test("drawn: holes, open rings, shrinking and the place of a fault", () => {
    const holed = polygon("-120 -20, 120 -20, 120 20, -120 20", "-100 -5, -100 5, 100 5, 100 -5");
    for (const radius of [-1, 0, 1]) expect(planarArea(ours.buffer(holed, radius, drawn)) / 7600).toBeCloseTo(1, 2);
    const open = {
      type: "Polygon",
      coordinates: [
        [
          [100, 0],
          [0, 10],
          [-100, 0],
        ],
      ],
    };
    expect(planarArea(ours.buffer(open, 0, drawn))).toBe(1000);
    expect(() => ours.buffer(line("-100 0, 100 0, 100 95"), 1, drawn)).toThrow(
      expect.objectContaining({ place: { part: 0, vertex: 2 } }),
    );
  });
});
