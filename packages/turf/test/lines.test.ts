import * as real from "@turf/turf";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { anyRandom } from "../../../testing/polygons.js";
import {
  buffer,
  cleanCoords,
  clip,
  lineIntersect,
  lineOffset,
  lineOverlap,
  lineSplit,
  polygonize,
} from "../src/index.js";
import {
  box,
  collect,
  counties,
  frozen,
  geometriesOf,
  having,
  line,
  lines,
  path,
  planarArea,
  point,
  points,
  polygon,
} from "./shapes.js";

const coordinatesOf = (result) => geometriesOf(result).map(({ coordinates }) => coordinates);
const rounded = (value, digits = 6) =>
  Array.isArray(value) ? value.map((item) => rounded(item, digits)) : Number(value.toFixed(digits)) + 0;
const sorted = (result) => rounded(coordinatesOf(result)).map(String).sort();

/** A line that heads east, with seven decimals, since Turf's `lineSplit` keeps no more. */
const eastward = (random, [x, y] = [10, 50]) =>
  real.lineString(Array.from({ length: 12 }, (_, i) => rounded([x + i + 0.3 * random(), y + 0.4 * random()], 7)));

const iowa = counties("19").slice(0, 25);
const road = having({ name: "road" }, line("0 0, 4 0, 4 4"));

describe("lineIntersect", () => {
  test("agrees with Turf on lines and on neighbouring counties", () => {
    const property = fc.property(anyRandom, (random) => {
      const pair = [eastward(random), eastward(random)];
      expect(sorted(lineIntersect(...pair))).toEqual(sorted(real.lineIntersect(...pair)));
    });
    fc.assert(property, { numRuns: 50 });
    for (const [i, a] of iowa.entries()) {
      for (const b of iowa.slice(0, i)) expect(sorted(lineIntersect(a, b))).toEqual(sorted(real.lineIntersect(a, b)));
    }
  });

  test("adds self-intersections on request, as Turf does", () => {
    const call = [line("0 0, 2 2, 2 0, 0 2"), line("1.5 -1, 1.6 3"), { ignoreSelfIntersections: false }];
    expect(sorted(lineIntersect(...call))).toEqual(sorted(real.lineIntersect(...call)));
    expect(sorted(lineIntersect(...call))).toContain("1,1");
  });

  test("finds the ends of an overlap, which Turf misses", () => {
    expect(coordinatesOf(lineIntersect(line("0 0, 4 0"), line("2 0, 6 0")))).toEqual(path("2 0, 4 0"));
  });
});

describe("lineOverlap", () => {
  test("agrees with Turf on a shared stretch, and on the length of county borders", () => {
    const pair = [line("115 -35, 125 -30, 135 -30, 145 -35"), line("115 -25, 125 -30, 135 -30, 145 -25")];
    expect(coordinatesOf(lineOverlap(...pair))).toEqual(coordinatesOf(real.lineOverlap(...pair)));
    for (const [i, a] of iowa.entries()) {
      for (const b of iowa.slice(0, i)) {
        expect(real.length(lineOverlap(a, b))).toBeCloseTo(
          real.length(real.lineOverlap(...structuredClone([a, b]))),
          6,
        );
      }
    }
  });

  test("finds a partial overlap, which Turf misses", () => {
    expect(coordinatesOf(lineOverlap(line("0 0, 4 0"), line("6 0, 2 0")))).toEqual([path("4 0, 2 0")]);
  });

  test.each([0.05, 0.12])("takes a tolerance of %d km on the globe, as Turf does", (tolerance) => {
    // At 60° these are 56 m apart.
    const call = [line("10 60, 10 60.1"), line("10.001 60, 10.001 60.1"), { tolerance }];
    expect(coordinatesOf(lineOverlap(...call))).toEqual(coordinatesOf(real.lineOverlap(...call)));
    expect(lineOverlap(call[0], call[1], { tolerance: 60, units: "meters" }).features).toHaveLength(1);
  });
});

describe("lineSplit", () => {
  test("agrees with Turf for a line, an area, and the point that nearestPointOnLine gives", () => {
    const property = fc.property(anyRandom, (random) => {
      const subject = eastward(random);
      const [a, b] = subject.geometry.coordinates.slice(4);
      const near = real.truncate(real.nearestPointOnLine(subject, real.midpoint(a, b)), { precision: 7 });
      for (const splitter of [line("13.5 49, 13.7 52"), box(12.5, 49, 17.5, 52), near]) {
        const theirs = real.lineSplit(subject, splitter);
        if (theirs.features.length > 1) expect(sorted(lineSplit(subject, splitter))).toEqual(sorted(theirs));
      }
    });
    fc.assert(property, { numRuns: 50 });
  });

  test("keeps the order and the properties, and cuts a level edge", () => {
    const parts = lineSplit(frozen(road), points("4 2, 1 1e-9, 4 0, 9 9"));
    expect(coordinatesOf(parts)).toEqual(["0 0, 1 1e-9", "1 1e-9, 4 0", "4 0, 4 2", "4 2, 4 4"].map(path));
    expect(parts.features[3].properties).toEqual({ name: "road" });
  });

  test("gives the line back when nothing cuts it", () => {
    for (const splitter of [line("7 7, 8 8"), point(0, 0), point(2, 2)])
      expect(lineSplit(road, splitter)).toEqual(collect(road));
  });
});

