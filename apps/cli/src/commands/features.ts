import type { SphericalBufferOptions } from "@ringwork/core";
import { counted, usageError } from "../errors.js";
import { fitsDegrees, isGeographic, isMercator, WGS84 } from "../geo/crs.js";
import { type Distance, inCoordinateUnits, loadUnitOf } from "../geo/distance.js";
import { type Input, type InputFlags, type Inputs, openInputs } from "../inputs.js";
import { askedFormat, type OutputFlags, withSink, writeOutput } from "../output.js";
import type { Session } from "../session.js";
import { streamLayer } from "../stream/pipeline.js";
import type { Task } from "../stream/tasks.js";
import { findingWriter } from "../write/problems.js";
import { type OverlayFlags, overlayOptions, regionOf } from "./overlay.js";

/** The flags of the commands that work feature by feature. */
export interface StreamFlags extends InputFlags, OutputFlags {
  readonly jobs?: number;
}

/** A task, and the inputs to do it to. */
interface Plan {
  readonly task: Task;
  readonly list: readonly Input[];
}

/** The exit code of `validate` when it finds a problem. */
const INVALID = 1;

/** Streams inputs through the task that `plan` makes for them, into one output. */
async function transform(
  session: Session,
  paths: readonly string[],
  flags: StreamFlags,
  plan: (inputs: Inputs) => Plan | Promise<Plan>,
): Promise<void> {
  askedFormat(flags);
  const inputs = await openInputs(session, paths, flags);
  const { task, list } = await plan(inputs);
  const foreign = list.length === 1 ? list[0].layer.foreign : undefined;
  await writeOutput(session, flags, { list, crs: inputs.crs, foreign }, async (write) => {
    for (const { layer, reading } of list) {
      await streamLayer(session, layer, { reading, task }, flags.jobs ?? 1, ({ rows }) => write(rows));
    }
  });
}

/** The inputs of a job with a distance. Where they state no CRS, a unit means that they are longitude and latitude. */
function measuredIn(session: Session, { list, crs }: Inputs, { value, unit }: Distance): readonly Input[] {
  if (crs) return list;
  const { format, sample } = list[0].layer;
  if (!unit && value !== 0 && format.endsWith("json") && sample && fitsDegrees(sample)) {
    session.status.note(
      `${value} has no unit, so on longitude and latitude it means degrees. For metres write ${value}m`,
    );
  }
  return list.map(({ layer, reading }) => ({ layer, reading: { ...reading, assumesDegrees: unit !== undefined } }));
}

/** Writes the features of all inputs as they are. */
export function convert(session: Session, paths: readonly string[], flags: StreamFlags): Promise<void> {
  return transform(session, paths, flags, ({ list }) => ({ list, task: { name: "copy" } }));
}

/** Makes each feature valid. */
export function repair(session: Session, path: string, flags: StreamFlags & OverlayFlags): Promise<void> {
  return transform(session, [path], flags, ({ list }) => ({
    list,
    task: { name: "repair", options: overlayOptions(flags) },
  }));
}

/** Cuts each feature by the region of a mask. */
export function clip(
  session: Session,
  paths: readonly [input: string, mask: string],
  flags: StreamFlags & OverlayFlags & { readonly outside?: boolean },
): Promise<void> {
  return transform(session, paths, flags, async ({ list: [input, masks] }) => {
    const options = overlayOptions(flags);
    const mask = await regionOf(session, masks, options);
    if (mask.xy.length === 0) session.status.note(`${masks.layer.name}: The mask has no area`);
    return { list: [input], task: { name: "clip", mask, outside: flags.outside ?? false, options } };
  });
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

/** Thins the vertices of each feature. */
export function simplify(
  session: Session,
  path: string,
  flags: StreamFlags & { readonly tolerance: Distance },
): Promise<void> {
  if (flags.tolerance.value < 0) throw usageError("--tolerance cannot be negative");
  return transform(session, [path], flags, async (inputs) => {
    await loadUnitOf(inputs.crs);
    return {
      task: { name: "simplify", tolerance: inCoordinateUnits(flags.tolerance, inputs.crs) },
      list: measuredIn(session, inputs, flags.tolerance),
    };
  });
}

/** Lists the validity problems of each feature. */
export async function validate(
  session: Session,
  path: string,
  flags: StreamFlags & { readonly json?: boolean },
): Promise<void> {
  const [{ layer, reading }] = (await openInputs(session, [path], flags)).list;
  let features = 0;
  let invalid = 0;
  await withSink(session, flags.output, async (sink) => {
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
