import * as real from "@turf/turf";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { atlas } from "../../../testing/atlas.js";
import { geos, geosInvalidity, geosResult } from "../../../testing/geos.js";
import { area, buffer } from "../src/index.js";
import {
  box,
  collect,
  counties,
  frozen,
  having,
  line,
  multi,
  path,
  planarArea,
  point,
  points,
  polygon,
  polygonsOf,
} from "./shapes.js";

const RADIUS = 6371.0088;
const RADIANS = Math.PI / 180;

/** The great-circle distance in kilometres. */
function between([lon1, lat1], [lon2, lat2]) {
  const half = (degrees) => Math.sin((degrees * RADIANS) / 2) ** 2;
  const h = half(lat2 - lat1) + Math.cos(lat1 * RADIANS) * Math.cos(lat2 * RADIANS) * half(lon2 - lon1);
  return 2 * RADIUS * Math.asin(Math.min(1, Math.sqrt(h)));
}

const mix = (a, b, t) => [a[0] + t * (b[0] - a[0]), a[1] + t * (b[1] - a[1])];
const isSeam = (a, b) => (Math.abs(a[0]) === 180 && a[0] === b[0]) || (Math.abs(a[1]) === 90 && a[1] === b[1]);
const edgesOf = (paths) => paths.flatMap((vertices) => vertices.slice(1).map((end, i) => [vertices[i], end]));

/** The distance to a feature's points or edges, as a function. Edges are searched in pieces of at most two degrees. */
function distanceTo({ geometry: { type, coordinates } }) {
  const dots = { Point: [coordinates], MultiPoint: coordinates }[type];
  const paths = { LineString: [coordinates], MultiPolygon: coordinates.flat() }[type] ?? coordinates;
  const edges = dots?.map((dot) => [dot, dot]) ?? edgesOf(paths).filter(([a, b]) => !isSeam(a, b));
  const pieces = edges.flatMap(([a, [lon, lat]]) => {
    const b = [Math.abs(lon - a[0]) > 180 && Math.abs(lon - a[0]) < 360 ? lon - 360 * Math.sign(lon - a[0]) : lon, lat];
    const count = Math.max(1, Math.ceil(Math.hypot(b[0] - a[0], b[1] - a[1]) / 2));
    return Array.from({ length: count }, (_, i) => [mix(a, b, i / count), mix(a, b, (i + 1) / count)]);
  });
  const lengths = pieces.map(([a, b]) => 1.01 * between(a, b));
  return (position) => {
    const rough = pieces.map(([a]) => between(position, a));
    let best = Math.min(...rough);
    pieces.forEach(([a, b], i) => {
      if (rough[i] - lengths[i] >= best) return;
      let [low, high] = [0, 1];
      while ((high - low) * lengths[i] > 1e-8 + 1e-5 * best && high - low > 1e-12) {
        const [left, right] = [low + 0.45 * (high - low), low + 0.55 * (high - low)];
        const [toLeft, toRight] = [between(position, mix(a, b, left)), between(position, mix(a, b, right))];
        [low, high] = toLeft < toRight ? [low, right] : [left, high];
        best = Math.min(best, toLeft, toRight);
      }
    });
    return best;
  };
}

const sample = (items, count) => items.filter((_, i) => i % Math.ceil(items.length / count) === 0);

/** Holds the outline to the README's bound, and checks that the inside is on the right side of it. */
function expectBuffer(input, km, steps = 8) {
  const result = buffer(frozen(input), km, { steps });
  expect(geosInvalidity(result.geometry)).toBe("");
  const rings = polygonsOf(result).flat();
  expect(rings.flat().every(([lon, lat]) => Math.abs(lon) <= 180 && Math.abs(lat) <= 90)).toBe(true);

  const distance = distanceTo(input);
  const least = Math.abs(km) * (Math.cos(Math.PI / 4 / steps) - 0.003) - 3e-6;
  const most = Math.abs(km) * 1.003 + 3e-6;
  const outline = edgesOf(rings).filter(([a, b]) => !isSeam(a, b));
  const distances = sample(outline, 150).flatMap(([a, b]) => [a, mix(a, b, 0.5)].map(distance));
  expect(Math.min(...distances)).toBeGreaterThanOrEqual(least);
  expect(Math.max(...distances)).toBeLessThanOrEqual(most);

  const isArea = input.geometry.type.endsWith("Polygon");
  const globe = Array.from({ length: 60 }, (_, i) => [((i * 137.5) % 360) - 179.9, -89.9 + (179.8 * i) / 59]);
  const near = sample(real.coordAll(input), 10).flatMap((vertex, i) =>
    [0.5, 0.95, 1.1].map((share) => real.getCoord(real.destination(vertex, share * km, 77 * i + 10))),
  );
  for (const [lon, lat] of [...globe, ...near]) {
    const probe = [lon - 360 * Math.round(lon / 360), lat];
    const away = distance(probe);
    if (!(away < least || away > most)) continue;
    const wasInside = isArea && real.booleanPointInPolygon(probe, input);
    const expected = km > 0 ? wasInside || away < least : wasInside && away > most;
    expect(real.booleanPointInPolygon(probe, result), `${probe}`).toBe(expected);
  }
  return result;
}

