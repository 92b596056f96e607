import { createRequire } from "node:module";
import * as core from "@ringwork/core";
import * as geojson from "@ringwork/geojson";
import * as turf from "@ringwork/turf";
import { describe, expect, test } from "vitest";
import { conformanceRows, hasConformance } from "../testing/conformance.js";
import { geos, geosArea, withGeos } from "../testing/geos.js";
import { rectangle } from "../testing/polygons.js";

const real = createRequire(new URL("../packages/turf/", import.meta.url))("@turf/turf");

const PACKAGES = { core: { ...core }, geojson: { ...geojson }, turf: { ...turf } };

/** A runner's track: laps of an ellipse, each fix off by up to 2 in x and in y. */
function laps() {
  let state = 1;
  const noise = () => {
    state = (state * 48271) % 2147483647;
    return (4 * state) / 2147483647 - 2;
  };
  return Array.from({ length: 200_000 }, (_, i) => [
    100 * Math.cos(0.04 * i) + noise(),
    50 * Math.sin(0.04 * i) + noise(),
  ]);
}

const geosSays = (predicate, a, b) => withGeos([a, b], geos[predicate]) === 1;

const asTurf = (call, args) => expect(call(...args)).toEqual(real.simplify(...args));

const pieces =
  (...areas) =>
  (call, args) =>
    expect(
      call(...args)
        .map(geosArea)
        .sort((a, b) => a - b),
    ).toEqual(areas.map((area) => expect.closeTo(area, 9)));

/** A check for each row. It gets the row's function, and its arguments unless the row has them in words. */
const CHECKS = {
  "retraced-line": asTurf,
  "crossing-line": asTurf,
  laps(simplify) {
    const track = { type: "LineString", coordinates: laps().map(([x, y]) => [10 + x / 7e4, 50 + y / 1.1e5]) };
    const { length } = simplify(track, { tolerance: 5e-5 }).coordinates;
    expect(length).toBeGreaterThan(12_000);
    expect(length).toBeLessThan(18_000);
  },
  "laps-inside"(contains) {
    const corner = (i) => [Math.cos, Math.sin].map((wave) => 300 * wave(((i % 64) * Math.PI) / 32));
    const field = { type: "Polygon", coordinates: [Array.from({ length: 65 }, (_, i) => corner(i))] };
    expect(contains(field, { type: "LineString", coordinates: laps() })).toBe(true);
  },
  "split-by-own-clip": pieces(2.4, 17.6),
  "split-snapped-end": pieces(1 / 6, 4 / 3),
  "geometry-getter"() {
    class TileFeature {
      type = "Feature";
      properties = { name: "lot" };
      get geometry() {
        return { type: "Polygon", coordinates: [rectangle(0, 0, 9, 9).reverse()] };
      }
    }
    for (const name of ["simplify", "rewind"]) {
      expect(PACKAGES.turf[name](new TileFeature())).toEqual(real[name](new TileFeature()));
    }
  },
  "mislabelled-multipolygon": (intersect, args) => expect(intersect(...args)).toEqual(real.intersect(...args)),
  "feature-in-collection": (booleanValid, args) => expect(booleanValid(...args)).toBe(false),
  "units-ignored": (buffer, args) => expect(() => buffer(...args)).toThrow(/units.*@ringwork\/turf/),
  "grid-ignored"(union, args) {
    const { geometry } = union(...args);
    expect(geometry.type).toBe("Polygon");
    expect(geosArea(geometry)).toBeCloseTo(2, 12);
  },
  "grid-decimals": (makeValid, args) => expect(makeValid(...args).coordinates).toEqual([args[0].coordinates]),
  "wide-box"(buffer, args) {
    const { geometry } = buffer(...args);
    expect(geometry.type).toBe("Polygon");
    expect(geosSays("GEOSContains", geometry, args[0])).toBe(true);
    expect(geosArea(geometry) / geosArea(args[0])).toBeCloseTo(1, 2);
  },
  "shared-offsets"(transform) {
    const coordinates = [[rectangle(0, 0, 2, 3)]];
    const input = core.polygonsFrom(coordinates);
    const result = transform(input, [1, 0, 5, 0, 1, 5]);
    const buffers = new Set([result.xy, result.ringOffsets, result.polygonOffsets].map(({ buffer }) => buffer));
    structuredClone(result, { transfer: [...buffers] });
    expect(core.coordinatesOf(input)).toEqual(coordinates);
  },
};

describe.skipIf(!hasConformance)("the faults that real use found", () => {
  test("have a row for each check", () => {
    const ids = conformanceRows("faults.jsonl").map(({ id }) => id);
    expect(ids).toEqual(expect.arrayContaining(Object.keys(CHECKS)));
  });

  for (const row of conformanceRows("faults.jsonl")) {
    test(`${row.id}: ${row.expect}`, () => {
      expect(Object.keys(CHECKS), "A new row needs a check").toContain(row.id);
      CHECKS[row.id](PACKAGES[row.package][row.fn], row.args);
    });
  }
});
