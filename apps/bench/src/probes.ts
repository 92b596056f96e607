import { countFailures } from "./accuracy.js";
import { timeGrowth } from "./growth.js";
import { measureMemory } from "./memory.js";
import { timeFirstCall, timeOverlay, timeQuery } from "./speed.js";

/** The measurements that each run in a process of their own. Arguments and results are JSON. */
export const probes = { countFailures, measureMemory, timeGrowth, timeFirstCall, timeOverlay, timeQuery };
