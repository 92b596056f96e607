import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { atlas } from "../../../testing/atlas.js";
import { conformanceRows, hasConformance } from "../../../testing/conformance.js";
import { geos, geosArea, geosInvalidity, geosNumber, geosResult, withGeos } from "../../../testing/geos.js";
import { anyArea, anyPair, multi, rectangle, ring } from "../../../testing/polygons.js";
import * as ours from "../src/index.js";

const runs = { numRuns: Number(process.env.FC_RUNS ?? 300) };
const point = (coordinates) => ({ type: "Point", coordinates });
const collection = (...geometries) => ({ type: "GeometryCollection", geometries });
const holds = (predicate, a, b) => withGeos([a, b], predicate) === 1;
const geosDistance = (a, b) => geosNumber([a, b], geos.GEOSDistance);
const expectNear = (found, wanted, error = 1e-9) =>
  expect(Math.hypot(found[0] - wanted[0], found[1] - wanted[1])).toBeLessThanOrEqual(error);

function anyGeometryOf(ordinate) {
  const positions = (minLength) => fc.array(fc.tuple(ordinate, ordinate), { minLength, maxLength: 12 });
  const simple = fc.oneof(
    positions(1).map((coordinates) => ({ type: "MultiPoint", coordinates })),
    fc
      .array(positions(2), { minLength: 1, maxLength: 3 })
      .map((coordinates) => ({ type: "MultiLineString", coordinates })),
    anyArea(ordinate)
      .map((polygons) => ours.makeValid(multi(polygons)))
      .filter((valid) => valid.coordinates.length > 0),
  );
  return fc.oneof(
    simple,
    simple,
    fc.tuple(simple, simple).map((two) => collection(...two)),
  );
}
const anyGeometry = fc.oneof(
  anyGeometryOf(fc.integer({ min: 0, max: 7 })),
  anyGeometryOf(fc.noBias(fc.nat()).map((n) => n / 2 ** 28)),
);

describe.skipIf(!hasConformance)("the JTS cases", () => {
  test.each(conformanceRows("jts/measure.jsonl"))("$id", ({ op, a, b, expect: wanted }) => {
    const { boundary, centroid, convexHull, distance } = ours;
    const found = { boundary, centroid, convexHull, distance }[op](a, b);
    if (op === "distance") expect(found).toBeCloseTo(wanted, 9);
    else if (op === "centroid") expectNear(found.coordinates, wanted.coordinates);
    else if (ours.bounds(wanted) === null) expect(found).toEqual(wanted);
    else expect(holds(geos.GEOSEquals, found, wanted)).toBe(true);
  });
});

