import { type Moments, moments, type Polygons, type XY } from "@ringwork/core";

/** The orders of the central moments. Those of order 0 and 1 are the area and 0. */
type Order = "20" | "11" | "02" | "30" | "21" | "12" | "03";

/**
 * Moments as OpenCV names them. `mPQ` is the integral of x to the power P times y to the power Q over the region, `muPQ`
 * the same about the centroid, and `nuPQ` is `muPQ` over the area to the power 1 + (P + Q) / 2.
 */
export type RegionMoments = Moments & Record<`mu${Order}` | `nu${Order}`, number>;

const ORDERS: readonly Order[] = ["20", "11", "02", "30", "21", "12", "03"];

/** The centre of the area, which is NaN when there is no area. */
export function areaCentroid(shape: Polygons): XY {
  const origin: XY = [shape.xy[0] ?? 0, shape.xy[1] ?? 0];
  const { m00, m10, m01 } = moments(shape, origin);
  return m00 === 0 ? [NaN, NaN] : [origin[0] + m10 / m00, origin[1] + m01 / m00];
}

/** Raw, central and normalised moments. The last two are NaN when there is no area. */
export function momentsOf(shape: Polygons): RegionMoments {
  const all = moments(shape) as RegionMoments;
  const centre = areaCentroid(shape);
  const central = Number.isNaN(centre[0]) ? null : moments(shape, centre);
  for (const order of ORDERS) all[`mu${order}`] = central ? central[`m${order}`] : NaN;
  for (const order of ORDERS) {
    all[`nu${order}`] = all[`mu${order}`] / all.m00 ** (1 + (Number(order[0]) + Number(order[1])) / 2);
  }
  return all;
}

/** The variances and the covariance of x and y over the area. */
export function covarianceOf(shape: Polygons, centre: XY = areaCentroid(shape)): [xx: number, xy: number, yy: number] {
  if (Number.isNaN(centre[0])) return [NaN, NaN, NaN];
  const { m00, m20, m11, m02 } = moments(shape, centre);
  return [m20 / m00, m11 / m00, m02 / m00];
}

/** The eigenvalues of a covariance matrix, and the direction of the larger, within ±π/2. */
export function principalAxes(xx: number, xy: number, yy: number): Record<"larger" | "smaller" | "angle", number> {
  const mean = (xx + yy) / 2;
  const spread = Math.hypot((xx - yy) / 2, xy);
  return { larger: mean + spread, smaller: Math.max(mean - spread, 0), angle: Math.atan2(2 * xy, xx - yy) / 2 };
}

/** Hu's seven invariants. */
export function huInvariants({ nu20, nu11, nu02, nu30, nu21, nu12, nu03 }: RegionMoments): number[] {
  // As complex moments: (stretch, shear) has order 2, and (p, q) and (r, s) have order 3.
  const [stretch, shear] = [nu20 - nu02, 2 * nu11];
  const [p, q] = [nu30 - 3 * nu12, 3 * nu21 - nu03];
  const [r, s] = [nu30 + nu12, nu21 + nu03];
  const [cubeReal, cubeImaginary] = [r * (r * r - 3 * s * s), s * (3 * r * r - s * s)];
  return [
    nu20 + nu02,
    stretch * stretch + shear * shear,
    p * p + q * q,
    r * r + s * s,
    p * cubeReal + q * cubeImaginary,
    stretch * (r * r - s * s) + 2 * shear * r * s,
    q * cubeReal - p * cubeImaginary,
  ];
}
