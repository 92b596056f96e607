import { buffer, clip, isValid, relate, xor } from "@ringwork/geojson";
import type { LineString } from "geojson";
import { type Area, asGeometry, close, placed, radial, rectangle, repeat } from "../../../testing/shapes.js";
import { apart } from "./apart.js";
import { milliseconds, type Table } from "./table.js";
import { fastest } from "./timing.js";

const SMALL = 40_000;
const FACTOR = 10;
const SLANT = 0.6;
const BUDGET_MS = 600;

/** An area, and one that overlaps each of its parts but crosses each only a few times. */
type Pair = [Area, Area];

const withCopy = (area: Area, dx: number, dy: number): Pair => [area, placed(area, 0, 1, dx, dy)];
const slanted = ([a, b]: Pair): Pair => [placed(a, SLANT), placed(b, SLANT)];

/** Unit squares, two apart, in rows of `columns`. */
function squares(vertices: number, columns: number): number[][][] {
  return repeat(vertices / 4, (i) => rectangle(2 * (i % columns) + 1, 2 * Math.floor(i / columns) + 1, 1, 1));
}

function islands(vertices: number, columns: number): Pair {
  return withCopy(
    squares(vertices, columns).map((ring) => [ring]),
    0.3,
    0.4,
  );
}

function holes(vertices: number, columns: number): Pair {
  const shell = rectangle(0, 0, 2 * columns + 1, 2 * Math.ceil(vertices / 4 / columns) + 1);
  return withCopy([[shell].concat(squares(vertices, columns))], 0.3, 0.4);
}

function bars(vertices: number): Pair {
  return withCopy(
    repeat(vertices / 4, (i) => [rectangle(2 * i, 0, 1, vertices)]),
    0.3,
    0.4,
  );
}

const squareRoot = (vertices: number): number => Math.ceil(Math.sqrt(vertices / 4));

/** The shapes that punish a quadratic step, each with about the given number of vertices and gaps of 1. */
export const layouts: Record<string, (vertices: number) => Pair> = {
  "Holes in a grid": (vertices) => holes(vertices, squareRoot(vertices)),
  "Holes in a row": (vertices) => holes(vertices, vertices / 4),
  "Islands in a grid": (vertices) => islands(vertices, squareRoot(vertices)),
  "Islands in a row": (vertices) => islands(vertices, vertices / 4),
  "Islands in a column": (vertices) => islands(vertices, 1),
  "Islands on a slant": (vertices) => slanted(islands(vertices, 1)),
  "Deep nesting"(vertices) {
    const square = (half: number): number[][] => rectangle(-half, -half, 2 * half, 2 * half);
    return withCopy(
      repeat(vertices / 8, (i) => [square(2 * i + 2), square(2 * i + 1)]),
      0.3,
      0.4,
    );
  },
  Spiral(vertices) {
    const turns = (start: number): number[][] =>
      repeat(vertices / 2, (i) => radial(0, 0, 8, () => start + i / 4, SLANT)[i % 8]);
    return withCopy([[close(turns(5).concat(turns(4).reverse()))]], 0.2, 0.1);
  },
  "Long upright edges": bars,
  "Long slanted edges": (vertices) => slanted(bars(vertices)),
  "Many edges at one vertex"(vertices) {
    const count = Math.floor(vertices / 3);
    const fan = (phase: number): Area => {
      const rim = radial(0, 0, 2 * count, () => count, phase);
      return repeat(count, (i) => [close([[0, 0], rim[2 * i], rim[2 * i + 1]])]);
    };
    return [fan(0), fan(1 / count)];
  },
};

const operations: Record<string, (pair: Pair) => unknown> = {
  Overlay: ([a, b]) => xor(asGeometry(a), asGeometry(b)),
  Validity: ([a]) => isValid(asGeometry(a)),
  Relate: ([a, b]) => relate(asGeometry(a), asGeometry(b)),
  Buffer: ([a]) => buffer(asGeometry(a), 0.2, { quadrantSegments: 2 }),
};

/** A GPS track that runs in laps, so that its own crossings grow as the square of its vertices. */
function laps(vertices: number): LineString {
  const noise = (i: number): number => 2 * Math.sin(i * i);
  const at = (i: number): number[] => [100 * Math.cos(0.04 * i) + noise(i), 50 * Math.sin(0.04 * i) + noise(i + 0.5)];
  return { type: "LineString", coordinates: repeat(vertices, at) };
}

const TRACK = "A track in laps";

/** An area whose border the track crosses on every lap. */
const FIELD = asGeometry([[radial(0, 0, 64, () => 75)]]);

const trackOperations: Record<string, (track: LineString) => unknown> = {
  Overlay: (track) => clip(track, FIELD),
  Validity: (track) => isValid(track),
  Relate: (track) => relate(track, FIELD),
  Buffer: (track) => buffer(track, 5, { quadrantSegments: 2 }),
};

function jobOf(layout: string, operation: string, vertices: number): () => unknown {
  if (layout === TRACK) {
    const track = laps(vertices);
    return () => trackOperations[operation](track);
  }
  const pair = layouts[layout](vertices);
  return () => operations[operation](pair);
}

/** The times at the small size and at ten times that. */
export function timeGrowth(layout: string, operation: string): number[] {
  return [SMALL, FACTOR * SMALL].map((vertices) => fastest(jobOf(layout, operation, vertices), BUDGET_MS));
}

/** The time at the large size, and how many times that is of the time at a tenth of it. */
export function growth(): Table {
  const rows = [...Object.keys(layouts), TRACK].map((layout) => [
    layout,
    ...Object.keys(operations).map((operation) => {
      const timing = apart(240, "timeGrowth", layout, operation);
      return timing ? `${(timing[1] / timing[0]).toFixed(0)}× (${milliseconds(timing[1])})` : "over 240 s";
    }),
  ]);
  return { title: "Growth from 40,000 to 400,000 vertices", columns: ["Shape", ...Object.keys(operations)], rows };
}
