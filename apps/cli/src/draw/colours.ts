import type { Classification } from "@ringwork/layers/flat";
import { interpolateYlGnBu, schemeSet3, schemeTableau10 } from "d3-scale-chromatic";
import type { Legend } from "./legend.js";

const MISSING = "#e3e3e3";
const REST = "#a9a9a9";
/** The part of the ramp that is used. Its ends would pass for the paper and for the outlines. */
const [PALEST, DARKEST] = [0.04, 0.72];
const GREYS = ["#bab0ab", "#d9d9d9"];
const CATEGORIES = [...schemeTableau10, ...schemeSet3].filter((colour) => !GREYS.includes(colour));

/** The colour of each feature, and the legend that explains them. */
export function colouring(
  title: string,
  { ordered, classes, classOf }: Classification,
): { fills: string[]; legend: Legend } {
  const entries = classes.map(({ label, isRest }, index) => {
    const share = classes.length > 1 ? index / (classes.length - 1) : 0.5;
    const colour = ordered ? interpolateYlGnBu(PALEST + (DARKEST - PALEST) * share) : isRest ? REST : CATEGORIES[index];
    return { label, colour };
  });
  const fills = Array.from(classOf, (index) => (index < 0 ? MISSING : entries[index].colour));
  if (classOf.includes(-1)) entries.push({ label: "no value", colour: MISSING });
  return { fills, legend: { title, entries } };
}
