import { RingworkError } from "../errors.js";
import { areasOf } from "../shape/areas.js";
import type { Polygons, Shape } from "../shape/shape.js";
import { pixelCount } from "./size.js";

// The COCO tools round the vertices to a finer lattice, and draw each edge on it as a staircase with one step for each
// unit of its longer axis. Where a staircase passes the middle of a column of pixels, the pixels below change sides.
// Only those places are worked out here, so an edge costs nothing for its length outside the image.

/** Lattice units in a pixel. */
const FINENESS = 5;
/** The middle of a pixel lies between this unit of it and the next. */
const BEFORE_MIDDLE = 2;
/** The tools keep the lattice in 32-bit integers. */
const LATTICE_REACH = 2 ** 31;

/** Rounds as the tools do, which is upwards by too much below 0. */
function toLattice(value: number): number {
  return Math.trunc(value + 0.5);
}

/** The first of `count` pixels whose middle is past a unit of the lattice, or `count`. */
function firstPast(unit: number, count: number): number {
  return Math.min(Math.max(Math.ceil((unit - BEFORE_MIDDLE) / FINENESS), 0), count);
}

/** For an edge with `ax` < `bx`: the lesser y of the step that its staircase takes from x to x + 1. */
function heightOfStep(ax: number, ay: number, bx: number, by: number, x: number): number {
  const rise = Math.abs(by - ay);
  if (rise <= bx - ax) {
    const slope = (by - ay) / (bx - ax);
    return toLattice(ay + slope * (x - ax + (slope < 0 ? 1 : 0)));
  }
  // A steep edge is drawn from its lesser y. Its rounding cannot be inverted by a formula, so the step is searched for.
  const goesRight = ay < by;
  const startX = goesRight ? ax : bx;
  const slope = (goesRight ? bx - ax : ax - bx) / rise;
  let before = 0;
  for (let after = rise; after - before > 1; ) {
    const middle = Math.floor((before + after) / 2);
    if (toLattice(startX + slope * middle) > x === goesRight) after = middle;
    else before = middle;
  }
  return Math.min(ay, by) + before;
}

function latticeOf(xy: Float64Array, start: number, end: number): Float64Array {
  return xy.subarray(2 * start, 2 * end).map((ordinate, i) => {
    if (Math.abs(FINENESS * ordinate) < LATTICE_REACH) return toLattice(FINENESS * ordinate);
    const reason = `COCO's rule holds within ±${Math.floor(LATTICE_REACH / FINENESS)} pixels, not at ${ordinate}`;
    throw new RingworkError("INVALID_COORDINATE", reason, { vertex: i >> 1 });
  });
}

/** The pixels from which a column changes sides, as indexes in reading order. They may lie one row past the image. */
function changesOf(area: Polygons, polygon: number, width: number, height: number): Uint32Array {
  const changes: number[] = [];
  for (let ring = area.polygonOffsets[polygon]; ring < area.polygonOffsets[polygon + 1]; ring++) {
    const xy = latticeOf(area.xy, area.ringOffsets[ring], area.ringOffsets[ring + 1]);
    for (let i = 0, before = xy.length - 2; i < xy.length; before = i, i += 2) {
      const a = xy[before] < xy[i] ? before : i;
      const b = before + i - a;
      for (let column = firstPast(xy[a], width), end = firstPast(xy[b], width); column < end; column++) {
        const y = heightOfStep(xy[a], xy[a + 1], xy[b], xy[b + 1], FINENESS * column + BEFORE_MIDDLE);
        changes.push(firstPast(y, height) * width + column);
      }
    }
  }
  return Uint32Array.from(changes).sort();
}

function fillChanges(changes: Uint32Array, width: number, fill: (start: number, end: number) => void): void {
  const left = changes.reduce((least, pixel) => Math.min(least, pixel % width), width);
  const right = changes.reduce((most, pixel) => Math.max(most, pixel % width), left);
  // One more column, which stays outside, ends the last stretch.
  const inside = new Uint8Array(right - left + 2);
  let next = 0;
  for (let rowStart = changes[0] - (changes[0] % width); next < changes.length; rowStart += width) {
    const first = rowStart + left;
    while (next < changes.length && changes[next] < rowStart + width) inside[changes[next++] - first] ^= 1;
    for (let from = inside.indexOf(1); from >= 0; ) {
      const to = inside.indexOf(0, from);
      fill(first + from, first + to);
      from = inside.indexOf(1, to);
    }
  }
}

/**
 * As `fillPixels`, but finds the very pixels that the COCO tools give a polygon. Its rings count by the even-odd rule.
 *
 * @throws A `RingworkError`, `INVALID_COORDINATE` beyond ±429,496,729, where those tools overflow.
 */
export function fillCocoPixels(
  shape: Shape,
  width: number,
  height: number,
  fill: (start: number, end: number) => void,
): void {
  pixelCount(width, height);
  for (const area of areasOf(shape)) {
    for (let polygon = 0; polygon < area.polygonOffsets.length - 1; polygon++) {
      fillChanges(changesOf(area, polygon, width, height), width, fill);
    }
  }
}
