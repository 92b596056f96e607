// Where worker threads start. It is apart from `main`, so that a job without threads loads nothing of them.

import { parentPort, workerData } from "node:worker_threads";
import { serve } from "./stream/pool.js";
import { serveSlices } from "./stream/slices.js";

if (parentPort && workerData) void serve(parentPort, workerData);
else if (parentPort) serveSlices(parentPort);
