import {
  buffer,
  coordinatesOf,
  isValid,
  linesFrom,
  makeValid,
  RingworkError,
  type Shape,
  sphericalBuffer,
  unionAll,
} from "@ringwork/core";
import { type Column, type Feature, withShape } from "@ringwork/formats";
import { clean, clip, dissolve, join, overlay, type Report, simplify } from "@ringwork/layers/flat";
import { COUNT_FIELD, type Job, OPTIONS } from "../layers/jobs.js";
import { EARTH_RADIUS, fitsDegrees, type System, type Table, WGS84 } from "../layers/layer.js";
import { counted, listed } from "../model/words.js";
import { cutIfWide, leavesOf, movedShape, pack, titleOf, unpack } from "./features.js";
import { progress } from "./progress.js";
import { summaryOf } from "./summary.js";
import { PLANE, systemOf, transformOf } from "./systems.js";
import { bytesAsGeoJson } from "./write.js";

/** A job with its layers. */
export interface Running {
  readonly job: Job;
  readonly table: Table;
  readonly other?: Table;
  /** The size of the layer as GeoJSON, if an earlier simplifying found it out. */
  readonly bytes?: number;
}

/** What a job gives. */
export interface Outcome {
  readonly table: Table;
  /** The column that is worth a look. */
  readonly added?: string;
  /** The system that the second layer was moved from. */
  readonly movedFrom?: System;
  /** After simplifying: the size as GeoJSON. */
  readonly bytes?: readonly [before: number, after: number];
}

/** What a job works with. */
interface Work extends Running {
  readonly features: Feature[];
  /** Those of the second layer, in the system of the first. */
  readonly others: Feature[];
  tell(note: string): void;
}

interface Done {
  readonly features: Feature[];
  readonly report?: Report;
  readonly columns?: readonly Column[];
  readonly added?: string;
}

/** A note names this many features, and counts the rest. */
const MAX_NAMED = 3;

function repaired(shape: Shape): Shape {
  if (isValid(shape) || shape.type === "points") return shape;
  if (shape.type === "polygons") return makeValid(shape);
  if (shape.type === "collection") return { ...shape, parts: shape.parts.map(repaired) };
  // The only fault that a line can have is to have no length.
  return linesFrom(coordinatesOf(shape).filter((line) => isValid(linesFrom([line]))));
}

async function grower({ kind, text = WGS84, metres = 1 }: System, distance: number): Promise<(shape: Shape) => Shape> {
  if (kind === "plane" || kind === "projected") return (shape) => buffer(shape, distance / metres);
  const grow = (shape: Shape): Shape => sphericalBuffer(shape, distance / EARTH_RADIUS);
  const [there, back] = kind === "degrees" ? [] : [await transformOf(text, WGS84), await transformOf(WGS84, text)];
  return there && back ? (shape) => movedShape(grow(movedShape(shape, there)), back) : grow;
}

function oneByOne({ features }: Work, change: (shape: Shape) => Shape): Done {
  const emptied: number[] = [];
  const changed = features.map((feature, index) => {
    progress(index / features.length);
    if (!feature.shape || leavesOf(feature.shape).length === 0) return feature;
    try {
      const shape = change(feature.shape);
      if (leavesOf(shape).length > 0) return withShape(feature, shape);
    } catch (error) {
      throw error instanceof RingworkError ? error.within(feature.place ?? { feature: index }) : error;
    }
    emptied.push(index);
    return withShape(feature, null);
  });
  return { features: changed, report: { dropped: [], emptied, renamed: [] } };
}

const newName = ({ renamed }: Report, name: string): string => renamed.find(({ from }) => from === name)?.to ?? name;

