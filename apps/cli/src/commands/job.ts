import type { OverlayOptions } from "@ringwork/core";
import { inFile } from "../errors.js";
import { fitsDegrees } from "../geo/crs.js";
import { type Distance, gridSize, loadUnitOf } from "../geo/distance.js";
import { type Input, type InputFlags, type Inputs, openInputs } from "../inputs.js";
import type { OutputFlags } from "../output.js";
import type { Row } from "../row.js";
import type { Session } from "../session.js";
import { noteNonePicked } from "./notes.js";
import { type Condition, Picker } from "./where.js";

/** The flags that many commands share. */
export interface JobFlags extends InputFlags, OutputFlags {
  readonly where?: readonly Condition[];
  readonly secondWhere?: readonly Condition[];
  readonly grid?: Distance;
  readonly maxCrossings?: number;
}

/** The inputs of a command, less the features that are not picked. */
export interface Job extends Inputs {
  /** The kernel's options among the flags. */
  readonly options: OverlayOptions;
}

/** An input whose batches pass through `change`. `end` is called after the last. */
export function withBatches(
  { layer, reading }: Input,
  change: (rows: readonly Row[]) => readonly Row[],
  end?: () => void,
): Input {
  async function* batches(): AsyncGenerator<readonly Row[]> {
    try {
      for await (const batch of layer.batches) yield change(batch);
      end?.();
    } catch (error) {
      throw inFile(layer.name, error);
    }
  }
  return { layer: { ...layer, batches: batches() }, reading };
}

/** Inputs that give only the features for which the conditions hold. A field must be in at least one of them. */
function picked(
  session: Session,
  list: readonly Input[],
  conditions: readonly Condition[] | undefined,
): readonly Input[] {
  if (!conditions) return list;
  const picker = new Picker(conditions);
  let [seen, taken] = [0, 0];
  const pick = (rows: readonly Row[]): Row[] => {
    const kept = rows.filter((row) => picker.takes(row));
    seen += rows.length;
    taken += kept.length;
    return kept;
  };
  const end = (): void => {
    picker.fields.check();
    const names = list.map(({ layer }) => layer.name).join(", ");
    if (taken === 0) noteNonePicked(session, names, seen);
  };
  return list.map((input) => withBatches(input, pick, input === list.at(-1) ? end : undefined));
}

/** The inputs of a job with a distance. Where they state no CRS, a unit means that they are longitude and latitude. */
export function measuredIn(session: Session, { list, crs }: Inputs, { value, unit }: Distance): readonly Input[] {
  if (crs) return list;
  const { format, sample } = list[0].layer;
  if (!unit && value !== 0 && format.endsWith("json") && sample && fitsDegrees(sample)) {
    session.status.note(
      `${value} has no unit, so on longitude and latitude it means degrees. For metres write ${value}m`,
    );
  }
  return list.map(({ layer, reading }) => ({
    layer,
    reading: { ...reading, assumesDegrees: reading.assumesDegrees || unit !== undefined },
  }));
}

/**
 * Opens the inputs of a command.
 *
 * @param scope - Whether `--where` is for all inputs. Otherwise it is for the first, and `--second-where` for the rest.
 */
export async function openJob(
  session: Session,
  paths: readonly string[],
  flags: JobFlags,
  scope?: "all",
): Promise<Job> {
  const { where, secondWhere, grid, maxCrossings } = flags;
  const inputs = await openInputs(session, paths, flags);
  const { crs } = inputs;
  if (grid?.unit) await loadUnitOf(crs);
  const all = grid?.unit ? measuredIn(session, inputs, grid) : inputs.list;
  const list = scope
    ? picked(session, all, where)
    : [...picked(session, all.slice(0, 1), where), ...picked(session, all.slice(1), secondWhere)];
  return { list, crs, options: { grid: grid && gridSize(grid, crs), maxCrossings } };
}
