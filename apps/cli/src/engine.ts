import { setFlagsFromString } from "node:v8";

/** That of Node 24. A later V8 may lack a flag, and would say so on standard error. */
const LAST_KNOWN_V8 = 13;

/**
 * Has V8 make its optimised code sooner. It is tuned for programs that run for hours: with its usual inlining, a job of
 * a second runs mostly unoptimised while its functions wait for the compiler. No flag here changes a result.
 */
export function tuneEngine(): void {
  if (!(Number.parseInt(process.versions.v8, 10) <= LAST_KNOWN_V8) || process.versions.bun) return;
  setFlagsFromString("--max-inlined-bytecode-size-cumulative=200 --no-turbo-loop-peeling");
}
