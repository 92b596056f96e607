import { RingworkError } from "@ringwork/core";
import { type Feature, plainText } from "@ringwork/formats";
import { quote } from "../errors.js";
import { type Condition, DECIMAL, HOLDS } from "./condition.js";
import { Fields } from "./fields.js";

export type { Condition };

const TRUTHS: Readonly<Record<string, RegExp>> = { true: /^(true|1)$/i, false: /^(false|0)$/i };
const WHOLE = /^-?\d+$/;

function compareNumbers(a: string, b: string): number {
  // Doubles would take two long codes for one.
  return Number(a) - Number(b) || (WHOLE.test(a) && WHOLE.test(b) ? Number(BigInt(a) - BigInt(b)) : 0);
}

function holds({ field, operator, value, isNumber }: Condition, json: string, { place }: Feature): boolean {
  const cell = plainText(json).trim().normalize();
  const isOrdering = operator !== "=" && operator !== "!=";
  if (cell === "" && isOrdering) return false;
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
  if (isNumber && isOrdering) {
    throw new RingworkError("WRONG_TYPE", `${quote(field)} holds ${quote(cell)}, which is no number`, place);
  }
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
