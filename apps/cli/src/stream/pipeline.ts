import { counted, inFile } from "../errors.js";
import { Tally } from "../inputs.js";
import type { Layer } from "../read/layer.js";
import type { Entry } from "../row.js";
import type { Session } from "../session.js";
import { batchRunner, type Job, type Outcome } from "./job.js";
import { Pool } from "./pool.js";

/** How many batches each thread may have under way. This bounds the memory, and evens out slow batches. */
const BATCHES_PER_THREAD = 4;

/** Reads ahead by at most `window` batches, and takes each outcome in order as soon as it is ready. */
async function inOrder(
  layer: Layer,
  window: number,
  run: (batch: Entry[]) => Promise<Outcome>,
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

/** Does a job to each feature of a layer in constant memory, and hands on the pieces in the order of the input. */
export async function streamLayer(
  session: Session,
  layer: Layer,
  job: Job,
  threads: number,
  write: (pieces: unknown[]) => Promise<void>,
): Promise<void> {
  const pool = threads > 1 ? new Pool(session.host.workerFile, job, threads) : undefined;
  const here = await batchRunner(job);
  const run = async (batch: Entry[]): Promise<Outcome> => {
    try {
      return pool ? await pool.run(batch) : here(batch);
    } catch (error) {
      throw inFile(layer.name, error);
    }
  };
  const tally = new Tally(session, layer);
  let emptied = 0;
  try {
    await inOrder(layer, pool ? BATCHES_PER_THREAD * threads : 1, run, async (outcome) => {
      await write(outcome.pieces);
      emptied += outcome.emptied;
      for (const warning of outcome.warnings) tally.warn(warning);
      tally.add(outcome.read, outcome.missing);
    });
  } finally {
    await pool?.close();
  }
  tally.finish();
  if (emptied > 0) session.status.note(`${counted(emptied, "feature")} came out empty, with a null geometry`);
}
