import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { coverageFault } from "../../../testing/coverage.js";
import { geos, geosArea, geosInvalidity, geosResult, withGeos } from "../../../testing/geos.js";
import { anyPair, anyRandom, multi } from "../../../testing/polygons.js";
import * as ours from "../src/index.js";
import {
  asLines,
  collection,
  counties,
  edgesOf,
  expectNear,
  geosLength,
  gridLines,
  gridPoint,
  lines,
  partsOf,
  pathOf,
  points,
  polygon,
  ringsOf,
} from "./linework-support.js";

const { fullIntersection, intersections, mergeLines, node, polygonize, snap, splitLines } = ours;

const geosNode = (input) => geosResult([input], geos.GEOSNode);
const refusal = (code, place = {}) => expect.objectContaining({ code, place });

function geosFaces(noded) {
  const faces = geosResult([noded], (pointer) => {
    const list = geos.Module._malloc(4);
    geos.Module.setValue(list, pointer, "i32");
    const result = geos.GEOSPolygonize(list, 1);
    geos.Module._free(list);
    return result;
  });
  return faces.geometries;
}

/** GEOS's answer, or nothing where its noder does not converge. */
function attempt(work) {
  try {
    return work();
  } catch (error) {
    if (!/noding failed|TopologyException/i.test(error.message)) throw error;
    fc.pre(false);
  }
}

/** The counties of Colorado, and the same moved a little, so that borders run together, meet and cross. */
const colorado = counties("08").flatMap(ringsOf);
const doubled = asLines([...colorado, ...colorado.map((ring) => ring.map(([x, y]) => [x + 0.123, y + 0.077]))]);

/** Lines that all but pass through one point, and the rings of nearly degenerate areas. */
const hardLines = fc.oneof(
  anyRandom.map((random) =>
    asLines(
      Array.from({ length: 12 }, () => {
        const [dx, dy] = [random() - 0.5, (random() - 0.5) * 10 ** (-15 * random())];
        return [
          [0.3 - dx, 0.7 - dy],
          [0.3 + dx / 3, 0.7 + dy / 3],
        ];
      }),
    ),
  ),
  anyPair.map((pair) => asLines(pair.flat(2))),
);

describe("node", () => {
  test("keeps the order, the direction and the ends of the lines, and gives a shared stretch once", () => {
    expect(node(lines("4 0, 0 0", "1 -1, 1 1, 2 1", "2 1, 3 1", "3 0, 5 0", "7 7, 7 7"))).toEqual(
      lines("4 0, 3 0", "3 0, 1 0", "1 0, 0 0", "1 -1, 1 0", "1 0, 1 1, 2 1", "2 1, 3 1", "4 0, 5 0"),
    );
    expect(node(polygon("1 1, 0 1, 0 0"))).toEqual(lines("1 1, 0 1, 0 0, 1 1"));
    expect(node(null)).toEqual(lines());
  });

  test("has the edges of GEOS on integer grids", () => {
    const property = fc.property(gridLines, (input) => {
      const theirs = partsOf(
        attempt(() => geosNode(input)),
        "LineString",
      );
      expect(edgesOf(node(input).coordinates)).toEqual(edgesOf(theirs));
    });
    fc.assert(property, { numRuns: 150 });
  });

  test("has the edges of GEOS on real counties", () => {
    expect(edgesOf(node(doubled).coordinates, 7)).toEqual(edgesOf(geosNode(doubled).coordinates, 7));
  });

  test("is noded after rounding, also on a grid", () => {
    const property = fc.property(hardLines, fc.constantFrom(undefined, 0.01), (input, grid) => {
      const result = node(input, { grid });
      // GEOS takes a closed line to have no ends at which others may touch it.
      const open = result.coordinates.flatMap((line) => line.slice(1).map((end, i) => [line[i], end]));
      expect(withGeos([asLines(open)], geos.GEOSisSimple)).toBe(1);
      const inner = result.coordinates.flatMap((line) => line.slice(1, -1).map(String));
      const ends = new Set(result.coordinates.flatMap((line) => [line[0], line.at(-1)].map(String)));
      expect(new Set([...inner, ...ends]).size).toBe(inner.length + ends.size);
    });
    fc.assert(property, { numRuns: 150 });
  });

  test("refuses points, too many crossings and an idle option", () => {
    const features = [lines("0 0, 1 1"), points("0 0")].map((geometry) => ({ type: "Feature", geometry }));
    expect(() => node({ type: "FeatureCollection", features })).toThrow(refusal("WRONG_TYPE", { feature: 1 }));
    expect(() => node(doubled, { maxCrossings: 5 })).toThrow(refusal("LIMIT_EXCEEDED"));
    expect(() => node(doubled, { fillRule: "evenodd" })).toThrow(refusal("INVALID_ARGUMENT"));
  });
});

