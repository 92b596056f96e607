import { PolygonBuffer } from "../shape/polygon-buffer.js";
import { lastResortGrid, MOST_PASSES, snapRound } from "../snap/snap-round.js";
import { Sweep } from "../sweep/sweep.js";
import type { Arrangement } from "./arrangement.js";
import { borderPieces, bordersOf, type Partition, rearranged } from "./partition.js";
import { discard } from "./store.js";
import { Welder } from "./weld.js";

/** Whether one of the flagged pieces ends at a crossing. */
export function meetsCrossing({ crossings, next }: Arrangement, pieces: Uint8Array): boolean {
  for (const first of crossings) {
    let edge = first;
    do {
      if (pieces[edge >> 1]) return true;
      edge = next[edge ^ 1];
    } while (edge !== first);
  }
  return false;
}

/** Bends each edge through a vertex that it passes too closely for GEOS to tell the side. */
function bent(paths: PolygonBuffer, grazes: readonly Float64Array[]): PolygonBuffer {
  const detours = new Map<string, Float64Array>();
  for (const graze of grazes) {
    const [ax, ay, , , bx, by] = graze;
    detours.set(`${[ax, ay, bx, by]}`, graze).set(`${[bx, by, ax, ay]}`, graze);
  }
  const starts = new Set(grazes.flatMap((graze) => [graze[0], graze[4]]));
  const { xy, ringOffsets } = paths;
  const out = new PolygonBuffer();
  for (let path = 0; path < paths.ringCount; path++) {
    const end = 2 * ringOffsets[path + 1];
    for (let i = 2 * ringOffsets[path]; i < end; i += 2) {
      out.addVertex(xy[i], xy[i + 1]);
      const detour = i + 2 < end && starts.has(xy[i]) && detours.get(`${xy.subarray(i, i + 4)}`);
      if (detour) out.addVertex(detour[2], detour[3]);
    }
    out.endRing();
  }
  return out;
}

/**
 * Readies the arcs of an arrangement for the next pass of settling, as in overlay's `settle`: grazed edges are bent, and
 * when the passes are used up all goes to a fine grid.
 */
export function readyForPass(paths: PolygonBuffer, { grazes }: Arrangement, pass: number, grid: number): PolygonBuffer {
  if (pass === 0 && grid > 0) snapRound(new Sweep(), paths, grid);
  else if (pass >= MOST_PASSES) snapRound(new Sweep(), paths, lastResortGrid(paths));
  else if (grazes.length > 0) return bent(paths, grazes);
  return paths;
}

/** Whether the flagged pieces must be swept again before they are fit to return. */
export function needsPass(arrangement: Arrangement, pieces: Uint8Array, pass: number, grid: number): boolean {
  if (pass === 0 && grid > 0) return true;
  return (pass < MOST_PASSES && arrangement.grazes.length > 0) || meetsCrossing(arrangement, pieces);
}

/** Whether just two of the flagged pieces meet at some crossing, and one goes straight on from the other. */
function passesStraightThrough({ crossings, next, carrier }: Arrangement, pieces: Uint8Array): boolean {
  for (let i = 0; i < crossings.length; i++) {
    let count = 0;
    // Two equal carriers cancel.
    let carriers = 0;
    let edge = crossings[i];
    do {
      count += pieces[edge >> 1];
      carriers ^= pieces[edge >> 1] * carrier[edge >> 1];
      edge = next[edge ^ 1];
    } while (edge !== crossings[i]);
    if (carriers === 0 && count === 2) return true;
  }
  return false;
}

/**
 * Whether a pass would give back the flagged pieces as they are, provided that nothing was welded. It changes them in
 * three ways only: by the grid or at a graze, where rounding has made them meet, and by leaving out the crossings at which
 * an arc goes straight on.
 */
function isFitAsRounded(arrangement: Arrangement, pieces: Uint8Array, pass: number, grid: number): boolean {
  if ((pass === 0 && grid > 0) || arrangement.grazes.length > 0) return false;
  return arrangement.hasClearance && !passesStraightThrough(arrangement, pieces);
}

/**
 * Makes an arrangement, with what is known of it, true to its coordinates. Its crossings were rounded, which may have
 * pushed pieces across each other, so they are swept again until a sweep has nothing to round, or proves it harmless.
 *
 * @param keptIn - Flags the pieces that count.
 * @param sweepAgain - Makes one pass over those, by way of {@link readyForPass}.
 * @param grid - The size of the grid to round to, or 0.
 */
export function settle<T extends { readonly arrangement: Arrangement }>(
  start: T,
  keptIn: (state: T) => Uint8Array,
  sweepAgain: (state: T, pieces: Uint8Array, pass: number, grid: number) => T,
  grid: number,
  firstPass = 0,
): T {
  let state = start;
  for (let pass = firstPass; ; pass++) {
    const pieces = keptIn(state);
    if (!needsPass(state.arrangement, pieces, pass, grid)) return state;
    const hadKnots = pass < MOST_PASSES && new Welder(state.arrangement, pieces).atCrossings();
    if (!hadKnots && isFitAsRounded(state.arrangement, pieces, pass, grid)) return state;
    state = sweepAgain(state, pieces, pass, grid);
  }
}

/** Settles the borders of a partition. Both sides of a border move as one. Of `start`, only the counts stay readable. */
export function settled(start: Partition, grid: number, firstPass = 0): Partition {
  return settle(start, borderPieces, afterPass, grid, firstPass);
}

/** As {@link settled}, for regions that are new: these are spared the knots that the input's own vertices make, too. */
export function settledWithoutKnots(partition: Partition, grid: number): Partition {
  const pieces = borderPieces(partition);
  const { arrangement } = partition;
  const hadKnots = new Welder(arrangement, pieces).everywhere();
  if (!hadKnots && (isFitAsRounded(arrangement, pieces, 0, grid) || !needsPass(arrangement, pieces, 0, grid))) {
    return partition;
  }
  return settled(afterPass(partition, pieces, 0, grid), grid, 1);
}

function afterPass(partition: Partition, pieces: Uint8Array, pass: number, grid: number): Partition {
  const borders = bordersOf(partition, pieces);
  const paths = readyForPass(borders.paths, partition.arrangement, pass, grid);
  discard(partition.arrangement);
  return rearranged(borders, paths, 2 ** pass);
}
