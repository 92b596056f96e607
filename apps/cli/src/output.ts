import { basename, extname } from "node:path";
import { RingworkError } from "@ringwork/core";
import { type Column, type CrsDialect, createWriter, type Feature, type Members, type Writer } from "@ringwork/formats";
import { formats } from "@ringwork/formats/all";
import { quote, usageError, withFlags } from "./errors.js";
import { type Crs, definitionOf, fitsDegrees, loadDefinitions, WGS84 } from "./geo/crs.js";
import type { Input } from "./inputs.js";
import { Spool } from "./scratch.js";
import type { Session } from "./session.js";
import { FORMAT_NAMES, WRITABLE } from "./write/formats.js";
import { fileSink, type Sink, streamSink } from "./write/sink.js";

/** The flags about writing. */
export interface OutputFlags {
  readonly output?: string;
  readonly format?: string;
  /** Decimal places. */
  readonly precision?: number;
  /** Of a picture, in pixels. */
  readonly width?: number;
}

/** What an output is made from. */
export interface Origin {
  /** The inputs. The first gives the format, unless one is asked for, and their columns keep their types. */
  readonly list: readonly Input[];
  readonly crs?: Crs;
  /** The columns of a result that has others than its inputs. */
  readonly columns?: readonly Column[];
  /** The members of a FeatureCollection to keep. */
  readonly foreign?: Members;
}

/** Takes the next features of an output. */
export type Write = (features: readonly Feature[]) => Promise<void>;

const BATCH_LENGTH = 2048;

/** The formats that are written as they were read, where none is asked for. Others become GeoJSON. */
const KEPT_FORMATS = ["geojson", "ndjson", "wkt", "wkb", "csv"];

/** The formats in which a layer that states no CRS is in WGS 84. */
const IMPLY_WGS84 = ["geojson", "ndjson", "topojson"];

/** SQLite would apply the logs of an earlier database to a new one of the same name, which ruins it. */
const SQLITE_LOGS = ["-wal", "-shm", "-journal"];

/** The format that the extension of a path promises, if any. */
export function formatOfName(path = "-"): string | undefined {
  const extension = extname(path).toLowerCase();
  return extension === ".svg" ? "svg" : WRITABLE.find((one) => one.extensions.includes(extension))?.name;
}

/** The format that the flags ask for, if they do. Call it before the work, so that a mistake shows at once. */
export function askedFormat({ output = "-", format, precision }: OutputFlags): string | undefined {
  const extension = extname(output).toLowerCase();
  const name = format ?? formatOfName(output);
  if (name === "svg" && precision !== undefined) throw usageError("--precision does not apply to a picture");
  if (name || extension === "") return name;
  const usual = [...WRITABLE.map(({ extensions }) => extensions[0]), ".svg"].join(", ");
  const way = `End the name in one of ${usual}, or give --format one of ${FORMAT_NAMES.join(", ")}`;
  throw usageError(`Cannot write ${quote(extension)} files. ${way}`);
}

/** Runs `fill` on a file or on standard output. A file, with any beside it, appears only if all goes well. */
export async function withSink(
  session: Session,
  path: string | undefined,
  fill: (sink: Sink) => Promise<void>,
  logs?: readonly string[],
): Promise<void> {
  const { stdout } = session.host;
  const sink = isStdout(path) ? streamSink(stdout) : await fileSink(path as string, logs);
  const write = (data: string | Uint8Array): Promise<void> => {
    if (stdout.isTTY && isStdout(path)) session.status.clear();
    return sink.write(data);
  };
  try {
    await fill({ ...sink, write });
    await sink.commit();
  } finally {
    await sink.discard();
  }
}

/** Runs `fill` for a report, which is text or JSON under any name, and tells if its name promises something else. */
export async function withReport(
  session: Session,
  { output = "-", json }: { readonly output?: string; readonly json?: boolean },
  fill: (sink: Sink) => Promise<void>,
): Promise<void> {
  await withSink(session, output, fill);
  const isNamedJson = extname(output).toLowerCase() === ".json";
  if (!formatOfName(output) || (json && isNamedJson)) return;
  const way = isNamedJson ? ". For JSON, add --json" : "";
  session.status.note(`${output} holds a report in ${json ? "JSON" : "plain text"}, despite its extension${way}`);
}

