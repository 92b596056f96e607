import { offload } from "@ringwork/core/worker";
import { explain } from "../model/explain.js";
import type { Store } from "../model/store.js";
import { complain } from "../panels/toast.js";
import type { Progress, ProgressMessage } from "./progress.js";
import type { Work } from "./worker.js";

/** Calls a function of the worker. */
export type Call = <Name extends keyof Work>(
  name: Name,
  input: Parameters<Work[Name]>[0],
) => Promise<Awaited<ReturnType<Work[Name]>>>;

/** What the calls of a task that was cancelled fail with. */
export class Cancelled extends Error {}

let showProgress: Progress | undefined;
let controller = new AbortController();
let last: Promise<void> = Promise.resolve();
let waiting = 0;

const worker = offload(() => {
  const started = new Worker(new URL("./worker.ts", import.meta.url), { type: "module" });
  started.addEventListener("message", ({ data }: MessageEvent<ProgressMessage>) => {
    if (data.share !== undefined) showProgress?.(data.share);
  });
  return started;
});

/**
 * Does a task after those before it, under a label such as "Reading a.zip". What it throws is shown after `failure`.
 * The promise settles when it is over in any way.
 */
export function addTask(
  store: Store,
  label: string,
  failure: string,
  task: (call: Call) => Promise<void>,
): Promise<void> {
  const { signal } = controller;
  const call: Call = (name, input) => worker.run(name, [input], { signal }) as Promise<never>;
  if (waiting++ === 0) store.set({ task: { label } });
  last = last.then(async () => {
    store.set({ task: { label } });
    showProgress = (share) => store.set({ task: { label, share } });
    try {
      await task(call);
    } catch (error) {
      if (!signal.aborted) complain(`${failure} ${explain(error)}`);
    }
    showProgress = undefined;
    if (--waiting === 0) store.set({ task: null });
  });
  return last;
}

/** Ends the task that is running, and drops those that wait. The scene stays as it is. */
export function cancelTasks(): void {
  controller.abort(new Cancelled());
  controller = new AbortController();
}
