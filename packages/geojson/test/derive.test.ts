import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { atlas } from "../../../testing/atlas.js";
import { geos, geosArea, geosInvalidity, geosNumber, geosResult, withGeos } from "../../../testing/geos.js";
import { anyArea, anyPair, anyRandom, multi, rectangle, ring } from "../../../testing/polygons.js";
import { placed, radial, repeat } from "../../../testing/shapes.js";
import {
  area,
  concaveHull,
  convexHull,
  covers,
  densify,
  equals,
  hausdorffDistance,
  makeValid,
  minkowskiSum,
  removeSlivers,
  xor,
} from "../src/index.js";

const points = (coordinates) => ({ type: "MultiPoint", coordinates });
const line = (...coordinates) => ({ type: "LineString", coordinates });
const polygon = (...coordinates) => ({ type: "Polygon", coordinates });
const together = (...geometries) => ({ type: "GeometryCollection", geometries });
const counties = atlas("us-atlas/counties-10m", "counties").features.map(({ geometry }) => makeValid(geometry));

const ordinate = fc.integer({ min: 0, max: 8 });
const positions = (minLength, maxLength) => fc.array(fc.tuple(ordinate, ordinate), { minLength, maxLength });
const anyGeometry = fc.oneof(
  positions(1, 30).map(points),
  positions(2, 8).map((path) => line(...path)),
  anyArea(ordinate)
    .filter((polygons) => polygons.length > 0)
    .map(multi),
);

describe("concaveHull", () => {
  test("is that of GEOS for points in general position", () => {
    fc.assert(
      fc.property(anyRandom, fc.constantFrom(0, 0.05, 0.3, 1), (random, ratio) => {
        const cloud = points(repeat(150, () => [random(), random() ** 2]));
        const expected = geosResult([cloud], (pointer) => geos.GEOSConcaveHull(pointer, ratio, 0));
        expect(equals(concaveHull(cloud, { ratio }), expected)).toBe(true);
      }),
      { numRuns: 30 },
    );
  });

  test("is one valid polygon that holds any input, lines that cross included", () => {
    const nearlyDegenerate = anyPair.map((pair) => pair.flat(2).map((path) => line(...path)));
    const members = fc.oneof(fc.array(anyGeometry, { maxLength: 3 }), nearlyDegenerate);
    fc.assert(
      fc.property(members, fc.constantFrom(0, 2), (geometries, maxEdge) => {
        const input = together(...geometries);
        const [hull, convex] = [concaveHull(input, { maxEdge }), convexHull(input)];
        if (convex.type === "Polygon") {
          expect([hull.type, hull.coordinates.length]).toEqual(["Polygon", 1]);
          expect(makeValid(hull).coordinates).toEqual([hull.coordinates]);
          for (const member of geometries) {
            const paths =
              member.type === "MultiPolygon" ? member.coordinates.flat().map((path) => line(...path)) : [member];
            for (const path of paths) expect(covers(hull, path)).toBe(true);
          }
        } else {
          expect(hull).toEqual(convex);
        }
      }),
      { numRuns: 400 },
    );
  });

  test("at its tightest is a county itself", () => {
    const simple = counties.filter(({ coordinates }, i) => i % 20 === 0 && coordinates.flat().length === 1);
    for (const county of simple) expect(equals(concaveHull(county, { maxEdge: 0 }), county)).toBe(true);
  });

  test("enters a bay only if its mouth is longer than maxEdge", () => {
    const bay = polygon(ring(0, 0, 4, 0, 4, 4, 2, 3, 0, 4));
    expect([4, 3.9].map((maxEdge) => area(concaveHull(bay, { maxEdge })))).toEqual([16, 14]);
  });

  test.each([[undefined], [{}], [{ maxEdge: 1, ratio: 1 }], [{ ratio: 2 }], [{ maxEdge: -1 }]])(
    "refuses %j",
    (options) => {
      expect(() => concaveHull(null, options)).toThrow(/maxEdge|ratio/);
    },
  );
});

