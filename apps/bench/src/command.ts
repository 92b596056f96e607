import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { area } from "@ringwork/geojson";
import type { Feature } from "geojson";
import { randomFrom } from "../../../testing/shapes.js";
import { layers } from "./command-data.js";
import { milliseconds, type Table, times } from "./table.js";

const RUNS = 3;
const OUTPUT = "result.geojson";

const installed = (path: string): string => fileURLToPath(new URL(`../node_modules/${path}`, import.meta.url));

/** Node's arguments for a job. */
const PROGRAMS = {
  ringwork: (job: string) => [installed("@ringwork/cli/dist/main.js"), ...job.split(" "), "-o", OUTPUT],
  mapshaper: (job: string) => [installed("mapshaper/bin/mapshaper"), "-quiet", "-i", ...job.split(" "), "-o", OUTPUT],
};

/** The same work for both programs. */
interface Contest extends Readonly<Record<keyof typeof PROGRAMS, string>> {
  /** What is added up over the features of a result. It is their area by default. */
  readonly figure?: (feature: Feature) => number;
  /** The share by which the two sums may differ, if more than usual. */
  readonly slack?: number;
}

const USUAL_SLACK = 1e-4;

const CONTESTS: Record<string, Contest> = {
  "convert-shapefile": { ringwork: "convert countries.shp", mapshaper: "countries.shp" },
  "dissolve-counties": { ringwork: "dissolve counties.json --by zone", mapshaper: "counties.json -dissolve zone" },
  "dissolve-parcels": { ringwork: "dissolve parcels.json --by district", mapshaper: "parcels.json -dissolve district" },
  "clip-counties": { ringwork: "clip counties.json mask.json", mapshaper: "counties.json -clip mask.json" },
  "simplify-countries": {
    ringwork: "simplify countries.json --keep 10%",
    mapshaper: "countries.json -simplify 10% planar keep-shapes",
    // The two need not keep the same vertices.
    slack: 1e-2,
  },
  "clean-parcels": {
    ringwork: "clean sketches.json --snap 0.1 --gap-width 0.5",
    mapshaper: "sketches.json -clean snap-interval=0.1 gap-width=0.5",
  },
  "overlay-hexagons": {
    ringwork: "overlay counties.json hexagons.json --how union",
    mapshaper: "counties.json hexagons.json combine-files -union",
  },
  // Its mosaic also has the faces that nothing covers.
  "mosaic-circles": { ringwork: "mosaic circles.json", mapshaper: "circles.json -mosaic calc=n=count() -filter n>0" },
  "count-points": {
    ringwork: "join counties.json points.json --count n",
    mapshaper: "counties.json -join points.json calc=n=count()",
    figure: ({ properties }) => properties?.n ?? 0,
  },
};

/** Runs Node in a folder, and gives the milliseconds from its start to its end. */
function timeNode(folder: string, args: readonly string[]): number {
  const start = performance.now();
  const { status, stderr } = spawnSync(process.execPath, args, { cwd: folder, encoding: "utf8" });
  if (status !== 0) throw new Error(`${args.join(" ")} failed:\n${stderr}`);
  return performance.now() - start;
}

function writeInputs(folder: string, seed: number): void {
  for (const [name, make] of Object.entries(layers)) {
    const features = make(randomFrom(seed)).map(([properties, geometry]) => ({
      type: "Feature",
      properties,
      geometry,
    }));
    writeFileSync(join(folder, name), JSON.stringify({ type: "FeatureCollection", features }));
  }
  timeNode(folder, [...PROGRAMS.ringwork("convert countries.json").slice(0, -1), "countries.shp"]);
}

/** The best time of each program. They take turns, so that a slow spell of the machine meets both. */
function race(folder: string, name: string, runs: number): [ours: number, theirs: number] {
  const { figure = ({ geometry }) => (geometry ? area(geometry) : 0), slack = USUAL_SLACK, ...jobs } = CONTESTS[name];
  const best: [number, number] = [Infinity, Infinity];
  const sums: number[] = [];
  for (let run = 0; run < runs; run++) {
    for (const [side, program] of (["ringwork", "mapshaper"] as const).entries()) {
      rmSync(join(folder, OUTPUT), { force: true });
      best[side] = Math.min(best[side], timeNode(folder, PROGRAMS[program](jobs[program])));
      if (run > 0) continue;
      const { features }: { features: Feature[] } = JSON.parse(readFileSync(join(folder, OUTPUT), "utf8"));
      sums[side] = features.reduce((sum, feature) => sum + figure(feature), 0);
    }
  }
  if (!(Math.abs(sums[1] / sums[0] - 1) <= slack))
    throw new Error(`${name}: the results differ, ${sums.join(" and ")}`);
  return best;
}

/** The command beside mapshaper's, each in a fresh process and from file to file. */
export function command(seed: number, runs = RUNS): Table {
  const folder = mkdtempSync(join(tmpdir(), "ringwork-bench-"));
  try {
    writeInputs(folder, seed);
    const timings = Object.keys(CONTESTS).map((name) => [name, ...race(folder, name, runs)] as const);
    const rows = timings.map(([name, ours, theirs]) => [
      name,
      milliseconds(ours),
      milliseconds(theirs),
      times(theirs / ours),
    ]);
    const mean = timings.reduce((product, [, ours, theirs]) => product * (theirs / ours), 1) ** (1 / timings.length);
    return {
      title: "The command, from file to file",
      columns: ["Job", "Ringwork", "mapshaper", "Lead"],
      rows: [...rows, ["geometric mean", "", "", times(mean)]],
    };
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
