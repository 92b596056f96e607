import type { Feature } from "@ringwork/formats";
import { classify } from "@ringwork/layers/flat";

/** The colour of each feature, and what the colours mean. */
export interface Coloring {
  readonly fills: readonly string[];
  readonly legend: readonly { readonly label: string; readonly color: string }[];
}

/** Enough for the countries of the world. */
const MAX_CATEGORIES = 300;
/** Steps of this angle keep any few hues in a row far apart. */
const GOLDEN_ANGLE = 137.5;
const NO_CLASS = "#a9a9b4";

/** From pale yellow by way of green to deep blue, and darker at every step. */
function ramp(share: number): string {
  return `oklch(${0.95 - 0.55 * share} ${0.09 + 0.05 * share} ${105 + 170 * share})`;
}

function category(index: number): string {
  return `oklch(${[0.76, 0.85, 0.68][index % 3]} 0.11 ${(255 + GOLDEN_ANGLE * index) % 360})`;
}

/** Colours features by a field. */
export function coloringOf(features: readonly Feature[], field: string): Coloring {
  const usual = classify(features, field);
  const { ordered, classes, classOf } = usual.ordered ? usual : classify(features, field, { classes: MAX_CATEGORIES });
  const legend = classes.map(({ label, isRest }, index) => {
    const share = classes.length > 1 ? index / (classes.length - 1) : 0.5;
    return { label, color: ordered ? ramp(share) : isRest ? NO_CLASS : category(index) };
  });
  const fills = Array.from(classOf, (index) => legend[index]?.color ?? NO_CLASS);
  return { fills, legend: classOf.includes(-1) ? [...legend, { label: "No value", color: NO_CLASS }] : legend };
}
