import type { SphericalBufferOptions } from "@ringwork/core";
import { counted, usageError } from "../errors.js";
import { isGeographic, isMercator, WGS84 } from "../geo/crs.js";
import { type Distance, inCoordinateUnits, loadUnitOf } from "../geo/distance.js";
import { vertexCount } from "../geo/geometry.js";
import type { Input } from "../inputs.js";
import { askedFormat, withReport, writeOutput } from "../output.js";
import { checkApart } from "../read/overwrite.js";
import { type Row, shapeOf } from "../row.js";
import type { Session } from "../session.js";
import type { Job as BatchJob, Outcome } from "../stream/job.js";
import { streamLayer } from "../stream/pipeline.js";
import type { Task } from "../stream/tasks.js";
import { findingWriter } from "../write/problems.js";
import { type Job, type JobFlags, measuredIn, openJob, withBatches } from "./job.js";
import { keptVertices, noteFlattened } from "./notes.js";

/** The flags of the commands that work feature by feature. */
export interface StreamFlags extends JobFlags {
  readonly jobs?: number;
}

/** A task, and the inputs to do it to. */
interface Plan {
  readonly task: BatchJob["task"];
  readonly list: readonly Input[];
  /** Sees what becomes of each batch. */
  readonly watch?: (outcome: Outcome) => void;
}

/** The exit code of `validate` when it finds a problem. */
export const INVALID = 1;

/** How many vertices some features have. */
export function verticesIn(rows: readonly Pick<Row, "shape" | "properties">[]): number {
  return rows.reduce((sum, row) => sum + vertexCount(shapeOf(row)), 0);
}

/** Streams inputs through the task that `plan` makes for them, into one output. */
export async function transform(
  session: Session,
  paths: readonly string[],
  flags: StreamFlags,
  plan: (inputs: Job) => Plan | Promise<Plan>,
  picked?: "all",
): Promise<void> {
  askedFormat(flags);
  const inputs = await openJob(session, paths, flags, picked);
  const { task, list, watch } = await plan(inputs);
  const foreign = list.length === 1 ? list[0].layer.foreign : undefined;
  let flattened = 0;
  await writeOutput(session, flags, { list, crs: inputs.crs, foreign }, async (write) => {
    for (const { layer, reading } of list) {
      await streamLayer(session, layer, { reading, task }, flags.jobs ?? 1, (outcome) => {
        watch?.(outcome);
        flattened += outcome.flattened;
        return write(outcome.rows);
      });
    }
  });
  noteFlattened(session, flattened);
}

/** Writes the features of all inputs as they are. */
export function convert(session: Session, paths: readonly string[], flags: StreamFlags): Promise<void> {
  return transform(session, paths, flags, ({ list }) => ({ list, task: { name: "copy" } }), "all");
}

/** Makes each feature valid. */
export function repair(session: Session, path: string, flags: StreamFlags): Promise<void> {
  return transform(session, [path], flags, ({ list, options }) => ({
    list,
    task: { name: "repair", options },
  }));
}

/** Grows or shrinks each feature. */
export function buffer(
  session: Session,
  path: string,
  flags: StreamFlags & SphericalBufferOptions & { readonly distance: Distance },
): Promise<void> {
  const { distance, join, cap, maxCrossings, wideEdges } = flags;
  const options = { join, cap, maxCrossings };
  return transform(session, [path], flags, async (inputs) => {
    await loadUnitOf(inputs.crs);
    const crs = inputs.crs ?? WGS84;
    const task: Task =
      distance.unit === "metres" && (isGeographic(crs) || isMercator(crs))
        ? { name: "ground buffer", metres: distance.value, crs, options: { ...options, wideEdges } }
        : { name: "buffer", distance: inCoordinateUnits(distance, inputs.crs), options };
    if (task.name === "buffer" && wideEdges === "short") {
      throw usageError("--wide-edges short needs a distance on the ground, and longitude and latitude or Mercator");
    }
    return { list: measuredIn(session, inputs, distance), task };
  });
}

/** Thins the vertices of each feature alone. */
export async function simplifyEach(
  session: Session,
  path: string,
  tolerance: Distance,
  flags: StreamFlags,
): Promise<void> {
  let [before, after] = [0, 0];
  const counting = (rows: readonly Row[]): readonly Row[] => {
    before += verticesIn(rows);
    return rows;
  };
  await transform(session, [path], flags, async (inputs) => {
    await loadUnitOf(inputs.crs);
    return {
      task: { name: "simplify", tolerance: inCoordinateUnits(tolerance, inputs.crs) },
      list: measuredIn(session, inputs, tolerance).map((input) => withBatches(input, counting)),
      watch: ({ rows }) => {
        after += verticesIn(rows);
      },
    };
  });
  session.status.note(
    `${keptVertices(before, after)}, in each feature alone. --shared-borders keeps neighbours together`,
  );
}

/** Lists the validity problems of each feature. */
export async function validate(
  session: Session,
  path: string,
  flags: StreamFlags & { readonly json?: boolean },
): Promise<void> {
  await checkApart(path, flags.output);
  const [{ layer, reading }] = (await openJob(session, [path], flags)).list;
  let features = 0;
  let invalid = 0;
  await withReport(session, flags, async (sink) => {
    const writer = findingWriter(sink, flags.json ?? false);
    await streamLayer(
      session,
      layer,
      { reading, task: { name: "validate" } },
      flags.jobs ?? 1,
      async ({ faulty, read }) => {
        features += read;
        invalid += faulty.length;
        if (faulty.length === 0) return;
        // Set before writing: the verdict stands even if the reader of a pipe has seen enough.
        session.exitCode = INVALID;
        await writer.write(faulty.flat());
      },
    );
    await writer.end();
  });
  if (!flags.json) session.status.note(`${layer.name}: ${counted(features, "feature")}, ${invalid || "none"} invalid`);
}
