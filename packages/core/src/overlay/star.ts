import { DETERMINANT_ERROR, orient, UNDERFLOW_ERROR } from "../exact/orient.js";

/**
 * Proves, in one pass, that a ring is simple: seen from the mean of its vertices, it goes round once and never turns
 * back. Most small rings pass, which spares them a sweep.
 *
 * @returns 1 for a counter-clockwise ring, -1 for a clockwise one, and 0 when there is no proof.
 */
export function starDirection(xy: Float64Array, start: number, end: number): number {
  const first = 2 * start;
  const isClosed = xy[first] === xy[2 * end - 2] && xy[first + 1] === xy[2 * end - 1];
  const last = 2 * end - (isClosed ? 4 : 2);
  let x = 0;
  let y = 0;
  for (let i = first; i <= last; i += 2) {
    x += xy[i];
    y += xy[i + 1];
  }
  x /= (last - first) / 2 + 1;
  y /= (last - first) / 2 + 1;

  let direction = 0;
  let laps = 0;
  for (let i = first, before = last; i <= last; before = i, i += 2) {
    // A call would box its six doubles, so it is made only in doubt.
    const left = (xy[before] - x) * (xy[i + 1] - y);
    const right = (xy[before + 1] - y) * (xy[i] - x);
    const isSure = Math.abs(left - right) > DETERMINANT_ERROR * (Math.abs(left) + Math.abs(right)) + UNDERFLOW_ERROR;
    const side = isSure ? (left > right ? 1 : -1) : orient(xy[before], xy[before + 1], xy[i], xy[i + 1], x, y);
    if (i === first) direction = side;
    if (side !== direction) return 0;
    laps += Number(xy[before + 1] < y) & Number(xy[i + 1] >= y);
  }
  return laps === 1 ? direction : 0;
}
