import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { atlas } from "../../../testing/atlas.js";
import { conformanceRows, hasConformance } from "../../../testing/conformance.js";
import { geos, geosArea, geosInvalidity, geosResult } from "../../../testing/geos.js";
import { distanceToPaths, holds } from "../../../testing/oracle.js";
import { anyArea, anyRandom, multi, rectangle, ring } from "../../../testing/polygons.js";
import { radial, randomFrom, repeat } from "../../../testing/shapes.js";
import { area, bounds, buffer, length, makeValid } from "../src/index.js";

const line = (...xy) => ({ type: "LineString", coordinates: ring(...xy).slice(0, -1) });
const square = multi([[rectangle(0, 0, 10, 10)]]);
const point = { type: "Point", coordinates: [1, 2] };
/** The area of the regular 32-gon in the unit circle. */
const DISC = 16 * Math.sin(Math.PI / 16);
const runs = { numRuns: Number(process.env.FC_RUNS ?? 200) };

/** Checks a round buffer against the distance to the outline, at random points. */
function expectByDistance(input, distance, random, options?) {
  const result = buffer(input, distance, options);
  expect(geosInvalidity(result)).toBe("");
  const polygons = input.type === "MultiPolygon" ? makeValid(input).coordinates : [];
  const paths = input.type === "MultiPolygon" ? polygons.flat() : [input.coordinates];
  const [minX, minY, maxX, maxY] = bounds(input) ?? [0, 0, 0, 0];
  const margin = Math.abs(distance);
  const error = margin * (1 - Math.cos(Math.PI / 4 / (options?.quadrantSegments ?? 8)));
  const probes = repeat(150, () => [
    minX - margin + random() * (maxX - minX + 2 * margin),
    minY - margin + random() * (maxY - minY + 2 * margin),
  ]);
  const outside = ([x, y]) => (holds(polygons, x, y) ? -1 : 1) * distanceToPaths(paths, x, y);
  expect(
    probes.filter(
      (p) => Math.abs(outside(p) - distance) > error && holds(result.coordinates, ...p) !== outside(p) < distance,
    ),
  ).toEqual([]);
  // A stray hole or island would have its vertices at the wrong distance, however small it is.
  expect(result.coordinates.flat(2).filter((p) => Math.abs(outside(p) - distance) > error + 1e-9)).toEqual([]);
}

describe("areas worked out by hand", () => {
  test.each([
    ["round corners", square, 1, {}, 140 + DISC],
    ["mitred corners", square, 1, { join: "mitre" }, 144],
    ["bevelled corners", square, 1, { join: "bevel" }, 142],
    ["a mitre cut off at its limit", square, 1, { join: "mitre", mitreLimit: 1 }, 144 - 4 * (Math.SQRT2 - 1) ** 2],
    ["inward", square, -2, {}, 36],
    ["inward until nothing is left", square, -5, {}, 0],
    ["no distance", square, 0, {}, 100],
    ["a null distance", square, null, {}, 100],
    ["a hole shrinks", multi([[rectangle(0, 0, 10, 10), rectangle(3, 3, 4, 4)]]), 1, { join: "mitre" }, 140],
    ["a hole grows", multi([[rectangle(0, 0, 10, 10), rectangle(4, 4, 2, 2)]]), -1, {}, 52 - DISC],
    ["a triangle does not turn inside out", multi([[radial(0, 0, 3, () => 2)]]), -1.1, {}, 0],
    ["round caps", line(0, 0, 10, 0), 1, {}, 20 + DISC],
    ["flat caps", line(0, 0, 10, 0), 1, { cap: "flat" }, 20],
    ["square caps", line(0, 0, 10, 0), 1, { cap: "square" }, 24],
    ["a closed line has no caps", line(0, 0, 10, 0, 10, 10, 0, 10, 0, 0), 1, { join: "mitre", cap: "flat" }, 80],
    ["a line has no inside", line(0, 0, 10, 0), -1, {}, 0],
    ["a point", point, 2, {}, 4 * DISC],
    ["a point with one edge a quadrant", point, 1, { quadrantSegments: 1 }, 2],
    ["a point with square caps", point, 2, { cap: "square" }, 16],
    ["a point with flat caps", point, 2, { cap: "flat" }, 0],
    ["a polygon that has collapsed to a line", multi([[ring(0, 0, 10, 0, 5, 0)]]), 1, {}, 20 + DISC],
    [
      "a collection",
      { type: "GeometryCollection", geometries: [square, line(20, 0, 30, 0), point] },
      1,
      {},
      160 + 2 * DISC,
    ],
    ["nothing", null, 1, {}, 0],
  ])("%s", (_, input, distance, options, expected) => {
    expect(area(buffer(input, distance, options))).toBeCloseTo(expected, 9);
  });
});

