import { badArgument } from "../check.js";
import { Point2d } from "../shapes/point.js";
import { outlineOf } from "../shapes/rings.js";
import type { Shape } from "../shapes/shape.js";
import { footprintOf, sharedArea } from "./footprint.js";

/** A hundred million samples. */
const MOST_STEPS = 10_000;

/** Samples a square grid over the overlap of the bounding boxes, from its top left corner. */
function estimate(a: Shape, b: Shape, steps: number): number {
  if (!Number.isInteger(steps) || steps < 1 || steps > MOST_STEPS) {
    throw badArgument("The number of steps", `a whole number from 1 to ${MOST_STEPS}`, steps);
  }
  outlineOf(b);
  const box = a.calculateRegularBoundingBox().overlapping(b.calculateRegularBoundingBox());
  if (!box || box.calculateArea() === 0) return 0;
  const longer = Math.max(box.width, box.height);
  const columns = Math.ceil(steps * (box.width / longer));
  const rows = Math.ceil(steps * (box.height / longer));
  let hits = 0;
  for (let row = 0; row < rows; row++) {
    for (let column = 0; column < columns; column++) {
      const sample = new Point2d(box.x + (column * longer) / steps, box.y + (row * longer) / steps);
      if (a.isInside(sample) && b.isInside(sample)) hits++;
    }
  }
  return (hits / (rows * columns)) * box.calculateArea();
}

/** The area that two shapes share: exact, or with `steps` an estimate. */
export function intersectionAreaOf(a: Shape, b: Shape, steps: number | undefined): number {
  return steps === undefined ? sharedArea(footprintOf(a), footprintOf(b)) : estimate(a, b, steps);
}
