/** The radians in a degree. */
export const DEGREE = Math.PI / 180;

/** Keeps the scale at the poles above zero. */
const LEAST_SCALE = 1e-3;

/** How long a unit of x is beside a unit of y, at some y: 1 in the plane, and less for degrees on the globe. */
export function scaleOfX(y: number, geographic: boolean | undefined): number {
  return geographic ? Math.max(Math.cos(y * DEGREE), LEAST_SCALE) : 1;
}
