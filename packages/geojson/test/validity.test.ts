import { isSimple, isValid, selfIntersections, validate } from "@ringwork/geojson";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { atlas } from "../../../testing/atlas.js";
import { conformanceRows, hasConformance } from "../../../testing/conformance.js";
import { geos, geosInvalidity, withGeos } from "../../../testing/geos.js";
import {
  box,
  collection,
  EFFORT,
  features,
  line,
  lines,
  onGrid,
  path,
  point,
  polygon,
  polygons,
  ring,
} from "./topology-support.js";

const summary = (input) => validate(input).map(({ reason, location, place }) => [reason, location, place]);

describe.skipIf(!hasConformance)("the JTS cases", () => {
  it("all pass", () => {
    const rows = conformanceRows("jts/validity.jsonl");
    expect(rows.length).toBeGreaterThan(0);
    for (const { id, op, a, expect: expected } of rows) {
      expect.soft({ isValid, isSimple }[op](a), id).toBe(expected);
      if (op === "isValid") expect.soft(validate(a).length === 0, id).toBe(expected);
    }
  });
});

describe("beside GEOS", () => {
  const REASONS = {
    "Hole lies outside shell": "hole-outside-shell",
    "Holes are nested": "nested-holes",
    "Interior is disconnected": "disconnected-interior",
    "Nested shells": "nested-shells",
    "Too few points in geometry component": "too-few-points",
  };

  function compare(geometry) {
    const verdict = geosInvalidity(geometry).split("[")[0];
    const reasons = validate(geometry).map(({ reason }) => reason);
    expect([isValid(geometry), reasons.length === 0]).toEqual([verdict === "", verdict === ""]);
    // GEOS names one problem, which may be one that a crossing or another polygon's problem hides from us.
    if (verdict !== "" && geometry.type !== "MultiPolygon") {
      const isHidden = verdict.startsWith("Hole") || verdict.startsWith("Interior");
      expect(reasons.join()).toMatch(
        new RegExp(`${REASONS[verdict] ?? "self-intersection"}${isHidden ? "|self-intersection" : ""}`),
      );
    }
    expect(isSimple(geometry)).toBe(withGeos([geometry], geos.GEOSisSimple) === 1);
  }

  it.each([2, 4, 8])("agrees on a grid of size %i", (size) => {
    const { anyPoints, anyLines, anyArea, plausibleArea } = onGrid(size);
    const geometry = fc.oneof(anyPoints, anyLines, anyArea, { arbitrary: plausibleArea, weight: 3 });
    fc.assert(fc.property(geometry, compare), { numRuns: 700 * EFFORT });
  });

  it("agrees on small holes and islands that touch at corners", () => {
    const cell = fc.noBias(fc.integer({ min: 1, max: 4 }));
    const diamond = fc.tuple(cell, cell, fc.constantFrom(1, 1, 1, 2)).map(([x, y, r]) => {
      const [cx, cy] = [2 * x - 1, 2 * y - 1];
      return ring(cx - r, cy, cx, cy - r, cx + r, cy, cx, cy + r);
    });
    const area = fc
      .tuple(fc.array(diamond, { maxLength: 6 }), fc.array(diamond, { maxLength: 1 }))
      .map(([holes, islands]) =>
        islands.length > 0 ? polygons([box(0, 0, 8, 8), ...holes], islands) : polygon(box(0, 0, 8, 8), ...holes),
      );
    fc.assert(fc.property(area, compare), { numRuns: 700 * EFFORT });
  });

  it("agrees on real counties and countries", () => {
    const countries = atlas(`world-atlas/countries-${EFFORT > 1 ? 10 : 50}m`, "countries");
    const all = [...atlas("us-atlas/counties-10m", "counties").features, ...countries.features];
    const ours = all.map(isValid);
    expect(ours).toEqual(all.map(({ geometry }) => geosInvalidity(geometry) === ""));
    expect(all.map((item) => validate(item).length === 0)).toEqual(ours);
    expect(ours).toContain(false);
  });
});

