import type * as core from "@ringwork/core";
import { triangulateCoordinates } from "@ringwork/core/kit";
import { gather, throwWithPlace } from "./overlay.js";
import type { Input } from "./walk.js";

/**
 * The constrained Delaunay triangles of an area, valid or not, as flat arrays for a GPU. They cover exactly what
 * `makeValid` gives, with no gap, overlap or T-junction.
 */
export function triangulate(area: Input, options?: core.OverlayOptions): core.Triangulation {
  try {
    return triangulateCoordinates(gather(area), options);
  } catch (error) {
    return throwWithPlace(error, [area], false);
  }
}
