import { distanceToSegment } from "../measure/segment.js";
import { coincide } from "../shape/paths.js";

/** How many times the work of evenly balanced splits a path may take, and how much any path may. */
const WORK_FACTOR = 16;
const FREE_WORK = 1_000_000;

/** Is asked to replace the vertices between two by one edge, and says whether it did. */
export type Shortcut = (from: number, to: number) => boolean;

/** The first of the vertices from `start` up to `end` that is farthest from the edge between `from` and `to`. */
export function farthest(
  xy: Float64Array,
  from: number,
  to: number,
  start = from + 1,
  end = to,
): { vertex: number; distance: number } {
  const [ax, ay, bx, by] = [xy[2 * from], xy[2 * from + 1], xy[2 * to], xy[2 * to + 1]];
  let vertex = start;
  let distance = 0;
  for (let i = start; i < end; i++) {
    const away = distanceToSegment(xy[2 * i], xy[2 * i + 1], ax, ay, bx, by);
    if (away > distance) {
      distance = away;
      vertex = i;
    }
  }
  return { vertex, distance };
}

/** The two vertices that make a triangle with the start of a loop, which would otherwise collapse. */
function loopCorners(xy: Float64Array, from: number, to: number): number[] {
  const tip = farthest(xy, from, to).vertex;
  const [out, back] = [farthest(xy, from, tip), farthest(xy, tip, to)];
  if (out.distance === 0 && back.distance === 0) return [tip];
  return out.distance >= back.distance ? [out.vertex, tip] : [tip, back.vertex];
}

/** Flags in `kept` the vertices between `first` and `last` that stay. No vertex may equal the one before it. */
export function douglasPeucker(
  xy: Float64Array,
  first: number,
  last: number,
  tolerance: number,
  kept: Uint8Array,
  shortcut?: Shortcut,
): void {
  if (last - first < 2) return;
  let work = FREE_WORK + WORK_FACTOR * (last - first) * Math.log2(last - first);
  const ends = coincide(xy, first, last) ? [last, ...loopCorners(xy, first, last).reverse()] : [last];
  for (let from = first; ends.length > 0; ) {
    const to = ends[ends.length - 1];
    const { vertex, distance } = farthest(xy, from, to);
    if (to - from < 2 || (distance <= tolerance && (shortcut?.(from, to) ?? true))) {
      kept[to] = 1;
      from = ends.pop() as number;
      continue;
    }
    work -= to - from;
    // Along a zigzag or a spiral the farthest vertex is next to an end every time, which would take quadratic time.
    const margin = (to - from) >> 2;
    ends.push(work > 0 ? vertex : farthest(xy, from, to, from + 1 + margin, to - margin).vertex);
  }
}
