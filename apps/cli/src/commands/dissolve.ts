import { type Feature, plainText } from "@ringwork/formats";
import * as layers from "@ringwork/layers/flat";
import { quote } from "../errors.js";
import { columnsOf } from "../output.js";
import { meantBy } from "../read/lean.js";
import type { Row } from "../row.js";
import type { Session } from "../session.js";
import { copyOf } from "./columns.js";
import { fieldList, respelled } from "./fields.js";
import { type FigureFlags, figuresOf, STATISTICS } from "./figures.js";
import type { JobFlags } from "./job.js";
import { noteFeatures, noteReport } from "./notes.js";
import { readWhole } from "./whole.js";

/** Tells of two groups whose values look the same, as 8 does in a table of text and in one with types. */
function noteLookalikes(session: Session, groups: readonly Feature[], field: string): void {
  const seen = new Map<string, string>();
  for (const { properties } of groups) {
    const cell = properties?.get(field) ?? "null";
    const text = plainText(cell);
    const other = seen.get(text) ?? cell;
    seen.set(text, other);
    if (other.startsWith('"') === cell.startsWith('"')) continue;
    session.status.note(
      `${quote(field)} holds both ${other} and ${cell}, which differ in type and form separate groups`,
    );
    return;
  }
}

/** Merges all areas, or those that have the same values of the properties in `flags.by`. */
export async function dissolve(
  session: Session,
  paths: readonly string[],
  flags: JobFlags & FigureFlags & { readonly by?: readonly string[] },
): Promise<void> {
  const mentions = [flags.by, ...STATISTICS.map((name) => flags[name])].flatMap((texts) => texts ?? []);
  const job = await readWhole(session, paths, { ...flags, needs: () => meantBy(mentions) }, "all");
  const { tables } = job;
  const tagged = (rows: readonly Row[], operand: number): Row[] =>
    rows.map((row) => ({ ...row, place: { operand, ...row.place } }));
  const given = tables.length === 1 ? tables[0].rows : tables.flatMap(({ rows }, operand) => tagged(rows, operand));
  const by = fieldList(given, flags.by);
  const keys = { properties: new Map(by.map((name) => [name, "null"])), shape: null };
  const stated = columnsOf(job.list);
  const { aggregate, fields, types } = figuresOf(flags, given, [keys], stated);
  const rows = respelled(given, [...by, ...fields]);
  const { features, report } = job.run(() => layers.dissolve(rows, { by, aggregate, ...job.rounding }));

  const kept = features.filter(({ shape, properties }) => shape || properties?.size);
  const all = { name: tables.map(({ name }) => name).join(", "), rows };
  for (const field of by) noteLookalikes(session, kept, field);
  noteReport(session, all, { ...report, emptied: [] });
  if (kept.length > 0)
    noteFeatures(session, all, report.emptied, "went into a group with no area, which has a null geometry");
  await job.write(kept, [...by.flatMap((name) => copyOf(stated, name, name)), ...types]);
}
