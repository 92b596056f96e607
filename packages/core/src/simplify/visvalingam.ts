import { flagged } from "../spatial/int-list.js";
import { effectiveAreas } from "./effective-areas.js";
import { quantileOf } from "./ranking.js";
import { restoreTopology } from "./shortcuts.js";
import { Thinner } from "./thinner.js";

/** Path `i` has the vertices from `offsets[i]` up to `offsets[i + 1]`. Those that have a 1 in `pinned` must stay. */
export interface PinnedPaths {
  readonly xy: Float64Array;
  readonly offsets: Uint32Array;
  readonly pinned: Uint8Array;
}

function flagFrom(areas: Float64Array, limit: number, flags: Uint8Array): void {
  for (let i = 0; i < areas.length; i++) flags[i] = Number(areas[i] >= limit);
}

/** The paths with only the vertices that are flagged, among which are their ends. */
export function withOnly({ xy, offsets, pinned }: PinnedPaths, kept: Uint8Array): PinnedPaths {
  const left = flagged(kept);
  const fewer = {
    xy: new Float64Array(2 * left.length),
    offsets: new Uint32Array(offsets.length),
    pinned: new Uint8Array(left.length),
  };
  for (let i = 0, path = 1; i < left.length; i++) {
    fewer.xy[2 * i] = xy[2 * left[i]];
    fewer.xy[2 * i + 1] = xy[2 * left[i] + 1];
    fewer.pinned[i] = pinned[left[i]];
    if (left[i] + 1 === offsets[path]) fewer.offsets[path++] = i + 1;
  }
  return fewer;
}

/**
 * Thins paths by Visvalingam's areas. An edge that has no length, or meets another elsewhere than at the ends of their
 * paths, must have both its vertices pinned. Nothing else comes to meet: no path crosses another or jumps over one, and
 * no loop collapses.
 *
 * Looking round before dropping each vertex is slow. So each path is first thinned alone, what then lies wrong is taken
 * back, and only the rest of the way is gone vertex by vertex.
 *
 * @param keep - The share of the removable vertices that stay.
 * @param spare - An array that has served, with room for a number for each vertex.
 */
export function visvalingam(paths: PinnedPaths, keep: number, geographic: boolean, spare?: Float64Array): PinnedPaths {
  const { xy, offsets, pinned } = paths;
  if (xy.length === 0) return paths;
  const areas = effectiveAreas(xy, offsets, pinned, geographic, spare?.subarray(0, pinned.length).fill(0));
  const [wanted, limit] = quantileOf(areas, 1 - keep);
  const kept = new Uint8Array(areas.length);
  flagFrom(areas, limit, kept);
  restoreTopology(xy, offsets, kept);
  const fewer = withOnly(paths, kept);
  const surplus = wanted - (kept.length - fewer.pinned.length);
  if (surplus <= 0) return fewer;
  const thinner = new Thinner(fewer.xy, fewer.offsets, fewer.pinned, geographic);
  thinner.thin(surplus);
  return withOnly(fewer, thinner.kept);
}
