// The commands that bring the properties of two layers together.

import * as layers from "@ringwork/layers/flat";
import { counted, quote, usageError } from "../errors.js";
import type { Row } from "../row.js";
import type { Session } from "../session.js";
import { spreadPairs } from "../stream/spread.js";
import { beside, typed } from "./columns.js";
import { fieldList, respelled } from "./fields.js";
import { type FigureFlags, figuresOf, onlyCounts } from "./figures.js";
import { type GroundFlags, groundOf, noteGround } from "./ground.js";
import type { JobFlags } from "./job.js";
import { figure, noteFeatures, noteReport } from "./notes.js";
import { PointCounts } from "./point-counts.js";
import { readWhole } from "./whole.js";

type Paths = readonly [string, string];

/** A piece is no longer the feature, and so has no id. As a property, that still leads back to it. */
function withIdColumn(rows: readonly Row[]): readonly Row[] {
  if (rows.every(({ id }) => id === undefined) || rows.some(({ properties }) => properties?.has("id"))) return rows;
  return rows.map((row) => ({ ...row, properties: new Map([["id", row.id ?? "null"], ...(row.properties ?? [])]) }));
}

/** The source's `id` must not hide the target's own ids. A column that is there for the join alone takes the name. */
function withIdTaken(target: readonly Row[]): readonly Row[] | undefined {
  const rows = withIdColumn(target);
  return rows === target ? undefined : rows;
}

/** A source that is only counted needs no properties. Those of a point take more memory than its shape. */
function bareSource(operand: number): (() => boolean) | undefined {
  return operand === 0 ? undefined : () => false;
}

/** Cuts two layers by each other. */
export async function overlay(
  session: Session,
  paths: Paths,
  flags: JobFlags & { readonly how?: layers.How },
): Promise<void> {
  const job = await readWhole(session, paths, flags);
  const { how } = flags;
  const [a, b] = job.tables.map(({ rows }) => (how === "difference" ? rows : withIdColumn(rows)));
  const { features, report } = job.run(() => layers.overlay(a, b, { how, ...job.rounding }));
  noteReport(session, job.tables[0], report);
  noteReport(session, job.tables[1], { dropped: report.droppedSecond, emptied: [], renamed: [] });
  await job.write(features, beside(job.columns[0], how === "difference" ? [] : job.columns[1], report));
}

/** Gives the features of one layer values from those of another that match them. */
export async function join(
  session: Session,
  paths: Paths,
  flags: JobFlags & FigureFlags & GroundFlags & Pick<layers.JoinOptions, "predicate"> & { readonly jobs?: number },
): Promise<void> {
  const { predicate, planar, maxCrossings } = flags;
  const isByArea = predicate === "largest-overlap";
  if (!isByArea && (planar || maxCrossings !== undefined))
    throw usageError("--planar and --max-crossings need --predicate largest-overlap");
  if (isByArea && flags.jobs) throw usageError("--jobs is not for largest-overlap, which cuts all features together");
  const points = onlyCounts(flags) ? new PointCounts(predicate) : undefined;
  const take = points?.take.bind(points);
  const job = await readWhole(session, paths, { ...flags, needs: points && bareSource }, undefined, take);
  const [target, source] = job.tables;
  const { aggregate, fields, types } = figuresOf(flags, source.rows, target.rows, job.columns[1]);
  const computed = Object.keys(aggregate);
  const geographic = isByArea ? (await groundOf(session, job, job.tables, flags)).geographic : undefined;
  const options = { predicate, geographic, maxCrossings, aggregate: computed.length > 0 ? aggregate : undefined };
  const sources = computed.length > 0 ? respelled(source.rows, fields) : withIdColumn(source.rows);
  const pairs = isByArea
    ? undefined
    : await job.run(() => spreadPairs(session, [target.rows, sources], predicate, flags.jobs));
  const guarded = computed.length > 0 ? undefined : withIdTaken(target.rows);
  const joined = job.run(() =>
    layers.join(guarded ?? target.rows, sources, pairs ? { pairs, aggregate: options.aggregate } : options),
  );
  const { features, report } = points ? points.addTo(joined, computed[0]) : joined;
  if (guarded) for (const { properties } of features) (properties as Map<string, string>).delete("id");

  noteReport(session, target, report);
  noteFeatures(session, target, report.unmatched, "matched nothing");
  noteFeatures(session, target, report.ambiguous, "matched several, and got the values of the first");
  if (computed.length > 0 && !isByArea) {
    noteFeatures(session, source, report.unused, "counted for no target", points?.unused);
    noteFeatures(session, source, report.repeated, "counted for more than one target", points?.repeated);
  }
  await job.write(features, beside(job.columns[0], computed.length > 0 ? types : job.columns[1], report));
}

/** Shares the values of one layer out among the features of another, by area. */
export async function apportion(
  session: Session,
  paths: Paths,
  flags: JobFlags & GroundFlags & Pick<FigureFlags, "sum" | "mean">,
): Promise<void> {
  if (!flags.sum && !flags.mean) throw usageError("Name an amount with --sum, or a rate with --mean");
  const job = await readWhole(session, paths, flags);
  const [target, source] = job.tables;
  const [sum, mean] = [fieldList(source.rows, flags.sum), fieldList(source.rows, flags.mean)];
  const ground = await groundOf(session, job, job.tables, flags);
  const options = { sum, mean, geographic: ground.geographic, maxCrossings: flags.maxCrossings };
  const sources = respelled(source.rows, [...sum, ...mean]);
  const { features, report } = job.run(() => layers.apportion(target.rows, sources, options));

  noteGround(session, job, ground, flags);
  noteReport(session, target, report);
  for (const [field, amount] of Object.entries(report.outside)) {
    if (amount !== 0)
      session.status.note(`${figure(amount)} of ${quote(field)} lay outside the ${counted(features.length, "target")}`);
  }
  noteFeatures(session, source, report.unused, "reached no target");
  await job.write(features, beside(job.columns[0], typed("number", ...sum, ...mean), report));
}
