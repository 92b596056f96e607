import type { Place, Polygons } from "@ringwork/core";
import type { Feature } from "@ringwork/formats";
import type { ClipOptions } from "@ringwork/layers/flat";
import { withPlace } from "../errors.js";
import { hasZOrM } from "../geo/geometry.js";
import { type Reading, rowReader } from "../read/reading.js";
import type { Row } from "../row.js";
import { type Finding, findingsOf } from "../write/problems.js";
import { type Task, taskFunction } from "./tasks.js";

/** Cuts the features of a batch together, so that neighbours among them stay neighbours. */
export interface ClipTask {
  readonly name: "clip";
  readonly mask: Polygons;
  readonly options: ClipOptions;
}

/** All that is done to each feature between reading and writing. Plain data, so that it can go to a worker. */
export interface Job {
  readonly reading: Reading;
  readonly task: Task | ClipTask | { readonly name: "validate" };
}

/** What a job makes of a batch. */
export interface Outcome {
  /** The features to write. */
  readonly rows: readonly Feature[];
  /** The problems of each feature that has any, where the task is to validate. */
  readonly faulty: readonly Finding[][];
  /** How many features were read. */
  readonly read: number;
  /** How many had a geometry, and are written without one. */
  readonly emptied: number;
  /** How many had Z or M, and are written with a shape that has neither. */
  readonly flattened: number;
  readonly warnings: readonly string[];
}

async function clipper({ mask, options }: ClipTask): Promise<(rows: readonly Row[]) => Row[]> {
  const { clip } = await import("@ringwork/layers/flat");
  return (rows) => clip(rows, mask, options).features;
}

/** A result is known by the place of the feature that it was made from. */
function countFlattened(batch: readonly Row[], results: readonly Row[]): number {
  const raised = new Set<Place>(batch.filter(hasZOrM).map(({ place }) => place));
  return raised.size && results.filter((row) => row.shape && raised.has(row.place) && !hasZOrM(row)).length;
}

/** The function that does a job to one batch. */
export async function batchRunner({ reading, task }: Job): Promise<(batch: readonly Row[]) => Outcome> {
  const warnings: string[] = [];
  const read = await rowReader(reading, (message) => warnings.push(message));
  const change =
    task.name === "validate" ? undefined : await taskFunction(task.name === "clip" ? { name: "copy" } : task);
  const cut = task.name === "clip" ? await clipper(task) : undefined;
  return (batch) => {
    const rows: Row[] = [];
    const faulty: Finding[][] = [];
    let emptied = 0;
    for (const given of batch) {
      try {
        const row = read(given);
        const result = change?.(row);
        if (result) rows.push(result);
        if (result && row.shape && !result.shape) emptied++;
        if (!change) faulty.push(findingsOf(row));
      } catch (error) {
        throw withPlace(error, given.place);
      }
    }
    const results = cut?.(rows) ?? rows;
    return {
      rows: results,
      faulty: faulty.filter(({ length }) => length > 0),
      read: batch.length,
      emptied,
      flattened: countFlattened(batch, results),
      warnings: warnings.splice(0),
    };
  };
}
