import { atPlace } from "../errors.js";
import { type Reading, rowReader } from "../read/entry.js";
import type { Entry } from "../row.js";
import type { Heading } from "../write/format.js";
import { FORMATS, type OutputFormat } from "../write/formats.js";
import { findingsOf } from "../write/problems.js";
import { type Task, taskFunction } from "./tasks.js";

/** All that is done to each feature, from its text to that of its result. Plain data, so that it can go to a worker. */
export interface Job {
  readonly reading: Reading;
  readonly task: Task;
  readonly format: OutputFormat | "problems";
  readonly heading: Heading;
}

/** What a job makes of a batch. */
export interface Outcome {
  /** For the writer of the job's format. */
  readonly pieces: unknown[];
  /** How many features were read. */
  readonly read: number;
  /** The lines of those that came without a geometry. */
  readonly missing: (number | undefined)[];
  /** How many had a geometry, and are written without one. */
  readonly emptied: number;
  readonly warnings: string[];
}

/** The function that does a job to one batch. */
export async function batchRunner({ reading, task, format, heading }: Job): Promise<(batch: Entry[]) => Outcome> {
  const warnings: string[] = [];
  const read = await rowReader(reading, (message) => warnings.push(message));
  const change = await taskFunction(task);
  const encode = format === "problems" ? findingsOf : FORMATS[format].encode;
  return (batch) => {
    const pieces: unknown[] = [];
    const missing: (number | undefined)[] = [];
    let emptied = 0;
    for (const entry of batch) {
      const row = read(entry);
      if (!row.geometry) missing.push(row.place.line);
      atPlace(row.place, () => {
        const result = change(row);
        if (!result) return;
        if (row.geometry && !result.geometry) emptied++;
        pieces.push(encode(result, heading));
      });
    }
    return { pieces, read: batch.length, missing, emptied, warnings: warnings.splice(0) };
  };
}
