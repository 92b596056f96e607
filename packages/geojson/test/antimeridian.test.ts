import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { atlas } from "../../../testing/atlas.js";
import { geos, geosArea, geosInvalidity, withGeos } from "../../../testing/geos.js";
import { anyArea, anyRandom, multi, rectangle, ring } from "../../../testing/polygons.js";
import { bounds, cutAntimeridian, length, makeValid, rewind, transform } from "../src/index.js";

const runs = { numRuns: Number(process.env.FC_RUNS ?? 200) };
const path = (...xy) => ring(...xy).slice(0, -1);
const box = (west, south, east, north) => ring(west, south, east, south, east, north, west, north);
const lines = (...coordinates) => ({ type: "MultiLineString", coordinates });
const parallel = (lat, ...lons) => ring(...lons.flatMap((lon) => [lon, lat]));
const wrap = ([lon, lat]) => [lon - 360 * Math.round(lon / 360), lat];
const partsOf = ({ type, coordinates }) => (type.startsWith("Multi") ? coordinates : [coordinates]);

/** The cut of an area, checked to be valid, on the map, wound as RFC 7946 asks, and unchanged by a second cut. */
function checkedCut(input) {
  const cut = cutAntimeridian(input);
  expect(geosInvalidity(cut)).toBe("");
  expect(Math.max(...(bounds(cut) ?? []).map(Math.abs))).toBeLessThanOrEqual(180);
  expect(rewind(cut)).toEqual(cut);
  expect(JSON.stringify(cutAntimeridian(cut))).toBe(JSON.stringify(cut));
  return cut;
}

