import type { Readable } from "node:stream";
import { type Bounds, bounds } from "@ringwork/core";
import { inFile } from "../errors.js";
import { type Crs, loadCrs } from "../geo/crs.js";
import type { Content, Entry, InputFormat, Members } from "../row.js";
import { type Hints, readContent } from "./detect.js";
import { parseEntry } from "./entry.js";
import { Source } from "./source.js";

/** An input that is open for reading. */
export interface Layer {
  /** For messages. */
  readonly name: string;
  readonly format: InputFormat;
  /** What the file states, for all features or for its first geometry. */
  readonly crs?: Crs;
  /** Whether only its first geometry states that CRS, which then says nothing of the others. */
  readonly isCrsOfFirst: boolean;
  /** What the user should know of how it is read. */
  readonly doubt?: string;
  /** The box of its first geometry. */
  readonly sample: Bounds | null;
  readonly foreign?: Members;
  readonly batches: AsyncIterable<Entry[]>;
  /** The share that has been read, where the size is known. */
  share(): number | undefined;
  close(): void;
}

/** The most batches that are held back while looking for a first geometry. */
const MOST_AHEAD = 100;

async function* named(name: string, batches: Content["batches"]): AsyncGenerator<Entry[]> {
  try {
    for await (const batch of batches) if (batch.length > 0) yield batch;
  } catch (error) {
    throw inFile(name, error);
  }
}

function firstGeometry(batch: readonly Entry[]): { box: Bounds; crs?: string } | undefined {
  for (const entry of batch) {
    const { shape, crs } = parseEntry(entry);
    const box = bounds(shape);
    if (box) return { box, crs };
  }
  return undefined;
}

async function layerOf(name: string, source: Source, content: Content): Promise<Layer> {
  const rest = named(name, content.batches);
  const ahead: Entry[][] = [];
  let first: ReturnType<typeof firstGeometry>;
  while (!first && ahead.length < MOST_AHEAD) {
    const next = await rest.next();
    if (next.done) break;
    ahead.push(next.value);
    first = firstGeometry(next.value);
  }
  async function* batches(): AsyncGenerator<Entry[]> {
    yield* ahead.splice(0);
    yield* rest;
  }
  const crs = content.crs ?? first?.crs;
  return {
    name,
    format: content.format,
    crs: crs === undefined ? undefined : await loadCrs(crs),
    isCrsOfFirst: content.crs === undefined && crs !== undefined,
    doubt: content.doubt,
    sample: first?.box ?? null,
    foreign: content.foreign,
    batches: batches(),
    share: content.share ?? (() => (source.size > 0 ? source.position / source.size : undefined)),
    close: () => source.close(),
  };
}

/** Opens a path, or standard input for "-", and reads as far as its first geometry. */
export async function openLayer(path: string, stdin: () => Readable, hints: Hints): Promise<Layer> {
  const name = path === "-" ? "standard input" : path;
  let source: Source | undefined;
  try {
    source = await Source.open(path, stdin);
    return await layerOf(name, source, await readContent(source, hints));
  } catch (error) {
    source?.close();
    throw inFile(name, error);
  }
}
