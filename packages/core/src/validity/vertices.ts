/** Whether the path with the vertices from `start` up to `end`, which is not empty, ends where it starts. */
export function isClosed(xy: Float64Array, start: number, end: number): boolean {
  return xy[2 * start] === xy[2 * end - 2] && xy[2 * start + 1] === xy[2 * end - 1];
}

/** Whether such a path has at least `count` vertices, not counting any that repeats the one before. */
export function hasDistinctVertices(xy: Float64Array, start: number, end: number, count: number): boolean {
  let found = 1;
  for (let i = 2 * start + 2; i < 2 * end && found < count; i += 2) {
    if (xy[i] !== xy[i - 2] || xy[i + 1] !== xy[i - 1]) found++;
  }
  return found >= count;
}