describe("a round buffer is the set of points within the distance", () => {
  const anyDistance = fc.integer({ min: 1, max: 60 }).map((n) => n ** 2 / 397);
  const anyOptions = fc.record({ quadrantSegments: fc.constantFrom(1, 3, 8, 16) });
  const ordinate = fc.integer({ min: 0, max: 12 });

  test("of areas on a grid, outward and inward", () => {
    const property = fc.property(
      anyArea(ordinate),
      anyDistance,
      fc.boolean(),
      anyOptions,
      anyRandom,
      (input, distance, inward, options, random) =>
        expectByDistance(makeValid(multi(input)), inward ? -distance / 4 : distance, random, options),
    );
    fc.assert(property, runs);
  });

  test("of ragged outlines and holes", () => {
    const property = fc.property(
      anyDistance,
      fc.boolean(),
      anyOptions,
      anyRandom,
      (distance, inward, options, random) => {
        const [roughness, squash] = [random(), 0.2 + random()];
        const ragged = (size) =>
          radial(0, 0, 5 + Math.floor(random() * 50), () => size * (1 - roughness * random())).map(([x, y]) => [
            x + squash * y,
            squash * y,
          ]);
        expectByDistance(makeValid(multi([[ragged(14), ragged(6)]])), inward ? -distance : distance, random, options);
      },
    );
    fc.assert(property, runs);
  });

  test("of lines that cross and double back", () => {
    const anyLine = fc.array(fc.tuple(ordinate, ordinate), { minLength: 1, maxLength: 20, size: "max" });
    const property = fc.property(anyLine, anyDistance, anyOptions, anyRandom, (points, distance, options, random) =>
      expectByDistance(line(...points.flat()), distance, random, options),
    );
    fc.assert(property, runs);
  });

  test("of an outline whose offsets cross too often for one sweep", () => {
    const random = randomFrom(1);
    const urchin = multi([[radial(0, 0, 1200, (i) => (i % 2 ? 10 : 20 + 20 * random()))]]);
    for (const distance of [1.5, -1.5]) expectByDistance(urchin, distance, random, { maxCrossings: 60_000 });
  });
});

