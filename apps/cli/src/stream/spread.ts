// Spreads work on a whole layer over threads, where no feature's answer depends on the others of its layer. Sending a
// feature costs about as much as dissolving it, so only work that is far heavier than that is worth it.

import { availableParallelism } from "node:os";
import { RingworkError, type Shape } from "@ringwork/core";
import type { PairPredicate } from "@ringwork/core/kit";
import type { Offloaded } from "@ringwork/core/worker";
import { type Feature, packBatch, unpackBatch } from "@ringwork/formats";
import type { GroundOptions, Result } from "@ringwork/layers/flat";
import type { Row } from "../row.js";
import type { Session } from "../session.js";
import type { SliceWork } from "./slices.js";

/** A thread starts cold. With fewer vertices it cannot make up for that, even on a core of its own. */
const LEAST_PER_THREAD = 150_000;
/** Threads on all cores also crowd out the compiler and the collector, which takes more to make up for. */
const PER_THREAD_BY_DEFAULT = 600_000;
/** Each thread holds a copy of a join's sources, so more than these must be asked for. */
const MOST_BY_DEFAULT = 8;
/** Small slices even out features that are slow to label. */
const LABEL_SLICES_PER_THREAD = 16;

interface Slice {
  /** The index of its first row in the layer. */
  readonly start: number;
  readonly rows: readonly Row[];
}

/** The vertices of lines and areas. Points are dealt with sooner than they are sent. */
function weightOf(shape: Shape | null): number {
  if (!shape || shape.type === "points") return 0;
  return shape.type === "collection" ? shape.parts.reduce((sum, part) => sum + weightOf(part), 0) : shape.xy.length / 2;
}

function totalWeight(rows: readonly Row[]): number {
  return rows.reduce((sum, { shape }) => sum + weightOf(shape), 0);
}

function threadsFor(weight: number, jobs: number | undefined): number {
  if (jobs) return Math.min(jobs, Math.floor(weight / LEAST_PER_THREAD));
  return Math.min(availableParallelism(), MOST_BY_DEFAULT, Math.floor(weight / PER_THREAD_BY_DEFAULT));
}

/** At most `count` runs of rows, of about equal weight. */
function slicesOf(rows: readonly Row[], count: number): Slice[] {
  const share = totalWeight(rows) / count;
  const starts = [0];
  let before = 0;
  for (const [index, { shape }] of rows.entries()) {
    if (starts.length < count && before >= share * starts.length) starts.push(index);
    before += weightOf(shape);
  }
  return starts.map((start, i) => ({ start, rows: rows.slice(start, starts[i + 1]) }));
}

/** The outcome of each slice. There is none for bad input, so that a single run names the same fault for any `--jobs`. */
async function inThreads<T>(
  { host }: Session,
  threads: number,
  slices: readonly Slice[],
  run: (worker: Offloaded<SliceWork>, slice: Slice) => Promise<T>,
): Promise<T[] | undefined> {
  const [{ Worker }, { offload }] = await Promise.all([import("node:worker_threads"), import("@ringwork/core/worker")]);
  const workers = Array.from({ length: threads }, () => offload<SliceWork>(() => new Worker(host.workerFile)));
  const outcomes: T[] = [];
  const queue = slices.entries();
  try {
    await Promise.all(
      workers.map(async (worker) => {
        for (const [index, slice] of queue) outcomes[index] = await run(worker, slice);
      }),
    );
    return outcomes;
  } catch (error) {
    if (error instanceof RingworkError && error.code !== "INVALID_STATE") return undefined;
    throw error;
  } finally {
    for (const worker of workers) worker.close();
  }
}

/** What `label` gives, or nothing if that is better left to this thread. */
export async function spreadLabels(
  session: Session,
  rows: readonly Row[],
  options: GroundOptions,
  jobs: number | undefined,
): Promise<Result<Feature> | undefined> {
  const threads = threadsFor(totalWeight(rows), jobs);
  if (threads < 2) return undefined;
  const slices = slicesOf(rows, LABEL_SLICES_PER_THREAD * threads);
  const parts = await inThreads(session, threads, slices, async (worker, slice) => {
    const { packed, emptied } = await worker.run("label", [packBatch(slice.rows), options]);
    return { features: unpackBatch(packed), emptied: emptied.map((index) => slice.start + index) };
  });
  if (!parts) return undefined;
  const report = { dropped: [], renamed: [], emptied: parts.flatMap(({ emptied }) => emptied) };
  return { features: parts.flatMap(({ features }) => features), report };
}

function packShapes(rows: readonly Row[]): Uint8Array {
  return packBatch(rows.map(({ shape }) => ({ shape, properties: null })));
}

/** What `pairs` gives, or nothing if that is better left to this thread. */
export async function spreadPairs(
  session: Session,
  [targets, sources]: readonly (readonly Row[])[],
  predicate: PairPredicate | undefined,
  jobs: number | undefined,
): Promise<[number, number][] | undefined> {
  // Against a small layer, a feature is matched sooner than it is sent.
  const threads = threadsFor(Math.min(totalWeight(targets), totalWeight(sources)), jobs);
  if (threads < 2) return undefined;
  const packed = packShapes(sources);
  // Each slice pays for an index of the sources, so a thread gets only one.
  const parts = await inThreads(session, threads, slicesOf(targets, threads), async (worker, { start, rows }) => {
    const flat = await worker.run("pairs", [packShapes(rows), packed, predicate]);
    return Array.from({ length: flat.length / 2 }, (_, i): [number, number] => [start + flat[2 * i], flat[2 * i + 1]]);
  });
  return parts?.flat();
}
