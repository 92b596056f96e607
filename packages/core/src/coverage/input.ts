import { at } from "../errors.js";
import { optionError } from "../options/check.js";
import type { OverlayOptions } from "../options/settings.js";
import type { Areas } from "../partition/mosaic.js";
import { areasOf } from "../shape/areas.js";
import type { Shape } from "../shape/shape.js";

/** Options of the operations on many areas that measure something. */
export interface CoverageOptions extends OverlayOptions {
  /** Whether coordinates are degrees on the globe. Distances are then degrees of arc, and areas their squares. */
  readonly geographic?: boolean;
}

/** Checks a list of areas. An error names the one at fault as its `feature`. */
export function checkedAreas(shapes: readonly Shape[]): Areas {
  if (!Array.isArray(shapes)) throw optionError("The areas", "an array of shapes", shapes);
  return Array.from(shapes, (shape, feature) => at({ feature }, () => areasOf(shape)));
}

/** Checks an option that is a distance or an area. It is 0 if left out. */
export function sizeOf(name: string, value: number | undefined): number {
  if (value === undefined) return 0;
  if (!(Number.isFinite(value) && value >= 0)) throw optionError(name, "a finite number, 0 or more", value);
  return value;
}
