import { quotient, signOf, toIntegers } from "../exact/rational.js";
import { leavesOf } from "../shape/check.js";
import { forEachPath, forEachRing } from "../shape/paths.js";
import type { Leaf, Shape, XY } from "../shape/shape.js";
import { length } from "./basic.js";
import { exactRingSums, isReliable, ringSums } from "./ring-sums.js";

/** A running weighted mean of points. It sums offsets from the first, so the distance to the origin costs no digits. */
class Mean {
  weight = 0;
  private origin: XY | null = null;
  private x = 0;
  private y = 0;

  /** Adds the point that lies `dx` and `dy` from the one at offset `at` of `xy`. */
  add(weight: number, xy: Float64Array, at: number, dx: number, dy: number): void {
    if (weight === 0) return;
    this.origin ??= [xy[at], xy[at + 1]];
    this.weight += weight;
    this.x += weight * (xy[at] - this.origin[0] + dx);
    this.y += weight * (xy[at + 1] - this.origin[1] + dy);
  }

  value(): XY | null {
    return this.origin && [this.origin[0] + this.x / this.weight, this.origin[1] + this.y / this.weight];
  }
}

function exactAreaCentroid(leaves: readonly Leaf[]): XY | null {
  const values: number[] = [];
  forEachRing(leaves, (xy, start, end) => {
    for (let i = 2 * start; i < 2 * end; i++) values.push(xy[i]);
  });
  const integers = toIntegers(values);
  let [area, x, y, next] = [0n, 0n, 0n, 0];
  forEachRing(leaves, (_, start, end, isShell) => {
    const sums = exactRingSums(integers, next, next + end - start);
    const sign = BigInt(signOf(isShell ? sums.area : -sums.area));
    area += sign * sums.area;
    x += sign * sums.x;
    y += sign * sums.y;
    next += end - start;
  });
  const divisor = 3n * area * integers[values.length];
  return area === 0n ? null : [quotient(x, divisor), quotient(y, divisor)];
}

function areaCentroid(leaves: readonly Leaf[]): XY | null {
  const mean = new Mean();
  let magnitude = 0;
  forEachRing(leaves, (xy, start, end, isShell) => {
    const sums = ringSums(xy, start, end);
    const size = Math.abs(sums.area);
    mean.add(isShell ? size : -size, xy, 2 * start, sums.x / (3 * sums.area), sums.y / (3 * sums.area));
    magnitude += sums.magnitude;
  });
  return isReliable(mean.weight, magnitude) ? mean.value() : exactAreaCentroid(leaves);
}

function lineCentroid(leaves: readonly Leaf[]): XY | null {
  // Shares of the whole length cannot underflow when they are multiplied by an offset, as tiny lengths would.
  const whole = length({ type: "collection", parts: leaves });
  if (whole === 0) return null;
  const mean = new Mean();
  forEachPath(leaves, (xy, start, end, _, role) => {
    const isRing = role >= 0;
    for (let from = 2 * start; from < 2 * (isRing ? end : end - 1); from += 2) {
      const to = from + 2 < 2 * end ? from + 2 : 2 * start;
      const dx = xy[to] - xy[from];
      const dy = xy[to + 1] - xy[from + 1];
      mean.add(Math.hypot(dx, dy) / whole, xy, from, dx / 2, dy / 2);
    }
  });
  return mean.value();
}

function pointCentroid(leaves: readonly Leaf[]): XY | null {
  const mean = new Mean();
  forEachPath(leaves, (xy, start) => mean.add(1, xy, 2 * start, 0, 0));
  return mean.value();
}

/**
 * The centre of mass, which may lie outside the shape, or `null` when the shape is empty. It is that of the area; where
 * there is no area, of the lines and rings; and where those have no length, of the points.
 * Rings that cross or overlap need `makeValid` first.
 */
export function centroid(shape: Shape): XY | null {
  const leaves = leavesOf(shape);
  return areaCentroid(leaves) ?? lineCentroid(leaves) ?? pointCentroid(leaves);
}
