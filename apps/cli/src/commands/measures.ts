// The commands that derive something from each feature of a layer, or from its borders.

import * as layers from "@ringwork/layers/flat";
import { parseDistance } from "../geo/distance.js";
import type { Session } from "../session.js";
import { spreadLabels } from "../stream/spread.js";
import { beside, copyOf, typed } from "./columns.js";
import { spelled } from "./fields.js";
import { type GroundFlags, groundOf, noteGround, OWN_UNITS } from "./ground.js";
import type { JobFlags } from "./job.js";
import { noteReport } from "./notes.js";
import { asInFile, readWhole } from "./whole.js";

type Flags = JobFlags & GroundFlags;

/** Adds the area and the perimeter of each feature. */
export async function measure(
  session: Session,
  path: string,
  flags: Flags & { readonly unit?: string },
): Promise<void> {
  const job = await readWhole(session, [path], flags);
  const [table] = job.tables;
  const unit = flags.unit === undefined ? undefined : parseDistance(`1${flags.unit}`);
  const ground = await groundOf(session, job, job.tables, flags, unit);
  const options = { geographic: ground.geographic, unit: ground.size(unit), maxCrossings: flags.maxCrossings };
  const { features, report } = job.run(() => layers.measure(table.rows, options));
  if (!unit) {
    noteGround(session, job, ground, flags);
    session.status.note(
      `The perimeter is in ${ground.unit}, and the area in ${ground.unit === OWN_UNITS ? "their square" : `${ground.unit}²`}`,
    );
  }
  noteReport(session, table, report);
  await job.write(features, beside(job.columns[0], typed("number", "area", "perimeter"), report));
}

/** Replaces each feature by the point for its label. */
export async function label(session: Session, path: string, flags: Flags & { readonly jobs?: number }): Promise<void> {
  const job = await readWhole(session, [path], flags);
  const [table] = job.tables;
  const { geographic } = await groundOf(session, job, job.tables, flags);
  const spread = await job.run(() => spreadLabels(session, table.rows, { geographic }, flags.jobs));
  const { features, report } = spread ?? job.run(() => layers.label(table.rows, { geographic }));
  noteReport(session, table, report);
  await job.write(features);
}

/** Writes each border once. */
export async function borders(
  session: Session,
  path: string,
  flags: Flags & { readonly key?: string; readonly inner?: boolean },
): Promise<void> {
  const job = await readWhole(session, [path], flags);
  const table = asInFile(job.tables[0]);
  const ground = await groundOf(session, job, job.tables, flags);
  const key = flags.key === undefined ? undefined : spelled(table.rows, flags.key);
  const options = { key, inner: flags.inner, geographic: ground.geographic, ...job.rounding };
  const { features, report } = job.run(() => layers.borders(table.rows, options));
  noteGround(session, job, ground, flags);
  noteReport(session, table, { ...report, dropped: report.dropped.filter(table.isPicked) });
  const sides = ["left", "right"].flatMap((name) =>
    key === undefined ? typed("integer", name) : copyOf(job.columns[0], key, name),
  );
  await job.write(features, [...sides, ...typed("number", "length")]);
}
