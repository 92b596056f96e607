import { coordinatesOf, polygonsFrom } from "@ringwork/core";
import { cleanAreas } from "@ringwork/core/kit";
import * as turf from "@ringwork/turf";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { atlas } from "../../../testing/atlas.js";
import { coverageFault } from "../../../testing/coverage.js";
import { geosInvalidity } from "../../../testing/geos.js";
import { BINARY_OPERATIONS, wrongPoint } from "../../../testing/oracle.js";
import { anyPair, anyRandom, multi, rectangle, ring } from "../../../testing/polygons.js";
import { extent, randomFrom } from "../../../testing/shapes.js";
import * as geojson from "../src/index.js";

const { area, boundary, bounds, buffer, clip, closestPoints, split, union, unionAll } = geojson;
const polygon = (...rings) => ({ type: "Polygon", coordinates: rings });
const line = (...coordinates) => ({ type: "LineString", coordinates });
const point = (...coordinates) => ({ type: "Point", coordinates });
const near = { tolerance: 1e-6 };
const OVERLAYS = { ...geojson };

// The neighbour's vertices were snapped to the slope of the first and rounded: one falls short, and one goes too far.
const west = polygon(ring(0, 0, 3, 0, 4, 3, 0, 3));
const east = polygon(ring(3, 0, 7, 0, 7, 3, 4, 3, 3.6666667, 2, 3.3333333, 1));

test("a prepared geometry refuses a tolerance, and still serves as a callback", () => {
  const prepared = geojson.prepare(west);
  const refusal = /tolerance is not an option here. Use a plain predicate/;
  expect(() => geojson.prepare(west, near)).toThrow(refusal);
  for (const name of Object.keys(prepared).filter((key) => key !== "locate")) {
    expect(() => prepared[name](east, near), name).toThrow(refusal);
  }
  expect([point(9, 9), point(1, 1), east].map(prepared.contains)).toEqual([false, true, false]);
});

describe("neighbours that were snapped by hand", () => {
  test("touch and do not overlap", () => {
    expect([geojson.overlaps(west, east), geojson.touches(west, east)]).toEqual([true, false]);
    expect([geojson.overlaps(west, east, near), geojson.touches(west, east, near)]).toEqual([false, true]);
    expect(geojson.relate(west, east, near)).toBe("FF2F11212");
    expect([turf.booleanOverlap(west, east, near), turf.booleanTouches(west, east, near)]).toEqual([false, true]);
  });

  test("leave no hairline in any overlay", () => {
    expect(union(west, east).coordinates[0]).toHaveLength(2);
    const whole = [ring(0, 0, 3, 0, 7, 0, 7, 3, 4, 3, 0, 3)];
    expect(union(west, east, near).coordinates).toEqual([whole]);
    expect(geojson.xor(west, east, near).coordinates).toEqual([whole]);
    expect(unionAll([west, east], near).coordinates).toEqual([whole]);
    expect(geojson.intersection(west, east, near).coordinates).toEqual([]);
    expect(turf.intersect(west, east, near)).toBeNull();
    expect(turf.union(west, east, near).geometry.coordinates).toHaveLength(1);
    const three = [west, east, polygon(rectangle(9, 9, 1, 1))].map((geometry) => ({ type: "Feature", geometry }));
    expect(turf.xor({ type: "FeatureCollection", features: three }, near).geometry.coordinates.flat()).toHaveLength(2);
    expect(buffer({ type: "GeometryCollection", geometries: [west, east] }, -0.5, near).coordinates).toHaveLength(1);
  });
});

describe("what lies a hair off the boundary", () => {
  const off = [3.6666667, 2];

  test("is on it", () => {
    expect([geojson.covers(west, point(...off)), geojson.covers(west, point(...off), near)]).toEqual([false, true]);
    expect(turf.booleanPointInPolygon(off, west, near)).toBe(true);
    expect(turf.booleanPointInPolygon([3.3333333, 1], west, { ...near, ignoreBoundary: true })).toBe(false);
    expect(turf.booleanEqual(line([3, 0], [4, 3]), line([3, 0], off, [4, 3]), near)).toBe(true);
    expect(clip(point(...off), west, near).coordinates).toEqual([off]);
    expect(clip(line([1, 2], off), west, { ...near, keep: "outside" }).coordinates).toEqual([]);
  });

  test("cuts through it", () => {
    const blade = line([1e-7, 1], [3.3333333, 1]);
    expect([split(west, blade).length, split(west, blade, near).length]).toEqual([1, 2]);
    expect(turf.split(west, blade, near).features).toHaveLength(2);
  });
});

