import * as ringwork from "@ringwork/geojson";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { atlas } from "../../../testing/atlas.js";
import { conformanceRows, hasConformance } from "../../../testing/conformance.js";
import { geos, geosInvalidity, geosText, withGeos } from "../../../testing/geos.js";
import { predicatesOf, relateByDefinition } from "./relate-oracle.js";
import {
  box,
  collection,
  EFFORT,
  feature,
  features,
  line,
  lines,
  onGrid,
  PREDICATES,
  path,
  point,
  points,
  polygon,
  polygons,
  ring,
} from "./topology-support.js";

const { bounds, contains, equals, intersects, prepare, relate, touches, ...others } = ringwork;
const plain = { contains, equals, intersects, touches, ...others };

const answers = (a, b) => ({
  matrix: relate(a, b),
  ...Object.fromEntries(PREDICATES.map((name) => [name, plain[name](a, b)])),
});
const preparedAnswers = (prepared, b) => ({
  matrix: prepared.relate(b),
  ...Object.fromEntries(PREDICATES.map((name) => [name, prepared[name](b)])),
});
const geosAnswers = (a, b) =>
  withGeos([a, b], (p, q) => ({
    matrix: geosText(geos.GEOSRelate(p, q)),
    ...Object.fromEntries(
      PREDICATES.map((name) => [name, geos[`GEOS${name[0].toUpperCase()}${name.slice(1)}`](p, q) === 1]),
    ),
  }));
const mapNumbers = (geometry, change) =>
  JSON.parse(JSON.stringify(geometry), (_, value) => (typeof value === "number" ? change(value) : value));
const exactAnswers = (a, b) => {
  const matrix = relateByDefinition(a, b);
  return { matrix, ...predicatesOf(matrix) };
};

describe.skipIf(!hasConformance)("the JTS cases", () => {
  it("all pass, plain and prepared", () => {
    const rows = conformanceRows("jts/relate.jsonl");
    expect(rows.length).toBeGreaterThan(0);
    for (const { id, a, b, expect: expected } of rows) {
      expect.soft(answers(a, b), id).toMatchObject(expected);
      expect.soft(preparedAnswers(prepare(a), b), id).toMatchObject(expected);
    }
  });
});

describe("on small grids", () => {
  it.each([2, 4, 8])("agrees with GEOS on valid input of size %i, or else exact arithmetic sides with us", (size) => {
    const { valid } = onGrid(size);
    const pairs = fc.sample(fc.tuple(valid, valid), 400 * EFFORT);
    const disputed = pairs.filter(([a, b]) => JSON.stringify(answers(a, b)) !== JSON.stringify(geosAnswers(a, b)));
    for (const [a, b] of disputed) expect(answers(a, b), JSON.stringify([a, b])).toEqual(exactAnswers(a, b));
    if (EFFORT > 1) console.log(`GEOS is wrong on ${disputed.length} of ${pairs.length} pairs`);
    expect(disputed.length).toBeLessThan(pairs.length / 50);
  });

  it("is right where GEOS 3.13 loses the end of a line", () => {
    // Two lines join at (1, 2), which leaves (0, 0) and (0, 1) as the boundary. Only the first of those is the point.
    const pair = [lines(path(0, 0, 2, 0, 1, 2), path(1, 2, 2, 2, 0, 1)), point(0, 0)];
    expect([relate(...pair), relateByDefinition(...pair)]).toEqual(["FF10F0FF2", "FF10F0FF2"]);
  });

  it.each([2, 5])("follows the definition on collections and invalid input of size %i", (size) => {
    const { anything } = onGrid(size);
    const property = fc.property(anything, anything, (a, b) => {
      const expected = exactAnswers(a, b);
      expect(answers(a, b)).toEqual(expected);
      expect(preparedAnswers(prepare(a), b)).toEqual(expected);
    });
    fc.assert(property, { numRuns: 150 * EFFORT });
  });

  it("follows the definition where rounding has moved the grid's points by a hair", () => {
    // Tenths are inexact. The power of two makes integers of them for the definition, and changes nothing else.
    const blurred = onGrid(4).anything.map((geometry) => mapNumbers(geometry, (value) => (value + 1) * 0.1 * 2 ** 60));
    const property = fc.property(blurred, blurred, (a, b) => {
      const expected = exactAnswers(a, b);
      expect([answers(a, b), preparedAnswers(prepare(a), b)]).toEqual([expected, expected]);
    });
    fc.assert(property, { numRuns: 50 * EFFORT });
  });

  it("gives the same answers when a long shape is cut down around a small one", () => {
    const small = onGrid(3).anything.map((geometry) => mapNumbers(geometry, (value) => value + 4));
    const property = fc.property(fc.oneof(onGrid(9).scribble, onGrid(9).anything), small, (a, b) => {
      const matrix = relate(a, b);
      expect(answers(a, b)).toEqual({ matrix, ...predicatesOf(matrix) });
      expect(preparedAnswers(prepare(a), b)).toEqual(answers(a, b));
    });
    fc.assert(property, { numRuns: 100 * EFFORT });
  });
});

