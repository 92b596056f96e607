/**
 * The measurements that each run in a process of their own. Arguments and results are JSON. Each is loaded on demand, so
 * that the first call finds no kernel in memory.
 */
export const probes = {
  countFailures: async () => (await import("./accuracy.js")).countFailures,
  measureMemory: async () => (await import("./memory.js")).measureMemory,
  timeGrowth: async () => (await import("./growth.js")).timeGrowth,
  timeFirstCall: async () => (await import("./first-call.js")).timeFirstCall,
  timeOverlay: async () => (await import("./speed.js")).timeOverlay,
  timeQuery: async () => (await import("./speed.js")).timeQuery,
};
