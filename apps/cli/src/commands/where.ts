import { RingworkError } from "@ringwork/core";
import { type Feature, plainText } from "@ringwork/formats";
import { quote } from "../errors.js";
import { type Condition, DECIMAL, HOLDS } from "./condition.js";
import { Fields } from "./fields.js";
import { compareMoments, momentOf } from "./moments.js";

export type { Condition };

const TRUTHS: Readonly<Record<string, RegExp>> = { true: /^(true|1)$/i, false: /^(false|0)$/i };
const WHOLE = /^-?\d+$/;
/** The start of what is meant as a number or a date, such as "1,000", "$5" or "10k". */
const FIGURE = /^[-+]?\p{Sc}?\.?\d/u;
/** A date that ends in its year, of which nobody can tell whether the day or the month comes first. */
const YEAR_LAST = /^([0-2]?\d|3[01])([-/.])([0-2]?\d|3[01])\2(1[89]|20)\d\d\b/;

function compareNumbers(a: string, b: string): number {
  // Doubles would take two long codes for one.
  return Number(a) - Number(b) || (WHOLE.test(a) && WHOLE.test(b) ? Number(BigInt(a) - BigInt(b)) : 0);
}

/** Why a cell and a value must not be put in order as text, if there is a reason. */
function misfit({ field, value, isNumber, isText, moment }: Condition, cell: string): string | undefined {
  const holding = `${quote(field)} holds ${quote(cell)}`;
  if (isNumber) return `${holding}, which is no number`;
  // What looks like a month may be a season such as 2010-11, and a day in quotes a code.
  const isDay = moment?.date.length === 3 && !isText;
  if (moment) return isDay || YEAR_LAST.test(cell) ? `${holding}, which is no date like 2024-12-31` : undefined;
  if (!FIGURE.test(value)) return undefined;
  if (momentOf(cell) || YEAR_LAST.test(value)) return `${holding}, and ${quote(value)} is no date like 2024-12-31`;
  return !isText && DECIMAL.test(cell) ? `${quote(field)} holds numbers, and ${quote(value)} is none` : undefined;
}

function holds(condition: Condition, json: string, { place }: Feature): boolean {
  const { field, operator, value, isNumber, isText, moment } = condition;
  const cell = plainText(json).trim().normalize();
  const isOrdering = operator !== "=" && operator !== "!=";
  if (cell === "" && isOrdering) return false;
  if (cell === "" && !isText && value.toLowerCase() === "null") return HOLDS[operator](0);
  if (DECIMAL.test(cell) && (isNumber || (json[0] !== '"' && DECIMAL.test(value)))) {
    return HOLDS[operator](compareNumbers(cell, value));
  }
  const isBare = json[0] !== '"';
  if (isBare && DECIMAL.test(cell) && value !== "" && isOrdering) {
    throw new RingworkError("WRONG_TYPE", `${quote(field)} holds numbers, and ${quote(value)} is none`, place);
  }
  // Spreadsheets write TRUE, and GDAL 1.
  const truth = isBare && cell in TRUTHS && !isOrdering ? TRUTHS[cell].test(value) : undefined;
  if (truth !== undefined) return HOLDS[operator](truth ? 0 : 1);
  const cellMoment = moment && momentOf(cell);
  if (cellMoment) return HOLDS[operator](compareMoments(cellMoment, moment));
  const reason = isOrdering ? misfit(condition, cell) : undefined;
  if (reason) throw new RingworkError("WRONG_TYPE", reason, place);
  return HOLDS[operator](cell === value ? 0 : cell < value ? -1 : 1);
}

/** Picks the features for which all conditions hold. */
export class Picker {
  readonly fields = new Fields();

  constructor(private readonly conditions: readonly Condition[]) {}

  takes(feature: Feature): boolean {
    // Every field is looked up, so that one which no feature has comes to light.
    const cells = this.conditions.map(({ field }) => this.fields.cellOf(feature, field));
    return this.conditions.every((condition, i) => holds(condition, cells[i] ?? "null", feature));
  }
}
