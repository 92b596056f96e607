import { RingworkError } from "../errors.js";
import { NONE } from "../sweep/chains.js";
import { passesLimit } from "../sweep/crossing-limit.js";
import { addLine } from "../sweep/lines.js";
import { Sweep } from "../sweep/sweep.js";
import type { Outline } from "./outline.js";

/** A vertex that must stay, because paths meet at it or in an edge that it ends. */
const PINNED = 1;

/** A vertex that must stay, and lies inside another edge. */
export const RESTING = 3;

/** The work grows with the crossings, of which a scribble has as many as the square of its vertices. */
const MAX_CROSSINGS = 20_000_000;

/** Loads the paths as lines. Returns, for each chain, the vertex of the outline that is first in sweep order. */
function load({ chains }: Sweep, { xy, offsets }: Outline): number[] {
  const firstVertices: number[] = [];
  for (let path = 1; path < offsets.length; path++) {
    addLine(chains, xy, offsets[path - 1], offsets[path]);
    for (let chain = firstVertices.length, vertex = offsets[path - 1]; chain < chains.count; chain++) {
      const edges = (chains.last[chain] - chains.first[chain]) >> 1;
      firstVertices.push(chains.direction[chain] < 0 ? vertex + edges : vertex);
      vertex += edges;
    }
  }
  return firstVertices;
}

/** Marks the vertices that hold the touches, crossings and overlaps of an outline in place. Others get 0. */
export function junctionsOf(outline: Outline): Uint8Array {
  const marks = new Uint8Array(outline.source.length);
  const sweep = new Sweep();
  const { chains, point } = sweep;
  const firstVertices = load(sweep, outline);
  const mark = (chain: number, at: number, kind: number): void => {
    marks[firstVertices[chain] + chains.direction[chain] * ((at - chains.first[chain]) >> 1)] |= kind;
  };
  const hasVertexHere = (chain: number): boolean =>
    !sweep.isCrossing && chains.xy[sweep.cursor[chain]] === point[0] && chains.xy[sweep.cursor[chain] + 1] === point[1];
  // The sweep passes over the vertices that two chains share while they run together.
  const sharedFrom = new Int32Array(chains.count).fill(NONE);
  let crossings = 0;

  sweep.start(0);
  while (sweep.next()) {
    const { incoming, incomingCount, outgoing, outgoingCount, cursor, joined } = sweep;
    if (sweep.isCrossing && passesLimit(chains, 0, ++crossings, MAX_CROSSINGS)) {
      const reason = `The edges cross more than ${MAX_CROSSINGS} times. Pass thinTangles: true for lines, or preserveTopology: false`;
      throw new RingworkError("LIMIT_EXCEEDED", reason);
    }
    const present: number[] = [];
    for (let i = 0; i < incomingCount; i++) {
      const chain = incoming[i];
      present.push(chain);
      if (sharedFrom[chain] === NONE) continue;
      for (let at = sharedFrom[chain]; at <= cursor[chain]; at += 2) mark(chain, at, PINNED);
    }
    for (let i = 0; i < outgoingCount; i++) {
      const chain = outgoing[i];
      present.push(chain);
      sharedFrom[chain] = joined[chain] === 1 || (i > 0 && joined[outgoing[i - 1]] === 1) ? cursor[chain] : NONE;
    }
    if (present.length + sweep.dotCount <= 2) continue;
    const kind = present.every(hasVertexHere) ? PINNED : RESTING;
    for (const chain of present) {
      if (hasVertexHere(chain)) {
        mark(chain, cursor[chain], kind);
      } else {
        mark(chain, cursor[chain], PINNED);
        mark(chain, cursor[chain] + 2, PINNED);
      }
    }
  }
  return marks;
}
