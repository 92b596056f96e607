const LEAST_RUNS = 3;
const PATIENCE = 4;

/**
 * The time of the fastest run of `work` in milliseconds, which is the run that the machine disturbed least.
 * It repeats for `budget` milliseconds, and for longer if that gives fewer than three runs.
 */
export function fastest(work: () => unknown, budget = 1500): number {
  const times: number[] = [];
  let spent = 0;
  while (spent < budget || (times.length < LEAST_RUNS && spent < PATIENCE * budget)) {
    const start = performance.now();
    work();
    times.push(performance.now() - start);
    spent += times[times.length - 1];
  }
  return times.reduce((a, b) => Math.min(a, b));
}
