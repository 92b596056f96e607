// The commands that make or keep a coverage of one layer.

import * as layers from "@ringwork/layers/flat";
import { counted, grouped } from "../errors.js";
import type { Distance } from "../geo/distance.js";
import type { Session } from "../session.js";
import { typed } from "./columns.js";
import { type GroundFlags, groundOf } from "./ground.js";
import type { JobFlags } from "./job.js";
import { keptVertices, noteReport } from "./notes.js";
import { asInFile, readWhole } from "./whole.js";

interface CleanFlags extends JobFlags, GroundFlags, Pick<layers.CleanOptions, "overlaps"> {
  readonly snap?: Distance;
  readonly gapWidth?: Distance;
}

/** The flags of simplifying with shared borders. */
export interface SimplifyFlags extends JobFlags, GroundFlags {
  readonly keep?: number;
  readonly tolerance?: Distance;
  /** The side of a square of that area. */
  readonly minArea?: Distance;
}

/** Cuts a layer into the faces that its features make. */
export async function mosaic(session: Session, path: string, flags: JobFlags): Promise<void> {
  const job = await readWhole(session, [path], flags);
  const table = asInFile(job.tables[0]);
  const { features, report } = job.run(() => layers.mosaic(table.rows, job.rounding));
  noteReport(session, table, { ...report, dropped: report.dropped.filter(table.isPicked) });
  await job.write(features, typed("json", "sources"));
}

/** Makes a layer a coverage. */
export async function clean(session: Session, path: string, flags: CleanFlags): Promise<void> {
  const job = await readWhole(session, [path], flags);
  const [table] = job.tables;
  const { geographic, size } = await groundOf(session, job, job.tables, flags, flags.snap, flags.gapWidth);
  const options = { snap: size(flags.snap), gapWidth: size(flags.gapWidth), overlaps: flags.overlaps, geographic };
  const { features, report } = job.run(() => layers.clean(table.rows, { ...options, ...job.rounding }));
  await job.write(features);
  const changed = `Changed ${grouped(report.changed.length)} of ${counted(features.length, "feature")}`;
  const left = report.gapsLeft > 0 ? `, and left ${counted(report.gapsLeft, "gap")} wider than --gap-width` : "";
  session.status.note(
    `${changed}: gave out ${counted(report.overlaps, "overlap")}, filled ${counted(report.gapsFilled, "gap")}${left}`,
  );
  noteReport(session, table, report);
}

/** Simplifies each border of a layer once. */
export async function simplifyTogether(session: Session, path: string, flags: SimplifyFlags): Promise<void> {
  const job = await readWhole(session, [path], flags);
  const [table] = job.tables;
  const { geographic, size } = await groundOf(session, job, job.tables, flags, flags.tolerance, flags.minArea);
  const side = size(flags.minArea);
  const options = { keep: flags.keep, tolerance: size(flags.tolerance), minArea: side && side ** 2, geographic };
  const { features, report } = job.run(() => layers.simplify(table.rows, { ...options, ...job.rounding }));
  await job.write(features);
  const changed = `changed ${grouped(report.changed.length)} of ${counted(features.length, "feature")}`;
  session.status.note(`${keptVertices(report.verticesBefore, report.verticesAfter)}, and ${changed}`);
  noteReport(session, table, report);
}
