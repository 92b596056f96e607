import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { geos, geosArea, geosInvalidity, geosNumber, geosResult, withGeos } from "../../../testing/geos.js";
import { anyRandom } from "../../../testing/polygons.js";
import { area, buffer, offset, xor } from "../src/index.js";
import {
  asLines,
  counties,
  expectNear,
  geosLength,
  gridLines,
  gridPoint,
  lines,
  pathOf,
  points,
  polygon,
  ringsOf,
} from "./linework-support.js";

const asLine = (coordinates) => ({ type: "LineString", coordinates });
const ROUND = 1;
const JOINS = { round: ROUND, mitre: 2, bevel: 3 };

function geosSide(line, distance, join = "round") {
  const style = geos.GEOSBufferParams_create();
  geos.GEOSBufferParams_setSingleSided(style, 1);
  geos.GEOSBufferParams_setJoinStyle(style, JOINS[join]);
  const result = geosResult([line], (pointer) => geos.GEOSBufferWithParams(pointer, style, distance));
  geos.GEOSBufferParams_destroy(style);
  return result;
}

const geosOffset = (line, distance) =>
  geosResult([line], (pointer) => geos.GEOSOffsetCurve(pointer, distance, 8, ROUND, 5));

/** A line on a grid that heads east and never turns by more than a right angle. GEOS is sure only on such lines. */
const eastward = fc.array(gridPoint, { minLength: 1, maxLength: 30 }).map((steps) =>
  asLine(
    pathOf(
      [0, 0],
      steps.map(([x, y]) => [4 + x, y - 4]),
    ),
  ),
);

/** Half the outline of each county of West Virginia, which follow rivers and ridges. */
const borders = counties("54").map((county) => {
  const [ring] = ringsOf(county);
  return asLine(ring.slice(0, 1 + (ring.length >> 1)));
});

const wandering = anyRandom.map((random) => {
  let [x, y, heading] = [500, -300, 0];
  const step = () => {
    heading += 3 * (random() - 0.5);
    x += random() * Math.cos(heading);
    y += random() * Math.sin(heading);
    return [x, y];
  };
  return asLine(Array.from({ length: 80 }, step));
});

describe("offset", () => {
  test("is on the left for a positive distance, and runs the same way", () => {
    const bend = lines("0 0, 4 0, 4 0, 4 4");
    expect(offset(bend, 1)).toEqual(lines("0 1, 3 1, 3 4"));
    expect(offset(bend, -1, { join: "mitre" })).toEqual(lines("0 -1, 5 -1, 5 4"));
    expect(offset(bend, -1, { join: "bevel" })).toEqual(lines("0 -1, 4 -1, 5 0, 5 4"));
    for (const tiny of [0, 1e-300]) expect(offset(bend, tiny)).toEqual(lines("0 0, 4 0, 4 4"));
    expect(offset(lines("1 1, 1 1"), 1)).toEqual(lines());
  });

  test("of a closed line is closed, or nothing where there is no room", () => {
    const square = lines("0 0, 4 0, 4 4, 0 4, 0 0");
    expect(geosLength(offset(square, 1))).toBe(8);
    const [outer, ...others] = offset(square, -1, { join: "mitre" }).coordinates;
    expect([outer[0], geosLength(asLine(outer)), others]).toEqual([outer.at(-1), 24, []]);
    expect(offset(square, 2.5)).toEqual(lines());
  });

  test("passes a narrow inlet by, and gives a wide bay behind it a line of its own", () => {
    const coast = lines("-9 0, -0.5 0, -0.5 -2, -4 -2, -4 -9, 4 -9, 4 -2, 0.5 -2, 0.5 0, 9 0");
    expect(
      offset(coast, 1)
        .coordinates.map((line) => String(line[0]) === String(line.at(-1)))
        .sort(),
    ).toEqual([false, true]);
  });

  test("agrees with GEOS on integer grids", () => {
    const property = fc.property(eastward, fc.constantFrom(-1.5, 0.5, 2), (line, distance) => {
      const result = offset(line, distance);
      expect(result.coordinates).toHaveLength(1);
      expectNear(result, geosOffset(line, distance), 0.02 * Math.abs(distance));
    });
    fc.assert(property);
  });

  test("is as long as that of GEOS on real borders", () => {
    for (const line of borders) {
      for (const distance of [0.003, -0.01]) {
        expect(geosLength(offset(line, distance)) / geosLength(geosOffset(line, distance))).toBeCloseTo(1, 1);
      }
    }
  });

  test("keeps its distance and has no loops, however the line is tangled", () => {
    const line = fc.oneof(
      wandering,
      gridLines.map(({ coordinates }) => asLine(coordinates.flat())),
    );
    const property = fc.property(line, fc.constantFrom(-3, -0.3, 0.1, 1), (input, distance) => {
      const result = offset(input, distance);
      fc.pre(result.coordinates.length > 0);
      for (const part of result.coordinates) expect(withGeos([asLine(part)], geos.GEOSisSimple)).toBe(1);
      expect(geosNumber([result, input], geos.GEOSDistance) / Math.abs(distance)).toBeGreaterThan(0.985);
      const reach = geosResult([input], (pointer) => geos.GEOSBuffer(pointer, 1.03 * Math.abs(distance), 8));
      expect(withGeos([reach, result], geos.GEOSCovers)).toBe(1);
    });
    fc.assert(property, { numRuns: 200 });
  });

  test("refuses areas, and options that would have no effect", () => {
    expect(() => offset(polygon("0 0, 1 0, 1 1"), 1)).toThrow(/Expected lines to offset, found polygons/);
    for (const options of [{ side: "left" }, { units: "meters" }, { grid: 1 }, { cap: "round" }]) {
      expect(() => offset(lines("0 0, 1 0"), 1, options)).toThrow(
        expect.objectContaining({ code: "INVALID_ARGUMENT" }),
      );
    }
  });
});

