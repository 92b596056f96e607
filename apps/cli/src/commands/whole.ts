// What the commands share that hold whole layers in memory.

import { type OverlayOptions, RingworkError } from "@ringwork/core";
import type { Column, Feature } from "@ringwork/formats";
import { counted, inFile, withPlace } from "../errors.js";
import { hasZOrM } from "../geo/geometry.js";
import { eachRow } from "../inputs.js";
import { askedFormat, writeRows } from "../output.js";
import { leanRows } from "../read/lean.js";
import type { Row } from "../row.js";
import type { Session } from "../session.js";
import { type Job, type JobFlags, openJob } from "./job.js";
import { noteFlattened, type Table } from "./notes.js";

/** A job whose inputs have been read. */
export interface WholeJob extends Job {
  readonly tables: readonly Table[];
  /** The kernel's options for a result that is written. Its grid is that of `--precision`, unless one is asked for. */
  readonly rounding: OverlayOptions;
  /** Does the work. An error gets the name of the file that it is about. */
  run<T>(work: () => T): T;
  /** The columns that each input states. */
  readonly columns: readonly (readonly Column[])[];
  /** Writes the result. Its columns are those of the inputs, unless others are given. */
  write(features: readonly Feature[], columns?: readonly Column[]): Promise<void>;
}

/** From this many features, the work may take long enough to be worth announcing. */
const MANY_FEATURES = 20_000;

function named(error: unknown, tables: readonly Table[]): unknown {
  if (!(error instanceof RingworkError)) return error;
  const { operand = tables.length === 1 ? 0 : undefined, ...place } = error.place;
  if (operand === undefined) return error;
  return inFile(
    tables[operand].name,
    withPlace(new RingworkError(error.code, error.reason, {}, { cause: error }), place),
  );
}

/** How many features of a result have a new shape without Z or M. */
function countFlat(tables: readonly Table[], features: readonly Feature[]): number {
  const given = new Set(tables.flatMap(({ rows }) => rows.map(({ shape }) => shape)));
  return features.filter((feature) => feature.shape && !given.has(feature.shape) && !hasZOrM(feature)).length;
}

/**
 * Reads all the features that a command works on, less the properties that `flags.needs` does without.
 *
 * @param take - Sees each feature after the first input, with all of that. One that it takes is not kept.
 */
export async function readWhole(
  session: Session,
  paths: readonly string[],
  flags: JobFlags,
  scope?: "all",
  take?: (row: Row, first: readonly Row[]) => boolean,
): Promise<WholeJob> {
  askedFormat(flags);
  // Conditions look at other properties, and before anything is stripped.
  const job = await openJob(
    session,
    paths,
    flags.where || flags.secondWhere ? { ...flags, needs: undefined } : flags,
    scope,
  );
  const { list, crs, options } = job;
  const tables: Table[] = [];
  let hasOrdinates = false;
  for (const [operand, input] of list.entries()) {
    const needs = flags.needs?.(operand);
    const kept = needs && leanRows(needs);
    const rows: Row[] = [];
    await eachRow(session, input, (row) => {
      hasOrdinates ||= hasZOrM(row);
      if (operand === 0 || !take?.(row, tables[0].rows)) rows.push(kept ? kept(row) : row);
    });
    tables.push({ name: input.layer.name, rows });
  }
  const count = tables.reduce((sum, { rows }) => sum + rows.length, 0);
  // Rounded only on writing, and so feature by feature, neighbours could come to overlap.
  const step = flags.precision === undefined ? undefined : Number(`1e-${flags.precision}`);
  return {
    ...job,
    tables,
    columns: list.map(({ layer }) => layer.columns ?? []),
    rounding: { ...options, grid: options.grid ?? step },
    run: (work) => {
      if (count >= MANY_FEATURES) session.status.announce(`Working on ${counted(count, "feature")}`);
      try {
        return work();
      } catch (error) {
        throw named(error, tables);
      }
    },
    write: (features, columns) => {
      if (features.length === 0) session.status.note("The result is empty");
      if (hasOrdinates) noteFlattened(session, countFlat(tables, features));
      return writeRows(
        session,
        flags,
        { list, crs, columns, foreign: scope ? undefined : list[0].layer.foreign },
        features,
      );
    },
  };
}

/** Stands for a feature that was not picked. */
const ABSENT: Row = { properties: null, shape: null, place: {} };

/** A table with each feature at its index in the file, for results that refer to features by that. */
export function asInFile({ name, rows }: Table): Table & { isPicked(index: number): boolean } {
  const spread: Row[] = [];
  for (const row of rows) {
    while (spread.length < (row.place.feature ?? 0)) spread.push(ABSENT);
    spread.push(row);
  }
  return { name, rows: spread, isPicked: (index) => spread[index] !== ABSENT };
}
