import { RingworkError } from "@ringwork/core";
import { type Feature, plainText } from "@ringwork/formats";
import { quote, usageError } from "../errors.js";
import { Fields } from "./fields.js";

/** A comparison of `--where`, as plain data. */
export interface Condition {
  readonly field: string;
  readonly operator: keyof typeof HOLDS;
  readonly value: string;
  /** Whether the value is compared as a number with the cells that are one. */
  readonly isNumber: boolean;
}

/** Whether each operator holds, given a number with the sign of the cell less the value. */
const HOLDS = {
  "=": (order: number): boolean => order === 0,
  "!=": (order: number): boolean => order !== 0,
  "<": (order: number): boolean => order < 0,
  "<=": (order: number): boolean => order <= 0,
  ">": (order: number): boolean => order > 0,
  ">=": (order: number): boolean => order >= 0,
};

const SPELLINGS: Readonly<Record<string, string>> = { "==": "=", "<>": "!=" };
const COMPARISON = /^\s*(?:"([^"]+)"\s*|([^=!<>]+))(==?|!=|<>|<=?|>=?)(.*)$/s;
const QUOTED = /^(?:"([^"]*)"|'([^']*)')$/s;
/** What is left of an expression that joins comparisons, or of an operator that there is not. */
const MORE_SYNTAX = /[=<>]|&&|\|\|/;
const DECIMAL = /^[-+]?(\d+(\.\d*)?|\.\d+)(e[-+]?\d+)?$/i;
const WHOLE = /^-?\d+$/;
/** Text such as "007" is a code, and is not 7. */
const CODE = /^0\d/;

/** Reads a comparison such as `state=CA` or `people >= 1000`. */
export function parseCondition(text: string): Condition {
  const [, quotedField, field = quotedField, operator, rest = ""] = COMPARISON.exec(text) ?? [];
  const quoted = QUOTED.exec(rest.trim());
  if (!field?.trim() || (!quoted && MORE_SYNTAX.test(rest))) {
    const advice =
      "Write FIELD=VALUE, or use != < <= > >=. Repeat --where for several, and quote a value that holds such signs";
    throw usageError(`${quote(text)} is not one comparison. ${advice}`);
  }
  const value = quoted ? (quoted[1] ?? quoted[2]) : rest.trim();
  return {
    field: field.trim(),
    operator: (SPELLINGS[operator] ?? operator) as Condition["operator"],
    value: value.normalize(),
    isNumber: !quoted && DECIMAL.test(value) && !CODE.test(value),
  };
}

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
