import { describe } from "@ringwork/core/kit";
import { argumentError, only } from "../options.js";
import { columnOf, numberIn, numbersOf, type Table } from "./columns.js";

/** Options of `classify`. */
export interface ClassifyOptions {
  /**
   * Classes with about as many features each, classes of equal width, or one for each value. The default is
   * `"quantile"` for a field of numbers, and else `"categories"`.
   */
  readonly method?: "quantile" | "equal" | "categories";
  /** The most classes to make, 2 or more. The default is 7, or 20 for categories. */
  readonly classes?: number;
}

/** An entry of a legend. */
export interface ValueClass {
  /** One value, or a range such as "2.5 – 10", which holds its lower end. A range of whole numbers holds both. */
  readonly label: string;
  /** How many features it has. */
  readonly count: number;
  /** Whether it holds all the categories that are too rare for a class of their own. It comes last. */
  readonly isRest: boolean;
}

/** The features of a layer, sorted into classes by a field. */
export interface Classification {
  /** Whether the classes rise from low to high, and so call for a colour ramp. */
  readonly ordered: boolean;
  readonly classes: ValueClass[];
  /** The class of each feature, or -1 where its value is missing. */
  readonly classOf: Int32Array;
}

const METHODS = ["quantile", "equal", "categories"];
const USUAL_RANGES = 7;
const USUAL_CATEGORIES = 20;
/** A break is rounded to the fewest digits that move it by no more than this share of the classes beside it, */
const SLACK = 0.1;
/** and by no more than this share of itself. */
const DRIFT = 0.02;
const MOST_DIGITS = 15;
/** Text such as "01" is a code. */
const CODE = /^\s*0\d/;

function numberText(value: number): string {
  const isPlain = value === 0 || (Math.abs(value) >= 1e-5 && Math.abs(value) < 1e15);
  // Years and short codes look wrong with a separator.
  const style = { maximumSignificantDigits: MOST_DIGITS, useGrouping: Math.abs(value) >= 10_000 };
  return (value + 0).toLocaleString("en-US", { ...style, notation: isPlain ? "standard" : "scientific" });
}

/** @param side - 1 or -1 if the value may only be rounded up or down, and else 0. */
function rounded(value: number, slack: number, side: number): number {
  for (let digits = 1; digits <= MOST_DIGITS; digits++) {
    const short = Number(value.toPrecision(digits));
    if (Math.abs(short - value) <= slack && side * (short - value) >= 0) return short;
  }
  return value;
}

/** The values at which classes begin, and the highest. Each stands above the one before, but for the last. */
function breaksOf(sorted: Float64Array, count: number, isEqual: boolean): number[] {
  const [least, most] = [sorted[0], sorted[sorted.length - 1]];
  const breaks = [least];
  // Where many features have one value, the classes that are left share out the rest.
  for (let start = 0; breaks.length < count; ) {
    if (isEqual) {
      breaks.push(least + ((most - least) * breaks.length) / count);
      continue;
    }
    start += Math.round((sorted.length - start) / (count - breaks.length + 1));
    while (sorted[start] <= breaks[breaks.length - 1]) start++;
    if (start >= sorted.length) break;
    breaks.push(sorted[start]);
  }
  breaks.push(most);
  return breaks;
}

function counted(labels: readonly string[], classOf: Int32Array, ordered: boolean, hasRest = false): Classification {
  const counts = new Int32Array(labels.length);
  for (const index of classOf) if (index >= 0) counts[index]++;
  const classes = labels.map((label, i) => ({ label, count: counts[i], isRest: hasRest && i === labels.length - 1 }));
  return { ordered, classes, classOf };
}

function inRanges(numbers: Float64Array, count: number, isEqual: boolean): Classification {
  const sorted = numbers.filter((value) => !Number.isNaN(value)).sort();
  const distinct = sorted.filter((value, i) => value !== sorted[i - 1]);
  const classOf = (starts: readonly number[]): Int32Array =>
    Int32Array.from(numbers, (value) => starts.reduce((last, start, i) => (value >= start ? i : last), -1));
  if (distinct.length <= (isEqual ? 1 : count)) {
    return counted(
      Array.from(distinct, (value) => numberText(value)),
      classOf([...distinct]),
      true,
    );
  }
  const exact = breaksOf(sorted, count, isEqual);
  const room = (i: number): number =>
    Math.min(exact[i] - (exact[i - 1] ?? -Infinity), (exact[i + 1] ?? Infinity) - exact[i]);
  // The ends of the legend must hold the least and the greatest value.
  const side = (i: number): number => (i === 0 ? -1 : i === exact.length - 1 ? 1 : 0);
  const shown = exact.map((value, i) => rounded(value, Math.min(SLACK * room(i), DRIFT * Math.abs(value)), side(i)));
  // Whole numbers leave no doubt about a break: each range ends just before the next begins.
  const areWhole = distinct.every((value) => Number.isInteger(value) && Math.abs(value) < 10 ** MOST_DIGITS);
  const starts = areWhole ? [...new Set(shown.slice(0, -1).map(Math.ceil))] : shown.slice(0, -1);
  const ends = [...starts.slice(1).map((next) => (areWhole ? next - 1 : next)), shown[shown.length - 1]];
  const labels = starts.map((start, i) => [...new Set([numberText(start), numberText(ends[i])])].join(" – "));
  return counted(labels, classOf([-Infinity, ...starts.slice(1)]), true);
}

function inCategories(values: readonly unknown[], count: number): Classification {
  const textOf = (value: unknown): string =>
    typeof value === "string" ? value.trim().normalize() : JSON.stringify(value);
  const texts = values.map((value) => (value === null ? "" : textOf(value)));
  const uses = new Map<string, number>();
  for (const text of texts) if (text) uses.set(text, (uses.get(text) ?? 0) + 1);
  const hasRest = uses.size > count;
  const labels = Array.from(uses)
    .sort((a, b) => b[1] - a[1])
    .slice(0, hasRest ? count - 1 : count)
    .map(([text]) => text)
    .sort(new Intl.Collator("en", { numeric: true }).compare);
  const indexes = new Map(labels.map((text, i) => [text, i]));
  const classOf = Int32Array.from(texts, (text) => (text ? (indexes.get(text) ?? labels.length) : -1));
  return counted(hasRest ? [...labels, `${uses.size - labels.length} others`] : labels, classOf, false, hasRest);
}

export function classify<V>(table: Table<V>, field: string, options?: ClassifyOptions): Classification {
  const { method, classes } = only("classify", options, ["method", "classes"]);
  if (method !== undefined && !METHODS.includes(method)) {
    throw argumentError(`method must be one of ${METHODS.join(", ")}, not ${describe(method)}`);
  }
  if (classes !== undefined && !(Number.isInteger(classes) && classes >= 2)) {
    throw argumentError(`classes must be a whole number, 2 or more, not ${describe(classes)}`);
  }
  const values = columnOf(table, field).map((cell) => (cell === undefined ? null : table.cells.read(cell)));
  const isAmount = (value: unknown): boolean =>
    numberIn(value) !== undefined && !(typeof value === "string" && CODE.test(value));
  if (method ? method === "categories" : !values.every(isAmount))
    return inCategories(values, classes ?? USUAL_CATEGORIES);
  return inRanges(numbersOf(table, field), classes ?? USUAL_RANGES, method === "equal");
}
