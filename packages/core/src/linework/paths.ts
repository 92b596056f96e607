import { RingworkError } from "../errors.js";
import { leavesOf } from "../shape/check.js";
import { LineBuffer } from "../shape/line-buffer.js";
import { coincide, forEachPath, LINE } from "../shape/paths.js";
import type { Leaf, Lines, Points, Shape } from "../shape/shape.js";

/** The option that means nothing to a function that takes rings as lines. */
export const RINGS_AS_LINES = { fillRule: "Rings count as lines. Pass it to makeValid on the input" };

/** The lines and the rings of some leaves as lines, and as points all that has no length. */
export function outlinesOf(leaves: readonly Leaf[]): [lines: Lines, points: Points] {
  const lines = new LineBuffer();
  const points: number[] = [];
  lines.reserve(leaves.reduce((count, leaf) => count + (leaf.xy.length >> 1), 0));
  forEachPath(leaves, (xy, start, end, _, role) => {
    lines.addRange(xy, start, end);
    if (role !== LINE && !coincide(xy, start, end - 1)) lines.addRange(xy, start, start + 1);
    if (!lines.endLine()) points.push(xy[2 * start], xy[2 * start + 1]);
  });
  return [lines.toLines(), { type: "points", xy: Float64Array.from(points) }];
}

function refusePoints(leaf: Leaf): void {
  if (leaf.type === "points" && leaf.xy.length > 0) {
    throw new RingworkError("WRONG_TYPE", "Expected lines or areas, found points");
  }
}

/** Whether each line has an edge, and each edge a length. */
function isTidy({ xy, lineOffsets }: Lines): boolean {
  for (let line = 1; line < lineOffsets.length; line++) {
    const end = lineOffsets[line];
    if (end - lineOffsets[line - 1] < 2) return false;
    for (let i = lineOffsets[line - 1] + 1; i < end; i++) if (coincide(xy, i - 1, i)) return false;
  }
  return true;
}

/** Checks that a shape holds no points, and gives its lines and rings as lines, for reading only. */
export function lineworkOf(shape: Shape): Lines {
  const leaves = leavesOf(shape, refusePoints);
  const [first] = leaves;
  return leaves.length === 1 && first.type === "lines" && isTidy(first) ? first : outlinesOf(leaves)[0];
}

/** Visits each edge of some lines, by the index of the vertex that it leaves. */
export function forEachEdge({ lineOffsets }: Lines, visit: (vertex: number) => void): void {
  for (let line = 1; line < lineOffsets.length; line++) {
    for (let vertex = lineOffsets[line - 1]; vertex + 1 < lineOffsets[line]; vertex++) visit(vertex);
  }
}
