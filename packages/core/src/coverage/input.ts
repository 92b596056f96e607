import { placed } from "../errors.js";
import { optionError } from "../options/check.js";
import type { OverlayOptions } from "../options/settings.js";
import type { Areas } from "../partition/rings.js";
import { areasOf } from "../shape/areas.js";
import type { Polygons, Shape } from "../shape/shape.js";

/** Options of the operations on many areas that measure something. */
export interface CoverageOptions extends OverlayOptions {
  /** Whether coordinates are degrees on the globe. Distances are then degrees of arc, and areas their squares. */
  readonly geographic?: boolean;
}

/** Checks a list of areas. An error names the one at fault as its `feature`. */
export function checkedAreas(shapes: readonly Shape[]): Areas {
  if (!Array.isArray(shapes)) throw optionError("The areas", "an array of shapes", shapes);
  const areas: Polygons[][] = [];
  try {
    while (areas.length < shapes.length) areas.push(areasOf(shapes[areas.length]));
  } catch (error) {
    throw placed(error, { feature: areas.length });
  }
  return areas;
}

/** Checks an option that is a distance or an area. It is 0 if left out. */
export function sizeOf(name: string, value: number | undefined): number {
  if (value === undefined) return 0;
  if (!(Number.isFinite(value) && value >= 0)) throw optionError(name, "a finite number, 0 or more", value);
  return value;
}
