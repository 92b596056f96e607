import { buffer, difference, intersection, makeValid, union, xor } from "@ringwork/geojson";
import { below, blob, hardPair, magnitude, type Pair, sliver } from "../../../testing/hard-cases.js";
import { BINARY_OPERATIONS, distanceToPaths, holds, probeBeside, wrongPoint } from "../../../testing/oracle.js";
import {
  type Area,
  asGeometry,
  extent,
  placed,
  type Random,
  randomFrom,
  vertexCount,
} from "../../../testing/shapes.js";
import { isValidInGeos } from "./peers/geos.js";
import { checkLayer } from "./soak-layers.js";
import { milliseconds, type Table } from "./table.js";

const operations = { union, intersection, difference, xor };

const PROBES = 12;
const FEEDBACK_ROUNDS = 20;
/** Beyond this a result that is fed back is cut down by an intersection. */
const MOST_FEEDBACK_VERTICES = 150;
/** An operation on these small inputs that takes longer has as good as hung. */
const SLOWEST_MS = 2000;
/** The default arcs stay within this share of the distance. */
const ARC_ERROR = 0.005;

/** Runs operations and throws at the first wrong answer. */
class Checker {
  operations = 0;
  slowest = 0;

  constructor(public random: Random) {}

  run<T>(work: () => T): T {
    const start = performance.now();
    this.operations++;
    const result = work();
    const ms = performance.now() - start;
    this.slowest = Math.max(this.slowest, ms);
    if (ms > SLOWEST_MS) throw new Error(`took ${milliseconds(ms)}`);
    return result;
  }

  private valid(work: () => { coordinates: Area }): Area {
    const { coordinates } = this.run(work);
    if (!isValidInGeos(coordinates)) throw new Error("invalid in GEOS");
    return coordinates;
  }

  overlay([a, b]: Pair, grid?: number, operation = BINARY_OPERATIONS[below(this.random, 4)]): Area {
    const result = this.valid(() => operations[operation](asGeometry(a), asGeometry(b), { grid }));
    const wrong = wrongPoint(operation, [a, b], result, this.random, PROBES, grid);
    if (wrong) throw new Error(`${operation} is wrong at ${wrong}`);
    const isOffGrid = (value: number): boolean =>
      Math.abs(value / (grid ?? 1) - Math.round(value / (grid ?? 1))) > 0.01;
    if (grid && result.flat(3).some(isOffGrid)) throw new Error("off the grid");
    return result;
  }

  buffer(input: Area, distance: number): void {
    const join = (["round", "round", "mitre", "bevel"] as const)[below(this.random, 4)];
    const result = this.valid(() => buffer(asGeometry(input), distance, { join }));
    const area = makeValid(asGeometry(input)).coordinates;
    const rings = area.flat();
    const slack = ARC_ERROR * Math.abs(distance) + 1e-11 * extent([input]);
    for (let i = 0; i < PROBES && join === "round" && rings.length > 0; i++) {
      const [x, y] = probeBeside(
        i % 2 === 0 ? rings : rings.concat(result.flat()),
        Math.abs(distance) * this.random(),
        this.random,
      );
      const outside = (holds(area, x, y) ? -1 : 1) * distanceToPaths(rings, x, y);
      if (Math.abs(outside - distance) > slack && holds(result, x, y) !== outside < distance) {
        throw new Error(`buffer is wrong at ${x}, ${y}`);
      }
    }
  }
}

const both = (pair: Pair, change: (area: Area) => Area): Pair => [change(pair[0]), change(pair[1])];

const kinds: Record<string, (check: Checker, random: Random) => void> = {
  "Results fed back twenty times"(check, random) {
    const pair = hardPair(random);
    let current = pair[0];
    for (let round = 0; round < FEEDBACK_ROUNDS; round++) {
      const other = random() < 0.5 ? pair[below(random, 2)] : current;
      const nudged = random() < 0.3 ? other : placed(other, magnitude(random, -17, random() < 0.7 ? -12 : 0));
      const isLarge = vertexCount(current) > MOST_FEEDBACK_VERTICES;
      const result = isLarge
        ? check.overlay([current, blob(random)], undefined, "intersection")
        : check.overlay([current, nudged]);
      current = result.length > 0 ? result : pair[1];
    }
  },
  "Coordinates from 1e-9 to 1e15"(check, random) {
    const scale = magnitude(random, -9, 15);
    const shift = random() < 0.5 ? 0 : Math.min(1e15, scale * magnitude(random, 0, 15));
    const [angle, dx, dy] = [random() < 0.5 ? 0 : 7 * random(), shift * random(), -shift * random()];
    check.overlay(both(hardPair(random), (area) => placed(area, angle, scale, dx, dy)));
  },
  "A tiny shape beside a huge one"(check, random) {
    const huge = placed(blob(random), 0, magnitude(random, 3, 15));
    // An edge of the huge shape passes through the origin, where doubles are dense.
    const [p, q] = huge[0][0];
    const share = random() < 0.3 ? 0 : random();
    const shifted = placed(huge, 0, 1, -p[0] - share * (q[0] - p[0]), -p[1] - share * (q[1] - p[1]));
    const tiny = placed(hardPair(random)[0], 7 * random(), magnitude(random, -9, 1));
    check.overlay(random() < 0.5 ? [shifted, tiny] : [tiny, shifted]);
  },
  "The grid option"(check, random) {
    check.overlay(hardPair(random), random() < 0.5 ? 10 ** -below(random, 10) : magnitude(random, -6, 0.5));
  },
  "Buffers of slivers"(check, random) {
    const input = [sliver(random), check.overlay(hardPair(random), undefined, "xor")][below(random, 2)];
    check.buffer(input, (random() < 0.7 ? 1 : -1) * magnitude(random, random() < 0.5 ? -16 : -2, 1));
  },
  "Whole layers": (check) => checkLayer(check, false),
  "Whole layers on a grid": (check) => checkLayer(check, true),
};

/**
 * Runs `count` operations, an equal share of each kind, and judges each by GEOS and by probe points.
 * A fault is reported with the kind and the seed of its case, and makes the process exit with 1.
 */
export function soak(count: number, seed: number): Table {
  const rows = Object.entries(kinds).map(([kind, runCase]) => {
    const check = new Checker(randomFrom(seed));
    let faults = 0;
    for (let caseSeed = seed * count; check.operations < count / Object.keys(kinds).length; caseSeed++) {
      check.random = randomFrom(caseSeed);
      try {
        runCase(check, check.random);
      } catch (error) {
        faults++;
        process.exitCode = 1;
        console.error(`${kind}, case ${caseSeed}: ${error}`);
      }
    }
    return [kind, String(check.operations), String(faults), milliseconds(check.slowest)];
  });
  return { title: "Soak", columns: ["Kind", "Operations", "Faults", "Slowest"], rows };
}
