// The types of a result's columns. Values alone would make text of dates and integers of whole areas, and an empty
// result has none.

import type { Column, ColumnType } from "@ringwork/formats";
import type { Report, Statistic } from "@ringwork/layers/flat";

/** Columns of one type. */
export function typed(type: ColumnType, ...names: readonly string[]): Column[] {
  return names.map((name) => ({ name, type }));
}

/** The column that holds the values of a field under another name, if the field has a type. */
export function copyOf(columns: readonly Column[], field: string | undefined, name: string): Column[] {
  return columns.filter((column) => column.name === field).map((column) => ({ ...column, name }));
}

/** The column of a statistic, if its type follows from those of the input. */
export function figureColumn(columns: readonly Column[], statistic: Statistic, field: string, name: string): Column[] {
  if (statistic === "mean") return typed("number", name);
  const copy = copyOf(columns, field, name);
  if (statistic === "first") return copy;
  return copy.filter(({ type }) => ["integer", "long", "number"].includes(type)).map(({ type }) => ({ name, type }));
}

/** Old columns and new ones, with the names that those got where theirs were taken. */
export function beside(old: readonly Column[], added: readonly Column[], { renamed }: Report): Column[] {
  const named = added.map((column) => ({
    ...column,
    name: renamed.find(({ from }) => from === column.name)?.to ?? column.name,
  }));
  return [...old, ...named.filter(({ name }) => !old.some((column) => column.name === name))];
}
