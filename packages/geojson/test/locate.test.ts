import { indexPolygons, locate, prepare } from "@ringwork/geojson";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { atlas } from "../../../testing/atlas.js";
import { geos, geosInvalidity, withGeos } from "../../../testing/geos.js";
import { relateByDefinition } from "./relate-oracle.js";
import { box, collection, EFFORT, features, line, onGrid, point, polygon, ring } from "./topology-support.js";

const LOCATIONS = ["interior", "boundary", "exterior"];
const locateByDefinition = (geometry, x, y) => LOCATIONS[relateByDefinition(point(x, y), geometry).indexOf("0")];

describe("locate", () => {
  it("follows the definition on any input, plain and prepared", () => {
    const { anything, position } = onGrid(4);
    const property = fc.property(anything, position, (geometry, [x, y]) => {
      const expected = locateByDefinition(geometry, x, y);
      expect([locate(geometry, x, y), prepare(geometry).locate(x, y)]).toEqual([expected, expected]);
    });
    fc.assert(property, { numRuns: 400 * EFFORT });
  });

  it("is the same prepared, all over long scribbles", () => {
    const grid = Array.from({ length: 13 * 13 }, (_, i) => [(i % 13) / 2, Math.floor(i / 13) / 2]);
    const property = fc.property(onGrid(6).scribble, (geometry) => {
      const prepared = prepare(geometry);
      expect(grid.map(([x, y]) => prepared.locate(x, y))).toEqual(grid.map(([x, y]) => locate(geometry, x, y)));
    });
    fc.assert(property, { numRuns: 20 * EFFORT });
  });

  it("follows the region rule", () => {
    const twice = polygon([...box(0, 0, 4, 4), ...box(0, 0, 4, 4)]);
    expect([locate(twice, 2, 2), locate(twice, 0, 2)]).toEqual(["interior", "boundary"]);
    const pair = collection(polygon(box(0, 0, 2, 2)), polygon(box(2, 0, 4, 2)));
    expect([locate(pair, 2, 1), locate(pair, 2, 2)]).toEqual(["interior", "boundary"]);
    expect(locate(polygon(box(0, 0, 9, 9), box(1, 1, 5, 5), box(3, 3, 7, 7)), 4, 4)).toBe("exterior");
    expect(locate(polygon([], box(0, 0, 2, 2)), 1, 1)).toBe("exterior");
  });

  it("refuses a point that is no number", () => {
    const square = polygon(box(0, 0, 1, 1));
    const refusal = expect.objectContaining({ code: "INVALID_COORDINATE" });
    expect(() => locate(square, Number.NaN, 0)).toThrow(refusal);
    expect(() => prepare(square).locate(0, undefined)).toThrow(refusal);
    expect(() => indexPolygons([]).covering("1", 0)).toThrow(refusal);
  });
});

describe("indexPolygons", () => {
  it("agrees with locating in each area", () => {
    const { anyArea, position } = onGrid(4);
    const property = fc.property(fc.array(anyArea), position, (areas, [x, y]) => {
      const where = (...wanted) => areas.flatMap((area, i) => (wanted.includes(locate(area, x, y)) ? [i] : []));
      const index = indexPolygons(areas);
      expect(index.covering(x, y)).toEqual(where("interior", "boundary"));
      expect(index.containing(x, y)).toEqual(where("interior"));
    });
    fc.assert(property, { numRuns: 200 * EFFORT });
  });

  it("agrees with GEOS on states, at their vertices and between them", () => {
    const all = atlas("us-atlas/states-10m", "states").features.map(({ geometry }) => geometry);
    const states = all.filter((state) => geosInvalidity(state) === "");
    const vertices = states
      .flatMap(({ coordinates }) => coordinates.flat(2))
      .filter(Array.isArray)
      .filter((_, i) => i % 20 === 0);
    const between = vertices.map(([x], i) => [x + 0.01, vertices[(7 * i) % vertices.length][1]]);
    const index = indexPolygons(features(...states));
    withGeos(states, (...pointers) => {
      const prepared = pointers.map((pointer) => geos.GEOSPrepare(pointer));
      expect(vertices.length).toBeGreaterThan(100);
      for (const [x, y] of [...vertices, ...between]) {
        const where = (test) => prepared.flatMap((state, i) => (test(state, x, y) === 1 ? [i] : []));
        expect(index.covering(x, y)).toEqual(where(geos.GEOSPreparedIntersectsXY));
        expect(index.containing(x, y)).toEqual(where(geos.GEOSPreparedContainsXY));
      }
      for (const state of prepared) geos.GEOSPreparedGeom_destroy(state);
    });
  });

  it("keeps the positions of empty features, and names one that is no area", () => {
    const triangle = polygon(ring(0, 0, 4, 0, 0, 4));
    expect(indexPolygons(features(null, polygon(), triangle)).containing(1, 1)).toEqual([2]);
    expect(() => indexPolygons(features(triangle, line(0, 0, 1, 1)))).toThrow(
      expect.objectContaining({ code: "WRONG_TYPE", place: { feature: 1 } }),
    );
    expect(() => indexPolygons(triangle)).toThrow(expect.objectContaining({ code: "INVALID_ARGUMENT" }));
  });
});
