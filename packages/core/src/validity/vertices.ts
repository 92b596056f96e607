/** Whether the vertices from `start` up to `end`, one or more, are at least `count` without repeats in a row. */
export function hasDistinctVertices(xy: Float64Array, start: number, end: number, count: number): boolean {
  let found = 1;
  for (let i = 2 * start + 2; i < 2 * end && found < count; i += 2) {
    if (xy[i] !== xy[i - 2] || xy[i + 1] !== xy[i - 1]) found++;
  }
  return found >= count;
}
