import { refuseOptions } from "../options/check.js";
import { crossingLimitError, type OverlayOptions, settingsOf } from "../options/settings.js";
import { Scratch } from "../scratch.js";
import { leavesOf } from "../shape/check.js";
import { forEachPath, isClosed, LINE, POINT } from "../shape/paths.js";
import { PolygonBuffer } from "../shape/polygon-buffer.js";
import type { Leaf, Points, Shape } from "../shape/shape.js";
import { AS_DIRECTED, type Chains } from "../sweep/chains.js";
import { passesLimit } from "../sweep/crossing-limit.js";
import { addDot, addLine } from "../sweep/lines.js";
import { Sweep } from "../sweep/sweep.js";

const scratch = /* @__PURE__ */ new Scratch(() => new Sweep());

function withSweep<T>(work: (sweep: Sweep) => T): T {
  const sweep = scratch.take();
  sweep.chains.count = 0;
  const result = work(sweep);
  scratch.giveBack(sweep, sweep.chains.xy.length / 4);
  return result;
}

/** Adds a ring or a line. A closed line has no ends, and one without length adds nothing. */
function addPath(chains: Chains, xy: Float64Array, start: number, end: number, role: number): void {
  if (role !== LINE || isClosed(xy, start, end)) chains.addRing(xy, start, end, 0, AS_DIRECTED);
  else addLine(chains, xy, start, end);
}

/** Whether the chains meet only as the two sides of a vertex, or as lines that all end there. */
function chainsAreSimple(sweep: Sweep): boolean {
  for (sweep.start(0); sweep.next(); ) {
    const edges = sweep.incomingCount + sweep.outgoingCount;
    if (edges === 0 ? sweep.dotCount > 1 : edges !== (sweep.dotCount || 2)) return false;
    for (let i = 0; i < sweep.outgoingCount; i++) if (sweep.joined[sweep.outgoing[i]] === 1) return false;
  }
  return true;
}

function leafIsSimple(sweep: Sweep, leaf: Leaf): boolean {
  const { chains } = sweep;
  let simple = true;
  chains.count = 0;
  forEachPath([leaf], (xy, start, end, _path, role) => {
    if (role === POINT) addDot(chains, xy[2 * start], xy[2 * start + 1]);
    else if (simple) addPath(chains, xy, start, end, role);
    if (leaf.type !== "polygons") return;
    simple &&= chainsAreSimple(sweep);
    chains.count = 0;
  });
  return simple && chainsAreSimple(sweep);
}

/**
 * Whether a shape is simple in the OGC sense: no point repeats, lines meet themselves and each other only at their ends
 * (a closed line has none), and no ring meets itself. Rings and the members of a collection are judged one by one.
 */
export function isSimple(shape: Shape): boolean {
  const leaves = leavesOf(shape);
  return withSweep((sweep) => leaves.every((leaf) => leafIsSimple(sweep, leaf)));
}

/**
 * Whether paths do no more at the node than carry on, alone or along one another: two bundles of edges of one size.
 *
 * @param bundles - For each chain, how many lie on one another there. Updated for those that leave the node.
 */
function carriesOn(sweep: Sweep, bundles: Int32Array): boolean {
  const { incoming, incomingCount, outgoing, outgoingCount, joined, dotCount } = sweep;
  const edges = incomingCount + outgoingCount;
  let isEven = true;
  for (let i = 0; i < incomingCount; i++) isEven &&= 2 * bundles[incoming[i]] === edges;
  for (let start = 0, end = 1; end <= outgoingCount; end++) {
    if (joined[outgoing[end - 1]] === 1) continue;
    const size = end - start;
    isEven &&= 2 * size === edges;
    for (; start < end; start++) bundles[outgoing[start]] = size;
  }
  return dotCount > 0 ? edges === 1 : isEven;
}

/**
 * Each point at which the lines and rings of a shape cross or touch themselves or each other, once, from left to right.
 * A stretch that edges share gives its two ends. Crossings are rounded to doubles, and vertices keep their bits.
 *
 * @throws {@link RingworkError} `LIMIT_EXCEEDED` past `maxCrossings` points.
 */
export function selfIntersections(shape: Shape, options?: Pick<OverlayOptions, "maxCrossings">): Points {
  const leaves = leavesOf(shape).filter((leaf) => leaf.type !== "points");
  const { maxCrossings } = settingsOf(options);
  refuseOptions(options, { tolerance: "Snap the input first" });
  const found = new PolygonBuffer();
  withSweep((sweep) => {
    const { chains, point } = sweep;
    forEachPath(leaves, (xy, start, end, _path, role) => addPath(chains, xy, start, end, role));
    const bundles = new Int32Array(chains.count);
    for (sweep.start(0); sweep.next(); ) {
      if (carriesOn(sweep, bundles)) continue;
      // Crossings very near each other may round to one point.
      const last = 2 * found.vertexCount - 2;
      if (last >= 0 && found.xy[last] === point[0] && found.xy[last + 1] === point[1]) continue;
      if (passesLimit(chains, 0, found.vertexCount + 1, maxCrossings)) throw crossingLimitError(maxCrossings);
      found.addVertex(point[0], point[1]);
    }
  });
  return { type: "points", xy: found.xy.slice(0, 2 * found.vertexCount) };
}