describe("polygons", () => {
  const halves = [[box(170, 40, 180, 50)], [box(-180, 40, -170, 50)]];
  const [arctic, antarctic] = [[[box(-180, 70, 180, 90)]], [[box(-180, -90, 180, -70)]]];
  test.each([
    ["a wrapped box", [box(170, 40, -170, 50)], halves],
    ["a box past 180", [box(170, 40, 190, 50)], halves],
    ["a box past -180", [box(-190, 40, -170, 50)], halves],
    ["a box two turns away", [box(890, 40, 910, 50)], halves],
    [
      "a ring with both signs of 180",
      [ring(170, 40, 180, 40, -180, 40, -170, 40, -170, 50, -180, 50, 180, 50, 170, 50)],
      halves,
    ],
    ["a box whose side was wrapped to -180", [box(170, 40, -180, 50)], [halves[0]]],
    [
      "a coarse ring with vertices on the cut",
      [ring(120, 0, -180, 0, -120, 0, -120, 9, -180, 9, 120, 9)],
      [[box(120, 0, 180, 9)], [box(-180, 0, -120, 9)]],
    ],
    [
      "a wedge over most of the globe",
      [ring(30, -80, 170, -80, -30, -80, -30, 90, 30, 90)],
      [[box(30, -80, 180, 90)], [box(-180, -80, -30, 90)]],
    ],
    [
      "a side that flickers between 180 and -180",
      [ring(170, 40, 180, 40, 180, 50, -180, 45, 180, 44, 180, 50, 170, 50)],
      [halves[0]],
    ],
    [
      "a spike along the cut",
      [ring(170, 40, -170, 40, -170, 50, -180, 50, -180, 55, 180, 55, 180, 50, 170, 50)],
      halves,
    ],
    ["a wide box past 180", [box(100, 0, 300, 9)], [[box(100, 0, 180, 9)], [box(-180, 0, -60, 9)]]],
    ["a box from 0 to 360", [box(0, -90, 360, 90)], [[box(-180, -90, 180, 90)]]],
    ["a box wider than the world", [box(-200, 0, 200, 9)], [[box(-180, 0, 180, 9)]]],
    [
      "a hole in the other convention",
      [box(170, 40, 190, 50), box(-175, 42, -172, 44)],
      [halves[0], [...halves[1], box(-175, 42, -172, 44)]],
    ],
    [
      "a hole across the cut",
      [box(170, 40, -170, 50), box(175, 40, -175, 50)],
      [[box(170, 40, 175, 50)], [box(-175, 40, -170, 50)]],
    ],
    ["the world less a wrapped hole", [box(-180, -90, 180, 90), box(170, -90, -170, 90)], [[box(-170, -90, 170, 90)]]],
    ["a ring round the north pole", [parallel(70, 0, 120, -120)], arctic],
    ["a ring round the south pole", [parallel(-70, 10, 100, -170, -80)], antarctic],
    ["a ring from -180 to 180", [parallel(70, -180, -90, 0, 90, 180)], arctic],
    ["a ring from -180 that stops short", [parallel(70, -180, -90, 0, 90)], arctic],
    ["a ring from 0 to 360", [parallel(70, 0, 90, 180, 270, 360)], arctic],
    [
      "a band across the equator",
      [parallel(-10, 0, 120, -120), parallel(30, 0, 120, -120)],
      [[box(-180, -10, 180, 30)]],
    ],
    ["a wedge with a side on the pole", [box(170, 70, -170, 90)], [[box(170, 70, 180, 90)], [box(-180, 70, -170, 90)]]],
    [
      "a wedge with its tip at the pole",
      [ring(170, 70, -170, 70, 0, 90)],
      [[box(170, 70, 180, 90)], [box(-180, 70, -170, 90)]],
    ],
    ["a cap that overshoots by rounding", [box(-180, -90.00000000000001, 180.00000000000014, -70)], antarctic],
  ])("%s", (_, rings, wanted) => {
    for (const input of [rings, rings.map((r) => r.toReversed()), rings.map((r) => r.slice(1))]) {
      expect(withGeos([checkedCut(multi([input])), multi(wanted)], geos.GEOSEquals)).toBe(1);
    }
  });

  test.each([
    ["the world", [[box(-180, -90, 180, 90)]]],
    ["a mask", [[box(-180, -85, 180, 85), rectangle(0, 0, 9, 9).toReversed()]]],
    ["a band with one plain side", [[ring(-180, 0, 180, 0, 180, 9, 60, 12, -60, 8, -180, 9)]]],
    ["a wide box against the cut", [[box(-180, 0, 60, 9)]]],
    ["a wide piece with one plain side", [[ring(-180, 0, 100, 0, 100, 9, -40, 12, -180, 9)]]],
    ["two halves", halves],
    ["Antarctica", [[ring(180, -84, 90, -66, 0, -70, -90, -72, -180, -84, -179.99999999999994, -90, 180, -90)]]],
    ["Antarctica on a web map", [[ring(180, -84, 90, -66, 0, -70, -90, -72, -180, -84, -180, -85, 180, -85)]]],
  ])("%s stays as it is", (_, polygons) => {
    expect(partsOf(checkedCut(multi(polygons)))).toEqual(polygons);
  });

  test("any area keeps its size across the cut, wrapped or not", () => {
    fc.assert(
      fc.property(anyArea(fc.integer({ min: -4, max: 4 })), fc.constantFrom(180, -180, 179.7, 540), (polygons, lon) => {
        const across = transform(multi(polygons), [1, 0, lon, 0, 1, 0]);
        const wanted = geosArea(makeValid(multi(polygons)));
        expect(geosArea(checkedCut(across))).toBeCloseTo(wanted, 9);
        expect(
          geosArea(checkedCut(multi(across.coordinates.map((rings) => rings.map((r) => r.map(wrap)))))),
        ).toBeCloseTo(wanted, 9);
      }),
      runs,
    );
  });

  test("a ring that doubles back on its way round a pole encloses what lies between it and the pole", () => {
    fc.assert(
      fc.property(anyRandom, fc.constantFrom(1, -1), (random, side) => {
        // A sheared graph over the longitudes: it overhangs, yet never crosses itself.
        const start = 360 * random();
        const lats = Array.from({ length: 24 }, () => 50 + 30 * random());
        const coast = lats.map((lat, i) => wrap([start + 15 * i + 3 * lat, side * lat]));
        const cut = checkedCut(multi([[coast]]));
        expect(geosArea(cut)).toBeCloseTo(
          lats.reduce((sum, lat) => sum + 15 * (90 - lat), 0),
          7,
        );
        expect(bounds(cut)[side > 0 ? 3 : 1]).toBe(90 * side);
      }),
      runs,
    );
  });

  test("any rings at all give a valid result", () => {
    const anywhere = anyArea(fc.integer({ min: -6, max: 6 }));
    fc.assert(
      fc.property(anywhere, fc.constantFrom(30, 45, 29.9), (polygons, step) => {
        checkedCut(transform(multi(polygons), [step, 0, 0, 0, 15, 0]));
      }),
      runs,
    );
  });

  test("Fiji at 10m, whose shores change sign along the cut, stays small", () => {
    const fiji = atlas("world-atlas/countries-10m", "countries").features.find((f) => f.properties.name === "Fiji");
    // 18,300 square kilometres at 17° south are 1.55 square degrees.
    expect(geosArea(checkedCut(fiji))).toBeCloseTo(1.55, 0);
  });

  test.each(["110m", "50m"])("the countries at %s, stitched for the sphere, come out whole", (scale) => {
    const cuts = new Map(
      atlas(`world-atlas/countries-${scale}`, "countries").features.map((f) => [f.properties.name, checkedCut(f)]),
    );
    // Published areas in millions of square kilometres, against an equal-area map of the cut.
    const onGlobe = (name) => {
      const project = ([lon, lat]) => [(6.371 * lon * Math.PI) / 180, 6.371 * Math.sin((lat * Math.PI) / 180)];
      return geosArea(multi(partsOf(cuts.get(name)).map((rings) => rings.map((r) => r.map(project)))));
    };
    for (const [name, size] of [
      ["Russia", 17.1],
      ["Fiji", 0.0183],
      ["Antarctica", 12.3],
      ["Canada", 9.98],
    ]) {
      expect(Math.abs(onGlobe(name) / size - 1), name).toBeLessThan(0.06);
    }
    expect(bounds(cuts.get("Antarctica"))[1]).toBeLessThan(-89.99);
  });
});