test("a result is valid, and within three tolerances of the exact one", () => {
  const anyOperation = fc.constantFrom(...BINARY_OPERATIONS);
  fc.assert(
    fc.property(anyPair, anyOperation, fc.constantFrom(1e-12, 1e-3, 0.05), anyRandom, ([a, b], name, share, random) => {
      const tolerance = share * extent([a, b]);
      const result = OVERLAYS[name](multi(a), multi(b), { tolerance });
      expect(geosInvalidity(result)).toBe("");
      expect(wrongPoint(name, [a, b], result.coordinates, random, 60, 3 * tolerance)).toBeUndefined();
    }),
    { numRuns: 300 },
  );
});

test("a tolerance that is no distance is refused, and an index from filter is not", () => {
  for (const options of [{ tolerance: -1 }, { tolerance: "1" }, { tolerance: Infinity }, 0.5]) {
    expect(() => geojson.touches(west, east, options)).toThrow(expect.objectContaining({ code: "INVALID_ARGUMENT" }));
  }
  expect(() => turf.booleanTouches(west, east, { ...near, units: "meters" })).toThrow(/degrees/);
  expect([east, west].filter(geojson.equals.bind(null, west))).toEqual([west]);
});

describe("fifty snapped cuts and merges of a county", () => {
  const options = { tolerance: 1e-7 };
  const counties = atlas("us-atlas/counties-10m", "counties")
    .features.map((feature) => feature.geometry)
    .filter((geometry) => geometry.type === "Polygon" && geojson.isValid(geometry));

  /** A point as an editor snaps it: on the outline, and then rounded to nine decimals. */
  function snappedTo(piece, random) {
    const [minX, minY, maxX, maxY] = bounds(piece);
    const clicked = point(minX + random() * (maxX - minX), minY + random() * (maxY - minY));
    return closestPoints(boundary(piece), clicked)[0].map((value) => Number(value.toFixed(9)));
  }

  function edit(county, random) {
    const pieces = [county];
    for (let step = 0; step < 50; step++) {
      const [piece] = pieces.splice(Math.floor(random() * pieces.length), 1);
      const other = random() < 0.3 ? pieces.findIndex((it) => geojson.relate(piece, it, options)[4] === "1") : -1;
      if (other >= 0) {
        const { coordinates } = union(piece, pieces.splice(other, 1)[0], options);
        expect(coordinates).toHaveLength(1);
        pieces.push(polygon(...coordinates[0]));
      } else {
        pieces.push(...split(piece, line(snappedTo(piece, random), snappedTo(piece, random)), options));
      }
    }
    return pieces;
  }

  test("end with a coverage of the county and no sliver, for 200 seeds", () => {
    let total = 0;
    for (let seed = 1; seed <= 200; seed++) {
      const random = randomFrom(seed);
      const county = counties[Math.floor(random() * counties.length)];
      const pieces = edit(county, random);
      total += pieces.length;
      for (const piece of pieces)
        expect(buffer(piece, -options.tolerance / 2).coordinates, `seed ${seed}`).not.toEqual([]);
      expect(geojson.equals(county, unionAll(pieces, options), options), `seed ${seed}`).toBe(true);
      expect(pieces.reduce((sum, piece) => sum + area(piece), 0) / area(county)).toBeCloseTo(1, 6);

      // A cut gives a vertex to one side of a border. Once the other side has it too, nothing is left to mend.
      const shapes = pieces.map((piece) => polygonsFrom([piece.coordinates]));
      const { areas, ...mended } = cleanAreas(shapes, { snap: options.tolerance });
      expect(mended, `seed ${seed}`).toEqual({ overlaps: 0, gapsFilled: 0, gapsLeft: county.coordinates.length - 1 });
      expect(coverageFault(areas.map((shape, i) => coordinatesOf(shape ?? shapes[i])))).toBe("");
    }
    expect(total).toBeGreaterThan(200 * 10);
  });
});
