import { coincide } from "../shape/paths.js";
import { AreaQueue } from "./area-queue.js";
import { flagged, restoreTopology } from "./shortcuts.js";
import { Thinner } from "./thinner.js";

/** A closed path needs this many vertices between its ends. */
const LEAST_IN_LOOP = 2;

/** How many areas are sorted to find the one below which vertices go. */
const SAMPLE_SIZE = 20_000;

/** For each vertex, the greatest area that its path has dropped by the time it goes. It is infinite if it never does. */
function effectiveAreas(xy: Float64Array, offsets: Uint32Array, geographic: boolean): Float64Array {
  const areas = new Float64Array(xy.length >> 1).fill(Infinity);
  const queue = new AreaQueue(xy, geographic);
  const { heap } = queue;
  for (let path = 1; path < offsets.length; path++) {
    queue.addPath(offsets[path - 1], offsets[path] - 1);
    const least = coincide(xy, offsets[path - 1], offsets[path] - 1) ? LEAST_IN_LOOP : 0;
    for (let greatest = 0; heap.size > least; ) {
      greatest = Math.max(greatest, heap.leastKey);
      const vertex = heap.pop();
      areas[vertex] = greatest;
      queue.remove(vertex);
    }
    while (heap.size > 0) heap.pop();
  }
  return areas;
}

function countBelow(areas: Float64Array, limit: number): number {
  let count = 0;
  for (let i = 0; i < areas.length; i++) if (areas[i] < limit) count++;
  return count;
}

/** An area that at most `wanted` of the areas are below, and not many fewer. */
function limitFor(areas: Float64Array, wanted: number): number {
  const stride = Math.ceil(areas.length / SAMPLE_SIZE);
  const sample = new Float64Array(Math.ceil(areas.length / stride)).map((_, i) => areas[i * stride]).sort();
  for (let rank = Math.floor(wanted / stride), step = 1; rank > 0; rank -= step, step *= 2) {
    if (rank < sample.length && countBelow(areas, sample[rank]) <= wanted) return sample[rank];
  }
  return 0;
}

/** Drops up to `surplus` more of the kept vertices, one by one. */
function thinFurther(
  xy: Float64Array,
  offsets: Uint32Array,
  kept: Uint8Array,
  surplus: number,
  geographic: boolean,
): void {
  const left = flagged(kept);
  const leftXy = new Float64Array(2 * left.length);
  for (let i = 0; i < leftXy.length; i++) leftXy[i] = xy[2 * left[i >> 1] + (i & 1)];
  let before = 0;
  const leftOffsets = offsets.map((offset) => {
    while (before < left.length && left[before] < offset) before++;
    return before;
  });
  const thinner = new Thinner(leftXy, leftOffsets, geographic);
  thinner.thin(surplus);
  for (let i = 0; i < left.length; i++) kept[left[i]] = thinner.kept[i];
}

/**
 * Flags the vertices that stay when paths are thinned by Visvalingam's areas. The paths must meet only at their ends and
 * repeat no vertex, and they still do afterwards: none crosses another or jumps over one, and no loop collapses.
 *
 * Looking round before dropping each vertex is slow. So each path is first thinned alone, what then lies wrong is taken
 * back, and only the rest of the way is gone vertex by vertex.
 *
 * @param keep - The share of the removable vertices that stay.
 */
export function visvalingam(xy: Float64Array, offsets: Uint32Array, keep: number, geographic: boolean): Uint8Array {
  const kept = new Uint8Array(xy.length >> 1);
  if (kept.length === 0) return kept;
  const areas = effectiveAreas(xy, offsets, geographic);
  const wanted = Math.round((1 - keep) * countBelow(areas, Infinity));
  const limit = limitFor(areas, wanted);
  for (let vertex = 0; vertex < kept.length; vertex++) kept[vertex] = areas[vertex] < limit ? 0 : 1;
  restoreTopology(xy, offsets, kept);
  const surplus = wanted - (kept.length - flagged(kept).length);
  if (surplus > 0) thinFurther(xy, offsets, kept, surplus, geographic);
  return kept;
}