describe("lineOffset", () => {
  test("agrees with Turf at the equator", () => {
    const property = fc.property(anyRandom, fc.constantFrom(-8, 3), (random, distance) => {
      const input = having({ name: "a" }, eastward(random, [10, -0.2]));
      const [ours, theirs] = [lineOffset, real.lineOffset].map((work) => work(input, distance, { units: "miles" }));
      expect([ours.geometry.type, ours.properties]).toEqual(["LineString", { name: "a" }]);
      expect(ours.geometry.coordinates.flat()).toEqual(
        theirs.geometry.coordinates.flat().map((value) => expect.closeTo(value, 5)),
      );
    });
    fc.assert(property, { numRuns: 50 });
  });

  test("keeps its distance at 60°, where Turf's is half", () => {
    const meridian = line("10 60, 10 60.01");
    const distanceOf = ({ geometry }) => real.distance(geometry.coordinates[0], [10, 60]);
    expect(distanceOf(lineOffset(meridian, 1))).toBeCloseTo(1, 3);
    expect(distanceOf(real.lineOffset(meridian, 1))).toBeCloseTo(0.5, 3);
  });

  test("has no loops where Turf's has, and takes a repeated vertex", () => {
    const bend = line("0 0, 1 0, 1.01 0.01, 1.01 1");
    expect(real.kinks(real.lineOffset(bend, -20)).features).toHaveLength(1);
    expect(lineOffset(bend, -20).geometry.coordinates).toHaveLength(3);
    expect(lineOffset(line("0 0, 0 0, 1 0"), 1)).toEqual(lineOffset(line("0 0, 1 0"), 1));
    expect(lineOffset(lines("0 0, 1 0"), 1).geometry.type).toBe("MultiLineString");
  });

  test("refuses what it cannot do", () => {
    expect(() => lineOffset(road)).toThrow(/distance must be a finite number/);
    expect(() => lineOffset(road, 1, { units: "parsecs" })).toThrow(/units must be one of/);
    expect(() => lineOffset(box(0, 0, 1, 1), 1)).toThrow(/Expected lines/);
    expect(() => lineOffset(line("5e5 4e6, 6e5 4e6"), 1)).toThrow(/latitudes/);
    expect(() => buffer(road, 1, { side: "left" })).toThrow(/side is not an option/);
  });
});

describe("polygonize", () => {
  const areas = (result) => result.features.map((face) => rounded(planarArea(face), 9)).sort();

  test("agrees with Turf on the edges of counties", () => {
    const edges = collect(...counties("10").flatMap((county) => real.lineSegment(county).features));
    const once = new Map(edges.features.map((edge) => [String(edge.geometry.coordinates.toSorted()), edge]));
    const input = collect(...once.values());
    expect(areas(polygonize(input))).toEqual(areas(real.polygonize(input)));
    expect(areas(polygonize(input))).toHaveLength(counties("10").length);
  });

  test("takes lines that are not noded, and gives holes", () => {
    const input = lines("-1 0, 5 0", "4 -1, 4 5", "5 4, -1 4", "0 5, 0 -1", "1 1, 2 1, 2 2, 1 2, 1 1");
    expect(areas(polygonize(input))).toEqual([1, 15]);
    expect(() => polygonize(collect(road, point(0, 0)))).toThrow(expect.objectContaining({ place: { feature: 1 } }));
  });
});

describe("cleanCoords", () => {
  test.each([
    { ...having({ a: 1 }, line("0 0, 0 2, 0 2, 0 5, 0 8, 0 3, 4 3 7")), id: 3, bbox: [0, 0, 4, 8] },
    line("1 1, 1 1"),
    lines("0 0, 1 1, 2 2", "0 0, 1 0").geometry,
    polygon("1 0, 2 0, 2 0, 2 2, 0 2, 0 1, 0 0"),
    points("0 0, 0 0, 2 2"),
    point(1, 2),
    ...counties("10"),
  ])("agrees with Turf (%#)", (input) => {
    expect(cleanCoords(frozen(input))).toEqual(real.cleanCoords(input));
  });

  test("drops a collapsed ring, for which Turf throws, and takes collections", () => {
    const input = collect(polygon("0 0, 4 0, 0 4", "1 1, 2 1, 1.5 1"), polygon("0 0, 1 1, 2 2"));
    expect(coordinatesOf(cleanCoords(input))).toEqual([polygon("0 0, 4 0, 0 4").geometry.coordinates, []]);
  });

  test("changes the input only with mutate", () => {
    const input = line("0 0, 1 1, 2 2");
    expect(cleanCoords(input, { mutate: true })).toBe(input);
    expect(input).toEqual(line("0 0, 2 2"));
  });
});

describe("clip", () => {
  test("agrees with Turf's bboxClip on a box", () => {
    const property = fc.property(anyRandom, (random) => {
      const input = eastward(random);
      const theirs = real.flatten(real.bboxClip(input, [12.5, 50.1, 19.5, 51]));
      expect(sorted(clip(input, box(12.5, 50.1, 19.5, 51)))).toEqual(sorted(theirs));
    });
    fc.assert(property, { numRuns: 50 });
  });

  test("gives each stretch the properties of its line, on either side", () => {
    const [input, area] = [collect(line("9 9, 8 8"), road), collect(box(1, -1, 2, 1), box(2, -1, 3, 1))];
    expect(clip(input, area)).toEqual(collect(having({ name: "road" }, line("1 0, 3 0"))));
    expect(coordinatesOf(clip(road, area, { keep: "outside" }))).toEqual(["0 0, 1 0", "3 0, 4 0, 4 4"].map(path));
    expect(() => clip(area, area)).toThrow(expect.objectContaining({ place: { operand: 0, feature: 0 } }));
  });
});
