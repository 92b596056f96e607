import fc from "fast-check";
import { describe, expect, test, vi } from "vitest";
import { Sweep } from "../../core/src/sweep/sweep.js";
import * as library from "../src/index.js";
import { box, collection, EFFORT, lines, onGrid, PREDICATES, points, polygon } from "./topology-support.js";

const ringwork = { ...library };
const { clip, distance, prepare, relate } = ringwork;

const forced = vi.hoisted(() => ({ budget: undefined }));
vi.mock("../../core/src/sweep/tangle.js", async (original) => {
  const real = await original();
  return { ...real, tangleBudget: (chains) => forced.budget ?? real.tangleBudget(chains) };
});

function withBudget(budget, work) {
  forced.budget = budget;
  try {
    return work();
  } finally {
    forced.budget = undefined;
  }
}

/** Small shapes are never tangled enough, so the way is chosen for them. */
const inOneSweep = (work) => withBudget(Infinity, work);
const bySegments = (work) => withBudget(-1, work);
const runs = { numRuns: 150 * EFFORT };

const mapped = (geometry, change) =>
  JSON.parse(JSON.stringify(geometry), (_, value) => (typeof value?.[0] === "number" ? change(value) : value));

/** Exact scalings keep every touch, and the others turn touches into near misses. */
const anyChange = fc.constantFrom(
  (xy) => xy,
  ([x, y]) => [x * 2 ** -600, y * 2 ** -600],
  ([x, y]) => [x / 10, y / 10],
  ([x, y]) => [0.8 * x - 0.6 * y + 13, 0.6 * x + 0.8 * y],
);

describe.each([2, 5])("segment by segment, on a grid of %d", (size) => {
  const { anything, anyLines, anyArea, scribble } = onGrid(size);
  const mixed = fc.tuple(anyLines, anything).map((members) => collection(...members));
  const any = fc.oneof(anything, anyLines, mixed);

  // The tests of relate hold one sweep to GEOS and to the definition.
  test("every question, prepared or not, has the answer of one sweep", () => {
    const anyName = fc.constantFrom(...PREDICATES);
    const property = fc.property(any, any, fc.boolean(), anyChange, anyName, (one, other, shares, change, chosen) => {
      const [a, b] = [one, shares ? collection(one, other) : other].map((shape) => mapped(shape, change));
      for (const name of ["relate", chosen]) {
        const wanted = inOneSweep(() => ringwork[name](a, b));
        expect(bySegments(() => [ringwork[name](a, b), prepare(a)[name](b)])).toEqual([wanted, wanted]);
      }
    });
    fc.assert(property, runs);
  });

  test("so has relate where long rings are thinned around each segment", () => {
    const property = fc.property(scribble, anyLines, (a, b) => {
      expect(bySegments(() => relate(a, b))).toBe(inOneSweep(() => relate(a, b)));
    });
    fc.assert(property, { numRuns: 25 * EFFORT });
  });

  test("clip keeps what one sweep keeps", () => {
    const options = fc.record({
      keep: fc.constantFrom("inside", "outside"),
      fillRule: fc.constantFrom("nonzero", "evenodd"),
    });
    const rounded = (geometry) => mapped(geometry, (xy) => xy.map((value) => Math.round(value * 1e9)));
    const property = fc.property(anyLines, anyArea, options, (subject, area, chosen) => {
      const work = () => rounded(clip(subject, area, chosen));
      expect(bySegments(work)).toEqual(inOneSweep(work));
    });
    fc.assert(property, runs);
  });
});

describe("a track of many laps", () => {
  const COUNT = 4000;
  const noise = (i) => 4 * ((Math.sin(i * i) + 1) / 2) - 2;
  const laps = Array.from({ length: COUNT }, (_, i) => [
    100 * Math.cos(0.31 * i) + noise(i),
    50 * Math.sin(0.31 * i) + noise(i + 0.5),
  ]);
  const track = lines(laps);
  const pieces = Array.from({ length: COUNT / 20 }, (_, i) => laps.slice(20 * i, 20 * i + 21));
  const forms = {
    "one line": track,
    "many lines": lines(...pieces),
    "a collection": collection(...pieces.map((piece) => lines(piece))),
  };
  const half = polygon(box(0, -99, 200, 99));

  /** The result, once it is seen that the sweeps visited far fewer nodes than the track has crossings. */
  function cheaply(work) {
    let nodes = 0;
    const { next } = Sweep.prototype;
    Sweep.prototype.next = function () {
      nodes++;
      return next.call(this);
    };
    try {
      return work();
    } finally {
      Sweep.prototype.next = next;
      expect(nodes).toBeLessThan(20 * COUNT);
    }
  }

  const transposed = (matrix) => [0, 3, 6, 1, 4, 7, 2, 5, 8].map((cell) => matrix[cell]).join("");

  describe.each(Object.keys(forms))("as %s", (form) => {
    test.each([
      ["an area around it", polygon(box(-200, -99, 200, 99)), "1FF0FF212"],
      ["the field inside it", polygon(box(-20, -20, 20, 20)), "FF1FF0212"],
      ["an area that every lap enters", polygon(box(-20, 0, 20, 99)), "101FF0212"],
      ["points", points([laps[0], laps[77], [0, 0]]), "0F10F00F2"],
      [
        "a line across it",
        lines([
          [0, 0],
          [1, 99],
        ]),
        "0F1FF0102",
      ],
      ["itself", track, "1FFF0FFF2"],
      ["a part of itself", lines(laps.slice(50, -50)), "101FF0FF2"],
      ["a track beside it", mapped(track, ([x, y]) => [x / 2, y / 2]), "FF1FF0102"],
      ["a track on the same course", mapped(track, ([x, y]) => [x + 0.1, y]), "0F1FF0102"],
    ])("relates to %s", (_, other, matrix) => {
      expect(cheaply(() => relate(forms[form], other))).toBe(matrix);
      if (form !== "one line") return;
      expect(cheaply(() => prepare(forms[form]).relate(other))).toBe(matrix);
      expect(cheaply(() => prepare(other).relate(forms[form]))).toBe(transposed(matrix));
    });
  });

  test("is clipped as its pieces are", () => {
    const wanted = pieces.reduce((sum, piece) => sum + ringwork.length(clip(lines(piece), half)), 0);
    expect(ringwork.length(cheaply(() => clip(track, half)))).toBeCloseTo(wanted, 6);
  });

  test("has a distance, and locates its own vertices", () => {
    const centre = points([[0, 0]]);
    const wanted = Math.min(...pieces.map((piece) => distance(lines(piece), centre)));
    expect(cheaply(() => distance(track, centre))).toBe(wanted);
    const prepared = prepare(track);
    expect(cheaply(() => laps.filter((xy) => prepared.locate(...xy) !== "interior"))).toEqual([laps[0], laps.at(-1)]);
  });
});