describe("mergeLines", () => {
  test("joins where just two ends meet, in the direction of most", () => {
    expect(mergeLines(lines("1 0, 0 0", "1 0, 2 0", "2 0, 3 0", "3 0, 4 1", "3 0, 4 -1"))).toEqual(
      lines("0 0, 1 0, 2 0, 3 0", "3 0, 4 1", "3 0, 4 -1"),
    );
    expect(mergeLines(lines("0 0, 1 0", "0 0, 1 1", "1 0, 1 1"))).toEqual(lines("0 0, 1 0, 1 1, 0 0"));
  });

  test("joins what GEOS joins", () => {
    const sets = ({ coordinates }) => coordinates.map((line) => String(edgesOf([line]))).sort();
    const property = fc.property(gridLines, ({ coordinates }) => {
      const input = asLines(coordinates.flatMap((line) => line.slice(1).map((end, i) => [line[i], end])));
      const theirs = asLines(partsOf(geosResult([input], geos.GEOSLineMerge), "LineString"));
      expect(sets(mergeLines(input))).toEqual(sets(theirs));
    });
    fc.assert(property, { numRuns: 200 });
  });
});

describe("polygonize", () => {
  const summary = (faces) =>
    faces
      .map((face) => [Number(geosArea(face).toFixed(8)), face.coordinates.length])
      .filter(([area]) => area > 0)
      .sort();

  test("gives holes as faces too, and leaves out loose ends and bridges", () => {
    const frame = lines("-1 0, 7 0", "6 -1, 6 7", "7 6, -1 6", "0 7, 0 -1", "2 2, 3 2, 3 3, 2 3, 2 2", "0 0, 2 2");
    expect(polygonize(frame)).toEqual([
      polygon("0 0, 6 0, 6 6, 0 6", "2 2, 2 3, 3 3, 3 2"),
      polygon("2 2, 3 2, 3 3, 2 3"),
    ]);
    expect(polygonize(lines("0 0, 1 1"))).toEqual([]);
    expect(polygonize(null)).toEqual([]);
  });

  test("closes near misses with a tolerance", () => {
    const drawn = lines("0 0, 4 0, 4 4, 0 4, 0 0.001", "2 0.001, 2 3.999");
    expect(polygonize(drawn)).toEqual([]);
    expect(polygonize(drawn, { tolerance: 0.01 }).map((face) => Math.round(ours.area(face)))).toEqual([8, 8]);
  });

  test("has the faces of GEOS on integer grids", () => {
    const property = fc.property(gridLines, (input) => {
      expect(summary(polygonize(input))).toEqual(summary(geosFaces(attempt(() => geosNode(input)))));
    });
    fc.assert(property, { numRuns: 150 });
  });

  test("has the faces of GEOS on real counties", () => {
    expect(summary(polygonize(doubled))).toEqual(summary(geosFaces(geosNode(doubled))));
  });

  test("gives a coverage for any lines, also on a grid", () => {
    const property = fc.property(hardLines, fc.constantFrom(undefined, 0.01), (input, grid) => {
      expect(coverageFault(polygonize(input, { grid }).map((face) => [face.coordinates]))).toBe("");
    });
    fc.assert(property, { numRuns: 150 });
  });
});

