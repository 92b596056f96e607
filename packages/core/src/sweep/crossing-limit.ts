import { DETERMINANT_ERROR, UNDERFLOW_ERROR } from "../exact/orient.js";
import type { Chains } from "./chains.js";

/** A sweep asks for a forecast after this many crossings, and this many more for each vertex. */
const FREE_CROSSINGS = 50_000;
const CROSSINGS_PER_VERTEX = 4;

/** A prime. Taking the segments in steps of it makes any first few a fair sample. */
const STRIDE = 1_000_003;
const SAMPLE = 16;

/** Trying pairs is quicker than sweeping only while at least this share of them cross. */
const LEAST_YIELD = 0.01;

/** A crossing whose place along a segment is less sure than this is not counted. */
const LOOSEST_SHARE = 1e-9;

/** The two ends of each segment of the chains from `firstChain` on, shuffled. */
function segmentsOf({ xy, first, last, count }: Chains, firstChain: number): Float64Array {
  const starts: number[] = [];
  for (let chain = firstChain; chain < count; chain++) {
    for (let at = first[chain]; at < last[chain]; at += 2) starts.push(at);
  }
  return new Float64Array(4 * starts.length).map((_, i) => xy[starts[((i >> 2) * STRIDE) % starts.length] + (i & 3)]);
}

/**
 * Counts distinct points at which segment `s` crosses later segments and meets no earlier one, so that no point is
 * counted for two segments. What rounding leaves in doubt is not counted.
 */
function ownCrossings(ends: Float64Array, s: number, later: Float64Array, earlier: Float64Array): number {
  const [ax, ay, bx, by] = ends.subarray(s, s + 4);
  let [laterCount, earlierCount, doubt] = [0, 0, 0];
  for (let t = 0; t < ends.length; t += 4) {
    if (t === s || ends[t] > bx || ends[t + 2] < ax) continue;
    const cx = ends[t];
    const cy = ends[t + 1];
    const dx = ends[t + 2];
    const dy = ends[t + 3];
    // No product below is larger than this.
    const size = (Math.abs(ax - cx) + bx - ax + dx - cx) * (Math.abs(ay - cy) + Math.abs(by - ay) + Math.abs(dy - cy));
    const error = 4 * DETERMINANT_ERROR * size + UNDERFLOW_ERROR;
    // How far each end lies to the left of the other segment, times that segment's length.
    const a = (dx - cx) * (ay - cy) - (dy - cy) * (ax - cx);
    const b = (dx - cx) * (by - cy) - (dy - cy) * (bx - cx);
    const c = (bx - ax) * (cy - ay) - (by - ay) * (cx - ax);
    const d = (bx - ax) * (dy - ay) - (by - ay) * (dx - ax);
    const isSureOfOwn = Math.min(Math.abs(a), Math.abs(b)) > error;
    const isSureOfOther = Math.min(Math.abs(c), Math.abs(d)) > error;
    if ((isSureOfOwn && a > 0 === b > 0) || (isSureOfOther && c > 0 === d > 0)) continue;
    const whole = Math.abs(a) + Math.abs(b);
    const shareError = (4 * error) / whole + 4 * Number.EPSILON;
    if (t < s && shareError >= 1) return 0;
    if (t < s) earlier[earlierCount++] = Math.abs(a) / whole;
    else if (isSureOfOwn && isSureOfOther && shareError < LOOSEST_SHARE) later[laterCount++] = Math.abs(a) / whole;
    else continue;
    doubt = Math.max(doubt, 2 * shareError);
  }

  earlier.subarray(0, earlierCount).sort();
  let [count, next, counted] = [0, 0, -Infinity];
  for (const share of later.subarray(0, laterCount).sort()) {
    while (next < earlierCount && earlier[next] < share - doubt) next++;
    if (share - counted <= doubt || (next < earlierCount && earlier[next] <= share + doubt)) continue;
    counted = share;
    count++;
  }
  return count;
}

/**
 * Whether a sweep of the chains from `firstChain` on is certain to meet more than `limit` crossings. Trying pairs of
 * segments shows that far sooner than the sweep where most of them cross. Elsewhere it soon gives up, and says no.
 */
export function mustPassLimit(chains: Chains, firstChain: number, limit: number): boolean {
  // A crossing at a vertex is none to the sweep.
  const needed = limit + chains.verticesFrom(firstChain);
  const ends = segmentsOf(chains, firstChain);
  const count = ends.length >> 2;
  const [later, earlier] = [new Float64Array(count), new Float64Array(count)];
  for (let done = 1, found = 0; done <= count; done++) {
    found += ownCrossings(ends, 4 * (done - 1), later, earlier);
    if (found > needed) return true;
    const shareOfPairs = 1 - (1 - done / count) ** 2;
    if (done >= SAMPLE && found < Math.max(needed, (LEAST_YIELD * count * count) / 2) * shareOfPairs) break;
  }
  return false;
}

/** Whether a sweep of the chains from `firstChain` on, at its crossing number `crossings`, is past `limit` or will be. */
export function passesLimit(chains: Chains, firstChain: number, crossings: number, limit: number): boolean {
  if (crossings > limit) return true;
  const isTime = crossings === FREE_CROSSINGS + CROSSINGS_PER_VERTEX * chains.verticesFrom(firstChain);
  return isTime && mustPassLimit(chains, firstChain, limit);
}