describe("validate", () => {
  const frame = box(0, 0, 9, 9);
  const bowtie = ring(0, 0, 4, 4, 4, 0, 0, 4);

  it.each([
    ["ring-not-closed", polygon(path(1, 0, 4, 0, 4, 4)), [1, 0], 0, 0],
    ["too-few-points", polygon(frame, path(1, 1, 2, 2, 2, 2, 1, 1)), [1, 1], 0, 1],
    ["self-intersection", polygon(bowtie), [2, 2], 0, 0],
    ["self-intersection", polygon(ring(0, 0, 4, 0, 6, 0, 7, 0, 4, 0, 4, 4)), [4, 0], 0, 0],
    ["self-intersection", polygons([box(0, 0, 1, 1)], [box(1, 0, 2, 1)]), [1, 0], 1, 0],
    ["ring-self-intersection", polygon(ring(0, 0, 4, 0, 4, 4, 2, 0, 0, 4)), [2, 0], 0, 0],
    ["hole-outside-shell", polygons([box(10, 0, 11, 1), box(1, 1, 2, 2)], [frame]), [1, 1], 0, 1],
    ["hole-outside-shell", polygon([], frame), [0, 0], 0, 1],
    ["nested-holes", polygon(frame, box(2, 2, 3, 3), box(1, 1, 4, 4)), [2, 2], 0, 1],
    ["nested-shells", polygons([frame], [box(1, 1, 2, 2)]), [1, 1], 1, 0],
    ["disconnected-interior", polygon(frame, ring(0, 4, 9, 4, 4, 6)), [9, 4], 0, 1],
  ])("finds %s with its location and place", (reason, geometry, location, part, ringIndex) => {
    expect(summary(geometry)).toEqual([[reason, location, { part, ring: ringIndex }]]);
    expect(isValid(geometry)).toBe(false);
  });

  it("finds rings that cross at vertices, and names the other ring", () => {
    const problems = validate(polygon(frame, ring(9, 2, 11, 4, 9, 6, 7, 4)));
    expect(problems.map(({ location }) => location)).toEqual(path(9, 2, 9, 6));
    expect(problems[0]).toMatchObject({ message: "The ring crosses or runs along ring 0", place: { ring: 1 } });
  });

  it("lists the problems of every polygon", () => {
    const reasons = validate(polygons([bowtie], [box(10, 0, 11, 1), box(12, 0, 13, 1)])).map(({ reason }) => reason);
    expect(reasons).toEqual(["self-intersection", "hole-outside-shell"]);
  });

  it("names the feature and the member, and lets members overlap", () => {
    const input = features(
      polygon(frame),
      null,
      collection(polygon(frame), polygon(frame), line(1, 1, 1, 1)),
      point(0, Number.NaN),
    );
    expect(summary(input)).toEqual([
      ["too-few-points", [1, 1], { feature: 2, geometry: 2, part: 0 }],
      ["invalid-coordinate", null, { feature: 3, vertex: 0 }],
    ]);
  });

  it("answers for a bad coordinate, and throws for what is no GeoJSON", () => {
    expect(isValid(line(0, 0, Number.POSITIVE_INFINITY, 1))).toBe(false);
    expect(() => isValid(features({ type: "Polygon", coordinates: [[0, 0]] }))).toThrow(
      expect.objectContaining({ code: "INVALID_STRUCTURE", place: { feature: 0, part: 0, ring: 0, vertex: 0 } }),
    );
  });
});

describe("selfIntersections", () => {
  it.each([
    ["a simple ring", polygon(box(0, 0, 4, 4)), []],
    ["a closed line", line(0, 0, 4, 0, 4, 4, 0, 0), []],
    ["a bowtie", polygon(ring(0, 0, 4, 4, 4, 0, 0, 4)), [2, 2]],
    ["a line that ends on itself", line(0, 0, 4, 0, 4, 4, 2, 0), [2, 0]],
    ["lines that meet end to end", lines(path(0, 0, 1, 1), path(1, 1, 2, 0)), [1, 1]],
    ["three lines through a point", lines(path(0, 0, 2, 2), path(0, 2, 2, 0), path(1, 0, 1, 2)), [1, 1]],
    ["a shared stretch", lines(path(0, 0, 3, 0, 9, 0), path(2, 0, 4, 0, 6, 0)), [2, 0, 6, 0]],
    ["a hole that touches its shell", polygon(box(0, 0, 4, 4), ring(0, 2, 2, 1, 2, 3)), [0, 2]],
    ["members of a collection", collection(line(-1, 1, 5, 1), polygon(box(0, 0, 4, 4)), point(0, 0)), [0, 1, 4, 1]],
  ])("handles %s", (_, geometry, expected) => {
    expect(selfIntersections(geometry)).toEqual({ type: "MultiPoint", coordinates: path(...expected) });
  });

  it("finds some in exactly the lines that GEOS holds not to be simple", () => {
    const single = onGrid(4).anyLines.map(({ coordinates }) => lines(coordinates[0]));
    const property = fc.property(single, (geometry) => {
      expect(selfIntersections(geometry).coordinates.length === 0).toBe(withGeos([geometry], geos.GEOSisSimple) === 1);
    });
    fc.assert(property, { numRuns: 500 * EFFORT });
  });

  it("refuses more points than the limit", () => {
    const hash = lines(path(0, 1, 3, 1), path(0, 2, 3, 2), path(1, 0, 1, 3), path(2, 0, 2, 3));
    expect(selfIntersections(hash, { maxCrossings: 4 }).coordinates).toHaveLength(4);
    expect(() => selfIntersections(hash, { maxCrossings: 3 })).toThrow(
      expect.objectContaining({ code: "LIMIT_EXCEEDED" }),
    );
  });
});
