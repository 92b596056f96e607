/**
 * Counts by integer key, of which a changed copy costs the logarithm of their number and leaves the original as it was.
 * It is a digital search tree: each step down reads one more bit of the key. Counts of 0 are not stored.
 */
export type Tally = { readonly key: number; readonly count: number; readonly even: Tally; readonly odd: Tally } | null;

export function countIn(tally: Tally, key: number): number {
  let node = tally;
  for (let bits = key; node !== null && node.key !== key; bits >>= 1) node = bits & 1 ? node.odd : node.even;
  return node === null ? 0 : node.count;
}

/** A copy of `tally` with a new count for one key. */
export function withCount(tally: Tally, key: number, count: number, bits: number = key): Tally {
  if (tally === null) return { key, count, even: null, odd: null };
  const { even, odd } = tally;
  if (tally.key === key) return count === 0 ? withoutRoot(even, odd) : { key, count, even, odd };
  return bits & 1
    ? { key: tally.key, count: tally.count, even, odd: withCount(odd, key, count, bits >> 1) }
    : { key: tally.key, count: tally.count, even: withCount(even, key, count, bits >> 1), odd };
}

/** Joins the two branches of a node that goes. Any key below it may take its place. */
function withoutRoot(even: Tally, odd: Tally): Tally {
  if (even !== null) return { key: even.key, count: even.count, even: withoutRoot(even.even, even.odd), odd };
  return odd === null ? null : { key: odd.key, count: odd.count, even, odd: withoutRoot(odd.even, odd.odd) };
}