describe("splitLines", () => {
  test.each([
    ["points", points("3 0, 1 0, 1 0, 4 0, 0 0, 2 1"), ["0 0, 1 0", "1 0, 3 0", "3 0, 4 0", "4 0, 4 4"]],
    ["a crossing and a touch", lines("1 1, 1 -1", "5 2, 4 2"), ["0 0, 1 0", "1 0, 4 0, 4 2", "4 2, 4 4"]],
    ["the ends of a shared stretch", lines("2 0, 3 0, 4 0, 4 1"), ["0 0, 2 0", "2 0, 4 0, 4 1", "4 1, 4 4"]],
    ["the rings of an area", polygon("3 -1, 5 -1, 5 1, 3 1"), ["0 0, 3 0", "3 0, 4 0, 4 1", "4 1, 4 4"]],
    ["nothing", null, ["0 0, 4 0, 4 4"]],
  ])("cuts at %s", (_, cutter, parts) => {
    expect(splitLines(lines("0 0, 4 0, 4 4"), cutter)).toEqual(lines(...parts));
  });

  test("does not cut a line where it meets itself or another", () => {
    const input = lines("0 0, 2 2, 2 0, 0 2", "0 0, 2 2");
    expect(splitLines(input, lines("9 9, 8 8"))).toEqual(input);
  });

  test("cuts at a point, or the end of a line, that is on the line within rounding", () => {
    const property = fc.property(anyRandom, (random) => {
      const [a, b] = [0, 1].map(() => [-105 + random(), 39 + random()]);
      const share = 0.01 + 0.98 * random();
      const on = a.map((value, axis) => value + share * (b[axis] - value));
      const line = asLines([[a, b]]);
      expect(splitLines(line, { type: "Point", coordinates: on }).coordinates).toEqual([
        [a, on],
        [on, b],
      ]);
      expect(splitLines(line, asLines([[[-100, 45], on]])).coordinates).toEqual([
        [a, on],
        [on, b],
      ]);
    });
    fc.assert(property, { numRuns: 200 });
  });

  test("cuts at a point further off only with a tolerance", () => {
    expect(splitLines(lines("0 0, 4 0"), points("1 0.001"))).toEqual(lines("0 0, 4 0"));
    expect(splitLines(lines("0 0, 4 0"), points("1 0.001"), { tolerance: 0.01 })).toEqual(
      lines("0 0, 1 0.001", "1 0.001, 4 0"),
    );
  });

  test("keeps the whole length, and leaves no crossing inside a part", () => {
    const property = fc.property(gridLines, gridLines, (input, cutter) => {
      const parts = splitLines(input, cutter);
      expect(geosLength(parts)).toBeCloseTo(geosLength(input), 9);
      const ends = parts.coordinates.flatMap((line) => [line[0], line.at(-1)]);
      for (const [x, y] of partsOf(geosResult([input, cutter], geos.GEOSIntersection), "Point")) {
        expect(ends.some((end) => Math.hypot(end[0] - x, end[1] - y) < 1e-9)).toBe(true);
      }
    });
    fc.assert(property, { numRuns: 200 });
  });

  test("refuses an area to cut", () => {
    expect(() => splitLines(polygon("0 0, 1 0, 1 1"), null)).toThrow(refusal("WRONG_TYPE", { operand: 0 }));
  });
});

describe("intersections", () => {
  test("gives lone points and stretches, which run as the first geometry does", () => {
    const { geometries } = intersections(lines("9 0, 0 0", "1 1, 1 3"), polygon("2 0, 4 0, 5 1, 6 0, 6 2, 0 2"));
    expect(geometries).toEqual([points("1 1, 1 2, 6 0"), lines("4 0, 2 0")]);
  });

  test("takes points, and passes over what is inside an area", () => {
    const { geometries } = intersections(points("1 1, 2 0, 2 0, 9 9"), polygon("0 0, 4 0, 0 4"));
    expect(geometries).toEqual([points("2 0"), lines()]);
  });

  test("does not visit the crossings of a track with itself", () => {
    const track = Array.from({ length: 20_000 }, (_, i) => {
      const radius = 100 + Math.sin(i * i);
      return [radius * Math.cos(i / 10), radius * Math.sin(i / 10)];
    });
    const laps = Math.floor(19_999 / 10 / (2 * Math.PI) - 1 / 8) + 1;
    const [found] = intersections(asLines([track]), lines("0 0, 200 200"), { maxCrossings: 100_000 }).geometries;
    expect(found.coordinates).toHaveLength(laps);
  });
});

