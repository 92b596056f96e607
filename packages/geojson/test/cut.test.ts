import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { geos, geosInvalidity, geosNumber, geosResult, withGeos } from "../../../testing/geos.js";
import { anyArea, anyPair, multi, rectangle, ring } from "../../../testing/polygons.js";
import { area, clip, length, makeValid, split, unionAll } from "../src/index.js";

const path = (...xy) => ring(...xy).slice(0, -1);
const lines = (...coordinates) => ({ type: "MultiLineString", coordinates });
const square = multi([[rectangle(0, 0, 4, 4)]]);
const frame = multi([[rectangle(0, 0, 6, 6), rectangle(2, 2, 2, 2)]]);
const ordinate = fc.integer({ min: 0, max: 7 });
const anyGridArea = anyArea(ordinate).map((polygons) => makeValid(multi(polygons), { grid: 1 }));
const runs = { numRuns: Number(process.env.FC_RUNS ?? 300) };

describe("split", () => {
  test.each([
    ["a line across", square, [path(1, -1, 1, 5)], [4, 12]],
    ["a line from corner to corner", square, [path(0, 0, 4, 4)], [8, 8]],
    ["two lines that cross", square, [path(1, -1, 1, 5), path(-1, 1, 5, 1)], [1, 3, 3, 9]],
    ["a loose end", square, [path(-1, 2, 2, 2, 3, 3)], [16]],
    ["a line along the boundary", square, [path(0, -1, 0, 5)], [16]],
    ["a loop inside", square, [rectangle(1, 1, 2, 2)], [4, 12]],
    ["a line from the shell to a hole", frame, [path(-1, 3, 3, 3)], [32]],
    ["a line through a hole", frame, [path(-1, 3, 7, 3)], [16, 16]],
    ["a line beside a hole", frame, [path(1, -1, 1, 7)], [6, 26]],
    ["no line", frame, [], [32]],
  ])("%s", (_, input, paths, areas) => {
    const pieces = split(input, lines(...paths));
    expect(pieces.map(area).sort((a, b) => a - b)).toEqual(areas);
    for (const piece of pieces) expect(geosInvalidity(piece)).toBe("");
  });

  test("the pieces are valid and tile the area", () => {
    const property = fc.property(anyPair, ([polygons, cutters]) => {
      const pieces = split(multi(polygons), lines(...cutters.flat().map((points) => points.slice(1))));
      const whole = area(makeValid(multi(polygons)));
      expect(pieces.filter(geosInvalidity)).toEqual([]);
      expect(pieces.reduce((sum, piece) => sum + area(piece), 0)).toBeCloseTo(whole, 10);
      expect(area(unionAll(pieces))).toBeCloseTo(whole, 10);
    });
    fc.assert(property, runs);
  });

  test("an area is no cutter", () => {
    expect(() => split(square, frame)).toThrow(expect.objectContaining({ code: "WRONG_TYPE", place: { operand: 1 } }));
  });
});

describe("clip", () => {
  test("a line keeps its direction and its vertices", () => {
    const backwards = lines(path(7, 3, 5, 3, -1, 3));
    expect(clip(backwards, frame)).toEqual(lines(path(6, 3, 5, 3, 4, 3), path(2, 3, 0, 3)));
    expect(clip(backwards, frame, { keep: "outside" })).toEqual(
      lines(path(7, 3, 6, 3), path(4, 3, 2, 3), path(0, 3, -1, 3)),
    );
  });

  test("the boundary is inside, and a touch cuts nothing", () => {
    expect(clip(lines(path(-1, 0, 5, 0)), square)).toEqual(lines(path(0, 0, 4, 0)));
    const touching = lines(path(-1, 1, 0, 2, -1, 3));
    expect(clip(touching, square)).toEqual(lines());
    expect(clip(touching, square, { keep: "outside" })).toEqual(touching);
  });

  test("lines that cross themselves or repeat come through whole", () => {
    const tangle = lines(path(1, 1, 3, 3, 3, 1, 1, 3), path(1, 1, 3, 3));
    expect(clip(tangle, square)).toEqual(tangle);
  });

  test("a collection keeps its members", () => {
    const geometries = [{ type: "Point", coordinates: [9, 9] }, lines(path(2, 2, 2, 9))];
    expect(clip({ type: "GeometryCollection", geometries }, square).geometries).toEqual([
      { type: "MultiPoint", coordinates: [] },
      lines(path(2, 2, 2, 4)),
    ]);
  });

  test("lengths agree with GEOS", () => {
    const anyPath = fc.array(fc.tuple(ordinate, ordinate), { minLength: 2, maxLength: 6 });
    const property = fc.property(anyGridArea, anyPath, (mask, points) => {
      // GEOS merges stretches that repeat, so it gets one segment at a time.
      const inside = points.slice(1).reduce((sum, end, i) => {
        const part = geosResult([lines([points[i], end]), mask], geos.GEOSIntersection);
        return sum + geosNumber([part], geos.GEOSLength);
      }, 0);
      expect(length(clip(lines(points), mask))).toBeCloseTo(inside, 9);
      expect(length(clip(lines(points), mask, { keep: "outside" }))).toBeCloseTo(length(lines(points)) - inside, 9);
    });
    fc.assert(property, runs);
  });

  test("points agree with GEOS", () => {
    const property = fc.property(anyGridArea, fc.array(fc.tuple(ordinate, ordinate)), (mask, coordinates) => {
      const meets = (p) => withGeos([{ type: "Point", coordinates: p }, mask], geos.GEOSIntersects) === 1;
      const points = { type: "MultiPoint", coordinates };
      expect(clip(points, mask).coordinates).toEqual(coordinates.filter(meets));
      expect(clip(points, mask, { keep: "outside" }).coordinates).toEqual(coordinates.filter((p) => !meets(p)));
    });
    fc.assert(property, runs);
  });

  test("an area as the subject, or an unknown side, is refused", () => {
    expect(() => clip(square, frame)).toThrow(expect.objectContaining({ code: "WRONG_TYPE" }));
    expect(() => clip(lines(), frame, { keep: "in" })).toThrow(expect.objectContaining({ code: "INVALID_ARGUMENT" }));
  });
});

test("split and clip name the feature that is of the wrong kind", () => {
  const area = {
    type: "Polygon",
    coordinates: [
      [
        [0, 0],
        [4, 0],
        [0, 4],
      ],
    ],
  };
  const line = {
    type: "LineString",
    coordinates: [
      [-1, 1],
      [5, 1],
    ],
  };
  const collect = (...geometries) => ({
    type: "FeatureCollection",
    features: geometries.map((geometry) => ({ type: "Feature", properties: {}, geometry })),
  });
  const fault = (operand) => expect.objectContaining({ code: "WRONG_TYPE", place: { operand, feature: 1 } });
  expect(() => split(collect(area, line), line)).toThrow(fault(0));
  expect(() => split(area, collect(line, area))).toThrow(fault(1));
  expect(() => clip(collect(line, area), area)).toThrow(fault(0));
  expect(() => clip(line, collect(area, line))).toThrow(fault(1));
});
