import { ERROR_X, ERROR_Y, ESTIMATE_SIZE } from "../exact/crossing.js";
import { distanceToSegment } from "../measure/segment.js";
import { HERE } from "./contacts.js";
import type { Sweep } from "./sweep.js";

/** Whether the point at offset `vertex` is within `radius` of the segment at offset `segment`. */
function isNear(xy: Float64Array, vertex: number, segment: number, radius: number): boolean {
  return (
    distanceToSegment(xy[vertex], xy[vertex + 1], xy[segment], xy[segment + 1], xy[segment + 2], xy[segment + 3]) <=
    radius
  );
}

function clampToSegment(point: Float64Array, xy: Float64Array, segment: number): void {
  const startY = xy[segment + 1];
  const endY = xy[segment + 3];
  point[0] = Math.max(xy[segment], Math.min(xy[segment + 2], point[0]));
  point[1] = Math.max(Math.min(startY, endY), Math.min(Math.max(startY, endY), point[1]));
}

/** Whether a point is inside the box of a segment, and further than `close` in x from its ends. */
function isWellInside(point: Float64Array, xy: Float64Array, segment: number, close: number): boolean {
  return (
    point[0] - xy[segment] > close &&
    xy[segment + 2] - point[0] > close &&
    (point[1] - xy[segment + 1]) * (point[1] - xy[segment + 3]) < 0
  );
}

/** Brings the node into the boxes of the two segments that cross there, and onto one of their ends if that will do. */
function pullIn({ point, chains: { xy }, clearance }: Sweep, lower: number, upper: number, reach: number): void {
  clampToSegment(point, xy, lower);
  clampToSegment(point, xy, upper);

  let radius = 0;
  if (reach > 0) {
    for (let i = 0; i < 4; i++) radius = Math.max(radius, Math.abs(xy[lower + i]), Math.abs(xy[upper + i]));
    radius = reach * Math.max(Number.EPSILON * radius, Number.MIN_VALUE);
  }
  const close = Number.EPSILON * (Math.abs(point[0]) + Math.abs(point[1]));
  let best = -1;
  let bestDistance = Infinity;
  for (let i = 0; i < 4; i++) {
    const end = (i < 2 ? lower : upper) + 2 * (i & 1);
    const distance = Math.abs(xy[end] - point[0]) + Math.abs(xy[end + 1] - point[1]);
    if (
      distance < bestDistance &&
      (distance <= close || (reach > 0 && isNear(xy, end, i < 2 ? upper : lower, radius)))
    ) {
      best = end;
      bestDistance = distance;
    }
  }
  if (best >= 0) {
    point[0] = xy[best];
    point[1] = xy[best + 1];
    clearance.leastGap = 0;
  }
}

/**
 * Chooses the vertex that stands for the crossing the sweep is on, and writes it to `sweep.point`.
 *
 * An end of either segment is better than a new vertex, because it cannot start new crossings of its own.
 * One is taken when it is all but at the crossing, or when it lies within `reach` of the other segment.
 *
 * @param reach - In units in the last place of the segments' coordinates. 0 leaves out that second test.
 * @returns Whether the vertex may differ from the true crossing.
 */
export function roundCrossing(sweep: Sweep, reach: number): boolean {
  const { estimates, segments } = sweep.contacts;
  if (estimates[ESTIMATE_SIZE * HERE + ERROR_X] === 0 && estimates[ESTIMATE_SIZE * HERE + ERROR_Y] === 0) return false;
  const { point } = sweep;
  const { xy } = sweep.chains;
  const lower = segments[2 * HERE];
  const upper = segments[2 * HERE + 1];
  const close = Number.EPSILON * (Math.abs(point[0]) + Math.abs(point[1]));
  if (reach > 0 || !isWellInside(point, xy, lower, close) || !isWellInside(point, xy, upper, close)) {
    pullIn(sweep, lower, upper, reach);
  }
  if (sweep.clearance.leastGap > 0) sweep.noteRounding();
  return true;
}
