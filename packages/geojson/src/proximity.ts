import * as core from "@ringwork/core";
import { inscribedCircleCoordinates } from "@ringwork/core/kit";
import { gather, throwWithPlace } from "./overlay.js";
import { refuseGlobe } from "./plane.js";
import { operandToShape } from "./read.js";
import type { Input } from "./walk.js";

/**
 * The centre and radius of the largest circle that fits in an area, or `null` when it is empty. The centre is the place
 * for a label. The radius is within a thousandth of the greatest, or within `tolerance`.
 */
export function inscribedCircle(area: Input, options?: core.InscribedCircleOptions): core.InscribedCircle | null {
  refuseGlobe(options);
  try {
    return inscribedCircleCoordinates(gather(area), options);
  } catch (error) {
    return throwWithPlace(error, [area], false);
  }
}

/**
 * The discrete Hausdorff distance, as in GEOS: the farthest that a vertex of either is from the edges and points of the
 * other. Areas count as their rings. `densify` brings it as close to the true one as is wanted. `null` when either is empty.
 */
export function hausdorffDistance(a: Input, b: Input): number | null {
  return core.hausdorffDistance(operandToShape(a, 0), operandToShape(b, 1));
}
