import { ringDirection } from "../measure/ring-sums.js";
import { flagOf } from "../options/check.js";
import { mapLeaves } from "../shape/map-leaves.js";
import { forEachRing } from "../shape/paths.js";
import type { Shape } from "../shape/shape.js";

/** Options of `rewind`. */
export interface RewindOptions {
  /** Makes shells run clockwise and holes counter-clockwise, as shapefiles and D3 have them. */
  readonly clockwise?: boolean;
}

/**
 * Makes shells run counter-clockwise and holes clockwise, with y up, as RFC 7946 asks. A ring that runs the wrong way,
 * by the exact sign of its area, is reversed from end to end. Rings with no area, lines and points stay as they are.
 */
export function rewind<S extends Shape>(shape: S, options?: RewindOptions): S {
  const shellDirection = flagOf(options, "clockwise", false) ? -1 : 1;
  return mapLeaves(shape, (leaf) => {
    if (leaf.type !== "polygons") return leaf;
    const rewound = leaf.xy.slice();
    forEachRing([leaf], (xy, start, end, isShell) => {
      if (ringDirection(xy, start, end) !== (isShell ? -shellDirection : shellDirection)) return;
      for (let to = start, from = end - 1; to < end; to++, from--) {
        rewound[2 * to] = xy[2 * from];
        rewound[2 * to + 1] = xy[2 * from + 1];
      }
    });
    return { ...leaf, xy: rewound };
  });
}
