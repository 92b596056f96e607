import { readFile } from "node:fs/promises";
import { RingworkError } from "@ringwork/core";
import { matchName, type ReadOptions } from "@ringwork/formats";
import { counted, inFile, quote, usageError, withPlace } from "./errors.js";
import {
  type Crs,
  definitionOf,
  fitsDegrees,
  hasDefinitions,
  isGeographic,
  isWgs84,
  loadCrs,
  loadDefinitions,
  requireDefinition,
  sameCrs,
  sameProjection,
  WGS84,
} from "./geo/crs.js";
import { type Layer, openPath } from "./read/layer.js";
import { checkLogEmpty, checkNoExtras, lossError, writtenOver } from "./read/overwrite.js";
import { type Reading, rowReader } from "./read/reading.js";
import type { Row } from "./row.js";
import type { Session } from "./session.js";

/** The flags about reading, which every command has. */
export interface InputFlags {
  readonly output?: string;
  readonly layer?: readonly string[];
  readonly geometryColumn?: string;
  readonly encoding?: string;
  readonly fromCrs?: string;
  readonly toCrs?: string;
  /** No flag, but which properties the command needs of an input, by its index. It needs all where this says nothing. */
  readonly needs?: (operand: number) => ReadOptions["needs"];
}

/** A layer, and how to read it for the job at hand. */
export interface Input {
  readonly layer: Layer;
  readonly reading: Reading;
}

/** The inputs of a job, all of which give rows in `crs`. */
export interface Inputs {
  readonly list: readonly Input[];
  /** Absent where neither a file nor the user names one. */
  readonly crs?: Crs;
}

/** Coordinates this large beside some that fit degrees are taken as a sign of another CRS. */
const PROJECTED_SIZE = 10_000;

/** Longitude and latitude, Web Mercator and the UTM zones of WGS 84, whose datum no definition can improve on. */
const ON_WGS84 = /^EPSG:(4326|3857|32[67]\d\d)$/;

/** The names that promise a format with layers. */
const LAYERED = /\.(gpkg|zip|topojson)$/i;

/** The formats in which any column may be the geometry. */
const WITH_GEOMETRY_COLUMNS = ["csv", "geoparquet"];

/** The text of a .prj file, which Windows may have saved as UTF-16. */
function prjText(bytes: Uint8Array): string {
  const [first, second] = bytes;
  const encoding = first === 0xff || second === 0 ? "utf-16le" : first === 0xfe || first === 0 ? "utf-16be" : "utf-8";
  return new TextDecoder(encoding).decode(bytes).trim();
}

async function crsFlag(flag: string, value: string | undefined): Promise<Crs | undefined> {
  if (value === undefined) return undefined;
  const read = (): Promise<Buffer> => readFile(value).catch((error) => Promise.reject(inFile(value, error)));
  const crs = await loadCrs(/\.(prj|projjson)$/i.test(value) ? prjText(await read()) : value);
  if (crs.code !== undefined || crs.definition !== undefined || definitionOf(crs)) return crs;
  throw usageError(`${flag} takes a code such as EPSG:3857, a PROJ string or a .prj file, not ${quote(value)}`);
}

/** Hands out the values of --layer in order. The last one also serves the inputs after it. */
class LayerChoices {
  private used = 0;

  constructor(private readonly wanted: readonly string[]) {}

  pick(names: string[], usual = names.length === 1 ? names[0] : undefined): string {
    const wanted = this.wanted[this.used] ?? this.wanted.at(-1);
    const match = wanted === undefined ? undefined : matchName(names, wanted);
    if (match !== undefined) this.used++;
    const picked = match ?? usual;
    if (picked !== undefined) return picked;
    const problem = wanted === undefined ? "The file has several layers" : `No layer is named ${quote(wanted)}`;
    throw usageError(`${problem}. Choose with --layer from ${names.map(quote).join(", ")}`);
  }

  checkAllUsed(): void {
    if (this.used < this.wanted.length) throw usageError(`No input has a layer named ${quote(this.wanted[this.used])}`);
  }
}

