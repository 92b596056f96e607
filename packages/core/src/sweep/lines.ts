import type { Lines } from "../shape/shape.js";
import { type Chains, NONE } from "./chains.js";

/** Adds a point to the input of a sweep. */
export function addDot(chains: Chains, x: number, y: number): void {
  const dot = chains.count;
  const to = chains.reserve(1);
  chains.xy[to] = x;
  chains.xy[to + 1] = y;
  chains.close(to, to, 0, 0);
  chains.previous[dot] = NONE;
  chains.weight[dot] = 0;
}

/** Adds the line with the vertices from `start` up to `end`, and a dot at each of its ends. */
export function addLine(chains: Chains, source: Float64Array, start: number, end: number): void {
  if (end === start) return;
  const firstDot = chains.count;
  addDot(chains, source[2 * start], source[2 * start + 1]);
  chains.cut(source, 2 * start, 2 * end, 2 * start, end - start - 1, 0);
  addDot(chains, source[2 * end - 2], source[2 * end - 1]);
  chains.weight.fill(0, firstDot, chains.count);
  if (chains.count - firstDot > 2) {
    chains.previous[firstDot + 1] = NONE;
    chains.previous[chains.count - 1] = chains.count - 2;
  }
}

/** Adds every line of a shape. */
export function addLines(chains: Chains, { xy, lineOffsets }: Lines): void {
  for (let line = 1; line < lineOffsets.length; line++) addLine(chains, xy, lineOffsets[line - 1], lineOffsets[line]);
}