describe("agreement with GEOS", () => {
  test("centroid", () => {
    const agrees = (g) => expectNear(ours.centroid(g).coordinates, geosResult([g], geos.GEOSGetCentroid).coordinates);
    fc.assert(
      fc.property(anyGeometry, (g) => void agrees(g)),
      runs,
    );
  });

  test("convex hull", () => {
    fc.assert(
      fc.property(anyGeometry, (g) => {
        const [found, wanted] = [ours.convexHull(g), geosResult([g], geos.GEOSConvexHull)];
        expect(found.type).toBe(wanted.type);
        expect(geosInvalidity(found)).toBe("");
        expect(geosNumber([found, wanted], geos.GEOSHausdorffDistance)).toBeLessThan(1e-12);
      }),
      runs,
    );
  });

  test("boundary", () => {
    fc.assert(
      fc.property(anyGeometry, (g) => {
        fc.pre(g.type === "MultiLineString" || g.type === "MultiPolygon");
        const parts = (found) => (found.type.startsWith("Multi") ? found.coordinates : [found.coordinates]);
        expect(parts(ours.boundary(g)).sort()).toEqual(parts(geosResult([g], geos.GEOSBoundary)).sort());
      }),
      runs,
    );
  });

  // GEOS's own rectangle collapses on some hulls with corners nearly in line, so every edge of its hull is tried instead.
  test("minimum rectangle", () => {
    fc.assert(
      fc.property(anyGeometry, (g) => {
        const hull = geosResult([g], geos.GEOSConvexHull);
        fc.pre(hull.type === "Polygon");
        const [corners] = hull.coordinates;
        const extent = (angle) => {
          const reaches = corners.map(([x, y]) => x * Math.cos(angle) + y * Math.sin(angle));
          return Math.max(...reaches) - Math.min(...reaches);
        };
        const angles = corners.slice(1).map(([x, y], i) => Math.atan2(y - corners[i][1], x - corners[i][0]));
        const found = ours.minimumRectangle(g);
        expect(geosInvalidity(found)).toBe("");
        expect(geosArea(found)).toBeCloseTo(Math.min(...angles.map((a) => extent(a) * extent(a + Math.PI / 2))), 10);
        for (const corner of corners) expect(geosDistance(found, point(corner))).toBeLessThan(1e-12);
      }),
      runs,
    );
  });

  test("minimum circle", () => {
    fc.assert(
      fc.property(anyGeometry, (g) => {
        const radius = geosNumber([g], (pointer, cell) => {
          const center = geos.Module._malloc(8);
          geos.GEOSGeom_destroy(geos.GEOSMinimumBoundingCircle(pointer, cell, center));
          geos.GEOSGeom_destroy(geos.Module.getValue(center, "i32"));
          geos.Module._free(center);
        });
        expect(ours.minimumCircle(g).radius).toBeCloseTo(radius, 9);
      }),
      runs,
    );
  });

  function expectClosest(a, b) {
    const wanted = geosDistance(a, b);
    const [p, q] = ours.closestPoints(a, b);
    expect(ours.distance(a, b)).toBeCloseTo(wanted, 11);
    expect(Math.hypot(p[0] - q[0], p[1] - q[1])).toBeCloseTo(wanted, 11);
    expect(geosDistance(a, point(p)) + geosDistance(b, point(q))).toBeLessThan(1e-11);
  }

  test("distance and closest points", () => {
    const shift = fc.integer({ min: -9, max: 9 });
    fc.assert(
      fc.property(anyGeometry, anyGeometry, shift, shift, (a, b, x, y) =>
        expectClosest(a, ours.transform(b, [1, 0, x, 0, 1, y])),
      ),
      runs,
    );
  });

  test("on real counties", () => {
    const counties = atlas("us-atlas/counties-10m", "counties")
      .features.map((feature) => ours.makeValid(feature))
      .filter((county) => county.coordinates.length > 0);
    for (let i = 0; i < counties.length; i += 8) {
      const county = counties[i];
      expectNear(ours.centroid(county).coordinates, geosResult([county], geos.GEOSGetCentroid).coordinates);
      expect(holds(geos.GEOSContains, county, ours.interiorPoint(county))).toBe(true);
      expectClosest(county, counties[(7 * i + 1) % counties.length]);
    }
  });
});

describe("interiorPoint", () => {
  test("is strictly inside any area, and on anything else", () => {
    fc.assert(
      fc.property(anyGeometry, (g) => {
        fc.pre(g.type !== "GeometryCollection" && (g.type !== "MultiPolygon" || geosArea(g) > 1e-9));
        const predicate = g.type === "MultiPolygon" ? geos.GEOSContains : geos.GEOSIntersects;
        expect(withGeos([g, ours.interiorPoint(g)], predicate) === 1 || ours.length(g) === 0).toBe(true);
      }),
      runs,
    );
  });

  test("is inside the region of invalid polygons", () => {
    fc.assert(
      fc.property(anyPair, ([polygons]) => {
        const region = ours.makeValid(multi(polygons));
        const [x0, y0, x1, y1] = ours.bounds(region) ?? [0, 0, 0, 0];
        fc.pre(geosArea(region) > 1e-9 * Math.max(-x0, -y0, x1, y1) ** 2);
        const [x, y] = ours.interiorPoint(multi(polygons)).coordinates;
        expect(ours.prepare(multi(polygons)).locate(x, y)).toBe("interior");
      }),
      runs,
    );
  });

  test("is strictly inside slivers a few doubles wide", () => {
    const share = fc.noBias(fc.nat()).map((n) => n / 2 ** 31 - 0.5);
    fc.assert(
      fc.property(share, share, fc.constantFrom(1, 1e6), fc.integer({ min: 2, max: 5 }), (dx, dy, far, steps) => {
        const [x, y, step] = [1.5 * far, 1.5 * far, 2 ** (Math.floor(Math.log2(1.5 * far)) - 52)];
        const [asideX, asideY] = Math.abs(dx) > Math.abs(dy) ? [0, steps * step] : [steps * step, 0];
        const sliver = multi([[ring(x, y, x + dx, y + dy, x + dx + asideX, y + dy + asideY)]]);
        expect(holds(geos.GEOSContains, sliver, ours.interiorPoint(sliver))).toBe(true);
      }),
      runs,
    );
  });
});

