import { runInNewContext } from "node:vm";
import { hardPairs } from "../../../testing/hard-cases.js";
import { BINARY_OPERATIONS, wrongPoint } from "../../../testing/oracle.js";
import { type Area, randomFrom, repeat } from "../../../testing/shapes.js";
import { apart } from "./apart.js";
import { overlayEngines } from "./engines.js";
import type { Table } from "./table.js";

const CASES_PER_KIND = 60;
const PROBES = 100;
const TIME_LIMIT_MS = 2000;
/** Enough for Clipper's rounding to stay within the clearance of the probes. */
const CLIPPER_BITS = 46;

/** Failures and attempts, on valid input and then on invalid input. */
type Tally = [failed: number, tried: number][];

export async function countFailures(engine: string, seed: number): Promise<Tally> {
  const { isValidInGeos } = await import("./peers/geos.js");
  const overlay = await overlayEngines[engine](CLIPPER_BITS);
  const random = randomFrom(seed);
  const tally: Tally = [
    [0, 0],
    [0, 0],
  ];
  for (const pair of Object.values(hardPairs).flatMap((make) => repeat(CASES_PER_KIND, () => make(random)))) {
    const counts = tally[pair.every(isValidInGeos) ? 0 : 1];
    for (const operation of BINARY_OPERATIONS) {
      counts[1]++;
      try {
        // A context's timeout is the one way to stop a loop on this thread.
        const result: Area = runInNewContext(
          "run()",
          { run: () => overlay(operation, pair) },
          { timeout: TIME_LIMIT_MS },
        );
        if (!isValidInGeos(result) || wrongPoint(operation, pair, result, randomFrom(seed), PROBES)) counts[0]++;
      } catch {
        counts[0]++;
      }
    }
  }
  return tally;
}

/** How often each engine throws, hangs, covers the wrong region or gives invalid output on the hard cases. */
export function accuracy(seed: number): Table {
  const rows = Object.keys(overlayEngines).map((engine) => {
    const tally = apart(600, "countFailures", engine, seed);
    return [engine, ...(tally?.map(([failed, tried]) => `${failed} of ${tried}`) ?? ["hangs", "hangs"])];
  });
  return { title: "Accuracy", columns: ["Engine", "Failures on valid input", "Failures on invalid input"], rows };
}
