import { Point2D, type PointLike, Polygon, toInt } from "@ringwork/awt";
import { orient } from "@ringwork/core";
import { argumentError, checkFinite } from "./checks.js";

/** How far a ray must run to leave any screen. */
const FAR = 10_000;

function checked(point: PointLike): PointLike {
  const { x, y } = new Point2D(point);
  return { x: checkFinite(x, "x"), y: checkFinite(y, "y") };
}

function unit({ x, y }: PointLike): PointLike {
  const length = Math.hypot(x, y);
  if (length === 0) throw argumentError("The length of a direction", "more than 0", length);
  return { x: x / length, y: y / length };
}

function step(from: PointLike, direction: PointLike, distance: number): PointLike {
  return { x: from.x + direction.x * distance, y: from.y + direction.y * distance };
}

function cross(u: PointLike, v: PointLike): number {
  return u.x * v.y - u.y * v.x;
}

/** Where two rays that are not parallel meet, unless that is behind one of them or beyond what a `Polygon` holds. */
function apexOf(p1: PointLike, u1: PointLike, p2: PointLike, u2: PointLike): PointLike | undefined {
  const gap = step(p2, p1, -1);
  const [along1, along2] = [cross(gap, u2) / cross(u1, u2), cross(gap, u1) / cross(u1, u2)];
  const apex = step(p1, u1, along1);
  const fits = Math.abs(toInt(apex.x) - apex.x) < 1 && Math.abs(toInt(apex.y) - apex.y) < 1;
  return along1 >= 0 && along2 >= 0 && fits ? apex : undefined;
}

/** The direction midway between two unit vectors, where `side` is the sign of the turn from the first to the second. */
function bisector(u1: PointLike, u2: PointLike, side: number): PointLike {
  if (u1.x * u2.x + u1.y * u2.y >= 0) return unit(step(u1, u2, 1));
  // The sum of nearly opposite vectors is mostly rounding. The perpendicular to their difference points the same way.
  const { x, y } = unit(step(u1, u2, -1));
  return side < 0 ? { x: y, y: -x } : { x: -y, y: x };
}

/** See `FConvexPoly.infiniteRegion`. */
export function regionBetweenRays(from1: PointLike, along1: PointLike, from2: PointLike, along2: PointLike): Polygon {
  const [p1, v1, p2, v2] = [from1, along1, from2, along2].map(checked);
  const [u1, u2] = [unit(v1), unit(v2)];
  const side = orient(0, 0, v1.x, v1.y, v2.x, v2.y);
  const apex = side === 0 ? undefined : apexOf(p1, u1, p2, u2);
  const middle = { x: (p1.x + p2.x) / 2, y: (p1.y + p2.y) / 2 };
  const beyond = apex ? [apex] : [step(p1, u1, FAR), step(middle, bisector(u1, u2, side), FAR), step(p2, u2, FAR)];
  const region = new Polygon();
  for (const { x, y } of [p1, ...beyond, p2]) region.addPoint(Math.round(x), Math.round(y));
  return region;
}
