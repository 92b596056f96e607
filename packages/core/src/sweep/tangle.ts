import { PolygonBuffer } from "../shape/polygon-buffer.js";
import type { Polygons } from "../shape/shape.js";
import type { Chains } from "./chains.js";

// A sweep visits every place where lines meet each other, and a track that runs in laps has far more of those than it
// has vertices. Where they do not matter, the sweep is given up, and each segment is swept alone with what is near it.

/** After so many meetings a sweep has cost a good part of the price of taking the segments one by one. */
const MEETINGS_PER_VERTEX = 4;
const FREE_MEETINGS = 256;

/** How often chains of lines may come into a node together before the lines count as tangled. */
export function tangleBudget(chains: Chains): number {
  return FREE_MEETINGS + MEETINGS_PER_VERTEX * chains.verticesFrom(0);
}

/** The rings among some chains, put together again. */
export interface Rings {
  /** Each ring as a polygon of its own, directed so that it winds as its chains are weighted. */
  readonly polygons: Polygons;
  readonly firstChains: readonly number[];
}

/** The rings among the chains from `start` up to `end`. */
export function ringsAmong(
  { xy, first, last, weight, previous, direction }: Chains,
  start: number,
  end: number,
): Rings {
  const out = new PolygonBuffer();
  const firstChains: number[] = [];
  for (let ring = start; ring < end; ring++) {
    // Only the first chain of a ring follows a later one.
    if (previous[ring] < ring) continue;
    firstChains.push(ring);
    for (let i = ring; i <= previous[ring]; i++) {
      const chain = weight[ring] === direction[ring] ? i : ring + previous[ring] - i;
      const [from, to] = weight[chain] > 0 ? [first[chain], last[chain]] : [last[chain], first[chain]];
      for (let at = from; at !== to; at += 2 * weight[chain]) out.addVertex(xy[at], xy[at + 1]);
    }
    out.endRing();
    out.endPolygon();
  }
  return { polygons: out.toShape(), firstChains };
}
