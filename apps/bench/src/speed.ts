import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { type Area, randomFrom } from "../../../testing/shapes.js";
import { apart } from "./apart.js";
import { type Overlay, overlayEngines, queryEngines } from "./engines.js";
import type { Recording } from "./first-call.js";
import { milliseconds, type Table, times } from "./table.js";
import { fastest } from "./timing.js";
import { type Job, overlayWorkloads, queryWorkloads } from "./workloads.js";

/** Clipper is at its fastest while its integers fit 32 bits. */
const CLIPPER_BITS = 30;
const PATIENCE_SECONDS = 45;
/** A first call shorter than this is tried three times. */
const SHORT_RUN_MS = 3000;
/** Results must agree this well. Buffers differ in their arcs, and Clipper rounds. */
const AGREEMENT = 1e-3;

interface Timing {
  readonly ms: number;
  readonly digest: number;
}

function time(job: Job<unknown>): Timing {
  let result: unknown;
  const ms = fastest(() => {
    result = job.run();
  });
  return { ms, digest: job.digest(result) };
}

export async function timeOverlay(workload: string, engine: string, seed: number): Promise<Timing> {
  return time(overlayWorkloads[workload](await overlayEngines[engine](CLIPPER_BITS), randomFrom(seed)));
}

/** Makes the input of a workload, which takes the kernel, for a process that has not loaded it. */
function record(workload: string, seed: number): Recording {
  const indexes = new Map<Area, number>();
  const calls: Recording["calls"] = [];
  const recorder: Overlay = (operation, inputs) => {
    for (const area of inputs) if (!indexes.has(area)) indexes.set(area, indexes.size);
    calls.push([operation, inputs.map((area) => indexes.get(area) as number)]);
    return [];
  };
  overlayWorkloads[workload](recorder, randomFrom(seed)).run();
  return { areas: [...indexes.keys()], calls };
}

export async function timeQuery(workload: string, engine: string, seed: number): Promise<Timing> {
  return time(queryWorkloads[workload](await queryEngines[engine](), randomFrom(seed)));
}

function compare(
  title: string,
  workloads: string[],
  peers: string[],
  measure: (workload: string, engine: string) => Timing | undefined,
): Table {
  const leads: number[] = [];
  const rows = workloads.map((workload) => {
    const [ours, ...theirs] = ["ringwork", ...peers].map((engine) => {
      try {
        return measure(workload, engine) ?? `over ${PATIENCE_SECONDS} s`;
      } catch (error) {
        if (engine === "ringwork") throw error;
        return "throws";
      }
    });
    if (typeof ours === "string") throw new Error(`${workload} took ${ours}`);
    const outcomes = theirs.map((timing) => {
      if (typeof timing === "string") return timing;
      return Math.abs(timing.digest / ours.digest - 1) <= AGREEMENT ? timing.ms : "differs";
    });
    leads.push(Math.min(...outcomes.filter((outcome) => typeof outcome === "number")) / ours.ms);
    const cells = [ours.ms, ...outcomes].map((outcome) =>
      typeof outcome === "number" ? milliseconds(outcome) : outcome,
    );
    return [workload, ...cells, times(leads[leads.length - 1])];
  });
  const mean = Math.exp(leads.reduce((sum, lead) => sum + Math.log(lead), 0) / leads.length);
  rows.push(["geometric mean", "", ...peers.map(() => ""), times(mean)]);
  return { title, columns: ["Workload", "Ringwork", ...peers, "Lead"], rows };
}

export function speed(seed: number): Table {
  const peers = ["geos-wasm", "clipper2-wasm", "clipper2-ts", "ioverlay", "polyclip-ts"];
  return compare("Overlay speed", Object.keys(overlayWorkloads), peers, (workload, engine) =>
    apart(PATIENCE_SECONDS, "timeOverlay", workload, engine, seed),
  );
}

export function firstCall(seed: number): Table {
  const peers = ["geos-wasm", "clipper2-wasm", "clipper2-ts", "ioverlay"];
  const workloads = Object.keys(overlayWorkloads);
  const folder = mkdtempSync(join(tmpdir(), "ringwork-bench-"));
  try {
    for (const workload of workloads) writeFileSync(join(folder, workload), JSON.stringify(record(workload, seed)));
    return compare("First call", workloads, peers, (workload, engine) => {
      const once = (): Timing | undefined =>
        apart(PATIENCE_SECONDS, "timeFirstCall", join(folder, workload), engine, CLIPPER_BITS);
      const first = once();
      const runs = first && first.ms < SHORT_RUN_MS ? [first, once(), once()] : [first];
      return runs.reduce((best, run) => (run && best && run.ms < best.ms ? run : best));
    });
  } finally {
    rmSync(folder, { recursive: true });
  }
}

export function queries(seed: number): Table {
  return compare("Query speed", Object.keys(queryWorkloads), ["geos-wasm", "jsts"], (workload, engine) =>
    apart(PATIENCE_SECONDS, "timeQuery", workload, engine, seed),
  );
}
