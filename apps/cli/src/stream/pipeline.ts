import { RingworkError } from "@ringwork/core";
import { counted, inFile } from "../errors.js";
import { progressOf, warnerOf } from "../inputs.js";
import type { Layer } from "../read/layer.js";
import type { Row } from "../row.js";
import type { Session } from "../session.js";
import { batchRunner, type Job, type Outcome } from "./job.js";

/** How many batches each thread may have under way. This bounds the memory, and evens out slow batches. */
const BATCHES_PER_THREAD = 4;

/** Reads ahead by at most `window` batches, and takes each outcome in order as soon as it is ready. */
async function inOrder(
  layer: Layer,
  window: number,
  run: (batch: readonly Row[]) => Promise<Outcome>,
  take: (outcome: Outcome) => Promise<void>,
): Promise<void> {
  const underWay: Promise<void>[] = [];
  let last = Promise.resolve();
  try {
    for await (const batch of layer.batches) {
      const outcome = run(batch);
      // Its failure is reported when its turn comes.
      outcome.catch(() => {});
      last = last.then(() => outcome).then(take);
      // A failure must not wait for more input, which a pipe may be slow to give.
      last.catch(() => layer.close());
      underWay.push(last);
      if (underWay.length >= window) await underWay.shift();
    }
  } finally {
    // An earlier feature's error goes before one from reading on.
    await last;
  }
}

/** Does a job to each feature of a layer in constant memory, and hands on the outcomes in the order of the input. */
export async function streamLayer(
  session: Session,
  layer: Layer,
  job: Job,
  threads: number,
  take: (outcome: Outcome) => Promise<void>,
): Promise<void> {
  const pool = threads > 1 ? new (await import("./pool.js")).Pool(session.host.workerFile, job, threads) : undefined;
  const here = await batchRunner(job);
  const run = async (batch: readonly Row[]): Promise<Outcome> => {
    try {
      return pool ? await pool.run(batch) : here(batch);
    } catch (error) {
      throw inFile(layer.name, error);
    }
  };
  const progress = progressOf(session, layer);
  const warn = warnerOf(session, layer);
  let emptied = 0;
  try {
    await inOrder(layer, pool ? BATCHES_PER_THREAD * threads : 1, run, async (outcome) => {
      // What a format refuses is a feature of this input.
      await take(outcome).catch((error) =>
        Promise.reject(error instanceof RingworkError ? inFile(layer.name, error) : error),
      );
      emptied += outcome.emptied;
      outcome.warnings.forEach(warn);
      progress(outcome.read);
    });
  } finally {
    await pool?.close();
  }
  if (emptied > 0) session.status.note(`${counted(emptied, "feature")} came out empty, with a null geometry`);
}
