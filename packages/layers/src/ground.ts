import { area, bounds, length, type Polygons, RingworkError, type Shape } from "@ringwork/core";
import { at, lonLatArea, lonLatLength } from "@ringwork/core/kit";
import { flag, type GroundOptions } from "./options.js";
import { placeOf, type Row, shapesOf } from "./rows.js";

/** How a job measures: in the plane, or in metres on the globe. */
export interface Ground {
  readonly geographic: boolean;
  area(shape: Polygons): number;
  length(shape: Shape): number;
  /** A caller's distance, or with a power of 2 an area, as the kernel takes it. */
  forKernel(size: number | undefined, power?: 1 | 2): number | undefined;
}

/** The mean radius of WGS 84, in metres. */
const EARTH_RADIUS = 6_371_008.8;
const METRES_PER_DEGREE = (EARTH_RADIUS * Math.PI) / 180;

/** Published layers overshoot the poles by rounding, and some count longitudes from 0 to 360. */
const MOST_LATITUDE = 90.01;
const MOST_LONGITUDE = 540;

const PLANE: Ground = { geographic: false, area, length, forKernel: (size) => size };

const GLOBE: Ground = {
  geographic: true,
  area: (shape) => EARTH_RADIUS ** 2 * lonLatArea(shape),
  length: (shape) => EARTH_RADIUS * lonLatLength(shape),
  // A bad size goes on as it is, so that the kernel's error quotes what the caller gave.
  forKernel: (size, power = 1) => (typeof size === "number" && size > 0 ? size / METRES_PER_DEGREE ** power : size),
};

function checkDegrees(shape: Shape): void {
  const [west, south, east, north] = bounds(shape) ?? [0, 0, 0, 0];
  if (Math.max(-west, east) <= MOST_LONGITUDE && Math.max(-south, north) <= MOST_LATITUDE) return;
  const reason = `geographic needs longitude and latitude, but a feature reaches from ${west} ${south} to ${east} ${north}`;
  throw new RingworkError("INVALID_COORDINATE", reason);
}

/** The ground that the options ask for, on which the layers must fit. */
export function groundOf({ geographic }: GroundOptions, ...layers: (readonly Row[])[]): Ground {
  if (!flag("geographic", geographic)) return PLANE;
  for (const [operand, rows] of layers.entries()) {
    for (const [feature, shape] of shapesOf(rows).entries()) {
      at(placeOf(rows, feature, layers.length > 1 ? operand : undefined), () => checkDegrees(shape));
    }
  }
  return GLOBE;
}