describe("on real data", () => {
  const layer = (name) => atlas("us-atlas/counties-10m", name).features.map(({ geometry }) => geometry);
  const meet = (p, q) => p[0] <= q[2] && q[0] <= p[2] && p[1] <= q[3] && q[1] <= p[3];
  const counties = layer("counties").filter((county) => geosInvalidity(county) === "");
  const boxes = counties.map(bounds);
  const near = (geometry) => {
    const around = bounds(geometry);
    return counties.filter((_, i) => meet(around, boxes[i]));
  };

  it("agrees with GEOS on neighbouring counties", () => {
    const sample = counties.filter((_, i) => EFFORT > 1 || i % 30 === 0);
    expect(sample.length).toBeGreaterThan(100);
    for (const a of sample) for (const b of near(a)) expect(answers(a, b)).toEqual(geosAnswers(a, b));
  });

  it("agrees with GEOS on counties against prepared states", () => {
    // GEOS cannot even read the one state that has an open ring.
    const states = layer("states").filter((state, i) => (EFFORT > 1 || i % 12 === 0) && plain.isValid(state));
    expect(states.length).toBeGreaterThan(2);
    for (const state of states) {
      const prepared = prepare(state);
      for (const county of near(state)) expect(preparedAnswers(prepared, county)).toEqual(geosAnswers(state, county));
    }
  });
});

describe("relate", () => {
  const square = polygon(box(0, 0, 4, 4));

  it("takes a collection as the union of its members", () => {
    const halves = features(polygon(box(0, 0, 2, 4)), null, polygon(box(2, 0, 4, 4)), line(1, 1, 3, 3), point(0, 0));
    expect(relate(halves, feature(square))).toBe("2FFF1FFF2");
    expect(contains(halves, line(2, 1, 2, 3))).toBe(true);
  });

  it("takes an invalid polygon as its region", () => {
    const bowtie = polygon(ring(0, 0, 4, 4, 4, 0, 0, 4));
    expect(equals(bowtie, polygons([ring(0, 0, 2, 2, 0, 4)], [ring(4, 0, 4, 4, 2, 2)]))).toBe(true);
    expect(equals(polygon(box(0, 0, 4, 4), box(5, 5, 6, 6)), square)).toBe(true);
    expect(equals(polygon(ring(0, 0, 4, 0, 9, 0, 4, 0, 4, 4, 0, 4)), square)).toBe(true);
    expect(equals(polygon(path(0, 0, 4, 0, 4, 4, 0, 4)), square)).toBe(true);
  });

  it("finds the boundary of lines where an odd number end", () => {
    const two = [path(0, 0, 1, 1), path(1, 1, 2, 0)];
    expect(touches(lines(...two), point(1, 1))).toBe(false);
    expect(touches(lines(...two, path(1, 1, 1, 2)), point(1, 1))).toBe(true);
    expect(relate(line(1, 1, 1, 1), point(1, 1))).toBe("0FFFFFFF2");
  });

  it("answers for empty operands", () => {
    expect(relate(null, square)).toBe("FFFFFF212");
    expect(relate(line(0, 0, 1, 1), collection())).toBe("FF1FF0FF2");
    expect(prepare(null).relate(square)).toBe("FFFFFF212");
    expect(prepare(square).relate(points([]))).toBe("FF2FF1FF2");
    expect(equals(polygon([]), null)).toBe(true);
  });

  it.each([2 ** -600, 1, 2 ** 300])("tells one unit in the last place at scale %d", (scale) => {
    const diagonal = line(0, 0, 3 * scale, 3 * scale);
    expect(intersects(diagonal, point(scale, scale))).toBe(true);
    expect(intersects(diagonal, point(scale, scale * (1 + Number.EPSILON)))).toBe(false);
  });

  it("names the operand and the feature of a bad coordinate", () => {
    expect(() => touches(square, features(square, point(Number.NaN, 0)))).toThrow(
      expect.objectContaining({ code: "INVALID_COORDINATE", place: { operand: 1, feature: 1, vertex: 0 } }),
    );
  });
});
