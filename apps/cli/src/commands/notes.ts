// What the commands tell of their work, on standard error.

import type { Report } from "@ringwork/layers/flat";
import { counted, grouped, quote } from "../errors.js";
import type { Row } from "../row.js";
import type { Session } from "../session.js";

/** A layer that was read whole. */
export interface Table {
  /** For messages. */
  readonly name: string;
  readonly rows: readonly Row[];
}

const MOST_NAMED = 5;

/** A feature as its file knows it, such as `7 (id "06075")`. */
export function nameOf({ place, id }: Row): string {
  return `${place.feature}${id === undefined ? "" : ` (id ${id})`}`;
}

/** A number for people. */
export function figure(value: number): string {
  return value.toLocaleString("en-US", { maximumSignificantDigits: Math.max(6, `${Math.trunc(value)}`.length) });
}

export function keptVertices(before: number, after: number): string {
  return `Kept ${grouped(after)} of ${grouped(before)} vertices`;
}

/** How many features something holds for, and the first few of them. They are added in the order of their file. */
export class Some {
  count = 0;
  readonly first: Row[] = [];

  add(row: Row): void {
    if (this.count++ < MOST_NAMED) this.first.push(row);
  }
}

/**
 * Says that something holds for some features, if there are any, and names the first few.
 *
 * @param others - Further features of the same file, which are not in the table.
 */
export function noteFeatures(
  session: Session,
  { name, rows }: Table,
  indexes: readonly number[],
  what: string,
  others: Some = new Some(),
): void {
  const count = indexes.length + others.count;
  if (count === 0) return;
  const first = [...indexes.slice(0, MOST_NAMED).map((index) => rows[index]), ...others.first];
  if (others.count > 0) first.sort((a, b) => (a.place.feature ?? 0) - (b.place.feature ?? 0));
  const names = first.slice(0, MOST_NAMED).map(nameOf);
  const more = count > MOST_NAMED ? " and more" : "";
  session.status.note(`${name}: ${counted(count, "feature")} ${what}: ${names.join(", ")}${more}`);
}

/** Tells that `--where` has left nothing of the features, if there were any. */
export function noteNonePicked(session: Session, name: string, seen: number): void {
  if (seen > 0) session.status.note(`${name}: The conditions pick none of ${counted(seen, "feature")}`);
}

/** Tells of the features, if there are any, that were made from others with Z or M and have neither. */
export function noteFlattened(session: Session, count: number): void {
  if (count > 0) session.status.note(`New shapes have no Z or M, which holds for ${counted(count, "feature")}`);
}

/** Tells what was lost or renamed. */
export function noteReport(session: Session, table: Table, { dropped, emptied, renamed }: Report): void {
  noteFeatures(session, table, dropped, "left nothing in the result");
  noteFeatures(session, table, emptied, "came out empty, with a null geometry");
  for (const { from, to } of renamed)
    session.status.note(`The name ${quote(from)} is taken, so the new column is ${quote(to)}`);
}
