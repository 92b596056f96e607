import {
  contains,
  indexPolygons,
  intersects,
  isSimple,
  isValid,
  linesFrom,
  locate,
  pointsFrom,
  polygonsFrom,
  prepare,
  relate,
  selfIntersections,
  validate,
} from "@ringwork/core";
import fc from "fast-check";
import { describe, expect, it, vi } from "vitest";
import { Relater } from "../src/relate/relater.js";
import { countIn, withCount } from "../src/relate/tally.js";

const box = (x0, y0, x1, y1) => [
  [x0, y0],
  [x1, y0],
  [x1, y1],
  [x0, y1],
  [x0, y0],
];
const times = (count, make) => Array.from({ length: count }, (_, i) => make(i));
const closed = (ring) => [...ring, ring[0]];

describe("the tally", () => {
  it("keeps every version of its counts", () => {
    const change = fc.tuple(fc.integer({ min: -20, max: 20 }), fc.constantFrom(-1, 1));
    const property = fc.property(fc.array(change, { maxLength: 200, size: "max" }), (changes) => {
      const versions = [[null, {}]];
      for (const [key, step] of changes) {
        const [tally, counts] = versions.at(-1);
        const count = (counts[key] ?? 0) + step;
        versions.push([withCount(tally, key, count), { ...counts, [key]: count }]);
      }
      return versions.every(([tally, counts]) => changes.every(([key]) => countIn(tally, key) === (counts[key] ?? 0)));
    });
    fc.assert(property);
  });
});

describe("shapes that punish a quadratic step", () => {
  const n = Number(process.env.TOPOLOGY_SIZE ?? 5000);
  const spiral = (inset) =>
    times(4 * n, (i) => {
      const radius = 8 * (i >> 2) + 8 - inset;
      return [
        [radius, -radius],
        [radius, radius],
        [-radius - 4, radius],
        [-radius - 4, -radius - 8],
      ][i & 3];
    });
  const layouts = {
    holes: () => [
      [
        box(-1, -1, 200, n),
        ...times(n, (i) => box(2 * (i % 99), 2 * Math.floor(i / 99), 2 * (i % 99) + 1, 2 * Math.floor(i / 99) + 1)),
      ],
    ],
    "holes that touch in a row": () => [
      [
        box(-1, -1, n + 1, 2),
        ...times(n, (i) =>
          closed([
            [i, 0],
            [i + 1, 0],
            [i + 0.5, 1],
          ]),
        ),
      ],
    ],
    "a row": () => times(n, (i) => [box(2 * i, 0, 2 * i + 1, 1)]),
    "a column": () => times(n, (i) => [box(0, 2 * i, 1, 2 * i + 1)]),
    nesting: () => times(n, (i) => [2 * i + 2, 2 * i + 1].map((r) => box(-r, -r, r, r))),
    "a spiral": () => [[closed([...spiral(0), ...spiral(1).reverse()])]],
    "upright strips": () => times(n, (i) => [box(2 * i, 0, 2 * i + 1, n)]),
    "slanted strips": () => times(n, (i) => [box(2 * i, 0, 2 * i + 1, 4 * n).map(([x, y]) => [x + y, y])]),
    "a fan": () =>
      times(n, (i) => [
        closed([
          [0, 0],
          [n, 2 * i],
          [n, 2 * i + 1],
        ]),
      ]),
  };

  it.each(Object.keys(layouts))("handles %s", (name) => {
    const shape = polygonsFrom(layouts[name]());
    expect(validate(shape)).toEqual([]);
    expect(isSimple(shape)).toBe(true);
    expect(relate(shape, shape)).toBe("2FFF1FFF2");
    expect(relate(polygonsFrom([[box(-1e9, -1e9, 1e9, 1e9)]]), shape)).toBe("212FF1FF2");
    expect(prepare(shape).locate(shape.xy[0], shape.xy[1])).toBe("boundary");
  });
});

describe("prepare", () => {
  const n = 50_000;
  const disc = polygonsFrom([[times(n, (i) => [Math.cos((2 * Math.PI * i) / n), Math.sin((2 * Math.PI * i) / n)])]]);

  it.each([
    ["a small square on the edge", polygonsFrom([[box(0.9999, -0.0001, 1.0001, 0.0001)]]), "212101212"],
    [
      "a long diagonal",
      linesFrom([
        [
          [-0.9, -0.8],
          [0.9, 0.8],
        ],
      ]),
      "1F20F1102",
    ],
    [
      "points far apart",
      pointsFrom([
        [-0.9, -0.9],
        [0, 0],
        [0.9, 0.9],
      ]),
      "0F2FF10F2",
    ],
  ])("sweeps only what is near %s", (_, other, matrix) => {
    const prepared = prepare(disc);
    prepared.relate(other);
    const add = vi.spyOn(Relater.prototype, "add");
    expect(prepared.relate(other)).toBe(matrix);
    const swept = add.mock.calls.reduce((sum, [, start, end]) => sum + end - start, 0);
    add.mockRestore();
    expect(swept).toBeLessThan(200);
  });
});

describe("on shapes", () => {
  const square = polygonsFrom([[box(0, 0, 4, 4)]]);
  const spoilt = { type: "points", xy: Float64Array.of(0, 0, Number.NaN, 1) };
  const collection = (...parts) => ({ type: "collection", parts });

  it("stops a predicate at the node that settles it", () => {
    const row = (y) => polygonsFrom(times(1000, (i) => [box(3 * i, y, 3 * i + 2, y + 2)]));
    const visit = vi.spyOn(Relater.prototype, "visitNode");
    expect([intersects(row(0), row(1)), contains(row(0), row(1))]).toEqual([true, false]);
    const visits = visit.mock.calls.length;
    visit.mockRestore();
    expect(visits).toBeLessThan(10);
  });

  it("lists a bad coordinate as a problem, and refuses it elsewhere", () => {
    expect(validate(collection(square, spoilt))).toMatchObject([
      { reason: "invalid-coordinate", location: null, place: { geometry: 1, vertex: 1 } },
    ]);
    expect(isValid(spoilt)).toBe(false);
    const refusal = expect.objectContaining({ code: "INVALID_COORDINATE", place: { operand: 1, vertex: 1 } });
    expect(() => relate(square, spoilt)).toThrow(refusal);
    expect(() => indexPolygons([square, spoilt])).toThrow(refusal);
    for (const call of [isSimple, selfIntersections, prepare, (shape) => locate(shape, 0, 0)]) {
      expect(() => call(spoilt)).toThrow(/finite number/);
    }
  });

  it("names the outermost member that holds a problem", () => {
    const open = polygonsFrom([[box(0, 0, 1, 1).slice(1)]]);
    expect(validate(collection(square, square, collection(open)))).toMatchObject([
      { reason: "ring-not-closed", place: { geometry: 2, part: 0, ring: 0 } },
    ]);
  });

  it("ends the list of problems at its limit", () => {
    const n = 801;
    const star = closed(
      times(n, (i) => [Math.cos((Math.PI * (n - 1) * i) / n), Math.sin((Math.PI * (n - 1) * i) / n)]),
    );
    expect(validate(polygonsFrom([[star]])).length).toBe(100_000);
  });
});
