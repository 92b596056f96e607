import { setTimeout } from "node:timers/promises";
import { union } from "@ringwork/geojson";
import { type Area, asGeometry, placed, radial, randomFrom, rectangle, repeat } from "../../../testing/shapes.js";
import { apart } from "./apart.js";
import { milliseconds, type Table } from "./table.js";

const SIZES = [500_000, 5_000_000];
const MEGABYTE = 1e6;

function inGrid(count: number, make: (x: number, y: number) => number[][]): Area {
  const columns = Math.ceil(Math.sqrt(count));
  return repeat(count, (i) => [make(3 * (i % columns), 3 * Math.floor(i / columns))]);
}

/** Each gives one operand with the given number of vertices. The other is a shifted copy. */
const inputs: Record<string, (vertices: number) => Area> = {
  "Two wavy outlines": (vertices) => [[radial(0, 0, vertices, (i) => vertices / 50 + 2 * Math.sin(i / 20))]],
  "Ragged islands"(vertices) {
    const random = randomFrom(1);
    return inGrid(vertices / 50, (x, y) => radial(x, y, 49, () => 0.7 + 0.3 * random()));
  },
  Squares: (vertices) => inGrid(vertices / 5, (x, y) => rectangle(x, y, 1, 1)),
};

interface Usage {
  readonly ms: number;
  /** The peak resident size of the process, with the input and the result as GeoJSON. */
  readonly peak: number;
  /** The bytes of typed arrays that are still held afterwards. */
  readonly kept: number;
}

export async function measureMemory(input: string, vertices: number): Promise<Usage> {
  const area = inputs[input](vertices / 2);
  const copy = placed(area, 0, 1, 0.4, 0.3);
  const before = process.memoryUsage().arrayBuffers;
  const start = performance.now();
  union(asGeometry(area), asGeometry(copy));
  const ms = performance.now() - start;
  const peak = 1024 * process.resourceUsage().maxRSS;
  globalThis.gc?.();
  // Array buffers are freed on another thread.
  await setTimeout(500);
  return { ms, peak, kept: Math.max(0, process.memoryUsage().arrayBuffers - before) };
}

/** A large union under Node's default heap limit. */
export function memory(): Table {
  const megabytes = (bytes: number): string => `${Math.round(bytes / MEGABYTE)} MB`;
  const rows = Object.keys(inputs).flatMap((input) =>
    SIZES.map((vertices) => {
      const usage = apart(120, "measureMemory", input, vertices);
      const cells = usage
        ? [milliseconds(usage.ms), megabytes(usage.peak), megabytes(usage.kept)]
        : ["over 120 s", "", ""];
      return [input, vertices.toLocaleString("en"), ...cells];
    }),
  );
  return { title: "Memory", columns: ["Union of", "Vertices", "Time", "Peak of the process", "Scratch kept"], rows };
}
