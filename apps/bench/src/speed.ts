import { randomFrom } from "../../../testing/shapes.js";
import { apart } from "./apart.js";
import { type Overlay, overlayEngines, queryEngines } from "./engines.js";
import { milliseconds, type Table, times } from "./table.js";
import { fastest } from "./timing.js";
import { type Job, overlayWorkloads, queryWorkloads } from "./workloads.js";

/** Clipper is at its fastest while its integers fit 32 bits. */
const CLIPPER_BITS = 30;
const PATIENCE_SECONDS = 45;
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

/** Loads the engine and does the work once, as a script or a page would. Making the input is not counted. */
export async function timeFirstCall(workload: string, engine: string, seed: number): Promise<Timing> {
  let loaded: Overlay;
  const job: Job<unknown> = overlayWorkloads[workload](
    (operation, inputs) => loaded(operation, inputs),
    randomFrom(seed),
  );
  const start = performance.now();
  loaded = await overlayEngines[engine](CLIPPER_BITS);
  const result = job.run();
  return { ms: performance.now() - start, digest: job.digest(result) };
}

export async function timeQuery(workload: string, engine: string, seed: number): Promise<Timing> {
  return time(queryWorkloads[workload](await queryEngines[engine](), randomFrom(seed)));
}

function compare(
  title: string,
  probe: "timeOverlay" | "timeFirstCall" | "timeQuery",
  workloads: string[],
  peers: string[],
  seed: number,
): Table {
  const leads: number[] = [];
  const rows = workloads.map((workload) => {
    const [ours, ...theirs] = ["ringwork", ...peers].map((engine) => {
      try {
        return apart(PATIENCE_SECONDS, probe, workload, engine, seed) ?? `over ${PATIENCE_SECONDS} s`;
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
  return compare("Overlay speed", "timeOverlay", Object.keys(overlayWorkloads), peers, seed);
}

export function firstCall(seed: number): Table {
  const peers = ["geos-wasm", "clipper2-wasm", "clipper2-ts", "ioverlay"];
  return compare("First call", "timeFirstCall", Object.keys(overlayWorkloads), peers, seed);
}

export function queries(seed: number): Table {
  return compare("Query speed", "timeQuery", Object.keys(queryWorkloads), ["geos-wasm", "jsts"], seed);
}
