import { checkPoint, closingWinding, ON_PATH, runWinding } from "../locate/ray.js";
import { leavesOf } from "../shape/check.js";
import { forEachPath } from "../shape/paths.js";
import type { Shape } from "../shape/shape.js";
import { askLeaves } from "./ask.js";
import type { Location } from "./matrix.js";
import { LOCATION } from "./questions.js";

/**
 * Whether a point lies in the interior of a shape, on its boundary or outside it, exactly and by the rules of `relate`.
 * So an edge that two adjacent polygons share is interior. For many points, use `prepare`.
 */
export function locate(shape: Shape, x: number, y: number): Location {
  const leaves = leavesOf(shape);
  checkPoint(x, y);
  let isOnPath = false;
  let polygonsAround = 0;
  /** The last shell around the point, until one of its holes is around the point too. */
  let shell: number | undefined;
  forEachPath(leaves, (xy, start, end, path, role) => {
    if (role >= 0 && role !== path && role !== shell) return;
    const winding = runWinding(xy, start, end - 1, x, y) + closingWinding(xy, start, end - 1, role, x, y);
    if (winding === ON_PATH) isOnPath = true;
    if (winding === 0 || role < 0) return;
    polygonsAround += role === path ? 1 : -1;
    shell = role === path ? path : undefined;
  });
  // On a path it takes all the faces around the point to tell.
  if (isOnPath) return askLeaves(LOCATION, leaves, [{ type: "points", xy: Float64Array.of(x, y) }]);
  return polygonsAround > 0 ? "interior" : "exterior";
}
