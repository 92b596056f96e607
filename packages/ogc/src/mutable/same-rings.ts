import type { MutablePoint, PrecisionModel } from "./precision-model.js";

type Ring = readonly MutablePoint[];

const UNPAIRED = -1;

/** Whether two closed rings have the same vertices, from any start and in either direction. */
function sameRing(a: Ring, b: Ring, model: PrecisionModel): boolean {
  if (a.length !== b.length) return false;
  const count = Math.max(a.length - 1, 1);
  const runsFrom = (start: number, step: number): boolean =>
    a.every((point, i) => model.matches(point, b[(start + step * i) % count]));
  return a.length === 0 || b.some((_, start) => runsFrom(start, 1) || runsFrom(start, count - 1));
}

function byLeftEdge(rings: readonly Ring[]): { ring: Ring; left: number }[] {
  const leftOf = (ring: Ring): number => ring.reduce((left, { x }) => Math.min(left, x), Number.MAX_VALUE);
  return rings.map((ring) => ({ ring, left: leftOf(ring) })).sort((a, b) => a.left - b.left);
}

/** For each ring of `ours`, the rings of `theirs` that equal it. Only those that start as far left can. */
function candidatesOf(ours: readonly Ring[], theirs: readonly Ring[], model: PrecisionModel): number[][] {
  const others = byLeftEdge(theirs);
  const tolerance = model.getTolerance();
  let first = 0;
  return byLeftEdge(ours).map(({ ring, left }) => {
    while (first < others.length && left - others[first].left > tolerance) first++;
    const found: number[] = [];
    for (let i = first; i < others.length && others[i].left - left <= tolerance; i++) {
      if (sameRing(ring, others[i].ring, model)) found.push(i);
    }
    return found;
  });
}

/**
 * Whether each item can have a candidate of its own. With a tolerance a hole may equal several, and taking the first
 * could rob another hole of its only one, so earlier choices are revised along an augmenting path.
 */
function pairsOff(candidates: readonly number[][]): boolean {
  const ownerOf = candidates.map(() => UNPAIRED);
  const choiceOf = ownerOf.slice();
  return candidates.every((_, item) => {
    const wantedBy = new Map(candidates[item].map((candidate) => [candidate, item]));
    for (const [candidate] of wantedBy) {
      const owner = ownerOf[candidate];
      if (owner !== UNPAIRED) {
        for (const next of candidates[owner]) if (!wantedBy.has(next)) wantedBy.set(next, owner);
        continue;
      }
      for (let free = candidate; free !== UNPAIRED; ) {
        const taker = wantedBy.get(free) as number;
        ownerOf[free] = taker;
        [choiceOf[taker], free] = [free, choiceOf[taker]];
      }
      return true;
    }
    return false;
  });
}

/** Whether two polygons have the same exterior ring and the same holes, in any order. */
export function sameRings(a: readonly Ring[], b: readonly Ring[], model: PrecisionModel): boolean {
  if (a.length !== b.length) return false;
  return a.length === 0 || (sameRing(a[0], b[0], model) && pairsOff(candidatesOf(a.slice(1), b.slice(1), model)));
}