async function perform(work: Work): Promise<Done> {
  const { job, table, other, features, others, tell } = work;
  switch (job.kind) {
    case "dissolve": {
      const result = dissolve(features, OPTIONS.dissolve(job));
      tell(`Merged ${counted(features.length, "feature")} into ${counted(result.features.length, "feature")}.`);
      return { ...result, columns: table.columns?.filter(({ name }) => name === job.by) ?? [] };
    }
    case "overlay": {
      const result = overlay(features, others, { how: job.how });
      const gained = job.how === "difference" ? [] : (other?.columns ?? []);
      const columns = gained.map((column) => ({ ...column, name: newName(result.report, column.name) }));
      tell(`Cut into ${counted(result.features.length, "piece")}.`);
      return { ...result, columns: [...(table.columns ?? []), ...columns] };
    }
    case "clip": {
      const result = clip(features, unionAll(others.flatMap(({ shape }) => shape ?? [])), { outside: job.outside });
      tell(`Kept ${counted(result.features.length, "feature")}.`);
      return result;
    }
    case "count": {
      const result = join(features, others, OPTIONS.count());
      const { unused, repeated } = result.report;
      const added = newName(result.report, COUNT_FIELD);
      tell(`Counted ${counted(others.length - unused.length, "feature")} into the field “${added}”.`);
      if (unused.length > 0) tell(`${counted(unused.length, "other")} lay outside.`);
      if (repeated.length > 0) tell(`${counted(repeated.length, "feature")} counted more than once.`);
      return { ...result, added };
    }
    case "clean": {
      const result = clean(features, OPTIONS.clean(job, table.system));
      const { overlaps, gapsFilled, gapsLeft } = result.report;
      tell(`Settled overlaps in ${counted(overlaps, "place")}, and filled ${counted(gapsFilled, "gap")}.`);
      if (gapsLeft > 0) tell(`Left ${counted(gapsLeft, "wider gap")}.`);
      return result;
    }
    case "simplify":
      return simplify(features, OPTIONS.simplify(job, table.system));
    case "buffer":
      return oneByOne(work, await grower(table.system, job.distance));
    case "repair": {
      const result = oneByOne(work, repaired);
      tell(`Repaired ${counted(result.features.filter((one, at) => one !== features[at]).length, "feature")}.`);
      return result;
    }
    case "cut":
      return oneByOne(work, cutIfWide);
    case "assign":
      return { features };
  }
}

/** The features of the second layer in the system of the first, and whether they had to move for that. */
async function besideOf(target: System, other: Table, warn: Work["tell"]): Promise<[Feature[], boolean]> {
  const { system } = other;
  const features = await unpack(other.data);
  if (!system.text || !target.text) {
    const differ = system.crs && target.crs && JSON.stringify(system.crs) !== JSON.stringify(target.crs);
    if (!system.text && !target.text && !differ) return [features, false];
    const reason = "The layers are not known to be in one coordinate system. Give the one that has none its EPSG code";
    throw new RingworkError("CRS_MISMATCH", reason);
  }
  const move = await transformOf(system.text, target.text, warn);
  if (!move) return [features, false];
  warn(`The second layer was taken to ${target.name} first.`);
  const mayJump = target.kind === "degrees" && system.kind === "projected";
  const moved = (shape: Shape): Shape => (mayJump ? cutIfWide(movedShape(shape, move)) : movedShape(shape, move));
  return [features.map((feature) => withShape(feature, feature.shape && moved(feature.shape))), true];
}

async function systemAfter({ job, table, tell }: Work): Promise<System> {
  if (job.kind !== "assign") return table.system;
  return job.code === undefined ? PLANE : { ...(await systemOf({ code: job.code }, tell)), isStated: false };
}

function listOf(features: readonly Feature[], indexes: readonly number[]): string {
  const named = indexes.slice(0, MAX_NAMED).map((index) => titleOf(features[index], index));
  return listed(indexes.length > MAX_NAMED ? [...named, counted(indexes.length - MAX_NAMED, "other")] : named);
}

/** Does a job. Its layers stay as they are. */
export async function run(running: Running): Promise<Outcome> {
  const { job, table, other } = running;
  const notes: string[] = [];
  const tell = (note: string): void => void notes.push(note);
  const [others, hasMoved] = other ? await besideOf(table.system, other, tell) : [[], false];
  const work: Work = { ...running, features: await unpack(table.data), others, tell };
  const { features, report, columns = table.columns, added } = await perform(work);
  if (report?.emptied.length) tell(`No geometry is left of ${listOf(work.features, report.emptied)}.`);
  for (const { from, to } of report?.renamed ?? []) tell(`The new field “${from}” is named “${to}”.`);

  const system = await systemAfter(work);
  const summary = await summaryOf(features, system);
  if (job.kind === "assign" && system.text && !fitsDegrees(summary.box)) {
    throw new RingworkError("CRS_MISMATCH", `The coordinates do not fit ${system.name}`);
  }
  const result: Table = { data: pack(features), system, columns, foreign: table.foreign, summary, notes };
  const sizes = async () =>
    [running.bytes ?? (await bytesAsGeoJson(work.features, table)), await bytesAsGeoJson(features, table)] as const;
  const bytes = job.kind === "simplify" ? await sizes() : undefined;
  return { table: result, added, bytes, movedFrom: hasMoved ? other?.system : undefined };
}