const HOLED = polygon("-20 10, 40 10, 40 60, 10 35, -20 60", "0 15, 0 25, 20 25, 20 15");
const ACROSS = multi(box(160, 50, 180, 70), box(-180, 50, -165, 70));
const CAP = polygon("-180 -90, 180 -90, 180 -70, 60 -65, -60 -75, -180 -70");

describe("the outline is within the stated bound of great-circle distance", () => {
  test.each([
    ["a point", point(8, 47), 40],
    ["a point, by a metre", point(8, 47), 0.001],
    ["a point at the antimeridian", point(-179.95, 65), 100],
    ["a point on the antimeridian", point(180, 0), 10],
    ["a point near the north pole", point(30, 89.5), 200],
    ["the south pole", point(0, -90), 500],
    ["a disc whose edge runs through a pole", point(10, 89), RADIUS * RADIANS],
    ["a disc over both poles", point(100, 5), 12000],
    ["nearly the whole globe", point(-40, 30), 19000],
    ["points far apart", points("0 0, 120 60, -179 -80"), 300],
    ["a long line", line("-120 35, -70 45, 10 60, 100 -30"), 50],
    ["a long line, by ten metres", line("5 50, 15 55, 20 45"), 0.01],
    ["a long line, widely", line("-60 -40, 60 50"), 4000],
    ["a line that jumps the antimeridian", line("170 10, -170 20, 175 30"), 80],
    ["a line that runs past 180", line("170 10, 200 20"), 80],
    ["a line over a pole", line("20 80, 20 90, -160 90, -160 80"), 150],
    ["a parallel", line("-180 60, 0 60, 180 60"), 100],
    ["a parcel", box(8, 47, 8.001, 47.001), 0.005],
    ["a parcel, inward", box(8, 47, 8.001, 47.001), -0.005],
    ["a continent with a hole", HOLED, 200],
    ["a continent with a hole, inward", HOLED, -200],
    ["an area cut at the antimeridian", ACROSS, 100],
    ["an area cut at the antimeridian, inward", ACROSS, -100],
    ["a small area cut there, inward", multi(box(179.9, 0, 180, 0.2), box(-180, 0, -179.9, 0.2)), -3],
    ["a polar cap", CAP, 300],
    ["a polar cap, inward", CAP, -300],
    ["a sector up to a pole, inward", box(0, 70, 90, 90), -100],
  ])("%s", (_, input, km) => {
    expectBuffer(input, km);
  });

  test("with more steps", () => {
    expectBuffer(line("0 60, 30 65, 31 50"), 500, 64);
    expect(polygonsOf(expectBuffer(point(8, 47), 5, 64))[0][0]).toHaveLength(257);
  });

  test.each(["Chile", "Greenland"])("for %s", (name) => {
    const country = atlas("world-atlas/countries-110m", "countries").features.find((f) => f.properties.name === name);
    expectBuffer(country, 150);
    expectBuffer(country, -40);
  });

  test("for any line, anywhere, at any scale", () => {
    const unit = fc.integer({ min: -100, max: 100 }).map((n) => n / 100);
    const offsets = fc.array(fc.tuple(unit, unit), { minLength: 2, maxLength: 4 });
    fc.assert(
      fc.property(unit, unit, offsets, fc.integer({ min: -3, max: 1 }), unit, (x, y, steps, power, width) => {
        const size = 2 * 10 ** power;
        const clamp = (lat) => Math.max(-89.99, Math.min(89.99, lat));
        const coordinates = steps.map(([dx, dy]) => [180 * x + size * dx, clamp(95 * y + size * dy)]);
        expectBuffer(real.lineString(coordinates), 20 * size * 10 ** width);
      }),
      { numRuns: Number(process.env.FC_RUNS ?? 40) },
    );
  });
});

test("half a turn covers the globe", () => {
  expect(planarArea(buffer(point(10, 20), 181, { units: "degrees" }))).toBeCloseTo(360 * 180);
  expect(planarArea(buffer(box(-180, -90, 180, 90), -100))).toBe(360 * 180);
});

test("an area that jumps the antimeridian is buffered as one that is cut there", () => {
  const jumping = buffer(polygon("160 50, -165 50, -165 70, 160 70"), 100);
  expect(planarArea(jumping) / planarArea(buffer(ACROSS, 100))).toBeCloseTo(1, 4);
});