describe("hausdorffDistance", () => {
  const expectAsGeos = (a, b) => {
    expect(hausdorffDistance(a, b)).toBeCloseTo(geosNumber([a, b], geos.GEOSHausdorffDistance), 11);
  };

  test("agrees with GEOS on integer grids", () => {
    fc.assert(fc.property(anyGeometry, anyGeometry, expectAsGeos), { numRuns: 300 });
  });

  test("agrees with GEOS on counties, and on many of them together", () => {
    const some = counties.filter(({ coordinates }, i) => i % 30 === 0 && coordinates.length > 0);
    for (let i = 1; i < some.length; i++) expectAsGeos(some[i - 1], some[i]);
    expectAsGeos(together(...some.slice(0, 50)), together(...some.slice(50)));
  });

  test("is discrete, and densify brings it to the true distance", () => {
    const [ends, between] = [
      points([
        [0, 0],
        [10, 0],
      ]),
      line([0, 0], [10, 0]),
    ];
    expect([hausdorffDistance(ends, between), hausdorffDistance(ends, densify(between, 1))]).toEqual([0, 5]);
  });

  test("has no answer for nothing, and names a faulty operand", () => {
    expect(hausdorffDistance(null, line([0, 0], [1, 1]))).toBeNull();
    expect(() => hausdorffDistance(null, line([0, NaN]))).toThrow(/operand 1/);
  });
});

describe("minkowskiSum", () => {
  const valid = anyGeometry.map((geometry) => (geometry.type === "MultiPolygon" ? makeValid(geometry) : geometry));
  const mirroredAt = ([x, y], { type, coordinates }) => {
    const mirror = (item) => (typeof item[0] === "number" ? [x - item[0], y - item[1]] : item.map(mirror));
    return { type, coordinates: coordinates.map(mirror) };
  };
  const meet = (a, b) => withGeos([a, b], geos.GEOSIntersects) === 1;

  test("holds a point just if the second operand, turned about and put there, meets the first", () => {
    fc.assert(
      fc.property(valid, valid, anyRandom, (a, b, random) => {
        const sum = minkowskiSum(a, b);
        expect(geosInvalidity(sum)).toBe("");
        for (const probe of repeat(15, () => [16 * random(), 16 * random()])) {
          expect(covers(sum, points([probe]))).toBe(meet(a, mirroredAt(probe, b)));
        }
      }),
      { numRuns: 150 },
    );
  });

  test("narrows a hole, and closes it once the other operand fills it", () => {
    const frame = polygon(rectangle(0, 0, 10, 10), rectangle(4, 4, 2, 2));
    const sums = [1, 2, 3].map((side) => minkowskiSum(frame, polygon(rectangle(0, 0, side, side))));
    expect(sums.map(area)).toEqual([120, 144, 169]);
    expect(area(minkowskiSum(frame, frame))).toBe(400);
  });

  test("with a fine polygon is the buffer of GEOS", () => {
    for (const county of counties.filter((_, i) => i % 300 === 0)) {
      const expected = geosResult([county], (pointer) => geos.GEOSBuffer(pointer, 0.05, 32));
      const sum = minkowskiSum(polygon(radial(0, 0, 128, () => 0.05)), county);
      expect(area(xor(sum, expected)) / geosArea(expected)).toBeLessThan(1e-3);
    }
  });

  test("has no cracks where slanting edges are parallel", () => {
    for (let angle = 0.1; angle < 3; angle += 0.1) {
      const corner = multi(placed([[ring(0, 0, 3, 0, 3, 1, 1, 1, 1, 3, 0, 3)]], angle, 1, 0.1, 7));
      for (const [other, expected] of [
        [corner, 24],
        [multi(placed([[rectangle(0, 0, 1, 1)]], angle)), 12],
      ]) {
        const sum = minkowskiSum(corner, other);
        expect(sum.coordinates.flat()).toHaveLength(1);
        expect(area(sum)).toBeCloseTo(expected, 10);
      }
    }
  });

  test("of nothing is nothing, takes a grid, and refuses to leave the range of coordinates", () => {
    const square = polygon(rectangle(0, 0, 1.1, 1.1));
    expect(minkowskiSum(square, null)).toEqual(multi([]));
    expect(area(minkowskiSum(square, square, { grid: 1 }))).toBe(4);
    expect(() => minkowskiSum(points([[1e100, 0]]), line([0, 0], [1e100, 1]))).toThrow(/1e100/);
  });
});