describe("lines and points", () => {
  const cut = [path(170, 40, 180, 45), path(-180, 45, -170, 50)];
  test.each([
    ["wrapped", path(170, 40, -170, 50), cut],
    ["past 180", path(170, 40, 190, 50), cut],
    ["with a vertex on the cut", path(170, 40, -180, 45, -170, 50), cut],
    ["with both signs of 180", path(170, 40, 180, 45, -180, 45, -170, 50), cut],
    ["westward", path(-170, 50, 170, 40), cut.map((piece) => piece.toReversed()).reverse()],
    ["touching the cut", path(170, 0, -180, 5, 170, 9), [path(170, 0, 180, 5, 170, 9)]],
    ["starting on the cut", path(180, 0, 180, 5, -170, 9), [path(-180, 0, -180, 5, -170, 9)]],
    ["along the cut", path(170, 0, 180, 1, 180, 2, -170, 3), [path(170, 0, 180, 1, 180, 2), path(-180, 2, -170, 3)]],
    ["the equator", path(-180, 0, 180, 0), [path(-180, 0, 180, 0)]],
    [
      "more than once round",
      path(0, 0, 720, 8),
      [path(0, 0, 180, 2), path(-180, 2, 0, 4, 180, 6), path(-180, 6, 0, 8)],
    ],
  ])("%s", (_, line, wanted) => {
    expect(partsOf(cutAntimeridian(lines(line)))).toEqual(wanted);
  });

  test("a track keeps its length, and its vertices their bits", () => {
    fc.assert(
      fc.property(anyRandom, (random) => {
        const track = [[0, 0]];
        while (track.length < 20) track.push([track.at(-1)[0] + 300 * random() - 130, 160 * random() - 80]);
        const wrapped = track.map(wrap);
        for (const line of [track, wrapped])
          expect(length(cutAntimeridian(lines(line)))).toBeCloseTo(length(lines(track)), 8);
        expect(
          partsOf(cutAntimeridian(lines(wrapped)))
            .flat()
            .filter(([x]) => Math.abs(x) < 180),
        ).toEqual(wrapped);
      }),
      runs,
    );
  });

  test("points are wrapped", () => {
    const points = { type: "MultiPoint", coordinates: path(190, 1, -180, 2, 180, 3, -725, 4) };
    expect(cutAntimeridian(points).coordinates).toEqual(path(-170, 1, -180, 2, 180, 3, -5, 4));
  });

  test("what is not degrees is refused", () => {
    expect(() => cutAntimeridian(lines(path(0, 0, 40, 120)))).toThrow("±90 degrees, not 120 (at part 0, vertex 1)");
    expect(() => cutAntimeridian(lines(path(5e5, 0, 0, 0)))).toThrow("A longitude must be");
    expect(() => cutAntimeridian(multi([[box(-30000, 0, 30000, 1)]]))).toThrow("at most 100 times (at part 0)");
  });
});

test.each([90, -90])("a wrapped ring keeps its slanting edges to the pole at %d", (pole) => {
  const corners = [
    [170, pole / 9],
    [160, pole],
    [-160, pole],
  ];
  for (const order of ["012", "120", "201", "210", "102", "021"]) {
    const shell = ring(...[...order].flatMap((i) => corners[i]));
    // A triangle 40° wide and 80° high.
    expect(geosArea(checkedCut({ type: "Polygon", coordinates: [shell] }))).toBeCloseTo(1600, 9);
  }
});
