import { orient } from "../exact/orient.js";
import { MAX_COORDINATE } from "../shape/check.js";
import type { Bounds } from "../shape/shape.js";

/**
 * Whether a ring fills a point by the even-odd rule of raster graphics, exactly. A point on the outline has the answer
 * of one a hair towards greater x and far less towards greater y, so rings that tile the plane share no point.
 *
 * The ring is the first `count` entries of `xs` and `ys`, closed or not. They must be within ±1e100 and are not checked.
 */
export function ringFills(xs: ArrayLike<number>, ys: ArrayLike<number>, count: number, x: number, y: number): boolean {
  let inside = false;
  for (let i = 0, before = count - 1; i < count; before = i++) {
    const ay = ys[before];
    const by = ys[i];
    if (ay <= y === by <= y) continue;
    const ax = xs[before];
    const bx = xs[i];
    // Settling the easy cases first also keeps an infinite or NaN x away from `orient`.
    if (!(x < ax || x < bx)) continue;
    if ((x < ax && x < bx) || orient(ax, ay, bx, by, x, y) === (ay < by ? 1 : -1)) inside = !inside;
  }
  return inside;
}

/**
 * Whether an edge of a ring has a point strictly inside a box, exactly. The box may reach to infinity.
 *
 * The ring is the first `count` entries of `xs` and `ys`, closed or not. They must be within ±1e100 and are not checked.
 */
export function ringEntersBox(xs: ArrayLike<number>, ys: ArrayLike<number>, count: number, box: Bounds): boolean {
  const minX = Math.max(box[0], -MAX_COORDINATE);
  const minY = Math.max(box[1], -MAX_COORDINATE);
  const maxX = Math.min(box[2], MAX_COORDINATE);
  const maxY = Math.min(box[3], MAX_COORDINATE);
  for (let i = 0, before = count - 1; i < count; before = i++) {
    const ax = xs[before];
    const ay = ys[before];
    const bx = xs[i];
    const by = ys[i];
    const spansX = Math.max(ax, bx) > minX && Math.min(ax, bx) < maxX;
    if (!(spansX && Math.max(ay, by) > minY && Math.min(ay, by) < maxY)) continue;
    if (ax === bx || ay === by) return true;
    // A sloped edge enters when its line parts the two corners that lie furthest to either side of it.
    const rising = ax < bx === ay < by;
    const first = orient(ax, ay, bx, by, minX, rising ? maxY : minY);
    const second = orient(ax, ay, bx, by, maxX, rising ? minY : maxY);
    if (first * second < 0) return true;
  }
  return false;
}