describe("on GeoJSON", () => {
  const roof = [
    [0, 0, 1, 5],
    [0, 4, 2, 6],
    [2, 4.1, 3, 7],
    [4, 4, 4, 8],
    [4, 0, 5, 9],
    [0, 0, 1, 5],
  ];
  const house = { type: "Feature", properties: {}, geometry: { type: "Polygon", coordinates: [roof] } };

  test("rewind, transform and simplify keep the type, Z and M", () => {
    const before = structuredClone(house);
    expect(ours.rewind(house)).toEqual({ type: "Polygon", coordinates: [roof.toReversed()] });
    expect(ours.rewind(house, { clockwise: true })).toEqual(house.geometry);
    expect(ours.rewind(house, { clockwise: true }).coordinates[0][0]).not.toBe(roof[0]);
    expect(ours.transform(house, [2, 0, 1, 0, 1, 0]).coordinates[0][2]).toEqual([5, 4.1, 3, 7]);
    expect(ours.simplify(multi([[roof]]), 0.5)).toEqual(multi([[roof.toSpliced(2, 1)]]));
    expect(house).toEqual(before);
  });

  test("collections keep their members, empty ones too", () => {
    const members = [
      point([]),
      point([1, 2, 3]),
      { type: "LineString", coordinates: [] },
      multi([[], [[]]]),
      { type: "MultiPoint", coordinates: [[], [4, 5, 6], [7, 8]] },
    ];
    const input = collection(...members, house.geometry);
    expect(ours.transform(input, [1, 0, 0, 0, 1, 0])).toEqual(input);
    expect(ours.rewind(input, { clockwise: true })).toEqual(input);
    expect(ours.simplify(input, 0.5)).toEqual(collection(...members, ours.simplify(house, 0.5)));
    expect(ours.simplify({ type: "FeatureCollection", features: [house] }, 0)).toEqual(collection(house.geometry));
  });

  test("empty input has empty answers", () => {
    for (const find of [ours.centroid, ours.interiorPoint, ours.minimumCircle]) expect(find(null)).toBeNull();
    for (const find of [ours.convexHull, ours.minimumRectangle]) expect(find(null)).toEqual(multi([]));
    expect(ours.closestPoints(null, house)).toBeNull();
    expect(ours.moments(null).m00).toBe(0);
  });

  test("errors name the cause and the place", () => {
    const features = { type: "FeatureCollection", features: [house, { ...house, geometry: point([1e99, 0]) }] };
    expect(() => ours.transform(features, [100, 0, 0, 0, 1, 0])).toThrow("past ±1e100 (at feature 1, vertex 0)");
    expect(() => ours.transform(features, [1, 0, 0, 1])).toThrow(/6 or 9 numbers, not 4$/);
    expect(() => ours.distance(house, point([0, Number.NaN]))).toThrow("(at operand 1, vertex 0)");
    expect(() => ours.simplify(house, -1)).toThrow("The tolerance must be");
    expect(() => ours.simplify(house, 1, false)).toThrow("The options must be");
    expect(() => ours.rewind(house, { clockwise: "yes" })).toThrow("clockwise must be true or false");
    expect(() => ours.moments(multi([[rectangle(0, 0, 1, 1)]]), [1])).toThrow("The origin must be");
  });
});

test("a polygon with holes but no shell is empty to distance and closestPoints", () => {
  const hollow = {
    type: "Polygon",
    coordinates: [
      [],
      [
        [0, 0],
        [1, 0],
        [0, 1],
      ],
    ],
  };
  expect(ours.distance(hollow, point([4, 5]))).toBe(0);
  expect(ours.closestPoints(point([4, 5]), hollow)).toBeNull();
  expect(ours.distance(collection(hollow, point([1, 1])), point([4, 5]))).toBe(5);
});
