import { describe } from "@ringwork/core/kit";
import { argumentError } from "../options.js";
import type { Cells } from "./cells.js";
import { columnOf, isMissing, type NewColumn, numbersOf, type Table } from "./columns.js";
import { Sum } from "./sum.js";

/** What can be made of the values of a field. Missing values are passed over. */
export type Statistic = "sum" | "mean" | "min" | "max" | "first";

/**
 * The columns to make, by their names: `"count"`, a statistic of the field of the same name, or one of another field,
 * such as `{ sum: "population" }`.
 */
export type Aggregate<Field extends string = string> = Readonly<
  Record<string, "count" | Statistic | { [S in Statistic]: { readonly [Name in S]: Field } }[Statistic]>
>;

/** The rows that a group has, in ascending order. */
export type MembersOf = (group: number) => readonly number[] | Int32Array;

function total(values: readonly number[]): number {
  const sum = new Sum();
  for (const value of values) sum.add(value);
  return sum.value;
}

const OF_NUMBERS: Record<Exclude<Statistic, "first">, (values: readonly number[]) => number | null> = {
  sum: total,
  mean: (values) => (values.length > 0 ? total(values) / values.length : null),
  min: (values) => (values.length > 0 ? values.reduce((a, b) => Math.min(a, b)) : null),
  max: (values) => (values.length > 0 ? values.reduce((a, b) => Math.max(a, b)) : null),
};

const OF_INTEGERS: Partial<Record<Statistic, (a: bigint, b: bigint) => bigint>> = {
  sum: (a, b) => a + b,
  // Math.min and Math.max refuse a bigint.
  min: (a, b) => (a - b > 0n ? b : a),
  max: (a, b) => (a - b < 0n ? b : a),
};

const isLong = (value: number | null): boolean => Math.abs(value ?? 0) > Number.MAX_SAFE_INTEGER;

/** A statistic with all its digits, if it is one of integers and the cells can hold it. */
function exactly<V>({ whole }: Cells<V>, statistic: Statistic, cells: readonly V[]): V | undefined {
  const combine = OF_INTEGERS[statistic];
  if (!whole || !combine) return undefined;
  const integers = cells.flatMap((cell) => whole.read(cell) ?? []);
  return integers.length === cells.length ? whole.write(integers.reduce(combine)) : undefined;
}

function statisticOf(name: string, wanted: unknown): [Statistic, field: string] {
  const entries = typeof wanted === "string" ? [[wanted, name]] : Object.entries(wanted ?? {});
  const [statistic, field] = entries.length === 1 ? entries[0] : [""];
  if ((statistic === "first" || Object.hasOwn(OF_NUMBERS, statistic)) && typeof field === "string") {
    return [statistic as Statistic, field];
  }
  const expected = '"count", "sum", "mean", "min", "max" or "first", or an object such as { sum: "population" }';
  throw argumentError(`The aggregate ${describe(name)} must be ${expected}, not ${describe(wanted)}`);
}

/** The columns that `aggregate` asks for. Fields are checked at once, and groups are looked at when a cell is needed. */
export function aggregated<V>(table: Table<V>, aggregate: Aggregate, membersOf: MembersOf): NewColumn<V>[] {
  if (typeof aggregate !== "object" || aggregate === null || Array.isArray(aggregate)) {
    throw argumentError(`aggregate must be an object such as { population: "sum" }, not ${describe(aggregate)}`);
  }
  const { read, write } = table.cells;
  return Object.entries(aggregate).map(([name, wanted]): NewColumn<V> => {
    if (wanted === "count") return [name, (group) => write(membersOf(group).length)];
    const [statistic, field] = statisticOf(name, wanted);
    const column = columnOf(table, field);
    if (statistic === "first") {
      const hasValue = (row: number): boolean => column[row] !== undefined && !isMissing(read(column[row]));
      return [name, (group) => column[membersOf(group).find(hasValue) ?? -1] ?? write(null)];
    }
    const numbers = numbersOf(table, field);
    const cellOf = (group: number): V => {
      const rows = Array.from(membersOf(group)).filter((row) => !Number.isNaN(numbers[row]));
      const values = rows.map((row) => numbers[row]);
      const figure = OF_NUMBERS[statistic](values);
      if (!isLong(figure) && !values.some(isLong)) return write(figure);
      return (
        exactly(
          table.cells,
          statistic,
          rows.map((row) => column[row] as V),
        ) ?? write(figure)
      );
    };
    return [name, cellOf];
  });
}
