// Apart from where.ts, so that reading the flags loads no format.

import { quote, usageError } from "../errors.js";
import { type Moment, momentOf } from "./moments.js";

/** A comparison of `--where`, as plain data. */
export interface Condition {
  readonly field: string;
  readonly operator: keyof typeof HOLDS;
  readonly value: string;
  /** Whether the value is compared as a number with the cells that are one. */
  readonly isNumber: boolean;
  /** Whether quotes or a leading zero say that the value is neither a number nor `null`. */
  readonly isText: boolean;
  /** The value, if it is a date. */
  readonly moment?: Moment;
}

/** Whether each operator holds, given a number with the sign of the cell less the value. */
export const HOLDS = {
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
/** A cell or a value that is a number. */
export const DECIMAL = /^[-+]?(\d+(\.\d*)?|\.\d+)(e[-+]?\d+)?$/i;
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
  const isText = quoted !== null || CODE.test(value);
  return {
    field: field.trim(),
    operator: (SPELLINGS[operator] ?? operator) as Condition["operator"],
    value: value.normalize(),
    isNumber: !isText && DECIMAL.test(value),
    isText,
    moment: momentOf(value),
  };
}
