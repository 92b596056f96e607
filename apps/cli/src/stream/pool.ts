import { type MessagePort, Worker } from "node:worker_threads";
import { packBatch, unpackBatch } from "@ringwork/formats";
import { messageOf } from "../errors.js";
import type { Row } from "../row.js";
import { batchRunner, type Job, type Outcome } from "./job.js";

/** Features travel packed. */
type Reply = { readonly outcome: Omit<Outcome, "rows">; readonly packed: Uint8Array } | { readonly failure: string };

interface Thread {
  readonly worker: Worker;
  /** One for each batch that it has been sent and has not answered, in order. */
  readonly waiting: ((reply: Reply) => void)[];
  /** Why it has stopped. */
  failure?: string;
}

/** Little outlives a batch, so a small nursery costs no time, and it keeps each thread's memory low. */
const NURSERY_MEGABYTES = 16;

/** Worker threads that do one job. They start when there is work for them. */
export class Pool {
  private readonly threads: Thread[] = [];

  constructor(
    private readonly file: URL,
    private readonly job: Job,
    private readonly size: number,
  ) {}

  /** Hands a batch to the thread with the least to do. */
  run(batch: readonly Row[]): Promise<Outcome> {
    const allBusy = this.threads.every(({ waiting }) => waiting.length > 0);
    if (allBusy && this.threads.length < this.size) this.threads.push(this.start());
    const thread = this.threads.reduce((best, next) => (next.waiting.length < best.waiting.length ? next : best));
    return new Promise((resolve, reject) => {
      if (thread.failure !== undefined) throw new Error(thread.failure);
      thread.waiting.push((reply) =>
        "outcome" in reply
          ? resolve({ ...reply.outcome, rows: unpackBatch(reply.packed) })
          : reject(new Error(reply.failure)),
      );
      const packed = packBatch(batch);
      thread.worker.postMessage(packed, [packed.buffer as ArrayBuffer]);
    });
  }

  /** Stops the threads. */
  async close(): Promise<void> {
    await Promise.all(this.threads.map(({ worker }) => worker.terminate()));
  }

  private start(): Thread {
    const resourceLimits = { maxYoungGenerationSizeMb: NURSERY_MEGABYTES };
    const thread: Thread = { worker: new Worker(this.file, { workerData: this.job, resourceLimits }), waiting: [] };
    const fail = (failure: string): void => {
      thread.failure ??= failure;
      for (const settle of thread.waiting.splice(0)) settle({ failure });
    };
    thread.worker.on("message", (reply: Reply) => thread.waiting.shift()?.(reply));
    thread.worker.on("error", (error) => fail(messageOf(error)));
    thread.worker.on("exit", () => fail("A worker thread stopped"));
    return thread;
  }
}

/** The life of a worker thread: it answers each batch with its outcome. */
export async function serve(port: MessagePort, job: Job): Promise<void> {
  const run = await batchRunner(job);
  port.on("message", (batch: Uint8Array) => {
    try {
      const { rows, ...outcome } = run(unpackBatch(batch) as Row[]);
      const packed = packBatch(rows);
      port.postMessage({ outcome, packed } satisfies Reply, [packed.buffer as ArrayBuffer]);
    } catch (error) {
      port.postMessage({ failure: messageOf(error) } satisfies Reply);
    }
  });
}
