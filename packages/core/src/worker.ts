// Runs any function of any package in a worker that the caller makes. docs/scaling.md has examples.

export type { Endpoint } from "./offload/messages.js";
export {
  type CancelSignal,
  type Offloaded,
  type OffloadOptions,
  offload,
  type RunOptions,
  type WorkerLike,
} from "./offload/offload.js";
export { serve } from "./offload/serve.js";