describe("a buffer on one side", () => {
  const differenceFromGeos = (line, distance, join) => {
    const result = buffer(line, Math.abs(distance), { side: distance > 0 ? "left" : "right", join });
    expect(geosInvalidity(result)).toBe("");
    return area(xor(result, geosSide(line, distance, join))) / geosArea(result);
  };

  test("lies between the line and its offset", () => {
    const bend = lines("0 0, 4 0, 4 4");
    expect(area(xor(buffer(bend, 1, { side: "left" }), polygon("0 0, 4 0, 4 4, 3 4, 3 1, 0 1")))).toBe(0);
    expect(area(buffer(bend, 1, { side: "right", join: "mitre" }))).toBe(9);
    expect(area(buffer(lines("0 0, 4 0, 4 4, 0 4, 0 0"), 1, { side: "right", join: "mitre" }))).toBe(20);
    expect(buffer(bend, 0, { side: "left" }).coordinates).toEqual([]);
  });

  test("does not reach over the line in a sharp bend, or out of a small ring", () => {
    expect(area(buffer(lines("0 0, 4 0, 4 4, 0 4, 0 0"), 9, { side: "left" }))).toBe(16);
    const wedge = buffer(lines("0 0, 10 0, 0 1"), 0.5, { side: "left" });
    expect(area(xor(wedge, polygon("0 0, 10 0, 0 1")))).toBeLessThan(0.02);
  });

  test("agrees with GEOS on integer grids", () => {
    const style = [fc.constantFrom(-1.5, 0.5, 2), fc.constantFrom(...Object.keys(JOINS))];
    const property = fc.property(eastward, ...style, (line, distance, join) => {
      expect(differenceFromGeos(line, distance, join)).toBeLessThan(0.002);
    });
    fc.assert(property, { numRuns: 150 });
  });

  test("agrees with GEOS on real borders", () => {
    for (const line of borders) {
      for (const distance of [0.002, -0.002]) expect(differenceFromGeos(line, distance)).toBeLessThan(0.01);
    }
  });

  test("is valid and within the whole buffer, for any lines", () => {
    const property = fc.property(fc.oneof(wandering, gridLines), fc.constantFrom(0.3, 2), (input, distance) => {
      const whole = geosResult([input], (pointer) => geos.GEOSBuffer(pointer, 1.03 * distance, 8));
      for (const side of ["left", "right"]) {
        const half = buffer(input, distance, { side });
        expect(geosInvalidity(half)).toBe("");
        expect(withGeos([whole, half], geos.GEOSCovers)).toBe(1);
      }
    });
    fc.assert(property, { numRuns: 60 });
  });

  test.each([
    [points("0 0"), 1, { side: "left" }, /Expected lines for a buffer on one side/],
    [asLines([]), -1, { side: "left" }, /distance must be 0 or more/],
    [asLines([]), 1, { side: "up" }, /side must be "left" or "right"/],
    [asLines([]), 1, { side: "left", cap: "round" }, /cap must be "flat"/],
  ])("refuses what it cannot do (%#)", (input, distance, options, words) => {
    expect(() => buffer(input, distance, options)).toThrow(words);
  });
});
