/**
 * Shuffles a list in place, the same way on every run. For algorithms that are quick on average, and slow on the
 * orders in which geometry tends to come.
 */
export function scatter<List extends number[] | Int32Array>(items: List): List {
  for (let i = items.length - 1, state = 1; i > 0; i--) {
    state = (Math.imul(state, 1664525) + 1013904223) | 0;
    const other = Math.floor(((state >>> 0) / 2 ** 32) * (i + 1));
    const item = items[i];
    items[i] = items[other];
    items[other] = item;
  }
  return items;
}
