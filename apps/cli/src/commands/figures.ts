import type { Column, Feature } from "@ringwork/formats";
import type { Aggregate, Statistic } from "@ringwork/layers/flat";
import { quote, usageError } from "../errors.js";
import { figureColumn, typed } from "./columns.js";
import { Fields, fieldList, spelled } from "./fields.js";

/** The flags that ask for figures of a group of features. */
export interface FigureFlags extends Partial<Readonly<Record<Statistic, readonly string[]>>> {
  readonly count?: string | true;
}

/** The flags that name fields to make a figure of. */
export const STATISTICS: readonly Statistic[] = ["sum", "mean", "min", "max", "first"];

/** Whether the flags ask for a count, and for nothing that reads a field. */
export function onlyCounts(flags: FigureFlags): boolean {
  return flags.count !== undefined && STATISTICS.every((statistic) => !flags[statistic]);
}

/** Reads `NAME=FIELD`, unless a field has that very name. */
function namedField(features: readonly Feature[], text: string): { field: string; given?: string } {
  const at = text.indexOf("=");
  if (at < 1 || new Fields().find(features, text)) return { field: text };
  return { field: spelled(features, text.slice(at + 1)), given: text.slice(0, at) };
}

/**
 * The columns that the flags ask for, and the fields that they read. A column has its field's name, with the statistic
 * behind it where that name is needed twice.
 *
 * @param beside - Features with the columns that the result has already.
 * @param stated - The columns of `features`.
 */
export function figuresOf(
  flags: FigureFlags,
  features: readonly Feature[],
  beside: readonly Feature[],
  stated: readonly Column[],
): { aggregate: Aggregate; fields: string[]; types: Column[] } {
  const wanted = STATISTICS.flatMap((statistic) =>
    fieldList(features, flags[statistic]).map((text) => ({ statistic, ...namedField(features, text) })),
  );
  const count = flags.count === true ? "count" : flags.count;
  const columns = new Map<string, Aggregate[string]>(count === undefined ? [] : [[count, "count"]]);
  const types = count === undefined ? [] : typed("integer", count);
  for (const { statistic, field, given } of wanted) {
    const isTwice = wanted.some((other) => other.field === field && !other.given && other.statistic !== statistic);
    const isTaken = isTwice || field === count || new Fields().find(beside, field) !== undefined;
    const name = given ?? (isTaken ? `${field}_${statistic}` : field);
    if (columns.has(name)) throw usageError(`Two columns would be named ${quote(name)}`);
    columns.set(name, { [statistic]: field } as Aggregate[string]);
    types.push(...figureColumn(stated, statistic, field, name));
  }
  return { aggregate: Object.fromEntries(columns), fields: wanted.map(({ field }) => field), types };
}
