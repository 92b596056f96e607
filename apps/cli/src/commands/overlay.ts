import * as core from "@ringwork/core";
import { canonicalJson, type Members, matchName } from "@ringwork/formats";
import { counted, inFile, quote, usageError } from "../errors.js";
import { vertexCount } from "../geo/geometry.js";
import { eachRow, type Input, type InputFlags, type Inputs, openInputs } from "../inputs.js";
import { askedFormat, type OutputFlags, writeOutput } from "../output.js";
import { type Row, shapeOf } from "../row.js";
import type { Session } from "../session.js";

/** The flags of the commands that make new areas. */
export interface OverlayFlags extends InputFlags, OutputFlags {
  readonly grid?: number;
  readonly maxCrossings?: number;
  readonly by?: readonly string[];
}

/** A boolean operation of the kernel. */
export type Operation = typeof core.xor;

/** Areas that end up as one feature. */
interface Group {
  readonly properties: Members;
  readonly shapes: core.Shape[];
}

/** From this many vertices, one step may take long enough to be worth announcing. */
const MANY_VERTICES = 500_000;

/** The kernel's options among the flags. */
export function overlayOptions({ grid, maxCrossings }: OverlayFlags): core.OverlayOptions {
  return { grid, maxCrossings };
}

function merge(session: Session, shapes: core.Shape[], options: core.OverlayOptions): core.Polygons {
  const vertices = vertexCount({ type: "collection", parts: shapes });
  if (vertices >= MANY_VERTICES) session.status.announce(`Merging ${vertices.toLocaleString("en-US")} vertices`);
  return core.unionAll(shapes, options);
}

/** The region that the features of an input cover together. */
export async function regionOf(session: Session, input: Input, options: core.OverlayOptions): Promise<core.Polygons> {
  const shapes: core.Shape[] = [];
  await eachRow(session, input, (row) => shapes.push(core.asPolygons(shapeOf(row))));
  try {
    return merge(session, shapes, options);
  } catch (error) {
    throw inFile(input.layer.name, error);
  }
}

/** Writes a feature for each group that `gather` gives. */
async function writeAreas(
  session: Session,
  paths: readonly string[],
  flags: OverlayFlags,
  gather: (inputs: Inputs) => AsyncIterable<[Members, core.Polygons]>,
): Promise<void> {
  askedFormat(flags);
  const inputs = await openInputs(session, paths, flags);
  await writeOutput(session, flags, inputs, async (write) => {
    let feature = 0;
    for await (const [properties, shape] of gather(inputs)) {
      const isEmpty = vertexCount(shape) === 0;
      if (isEmpty && properties.size === 0) continue;
      await write([{ properties, shape: isEmpty ? null : shape, multi: true, place: { feature: feature++ } }]);
    }
    if (feature === 0) session.status.note("The result is empty");
  });
}

/** Sorts rows into groups by their values of some properties. */
class Grouping {
  readonly groups = new Map<string, Group>();
  /** The spelling in the data of each name that has been found. */
  private readonly found = new Map<string, string>();
  private someNames: string[] = [];

  constructor(private readonly by: readonly string[]) {}

  add(row: Row): void {
    const values = this.by.map((name) => this.valueOf(row, name));
    // An accent can be stored as part of its letter or apart from it. Both look the same, and are.
    const key = values.map(canonicalJson).join().normalize();
    const group = this.groups.get(key) ?? {
      properties: new Map(this.by.map((name, at) => [name, values[at]])),
      shapes: [],
    };
    this.groups.set(key, group);
    group.shapes.push(core.asPolygons(shapeOf(row)));
    if (this.someNames.length === 0) this.someNames = [...(row.properties?.keys() ?? [])];
  }

  /** Refuses a name that no feature has, which would merge everything. */
  check(): void {
    const unknown = this.by.find((name) => !this.found.has(name));
    if (unknown === undefined || this.groups.size === 0) return;
    const others = this.someNames.length > 0 ? `. There are ${this.someNames.map(quote).join(", ")}` : "";
    throw usageError(`No feature has the property ${quote(unknown)}${others}`);
  }

  /** The properties of a group, named as in the data. */
  propertiesOf(group: Group): Members {
    return new Map(Array.from(group.properties, ([name, value]) => [this.found.get(name) ?? name, value]));
  }

  private valueOf({ properties, id }: Row, wanted: string): string {
    const name = properties?.has(wanted) ? wanted : matchName(properties?.keys() ?? [], wanted);
    const value = name === undefined ? (wanted === "id" ? id : undefined) : properties?.get(name);
    if (value !== undefined && !this.found.has(wanted)) this.found.set(wanted, name ?? wanted);
    return value ?? "null";
  }
}

/** Merges all areas, or those that have the same values of the properties in `flags.by`. */
export function dissolve(session: Session, paths: readonly string[], flags: OverlayFlags): Promise<void> {
  return writeAreas(session, paths, flags, async function* ({ list }) {
    const grouping = new Grouping(flags.by ?? []);
    for (const input of list) await eachRow(session, input, (row) => grouping.add(row));
    grouping.check();
    let done = 0;
    for (const group of grouping.groups.values()) {
      session.status.progress(`Merged ${done++} of ${counted(grouping.groups.size, "group")}`);
      yield [grouping.propertiesOf(group), merge(session, group.shapes, overlayOptions(flags))];
    }
  });
}

/** Combines the regions of the inputs, from left to right. */
export function overlay(
  session: Session,
  operation: Operation,
  paths: readonly string[],
  flags: OverlayFlags,
): Promise<void> {
  return writeAreas(session, paths, flags, async function* ({ list }) {
    // Rounding comes last, so that it happens once.
    const exact = { maxCrossings: flags.maxCrossings };
    let result = await regionOf(session, list[0], exact);
    for (const input of list.slice(1)) {
      const options = input === list.at(-1) ? overlayOptions(flags) : exact;
      result = operation(result, await regionOf(session, input, exact), options);
    }
    yield [new Map(), result];
  });
}
