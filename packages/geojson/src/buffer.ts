import * as core from "@ringwork/core";
import { refuseOptions } from "@ringwork/core/kit";
import type { MultiPolygon } from "geojson";
import { refuseGlobe } from "./plane.js";
import { onShape } from "./read.js";
import type { Input } from "./walk.js";
import { toMultiPolygon } from "./write.js";

/**
 * The area within `distance` of the input, in coordinate units, as a valid MultiPolygon. A negative distance shrinks
 * areas. For metres on longitude and latitude, use `buffer` of `@ringwork/turf`.
 *
 * @param distance - `null`, as in a property that has no value, counts as 0.
 */
export function buffer(input: Input, distance: number | null, options?: core.BufferOptions): MultiPolygon {
  refuseGlobe(options);
  refuseOptions(options, { steps: "Use quadrantSegments, or @ringwork/turf" });
  return toMultiPolygon(onShape(input, (shape) => core.buffer(shape, distance === null ? 0 : distance, options)));
}
