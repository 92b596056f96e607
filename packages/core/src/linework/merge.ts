import { LineBuffer } from "../shape/line-buffer.js";
import { coincide } from "../shape/paths.js";
import type { Lines, Shape } from "../shape/shape.js";
import { PointSorter } from "../spatial/point-sorter.js";
import { indexes } from "../spatial/point-tree.js";
import { lineworkOf } from "./paths.js";

const ALONE = -1;

/** For each end, the other end at its place if there is just one. Line `i` starts at end `2i` and stops at `2i + 1`. */
function partnersOf({ xy, lineOffsets }: Lines): Int32Array {
  const count = 2 * (lineOffsets.length - 1);
  const places = new Float64Array(2 * count).map((_, i) => {
    const end = i >> 1;
    return xy[2 * (lineOffsets[(end + 1) >> 1] - (end & 1)) + (i & 1)];
  });
  const order = indexes(count);
  new PointSorter().sort(order, 0, count, places, 0);
  const partners = new Int32Array(count).fill(ALONE);
  for (let from = 0, to = 0; from < count; from = to) {
    while (to < count && coincide(places, order[from], order[to])) to++;
    if (to - from !== 2) continue;
    partners[order[from]] = order[from + 1];
    partners[order[from + 1]] = order[from];
  }
  return partners;
}

/**
 * Joins lines end to end wherever just two of their ends meet. Each result runs as most of its parts do, or else as the
 * first. Lines are not cut, so use `node` first on those that cross or overlap. Rings count as lines.
 */
export function mergeLines(lines: Shape): Lines {
  const given = lineworkOf(lines);
  const { xy, lineOffsets } = given;
  const partners = partnersOf(given);
  const isUsed = new Uint8Array(partners.length >> 1);
  /** The ends by which a walk enters one line after another. */
  const walkFrom = (first: number): number[] => {
    const entries: number[] = [];
    for (let end = first; end !== ALONE && !isUsed[end >> 1]; end = partners[end ^ 1]) {
      isUsed[end >> 1] = 1;
      entries.push(end);
    }
    return entries;
  };
  const turned = (entries: number[]): number[] => entries.reverse().map((end) => end ^ 1);

  const out = new LineBuffer();
  out.reserve(xy.length >> 1);
  for (let line = 0; line < isUsed.length; line++) {
    if (isUsed[line]) continue;
    const onward = walkFrom(2 * line);
    const entries = turned(walkFrom(partners[2 * line])).concat(onward);
    const backwards = entries.reduce((count, end) => count + (end & 1), 0);
    for (const end of 2 * backwards > entries.length ? turned(entries) : entries) {
      out.addRange(xy, lineOffsets[end >> 1], lineOffsets[(end >> 1) + 1], (end & 1) === 1);
    }
    out.endLine();
  }
  return out.toLines();
}