describe("densify", () => {
  test("cuts into the fewest equal pieces, keeps types, and closes no ring", () => {
    const input = together(
      line([0, 0, 7], [3, 0, 7], [3, 0], [3, 1]),
      points([[1, 2]]),
      polygon([
        [0, 0],
        [0, 1],
        [2, 1],
        [2, 0],
      ]),
      polygon(),
    );
    expect(densify(input, 1.4)).toEqual(
      together(
        line([0, 0], [1, 0], [2, 0], [3, 0], [3, 0], [3, 1]),
        points([[1, 2]]),
        polygon([
          [0, 0],
          [0, 1],
          [1, 1],
          [2, 1],
          [2, 0],
          [1, 0],
        ]),
        polygon(),
      ),
    );
  });

  test("agrees with GEOS on counties, and gives the same vertices in both directions", () => {
    for (const path of counties.filter((_, i) => i % 100 === 0).flatMap(({ coordinates }) => coordinates.flat())) {
      const { coordinates } = densify(line(...path), 0.01);
      const expected = geosResult([line(...path)], (pointer) => geos.GEOSDensify(pointer, 0.01));
      expect(coordinates).toHaveLength(expected.coordinates.length);
      expect(hausdorffDistance(points(coordinates), points(expected.coordinates))).toBeLessThan(1e-12);
      expect(densify(line(...path.toReversed()), 0.01).coordinates.reverse()).toEqual(coordinates);
    }
  });

  test("refuses a bad length, and one that would exhaust memory", () => {
    for (const length of [0, -1, NaN, "1", undefined]) expect(() => densify(null, length)).toThrow(/maxLength must/);
    expect(() => densify(line([0, 0], [1, 0]), 1e-300)).toThrow(/more than 10000000/);
  });
});

describe("removeSlivers", () => {
  const [strip, speck, slit] = [rectangle(20, 0, 0.1, 50), rectangle(30, 0, 1, 1), rectangle(1, 1, 8, 0.25)];
  const field = multi([[rectangle(0, 0, 10, 10), slit, rectangle(2, 4, 3, 3)], [strip], [speck]]);

  test.each([
    [{ minArea: 0 }, 95],
    [{ minArea: 1.5 }, 94],
    [{ minArea: 2.5 }, 96],
    [{ minWidth: 0.0999 }, 95],
    [{ minWidth: 0.1001 }, 90],
    [{ minWidth: 0.25 }, 90],
    [{ minWidth: 0.3 }, 92],
    [{ minWidth: 0.3, minArea: 1.5 }, 91],
    [{ minWidth: Infinity }, 0],
  ])("%j leaves an area of %d at any angle", (options, expected) => {
    for (const angle of [0, 0.6]) {
      expect(area(removeSlivers(multi(placed(field.coordinates, angle)), options))).toBeCloseTo(expected, 9);
    }
  });

  test("keeps a wide polygon with a long spike, and merges an island with its filled lake", () => {
    const spiked = polygon(ring(0, 0, 1, 0, 1, 0.5, 900, 0.5, 1, 0.500001, 1, 1, 0, 1));
    expect(removeSlivers(spiked, { minWidth: 0.9 })).toEqual(makeValid(spiked));
    const lake = multi([[rectangle(0, 0, 9, 9), rectangle(1, 1, 2, 2)], [rectangle(1.5, 1.5, 1, 1)]]);
    expect(removeSlivers(lake, { minArea: 5 })).toEqual(multi([[rectangle(0, 0, 9, 9)]]));
  });

  test("clears what rounding leaves between a county and its densified self", () => {
    const slivers = xor(counties[0], densify(counties[0], 0.01));
    expect(slivers.coordinates.length).toBeGreaterThan(10);
    expect(removeSlivers(slivers, { minWidth: 1e-9 })).toEqual(multi([]));
  });

  test.each([[undefined], [{}], [{ minArea: -1 }], [{ minWidth: "1" }]])("refuses %j", (options) => {
    expect(() => removeSlivers(field, options)).toThrow(/minArea|minWidth/);
  });

  test.each(Object.entries({ fillRule: "evenodd", grid: 1, tolerance: 1, keepZ: true }))(
    "refuses %s",
    (name, value) => {
      expect(() => removeSlivers(field, { minArea: 1, [name]: value })).toThrow(`${name} is not an option here`);
    },
  );
});
