import { flagOf, optionError } from "../options/check.js";
import { leavesOf } from "../shape/check.js";
import { mapLeaves } from "../shape/map-leaves.js";
import { isClosed, pathOffsets } from "../shape/paths.js";
import type { Leaf, Shape } from "../shape/shape.js";
import { isSimple } from "../validity/simple.js";
import { douglasPeucker, farthest, type Shortcut } from "./douglas-peucker.js";
import { TopologyGuard } from "./guard.js";
import { outlineOf } from "./outline.js";

/** Options of `simplify`. */
export interface SimplifyOptions {
  /**
   * With `true`, the default, rings and lines keep their places relative to each other: no edge comes to cross or touch
   * another, or jumps over a hole or an island, and where they touch, cross or overlap already they stay as they are. So
   * a valid shape stays valid. With `false` it is plain Douglas-Peucker, which is faster and promises none of that.
   */
  readonly preserveTopology?: boolean;
  /**
   * With `true`, lines that are not simple, such as a GPS track, are thinned by plain Douglas-Peucker, and a closed one
   * may fold into a way there and back. They are valid however they cross, and holding each crossing in place would keep
   * nearly every vertex. Areas and simple lines are not affected. The default is `false`.
   */
  readonly thinTangles?: boolean;
}

/** The fewest vertices of a line, and of a ring with its closing one. */
const LEAST_IN_LINE = 2;
const LEAST_IN_RING = 4;

function flagsOf(leaf: Leaf, tolerance: number, preserveTopology: boolean, isTangle: boolean): Uint8Array {
  const flags = new Uint8Array(leaf.xy.length >> 1);
  if (leaf.type === "points") return flags.fill(1);
  const outline = outlineOf(leaf);
  const { xy, offsets, source } = outline;
  const guard = preserveTopology && !isTangle ? new TopologyGuard(outline) : undefined;
  const shortcut: Shortcut | undefined = guard && ((from, to) => guard.shortcut(from, to));
  const kept = guard?.junctions.slice() ?? new Uint8Array(source.length);
  const paths = pathOffsets(leaf);
  for (let path = 1; path < offsets.length; path++) {
    const [start, end] = [offsets[path - 1], offsets[path]];
    if (start === end) continue;
    kept[start] = kept[end - 1] = 1;
    if (isTangle && end - start > 2 && isClosed(xy, start, end)) kept[farthest(xy, start, end - 1).vertex] = 1;
    for (let from = start, to = start + 1; to < end; to++) {
      if (kept[to] === 0) continue;
      douglasPeucker(xy, from, to, tolerance, kept, shortcut);
      from = to;
    }
    let count = 0;
    for (let i = start; i < end; i++) {
      if (kept[i] === 0) continue;
      flags[source[i]] = 1;
      count++;
    }
    // A flat ring or a line of no length would be left too short for any format to hold.
    if (count < (leaf.type === "lines" ? LEAST_IN_LINE : LEAST_IN_RING)) flags.fill(1, paths[path - 1], paths[path]);
  }
  return flags;
}

/** Checks the arguments, and returns the function that flags the vertices of a leaf. */
function flagger(tolerance: number, options: SimplifyOptions | undefined): (leaf: Leaf) => Uint8Array {
  if (!(typeof tolerance === "number" && tolerance >= 0)) {
    throw optionError("The tolerance", "a number, 0 or more", tolerance);
  }
  const preserveTopology = flagOf(options, "preserveTopology", true);
  const thinTangles = flagOf(options, "thinTangles", false);
  return (leaf) => flagsOf(leaf, tolerance, preserveTopology, thinTangles && leaf.type === "lines" && !isSimple(leaf));
}

function withVertices(leaf: Leaf, flags: Uint8Array): Leaf {
  if (leaf.type === "points") return leaf;
  const paths = pathOffsets(leaf);
  const offsets = new Uint32Array(paths.length);
  const xy = new Float64Array(2 * flags.reduce((sum, flag) => sum + flag, 0));
  for (let path = 1, count = 0; path < paths.length; path++) {
    for (let i = paths[path - 1]; i < paths[path]; i++) {
      if (flags[i] === 0) continue;
      xy[2 * count] = leaf.xy[2 * i];
      xy[2 * count++ + 1] = leaf.xy[2 * i + 1];
    }
    offsets[path] = count;
  }
  return leaf.type === "lines" ? { ...leaf, xy, lineOffsets: offsets } : { ...leaf, xy, ringOffsets: offsets };
}

/**
 * Drops vertices by the Douglas-Peucker method, so that each is within `tolerance` of the edge that replaces it.
 *
 * Every line and ring stays, with its first vertex, and a closed one keeps at least a triangle. The members of a
 * collection are simplified one by one, so borders that they share may part. On a long zigzag or spiral, where the method
 * would take quadratic time, sections are split nearer their middle; the tolerance holds all the same.
 *
 * @throws {@link RingworkError} `LIMIT_EXCEEDED` when topology is to be kept and edges cross over 20,000,000 times.
 */
export function simplify<S extends Shape>(shape: S, tolerance: number, options?: SimplifyOptions): S {
  const flag = flagger(tolerance, options);
  return mapLeaves(shape, (leaf) => withVertices(leaf, flag(leaf)));
}

/**
 * Which vertices {@link simplify} keeps: 1 or 0 for each in the order of `xy`, through the members of a collection in
 * turn. For types whose vertices carry more than x and y.
 */
export function keptVertices(shape: Shape, tolerance: number, options?: SimplifyOptions): Uint8Array {
  const lists = leavesOf(shape).map(flagger(tolerance, options));
  const all = new Uint8Array(lists.reduce((sum, flags) => sum + flags.length, 0));
  let used = 0;
  for (const flags of lists) {
    all.set(flags, used);
    used += flags.length;
  }
  return all;
}