async function openAll(session: Session, paths: readonly string[], flags: InputFlags): Promise<Layer[]> {
  const piped = paths.filter((path) => path === "-").length;
  if (piped > 1) throw usageError("Standard input (-) can be only one of the inputs");
  if (piped > 0 && session.host.stdin().isTTY) throw usageError("Name an input file, or pipe one in. See --help");
  const choices = new LayerChoices(flags.layer ?? []);
  for (const [operand, path] of paths.entries()) {
    const replaced = LAYERED.test(flags.output ?? "") ? await writtenOver(path, flags.output) : undefined;
    if (replaced) await checkLogEmpty(path, replaced);
    const layer = (names: string[], usual?: string): string => {
      if (!replaced || names.length < 2) return choices.pick(names, usual);
      throw lossError(`its layers ${names.map(quote).join(", ")}`);
    };
    const { encoding, geometryColumn } = flags;
    const opened = await openPath(session, path, { encoding, geometryColumn, layer, needs: flags.needs?.(operand) });
    session.layers.push(opened);
    if (opened.format === "shapefile") await checkNoExtras(path, flags.output);
  }
  choices.checkAllUsed();
  const hasTable = session.layers.some(({ format }) => WITH_GEOMETRY_COLUMNS.includes(format));
  if (flags.geometryColumn !== undefined && !hasTable)
    session.status.note("--geometry-column has no effect, since no input is CSV or GeoParquet");
  return session.layers;
}

function checkSameCrs(list: readonly Input[]): void {
  const label = ({ layer, reading }: Input): string =>
    reading.crs ? `${layer.name} is in ${reading.crs.name}` : `${layer.name} states no CRS`;
  const filled = list.filter(({ layer, reading }) => layer.sample || reading.crs);
  const other = filled.find(({ reading }) => !sameCrs(reading.crs ?? WGS84, filled[0].reading.crs ?? WGS84));
  if (!other) return;
  const way = other.reading.crs && filled[0].reading.crs ? "Bring" : "Name the missing one with --from-crs, and bring";
  const reason = `${label(filled[0])}, but ${label(other)}. ${way} them to one CRS with --to-crs`;
  throw new RingworkError("CRS_MISMATCH", reason);
}

function looksLikeDegrees({ sample }: Layer): boolean {
  return sample !== null && fitsDegrees(sample);
}

function looksProjected({ sample }: Layer): boolean {
  return sample?.every((value) => Math.abs(value) > PROJECTED_SIZE) ?? false;
}

/** The layers that --from-crs is meant for: a lone one, or among several those that need it and can be in it. */
function layersIn(session: Session, given: Crs, layers: readonly Layer[]): readonly Layer[] {
  if (layers.length === 1) return layers;
  // A definition may be meant for a bare code, but not for one that the index knows as another projection.
  const defines = (crs: Crs): boolean =>
    crs.definition === undefined &&
    given.definition !== undefined &&
    (!given.code || !crs.code || given.code === crs.code) &&
    (!definitionOf(crs) || (!ON_WGS84.test(crs.name) && sameProjection(crs, given)));
  const needy = layers.filter(({ crs }) => !crs || defines(crs));
  const stated = needy.flatMap(({ name, crs }) => (crs ? [{ name, crs }] : []));
  const other = stated.find(({ crs }) => !sameCrs(crs, stated[0].crs));
  if (other) {
    const reason = `${stated[0].name} is in ${stated[0].crs.name}, but ${other.name} is in ${other.crs.name}`;
    throw new RingworkError("CRS_MISMATCH", `${reason}. --from-crs defines one CRS, so convert each alone first`);
  }
  if (isGeographic(given) || !needy.some(looksProjected)) return needy;
  const apart = needy.filter((layer) => !layer.crs && looksLikeDegrees(layer));
  for (const { name } of apart) session.status.note(`${name} looks like degrees, so --from-crs does not apply to it`);
  return needy.filter((layer) => !apart.includes(layer));
}

function noteDoubtfulCrs(session: Session, layers: readonly Layer[]): void {
  const small = layers.find(looksLikeDegrees);
  const large = layers.find(looksProjected);
  if (small && large) {
    session.status.note(`${small.name} looks like degrees and ${large.name} does not. They may differ in their CRS`);
  }
}

