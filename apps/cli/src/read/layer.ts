import { type Bounds, bounds } from "@ringwork/core";
import { type Column, type Layer as FileLayer, type Members, openLayer, type ReadOptions } from "@ringwork/formats";
import { formats } from "@ringwork/formats/all";
import { inFile, withFlags } from "../errors.js";
import type { Crs } from "../geo/crs.js";
import type { Row } from "../row.js";
import { Spool } from "../scratch.js";
import type { Session } from "../session.js";
import { statedCrs } from "./reading.js";
import { Sources } from "./source.js";

/** An input that is open for reading. */
export interface Layer {
  /** For messages. */
  readonly name: string;
  /** The name of its format. */
  readonly format: string;
  /** What the file states, for all features or for its first geometry. */
  readonly crs?: Crs;
  /** Whether only its first geometry states that CRS, which then says nothing of the others. */
  readonly isCrsOfFirst: boolean;
  /** Whether its edges take the short way round the globe. Absent for a format whose edges never do. */
  readonly spherical?: boolean;
  /** The box of its first geometry. */
  readonly sample: Bounds | null;
  readonly columns?: readonly Column[];
  readonly foreign?: Members;
  /** As they are in the file. */
  readonly batches: AsyncIterable<readonly Row[]>;
  /** The share that has been read, where the size is known. */
  share(): number | undefined;
  close(): void;
}

/** The most batches that are held back while looking for a first geometry. */
const MOST_AHEAD = 100;

async function* named(name: string, { batches }: FileLayer): AsyncGenerator<readonly Row[]> {
  try {
    yield* batches as AsyncIterable<readonly Row[]>;
  } catch (error) {
    throw inFile(name, error);
  }
}

async function layerOf(name: string, opened: FileLayer, close: () => void): Promise<Layer> {
  const rest = named(name, opened);
  const ahead: (readonly Row[])[] = [];
  let first: Row | undefined;
  while (!first && ahead.length < MOST_AHEAD) {
    const next = await rest.next();
    if (next.done) break;
    ahead.push(next.value);
    first = next.value.find(({ shape }) => shape && bounds(shape));
  }
  async function* batches(): AsyncGenerator<readonly Row[]> {
    for (let batch = ahead.shift(); batch; batch = ahead.shift()) yield batch;
    yield* rest;
  }
  const { format, spherical, columns, foreign } = opened;
  const crs = opened.crs ?? first?.crs;
  return {
    name,
    format,
    crs: crs && (await statedCrs(crs)),
    isCrsOfFirst: opened.crs === undefined && crs !== undefined,
    spherical,
    sample: first?.shape ? bounds(first.shape) : null,
    columns,
    foreign,
    batches: batches(),
    share: () => opened.progress(),
    close,
  };
}

/** Opens a path, or standard input for "-", and reads as far as its first geometry. */
export async function openPath({ host, status }: Session, path: string, options: ReadOptions): Promise<Layer> {
  const name = path === "-" ? "standard input" : path;
  const note = (message: string): void => status.note(`${name}: ${withFlags(message)}`);
  // A file that cannot be opened gets one line, so doubts wait until it is.
  let doubts: string[] | undefined = [];
  const warn = (message: string): void => void (doubts ? doubts.push(message) : note(message));
  const sources = new Sources();
  let opened: FileLayer | undefined;
  const close = (): void => {
    sources.close();
    opened?.close().catch(() => {});
  };
  try {
    const source = path === "-" ? sources.ofStream(host.stdin()) : await sources.ofPath(path);
    opened = await openLayer(source, formats, { ...options, warn, scratch: () => new Spool() });
    const layer = await layerOf(name, opened, close);
    doubts.forEach(note);
    doubts = undefined;
    return layer;
  } catch (error) {
    close();
    throw inFile(name, error);
  }
}