describe("fullIntersection", () => {
  function expectAsGeos(a, b) {
    const [result, theirs] = [fullIntersection(a, b), attempt(() => geosResult([a, b], geos.GEOSIntersection))];
    expect(geosInvalidity(result)).toBe("");
    expect(geosArea(result)).toBeCloseTo(geosArea(theirs), 9);
    for (const kind of ["Point", "LineString"]) {
      const [mine, other] = [result, theirs].map((all) => ({ type: `Multi${kind}`, coordinates: partsOf(all, kind) }));
      expect(geosLength(mine)).toBeCloseTo(geosLength(other), 9);
      if (kind === "Point") expect(mine.coordinates.length).toBe(other.coordinates.length);
      if (mine.coordinates.length > 0) expectNear(mine, other, 1e-9);
    }
  }

  test("gives the area, the lines and the points of areas that overlap and touch", () => {
    const other = multi(
      [polygon("3 3, 5 3, 5 5, 3 5"), polygon("1 0, 1 -1, 2 -1, 2 0"), polygon("0 2, -1 3, -1 1")].map(
        ({ coordinates }) => coordinates,
      ),
    );
    expect(fullIntersection(polygon("0 0, 4 0, 4 4, 0 4"), other)).toEqual(
      collection([
        { type: "Point", coordinates: [0, 2] },
        { type: "LineString", coordinates: lines("1 0, 2 0").coordinates[0] },
        polygon("3 3, 4 3, 4 4, 3 4"),
      ]),
    );
    expect(fullIntersection(points("9 9"), other)).toEqual(collection([]));
  });

  test("gives each place once for collections, and follows the fill rule", () => {
    const mixed = collection([points("1 0, 5 5"), lines("0 0, 2 0", "6 6, 6 6")]);
    expect(fullIntersection(mixed, mixed).geometries.map(({ coordinates }) => coordinates)).toEqual([
      points("5 5, 6 6").coordinates,
      lines("0 0, 2 0").coordinates[0],
    ]);
    const twice = polygon("0 0, 4 0, 0 4, 0 0, 4 0, 0 4");
    const inner = collection([points("1 1"), lines("1 2, 2 1")]);
    expect(fullIntersection(twice, inner).geometries).toHaveLength(2);
    expect(fullIntersection(twice, inner, { fillRule: "evenodd" })).toEqual(collection([]));
  });

  test("agrees with GEOS on integer grids", () => {
    // Level and upright edges and diagonals cross at halves, so GEOS rounds nothing and is right in every dimension.
    const HEADINGS = [
      [1, 0],
      [1, 1],
      [0, 1],
      [-1, 1],
      [-1, 0],
      [-1, -1],
      [0, -1],
      [1, -1],
    ];
    const step = fc.tuple(fc.constantFrom(...HEADINGS), fc.integer({ min: 1, max: 4 }));
    const walk = fc.tuple(gridPoint, fc.array(step, { minLength: 1, maxLength: 5 })).map(([start, steps]) =>
      pathOf(
        start,
        steps.map(([[u, v], size]) => [size * u, size * v]),
      ),
    );
    const triangle = fc.tuple(gridPoint, step).map(([[x, y], [[u, v], size]]) => {
      const corners = [
        [x, y],
        [x + size * u, y + size * v],
        [x - size * v, y + size * u],
        [x, y],
      ];
      return { type: "Polygon", coordinates: [corners] };
    });
    const anyGeometry = fc.oneof(
      fc.array(gridPoint, { minLength: 1, maxLength: 9 }).map((coordinates) => ({ type: "MultiPoint", coordinates })),
      fc.array(walk, { minLength: 1, maxLength: 4 }).map(asLines),
      {
        weight: 2,
        arbitrary: fc
          .array(triangle, { minLength: 2, maxLength: 7 })
          .map((parts) => geosResult([collection(parts)], geos.GEOSUnaryUnion)),
      },
    );
    fc.assert(fc.property(anyGeometry, anyGeometry, expectAsGeos), { numRuns: 300 });
  });

  test("agrees with GEOS on real counties", () => {
    const areas = counties("49").filter((county) => geosInvalidity(county) === "");
    const road = lines("-114.2 37.1, -111.9 40.7, -109 38.5");
    for (const [i, a] of areas.entries()) for (const b of [road, ...areas.slice(i)]) expectAsGeos(a, b);
  });

  test("is empty just when the two are disjoint, for invalid and nearly degenerate areas too", () => {
    const property = fc.property(anyPair, (pair) => {
      const [a, b] = pair.map(multi);
      expect(fullIntersection(a, b).geometries?.length === 0).toBe(ours.disjoint(a, b));
    });
    fc.assert(property, { numRuns: 150 });
  });
});

describe("snap", () => {
  test("moves vertices to vertices and else to edges, and leads edges through vertices", () => {
    const border = lines("0 0, 2 0.05, 4 0, 8 0");
    expect(snap(lines("0.05 0.05, 3.95 0, 6 0.05, 6 3"), border, 0.1).coordinates).toEqual(
      lines("0 0, 2 0.05, 4 0, 6 0, 6 3").coordinates[0],
    );
    expect(snap(points("4.06 0.01, 5 5"), border, 0.1)).toEqual(points("4 0, 5 5"));
  });

  test("leaves alone what is near only itself", () => {
    const fine = lines("0 5, 0.01 5, 0.01 5.01, 1 5", "0 5.02, 1 5.02");
    expect(snap(fine, points("0 0"), 0.1)).toEqual(fine);
  });

  test("restores the border of a county that was shaken", () => {
    const [county] = counties("08");
    const shaken = {
      ...county,
      coordinates: county.coordinates.map((ring) => ring.map(([x, y]) => [x + 1e-5 * Math.sin(1e4 * y), y + 1e-5])),
    };
    expect(withGeos([snap(shaken, county, 1e-4), county], geos.GEOSEquals)).toBe(1);
  });

  test("gives valid areas", () => {
    const property = fc.property(anyPair, fc.constantFrom(0, 0.3, 1.5), ([a, b], tolerance) => {
      expect(geosInvalidity(snap(multi(a), multi(b), tolerance))).toBe("");
    });
    fc.assert(property);
  });

  test.each([undefined, -1, Number.NaN, "1"])("refuses a tolerance of %s", (tolerance) => {
    expect(() => snap(null, null, tolerance)).toThrow(refusal("INVALID_ARGUMENT"));
  });
});
