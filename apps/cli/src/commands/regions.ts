import * as core from "@ringwork/core";
import { inFile } from "../errors.js";
import { hasZOrM, vertexCount } from "../geo/geometry.js";
import { eachRow, type Input } from "../inputs.js";
import { askedFormat, writeRows } from "../output.js";
import { type Row, shapeOf } from "../row.js";
import type { Session } from "../session.js";
import { type JobFlags, openJob, withBatches } from "./job.js";
import { noteFlattened } from "./notes.js";

const OPERATIONS = { intersect: core.intersection, difference: core.difference, xor: core.xor };

/** From this many vertices, one step may take long enough to be worth announcing. */
const MANY_VERTICES = 500_000;

/** The region that the features of an input cover together. */
export async function regionOf(session: Session, input: Input, options: core.OverlayOptions): Promise<core.Polygons> {
  const shapes: core.Shape[] = [];
  await eachRow(session, input, (row) => shapes.push(core.asPolygons(shapeOf(row))));
  const vertices = vertexCount({ type: "collection", parts: shapes });
  if (vertices >= MANY_VERTICES) session.status.announce(`Merging ${vertices.toLocaleString("en-US")} vertices`);
  try {
    return core.unionAll(shapes, options);
  } catch (error) {
    throw inFile(input.layer.name, error);
  }
}

/** Combines the regions of the inputs, from left to right. */
export async function combine(
  session: Session,
  name: keyof typeof OPERATIONS,
  paths: readonly string[],
  flags: JobFlags,
): Promise<void> {
  askedFormat(flags);
  const job = await openJob(session, paths, flags);
  const { options } = job;
  let hasOrdinates = false;
  const watching = (rows: readonly Row[]): readonly Row[] => {
    hasOrdinates ||= rows.some(hasZOrM);
    return rows;
  };
  const list = job.list.map((input) => withBatches(input, watching));
  // Rounding comes last, so that it happens once.
  const exact = { maxCrossings: options.maxCrossings };
  let shape = await regionOf(session, list[0], exact);
  for (const input of list.slice(1)) {
    shape = OPERATIONS[name](shape, await regionOf(session, input, exact), input === list.at(-1) ? options : exact);
  }
  const isEmpty = vertexCount(shape) === 0;
  await writeRows(
    session,
    flags,
    { ...job, columns: [] },
    isEmpty ? [] : [{ properties: new Map(), shape, multi: true, place: { feature: 0 } }],
  );
  if (isEmpty) session.status.note("The result is empty");
  else if (hasOrdinates) noteFlattened(session, 1);
}
