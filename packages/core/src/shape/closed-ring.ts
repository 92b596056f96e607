import type { PolygonBuffer } from "./polygon-buffer.js";

/** Appends the vertices from `start` up to `end`, closed and with none repeated in a row. It does not end the ring. */
export function addClosed(out: PolygonBuffer, xy: Float64Array, start: number, end: number): void {
  const target = out.reserve(1 + end - start);
  const first = 2 * out.vertexCount;
  let to = first;
  for (let i = 2 * start; i < 2 * end; i += 2) {
    const x = xy[i];
    const y = xy[i + 1];
    target[to] = x;
    target[to + 1] = y;
    if (to === first || y !== target[to - 1] || x !== target[to - 2]) to += 2;
  }
  target[to] = target[first];
  target[to + 1] = target[first + 1];
  const isOpen = to > first && (target[to] !== target[to - 2] || target[to + 1] !== target[to - 1]);
  out.vertexCount = (to >> 1) + (isOpen ? 1 : 0);
}
