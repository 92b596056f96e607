import { readFileSync, writeFileSync } from "node:fs";
import { cpus } from "node:os";
import { parseArgs } from "node:util";
import { leadChart } from "./chart.js";
import { probes } from "./probes.js";
import { type Table, toMarkdown } from "./table.js";

const PEERS = [
  "geos-wasm",
  "clipper2-wasm",
  "clipper2-ts",
  "ishape_wasm",
  "jsts",
  "polygon-clipping",
  "polyclip-ts",
  "@turf/union",
  "wkx",
  "d3-contour",
  "earcut",
  "polylabel",
  "mapshaper",
];

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    seed: { type: "string", default: "1" },
    count: { type: "string", default: "1000000" },
    chart: { type: "string" },
    help: { type: "boolean", short: "h" },
  },
});
const seed = Number(values.seed);
const count = Number(values.count);

const benchmarks: Record<string, () => Promise<Table>> = {
  speed: async () => (await import("./speed.js")).speed(seed),
  "first-call": async () => (await import("./speed.js")).firstCall(seed),
  queries: async () => (await import("./speed.js")).queries(seed),
  command: async () => (await import("./command.js")).command(seed),
  growth: async () => (await import("./growth.js")).growth(),
  memory: async () => (await import("./memory.js")).memory(),
  accuracy: async () => (await import("./accuracy.js")).accuracy(seed),
  size: async () => (await import("./size.js")).size(),
  codecs: async () => (await import("./codecs.js")).codecs(),
  imaging: async () => (await import("./imaging.js")).imaging(),
  toolkit: async () => (await import("./toolkit.js")).toolkit(seed),
  soak: async () => (await import("./soak.js")).soak(count, seed),
};

const USAGE = `Usage: npm run bench -- [${Object.keys(benchmarks).join("] [")}] [options]
With no name, all but the soak run.

  --seed N      the seed of the generated inputs (default 1)
  --count N     the operations in the soak (default 1000000)
  --chart FILE  write an SVG chart of speed and queries`;

function describeSetup(): string {
  const versionOf = (name: string): string =>
    JSON.parse(readFileSync(new URL(`../node_modules/${name}/package.json`, import.meta.url), "utf8")).version;
  const peers = PEERS.map((name) => `${name} ${versionOf(name)}`).join(", ");
  return `Node ${process.version} on ${cpus()[0]?.model.trim()}, ${cpus().length} cores. Peers: ${peers}.\n`;
}

async function report(names: string[]): Promise<void> {
  console.log(describeSetup());
  const charted: Table[] = [];
  for (const name of names) {
    const table = await benchmarks[name]();
    console.log(toMarkdown(table));
    if (name === "speed" || name === "queries") charted.push(table);
  }
  if (values.chart && charted.length > 0) writeFileSync(values.chart, leadChart(charted));
}

if (positionals[0] === "probe") {
  const probe: (...args: never[]) => unknown = await probes[positionals[1] as keyof typeof probes]();
  console.log(JSON.stringify(await probe(...(JSON.parse(positionals[2]) as never[]))));
} else if (
  values.help ||
  !Number.isInteger(seed) ||
  !(count > 0) ||
  !positionals.every((name) => Object.hasOwn(benchmarks, name))
) {
  console.log(USAGE);
  process.exitCode = values.help ? 0 : 2;
} else {
  await report(positionals.length > 0 ? positionals : Object.keys(benchmarks).filter((name) => name !== "soak"));
}