/** Opens the inputs of a job, and sees to it that they are in one CRS. No path means standard input. */
export async function openInputs(session: Session, paths: readonly string[], flags: InputFlags): Promise<Inputs> {
  const given = await crsFlag("--from-crs", flags.fromCrs);
  const target = await crsFlag("--to-crs", flags.toCrs);
  const layers = await openAll(session, paths.length > 0 ? paths : ["-"], flags);
  const codes = new Set([given, ...layers.map(({ crs }) => crs)].flatMap((crs) => crs?.name ?? []));
  if (target || (layers.length > 1 && codes.size > 1)) await loadDefinitions();
  const besideWgs84 = layers.some(({ crs }) => crs && isWgs84(crs));
  const served = given ? layersIn(session, given, layers) : [];
  if (given && served.length === 0 && !layers.some(({ crs }) => sameCrs(crs ?? WGS84, given)))
    session.status.note("--from-crs has no effect, since each input states its CRS. To overrule one, convert it alone");
  const list = layers.map((layer): Input => {
    const overrides = served.includes(layer);
    const crs = overrides ? given : layer.crs;
    if (target && !sameCrs(crs ?? WGS84, target)) {
      requireDefinition(target, "--to-crs");
      try {
        if (crs) requireDefinition(crs, "--from-crs");
      } catch (error) {
        throw inFile(layer.name, error);
      }
    }
    if (crs?.vertical)
      session.status.note(`${layer.name}: Z stays as it is, but its system, ${crs.vertical}, is not kept`);
    const assumesDegrees = !crs && (besideWgs84 || target !== undefined);
    const isSpherical = crs ? layer.spherical !== undefined : layer.spherical === true;
    return {
      layer,
      reading: {
        crs,
        overrides,
        target,
        assumesDegrees,
        isSpherical,
        isCrsOfFirst: layer.isCrsOfFirst,
        needsIndex: hasDefinitions(),
      },
    };
  });
  if (!target) checkSameCrs(list);
  const crs = target ?? list.find(({ reading }) => reading.crs)?.reading.crs;
  if (!crs) noteDoubtfulCrs(session, layers);
  if (target?.vertical)
    session.status.note(`Z is not converted to ${target.vertical}, and the output does not state it`);
  return { list, crs };
}

/** Gives the function that warns of a layer. Each worker finds out for itself what is unsure, and the user hears it once. */
export function warnerOf(session: Session, layer: Layer): (message: string) => void {
  const warned = new Set<string>();
  return (message) => {
    if (!warned.has(message)) session.status.note(`${layer.name}: ${message}`);
    warned.add(message);
  };
}

/** Gives the function that is told how many more features of a layer are done, and shows how far that is. */
export function progressOf(session: Session, layer: Layer): (features: number) => void {
  let done = 0;
  return (features) => {
    done += features;
    if (!session.host.stderr.isTTY) return;
    const share = layer.share();
    const percent = share === undefined ? "" : `${Math.floor(100 * share)}%, `;
    session.status.progress(`${percent}${counted(done, "feature")} of ${layer.name}`);
  };
}

/** The features of an input in the CRS of the job, a batch at a time. */
export async function* batchesOf(session: Session, { layer, reading }: Input): AsyncGenerator<Row[]> {
  const progress = progressOf(session, layer);
  try {
    const read = await rowReader(reading, warnerOf(session, layer));
    const placed = (row: Row): Row => {
      try {
        return read(row);
      } catch (error) {
        throw withPlace(error, row.place);
      }
    };
    for await (const batch of layer.batches) {
      yield batch.map(placed);
      progress(batch.length);
    }
  } catch (error) {
    throw inFile(layer.name, error);
  }
}

/** Calls `visit` with each feature of an input. What it throws gets the file and the place. */
export async function eachRow(session: Session, input: Input, visit: (row: Row) => void): Promise<void> {
  const visitAll = (rows: readonly Row[]): void => {
    for (const row of rows) {
      try {
        visit(row);
      } catch (error) {
        throw inFile(input.layer.name, withPlace(error, row.place));
      }
    }
  };
  for await (const rows of batchesOf(session, input)) visitAll(rows);
}
