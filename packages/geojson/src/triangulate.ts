import * as core from "@ringwork/core";
import { toShape } from "./read.js";
import type { Input } from "./walk.js";

/**
 * The constrained Delaunay triangles of an area, valid or not, as flat arrays for a GPU. They cover exactly what
 * `makeValid` gives, with no gap, overlap or T-junction.
 */
export function triangulate(area: Input, options?: core.OverlayOptions): core.Triangulation {
  return core.triangulate(toShape(area), options);
}