/** Where the shell appends standard output to a file, /dev/stdout is a link to that file, which must not be replaced. */
function isStdout(path: string | undefined): boolean {
  return path === undefined || path === "-" || path === "/dev/stdout";
}

/** The columns of all inputs. Of two with one name, the first counts. */
export function columnsOf(list: readonly Input[]): Column[] {
  const columns = new Map<string, Column>();
  for (const column of list.flatMap(({ layer }) => layer.columns ?? [])) {
    if (!columns.has(column.name)) columns.set(column.name, column);
  }
  return [...columns.values()];
}

/** The CRS to state. Other formats must be told of the WGS 84 that GeoJSON takes for granted. */
function crsToState({ list, crs }: Origin, format: string): Crs | undefined {
  const impliesIt = ({ layer }: Input): boolean =>
    IMPLY_WGS84.includes(layer.format) && layer.spherical !== false && (!layer.sample || fitsDegrees(layer.sample));
  return crs ?? (!KEPT_FORMATS.includes(format) && list.every(impliesIt) ? WGS84 : undefined);
}

/** The definition of a CRS in a dialect, if it is understood and the dialect can say it. */
async function spelledOut(crs: Crs, dialect: CrsDialect): Promise<string | undefined> {
  await loadDefinitions();
  const definition = definitionOf(crs);
  if (!definition || dialect === "wkt2") return undefined;
  try {
    return dialect === "projjson"
      ? JSON.stringify(definition.toProjJson())
      : definition.toWkt(dialect === "esri" ? "esri" : "ogc");
  } catch (error) {
    // The format tells the user what it cannot state.
    if (error instanceof RingworkError) return undefined;
    throw error;
  }
}

async function writerFor(session: Session, sink: Sink, flags: OutputFlags, origin: Origin): Promise<Writer> {
  const read = origin.list[0].layer.format;
  const name = askedFormat(flags) ?? (KEPT_FORMATS.includes(read) ? read : "geojson");
  if (name === "svg") return (await import("./write/svg.js")).svgWriter(sink, origin.crs, flags.width);
  const path = isStdout(flags.output) ? "" : (flags.output as string);
  // A format may come in several forms, such as loose files and a zip. The last is the one that is a single file.
  const forms = formats.filter((format) => format.name === name);
  const format =
    forms.find(({ extensions }) => extensions.includes(extname(path).toLowerCase())) ?? forms[forms.length - 1];
  if (!path && session.host.stdout.isTTY && !/json$|^(wk[tb]|csv)$/.test(name)) {
    throw usageError(`A ${name} file is not text. Name it with -o, or pipe it on`);
  }
  const heading = {
    name: basename(path, extname(path)) || undefined,
    crs: crsToState(origin, name),
    columns: origin.columns ?? columnsOf(origin.list),
    foreign: origin.foreign,
  };
  return createWriter(format, sink, heading, {
    precision: flags.precision,
    warn: (message) => session.status.note(withFlags(message)),
    scratch: () => new Spool(),
    defineCrs: (_, dialect) => heading.crs && spelledOut(heading.crs, dialect),
  });
}

/** Writes one output where and as the flags ask. `produce` hands its features to the function that it is given. */
export function writeOutput(
  session: Session,
  flags: OutputFlags,
  origin: Origin,
  produce: (write: Write) => Promise<void>,
): Promise<void> {
  const fill = async (sink: Sink): Promise<void> => {
    const writer = await writerFor(session, sink, flags, origin);
    try {
      await produce(async (features) => (features.length > 0 ? writer.write(features) : undefined));
      await writer.end();
    } finally {
      await writer.close?.();
    }
  };
  return withSink(session, flags.output, fill, askedFormat(flags) === "geopackage" ? SQLITE_LOGS : []);
}

/** Writes features that are all at hand. */
export function writeRows(
  session: Session,
  flags: OutputFlags,
  origin: Origin,
  rows: readonly Feature[],
): Promise<void> {
  return writeOutput(session, flags, origin, async (write) => {
    for (let first = 0; first < rows.length; first += BATCH_LENGTH)
      await write(rows.slice(first, first + BATCH_LENGTH));
  });
}
