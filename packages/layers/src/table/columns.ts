import { RingworkError } from "@ringwork/core";
import { describe } from "@ringwork/core/kit";
import type { Report } from "../reports.js";
import { placeOf, type Row } from "../rows.js";
import type { Cells } from "./cells.js";

/** The properties of a layer. */
export interface Table<V> {
  readonly cells: Cells<V>;
  readonly rows: readonly Row<V>[];
  /** Which of two layers it is, for errors. */
  readonly operand?: number;
}

/** A column that a result gains: its name, and its cell in each row. */
export type NewColumn<V> = readonly [name: string, cellAt: (row: number) => V];

const DECIMAL = /^[-+]?(\d+(\.\d*)?|\.\d+)(e[-+]?\d+)?$/i;
const MOST_NAMES_SHOWN = 30;

/** The names of the properties that any row has, in the order in which they turn up. */
export function namesOf(rows: readonly Row[]): string[] {
  const names = new Set<string>();
  for (const { properties } of rows) if (properties) for (const name of properties.keys()) names.add(name);
  return [...names];
}

/** The cell of each row, or `undefined`. `id` falls back on the feature's id. A name that no row has is refused. */
export function columnOf<V>({ rows, operand }: Table<V>, field: string): (V | undefined)[] {
  const column = rows.map(({ properties, id }) =>
    field === "id" && !properties?.has(field) ? id : properties?.get(field),
  );
  if (rows.length === 0 || column.some((cell) => cell !== undefined)) return column;
  const names = namesOf(rows);
  if (names.includes(field)) return column;
  const shown = names.slice(0, MOST_NAMES_SHOWN).map(describe).join(", ");
  const others = shown && `. There are ${shown}${names.length > MOST_NAMES_SHOWN ? " and more" : ""}`;
  const place = operand === undefined ? {} : { operand };
  throw new RingworkError("INVALID_ARGUMENT", `No feature has the property ${describe(field)}${others}`, place);
}

/** Whether a value is none. Tables without a null, such as CSV and dBase, leave the cell blank. */
export function isMissing(value: unknown): boolean {
  return value === null || value === undefined || (typeof value === "string" && value.trim() === "");
}

/** A value as a number: NaN if it is missing or blank, and `undefined` if it is something else. */
export function numberIn(value: unknown): number | undefined {
  if (isMissing(value)) return Number.NaN;
  const text = typeof value === "string" ? value.trim() : undefined;
  const isNumeric = text === undefined ? typeof value === "number" || typeof value === "bigint" : DECIMAL.test(text);
  return isNumeric && Number.isFinite(Number(value)) ? Number(value) : undefined;
}

/** The number in each row, or NaN where there is none. Text counts if it spells one. */
export function numbersOf<V>(table: Table<V>, field: string): Float64Array {
  const column = columnOf(table, field);
  const numbers = new Float64Array(column.length);
  for (let row = 0; row < column.length; row++) {
    const value = column[row] === undefined ? null : table.cells.read(column[row] as V);
    const number = numberIn(value);
    if (number === undefined) {
      const reason = `${describe(field)} holds ${describe(value)}, which is no number`;
      throw new RingworkError("WRONG_TYPE", reason, placeOf(table.rows, row, table.operand));
    }
    numbers[row] = number;
  }
  return numbers;
}

/** Names for new columns beside old ones: each that is taken gets `_2`, or the next number that is free. */
export function namesBeside(old: readonly string[], added: readonly string[], { renamed }: Report): string[] {
  const clashing = new Set(old);
  const taken = new Set([...old, ...added]);
  return added.map((from) => {
    if (!clashing.has(from)) return from;
    let number = 2;
    while (taken.has(`${from}_${number}`)) number++;
    const to = `${from}_${number}`;
    taken.add(to);
    renamed.push({ from, to });
    return to;
  });
}

/** The rows with more columns. */
export function withColumns<V, R extends Row<V>>(
  rows: readonly R[],
  columns: readonly NewColumn<V>[],
  report: Report,
): R[] {
  const added = columns.map(([name]) => name);
  const names = namesBeside(namesOf(rows), added, report);
  return rows.map((row, index) => {
    const properties = new Map(row.properties);
    for (let i = 0; i < names.length; i++) properties.set(names[i], columns[i][1](index));
    return { ...row, properties };
  });
}
