import * as core from "@ringwork/core";
import { toShape } from "./read.js";
import type { Input } from "./walk.js";

/**
 * The centre and radius of the largest circle that fits in an area, or `null` when it is empty. The centre is the place
 * for a label. The radius is within a thousandth of the greatest, or within `tolerance`, except in a long sliver.
 */
export function inscribedCircle(area: Input, options?: core.InscribedCircleOptions): core.InscribedCircle | null {
  return core.inscribedCircle(toShape(area), options);
}
