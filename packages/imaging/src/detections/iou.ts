import { type Bounds, RingworkError } from "@ringwork/core";
import { at } from "@ringwork/core/kit";
import { badArgument, mapItems } from "../check.js";
import type { Region } from "../shapes/shape.js";
import { boundsOf, type Footprint, footprintOf, sharedArea } from "./footprint.js";

/** Options of {@link nonMaximumSuppression}. */
export interface SuppressionOptions {
  /** A detection is dropped when its IoU with a better one that is kept is above this. The default is 0.5. */
  readonly threshold?: number;
  /** The class of each detection. With it, only detections of the same class suppress each other. */
  readonly classes?: ArrayLike<number | string>;
}

/** Half a gigabyte of results. */
const MOST_PAIRS = 2 ** 26;

const firstCorners = /* @__PURE__ */ new Float64Array(8);
const secondCorners = /* @__PURE__ */ new Float64Array(8);

/** A region that is ready for many comparisons. */
interface Boxed {
  readonly footprint: Footprint;
  readonly box: Bounds | null;
}

function ratio(a: Footprint, b: Footprint): number {
  const shared = Math.min(sharedArea(a, b), a.area, b.area);
  return shared > 0 ? shared / (a.area + b.area - shared) : 0;
}

function boxed(region: Region): Boxed {
  const footprint = footprintOf(region);
  return { footprint, box: boundsOf(footprint) };
}

function boxedRatio({ footprint, box: a }: Boxed, { footprint: other, box: b }: Boxed): number {
  return a && b && a[0] < b[2] && b[0] < a[2] && a[1] < b[3] && b[1] < a[3] ? ratio(footprint, other) : 0;
}

/**
 * Intersection over union, from 0 to 1, of the exact regions: holes count, and circles and ellipses are curves.
 * It is 0 when either has no area.
 */
export function iou(a: Region, b: Region): number {
  const first = at({ operand: 0 }, () => footprintOf(a, firstCorners));
  const second = at({ operand: 1 }, () => footprintOf(b, secondCorners));
  return ratio(first, second);
}

/**
 * The {@link iou} of every pair, with a row for each of `rows`. Without `columns`, of `rows` with themselves.
 *
 * @throws {@link RingworkError} `LIMIT_EXCEEDED` above 2²⁶ pairs.
 */
export function iouMatrix(rows: readonly Region[], columns: readonly Region[] = rows): number[][] {
  if (rows?.length * columns?.length > MOST_PAIRS) {
    const reason = `A matrix of ${rows.length} by ${columns.length} is past the limit of ${MOST_PAIRS} pairs`;
    throw new RingworkError("LIMIT_EXCEEDED", reason);
  }
  const first = mapItems("The rows", rows, boxed);
  const second = columns === rows ? first : mapItems("The columns", columns, boxed);
  return first.map((a) => second.map((b) => boxedRatio(a, b)));
}

/** Greedy non-maximum suppression. Returns the indexes of the detections to keep, best first; ties keep their order. */
export function nonMaximumSuppression(
  detections: readonly Region[],
  scores: ArrayLike<number>,
  options: SuppressionOptions = {},
): number[] {
  if (typeof options !== "object") throw badArgument("The options", "an object such as { threshold }", options);
  const { threshold = 0.5, classes } = options ?? {};
  if (!(typeof threshold === "number" && threshold >= 0 && threshold <= 1)) {
    throw badArgument("threshold", "a number from 0 to 1", threshold);
  }
  const regions = mapItems("The detections", detections, boxed);
  const count = regions.length;
  if (scores?.length !== count) throw badArgument("The number of scores", String(count), scores?.length);
  if (classes && classes.length !== count) throw badArgument("The number of classes", String(count), classes.length);
  const order = regions.map((_, operand) => {
    const score = scores[operand];
    if (typeof score !== "number" || Number.isNaN(score)) throw badArgument("A score", "a number", score, { operand });
    return operand;
  });

  const kept: number[] = [];
  for (const i of order.sort((a, b) => scores[b] - scores[a])) {
    const suppresses = (j: number): boolean =>
      classes?.[i] === classes?.[j] && boxedRatio(regions[j], regions[i]) > threshold;
    if (!kept.some(suppresses)) kept.push(i);
  }
  return kept;
}