describe("beside GEOS", () => {
  const CAPS = { round: 1, flat: 2, square: 3 };
  const JOINS = { round: 1, mitre: 2, bevel: 3 };
  const byGeos = (input, distance, { cap = "round", join = "round" } = {}) =>
    geosResult([input], (g) => geos.GEOSBufferWithStyle(g, distance, 8, CAPS[cap], JOINS[join], 5));
  const anyStyle = fc.record({
    cap: fc.constantFrom(...Object.keys(CAPS)),
    join: fc.constantFrom(...Object.keys(JOINS)),
  });

  /** GEOS simplifies its input by 1% of the distance, and its arcs have other vertices than ours. */
  function expectSameArea(input, distance, style?) {
    const result = buffer(input, distance, style);
    expect(geosInvalidity(result)).toBe("");
    const slack = 0.01 * Math.abs(distance) * length(result) + 1e-9;
    expect(Math.abs(area(result) - geosArea(byGeos(input, distance, style)))).toBeLessThan(slack);
  }

  test("areas on a small grid", () => {
    const property = fc.property(
      anyArea(fc.integer({ min: 0, max: 6 })),
      fc.constantFrom(-0.5, 0.25, 1, 3),
      (input, distance) => expectSameArea(makeValid(multi(input), { grid: 1 }), distance),
    );
    fc.assert(property, runs);
  });

  test("every join and cap, on edges longer than the distance", () => {
    const property = fc.property(anyStyle, anyRandom, (style, random) => {
      const outline = radial(0, 0, 7, () => 10 + 10 * random());
      expectSameArea(multi([[outline]]), random() < 0.5 ? 1 : -1, style);
      expectSameArea({ type: "LineString", coordinates: outline.slice(1) }, 1, style);
    });
    fc.assert(property, runs);
  });

  test("real counties", () => {
    const counties = atlas("us-atlas/counties-10m", "counties").features.filter((_, i) => i % 20 === 0);
    for (const { geometry } of counties.filter((county) => !geosInvalidity(county.geometry))) {
      for (const distance of [-0.05, 0.02, 0.3]) expectSameArea(geometry, distance);
    }
  });

  test("every style is valid on any input, and a mitred buffer holds a bevelled one", () => {
    const ordinate = fc.integer({ min: 0, max: 9 });
    const property = fc.property(
      anyArea(ordinate),
      anyStyle,
      fc.constantFrom(0.3, 2, 7),
      fc.boolean(),
      (polygons, style, distance, asLines) => {
        const input = asLines
          ? { type: "MultiLineString", coordinates: polygons.flat().map((points) => points.slice(1)) }
          : multi(polygons);
        const areaWith = (join) => area(buffer(input, distance, { ...style, join }));
        expect(geosInvalidity(buffer(input, distance, style))).toBe("");
        expect(geosInvalidity(buffer(input, -distance, style))).toBe("");
        expect(areaWith("bevel")).toBeLessThanOrEqual(areaWith("mitre") + 1e-9);
      },
    );
    fc.assert(property, runs);
  });
});

test.each([
  [Number.NaN, {}, "INVALID_ARGUMENT"],
  ["1", {}, "INVALID_ARGUMENT"],
  [1, { join: "miter" }, "INVALID_ARGUMENT"],
  [1, { cap: "butt" }, "INVALID_ARGUMENT"],
  [1, { mitreLimit: 0.5 }, "INVALID_ARGUMENT"],
  [1, { quadrantSegments: 1e9 }, "INVALID_ARGUMENT"],
  [1e200, {}, "LIMIT_EXCEEDED"],
])("a distance of %s with %j is refused", (distance, options, code) => {
  expect(() => buffer(square, distance, options)).toThrow(expect.objectContaining({ code }));
});

describe.skipIf(!hasConformance)("conformance", () => {
  test("every buffer is valid, and its area within 2%", () => {
    for (const { id, a, distance, expect: expected } of conformanceRows("jts/buffer.jsonl")) {
      const result = buffer(a, distance);
      expect(geosInvalidity(result), id).toBe("");
      expect(Math.abs(area(result) - geosArea(expected)), id).toBeLessThanOrEqual(0.02 * geosArea(expected));
    }
  });
});

test("an island that vanishes leaves no mitre in its neighbour, in one sweep or in a cascade", () => {
  const hook = ring(11, 4.9, 13, 4.6, 11.2, 5, 13, 5.4, 11, 5.1);
  const crowded = [radial(50, 0, 1200, (i) => (i % 2 ? 5 : 20))];
  for (const rest of [[], [crowded]]) {
    const [mainland] = buffer(multi([[rectangle(0, 0, 10, 10)], [hook], ...rest]), -1, { join: "mitre" }).coordinates;
    expect(mainland).toEqual([rectangle(1, 1, 8, 8)]);
  }
});