describe("joins and caps", () => {
  const perDegree = RADIUS * RADIANS;

  // At the equator a narrow buffer is that of the plane, so GEOS can judge. Those 12 degrees long take several maps.
  describe.each([0.5, 12])("of features %d degrees long agree with GEOS", (size) => {
    const at = (text) =>
      path(text)
        .map(([x, y]) => `${(x * size) / 12} ${(y * size) / 12}`)
        .join(",");
    const inputs = [
      ["a line", line(at("0 0, 5 0, 6 1, 7 -1, 12 0")), 1],
      ["a closed line", line(at("0 0, 12 -1, 12 1, 0 1, 0 0")), 1],
      ["an area", polygon(at("0 -1, 12 -1, 12 1, 6.3 1, 6 -0.9, 5.7 1, 0 1")), 1],
      ["an area, inward", polygon(at("0 -1, 12 -1, 12 1, 7 1, 6 0, 5 1, 0 1")), -1],
    ];
    test.each([
      ["round", "flat", 1, 2],
      ["round", "square", 1, 3],
      ["mitre", "round", 2, 1],
      ["mitre", "flat", 2, 2],
      ["bevel", "square", 3, 3],
    ])("%s and %s", (join, cap, geosJoin, geosCap) => {
      for (const [name, input, sign] of inputs) {
        const degrees = (sign * size) / 60;
        const ours = buffer(input, degrees * perDegree, { join, cap }).geometry;
        const theirs = geosResult([input.geometry], (g) =>
          geos.GEOSBufferWithStyle(g, degrees, 8, geosCap, geosJoin, 5),
        );
        const differing = geosResult([ours, theirs], geos.GEOSSymDifference);
        expect(geosInvalidity(ours)).toBe("");
        // One wrong corner would be a fifth of the squared radius or more.
        expect(planarArea({ geometry: differing }) / degrees ** 2, name).toBeLessThan(0.1);
        expect(ours.coordinates.length, name).toBe(theirs.coordinates.length);
      }
    });
  });

  test("leave no crack at the antimeridian", () => {
    const options = { join: "mitre", cap: "flat" };
    const cut = multi(polygon("175 0, 180 0, 180 6, 175 3"), polygon("-180 0, -175 0, -175 3, -180 6"));
    const whole = polygon("-5 0, 5 0, 5 3, 0 6, -5 3");
    for (const km of [80, -80]) {
      expect(planarArea(buffer(cut, km, options)) / planarArea(buffer(whole, km, options))).toBeCloseTo(1, 3);
    }
  });

  test("a point has a square buffer, and no flat one", () => {
    expect(area(buffer(point(8, 47), 1, { cap: "square" })) / 4e6).toBeCloseTo(1, 4);
    expect(buffer(point(8, 47), 1, { cap: "flat" })).toBeUndefined();
  });
});

describe("as in Turf", () => {
  const road = having({ name: "A1" }, line("8 47, 8.1 47.05, 8.2 47"));

  test.each([
    [point(8, 47), 5, undefined],
    [point(8, 47), 500, { units: "meters", steps: 3 }],
    [point(8, 47), "5", null],
    [{ ...road, id: 7, bbox: [8, 47, 8.2, 47.05] }, 2, { units: "miles" }],
    [road.geometry, 0.02, { units: "degrees" }],
    [collect(road, point(9, 46, 300)), 1, {}],
    [collect(road, box(8, 47, 9, 48)), -1, {}],
    [box(8, 47, 9, 48), 0, {}],
    [{ type: "GeometryCollection", geometries: [road.geometry, point(9, 46).geometry] }, 1, {}],
    [collect(...counties("32")), 5, {}],
    [collect(...counties("32")), -2, {}],
  ])("case %#", (input, radius, options) => {
    const [ours, theirs] = [buffer(frozen(input), radius, options), real.buffer(input, radius, options)];
    const outline = (result) => (result.features ?? [result]).map((f) => ({ ...f, geometry: f.geometry.type }));
    expect(ours.type).toBe(theirs.type);
    expect(outline(ours)).toEqual(outline(theirs));
    expect(real.area(ours) / real.area(theirs)).toBeCloseTo(1, 2);
  });

  test("what vanishes is undefined", () => {
    for (const input of [road, box(0, 0, 0.01, 0.01)]) expect(buffer(input, -5)).toBe(real.buffer(input, -5));
  });
});

test("a polygon that has collapsed is buffered as a line, and a null geometry is left out", () => {
  expect(area(buffer(polygon("0 0, 0.1 0, 0.2 0"), 1)) / area(buffer(line("0 0, 0.2 0"), 1))).toBeCloseTo(1, 4);
  expect(buffer(collect({ type: "Feature", geometry: null }, point(0, 0)), 1).features).toHaveLength(1);
});

test.each([
  [point(0, 0), undefined, {}, "INVALID_ARGUMENT", /radius/],
  [point(0, 0), Number.NaN, {}, "INVALID_ARGUMENT", /radius/],
  [point(0, 0), 1, { units: "furlongs" }, "INVALID_ARGUMENT", /units/],
  [point(0, 0), 1, { steps: -1 }, "INVALID_ARGUMENT", /steps/],
  [point(0, 0), 1, { join: "miter" }, "INVALID_ARGUMENT", /join/],
  [point(0, 0), 1, "miles", "INVALID_ARGUMENT", /options/],
  [point(0, 0), 9000, { cap: "square" }, "INVALID_ARGUMENT", /round/],
  [collect(point(0, 0), line("0 0, 500 4000")), 1, {}, "INVALID_COORDINATE", /feature 1, part 0, vertex 1/],
])("refuses bad call %#", (input, radius, options, code, message) => {
  expect(() => buffer(input, radius, options)).toThrow(
    expect.objectContaining({ code, message: expect.stringMatching(message) }),
  );
});
