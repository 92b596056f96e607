import { RingworkError } from "@ringwork/core";
import { crsNamed } from "../crs.js";
import type { Batch, Feature, FlatGeometry } from "../feature.js";
import type { Content, Input, RandomAccess } from "../format.js";
import { platformDecoder, viewOf } from "../io/bytes.js";
import { markedEncoding } from "../io/encoding.js";
import { CHUNK_SIZE, inMemory } from "../io/source.js";
import { openZip } from "../io/zip.js";
import { checkFileSize, MAX_FILE } from "../limits.js";
import { inFeature } from "../placing.js";
import { counted, matchName, quote } from "../words.js";
import { Table } from "./dbf-read.js";
import { RECORD_HEADER } from "./layout.js";
import { type Memos, memosOf } from "./memo.js";
import { findRecords, type Records } from "./records.js";
import { damagedShp, ShapeDecoder } from "./shp-read.js";

/** Gives the file of a Shapefile that has an extension, if there is one. */
type Companion = (extension: string) => Promise<RandomAccess | undefined>;

async function wholeOf(companion: Companion, extension: string): Promise<Uint8Array | undefined> {
  const file = await companion(extension);
  checkFileSize(file?.size ?? 0, `The ${extension} file`, MAX_FILE);
  return file?.read(0, file.size);
}

async function sidecarText(companion: Companion, extension: string): Promise<string | undefined> {
  const bytes = await wholeOf(companion, extension);
  return (
    (bytes &&
      platformDecoder(markedEncoding(bytes) ?? "utf-8")
        .decode(bytes)
        .trim()) ||
    undefined
  );
}

async function memosBeside(companion: Companion): Promise<Memos | undefined> {
  for (const extension of [".dbt", ".fpt"] as const) {
    const bytes = await wholeOf(companion, extension);
    if (bytes) return memosOf(bytes, extension);
  }
  return undefined;
}

/** The records from `first` on that lie close enough together to be read at once, and the bytes that they span. */
function runFrom({ starts, ends }: Records, first: number, most: number): { end: number; low: number; high: number } {
  let [low, high] = [starts[first], ends[first]];
  let end = first + 1;
  for (; end < starts.length && end - first < most; end++) {
    if (Math.max(high, ends[end]) - Math.min(low, starts[end]) > CHUNK_SIZE) break;
    low = Math.min(low, starts[end]);
    high = Math.max(high, ends[end]);
  }
  return { end, low, high };
}

async function* batchesOf(shp: RandomAccess, records: Records, table: Table | undefined): AsyncGenerator<Batch> {
  const { starts, ends } = records;
  const decoder = new ShapeDecoder();
  const most = Math.ceil(CHUNK_SIZE / Math.max(64, table?.recordLength ?? 0));
  const fetch = (first: number): { end: number; low: number; bytes: Promise<Uint8Array> } | undefined => {
    if (first === starts.length) return undefined;
    const { end, low, high } = runFrom(records, first, most);
    const bytes = shp.read(low, high - low);
    // Its failure is reported when its turn comes, if that does.
    bytes.catch(() => {});
    return { end, low, bytes };
  };
  for (let first = 0, next = fetch(first); next; ) {
    const { end, low, bytes } = next;
    const view = viewOf(await bytes);
    const rows = await table?.records(first, end - first);
    // Each run is fetched while the one before is worked on.
    next = fetch(end);
    const geometryOf = (feature: number): FlatGeometry => {
      const start = starts[feature] - low;
      const room = ends[feature] - starts[feature] - RECORD_HEADER;
      if (room <= 0) return { shape: null };
      if (ends[feature] - low > view.byteLength) throw damagedShp(starts[feature]);
      const length = Math.min(room, 2 * view.getUint32(start + 4) || room);
      return decoder.decode(view, start + RECORD_HEADER, start + RECORD_HEADER + length, starts[feature]);
    };
    const batch: Feature[] = [];
    for (let feature = first; feature < end; feature++) {
      const properties = rows ? rows[feature - first] : null;
      if (properties === undefined) continue;
      try {
        const { shape, multi, z, m } = geometryOf(feature);
        batch.push({ properties, shape, multi, z, m, place: { feature } });
      } catch (error) {
        throw inFeature(error, { feature });
      }
    }
    yield batch;
    first = end;
  }
}

async function readParts(input: Input, name: string, shp: RandomAccess, companion: Companion): Promise<Content> {
  const warn = (message: string): void => input.warn(message);
  const records = await findRecords(shp, await companion(".shx"), warn);
  const count = records.starts.length;
  const dbf = await companion(".dbf");
  const around = { asked: input.options.encoding, codePage: await sidecarText(companion, ".cpg"), warn };
  const table = dbf && (await Table.open(dbf, { ...around, memos: () => memosBeside(companion) }));
  if (!table) warn("There is no .dbf file, so the features have no properties");
  else if (table.count !== count) {
    const counts = `${counted(count, "shape")}, and the .dbf file ${counted(table.count, "record")}`;
    throw new RingworkError("INVALID_STRUCTURE", `The .shp file has ${counts}`);
  }
  const prj = await sidecarText(companion, ".prj");
  const crs = prj === undefined ? undefined : crsNamed(prj);
  return { name, crs, columns: table?.columns, count, batches: batchesOf(shp, records, table) };
}

/** Reads a .shp file with the files beside it. */
export async function readLoose(input: Input): Promise<Content> {
  if (input.stem === "") {
    throw new RingworkError(
      "INVALID_ARGUMENT",
      "A Shapefile is several files. Give the .shp by its name, or a zip of them",
    );
  }
  const companion: Companion = async (extension) => (await input.sibling(extension))?.random();
  return readParts(input, input.stem, await input.random(), companion);
}

/** Reads one of the Shapefiles in a zip archive. */
export async function readZipped(input: Input): Promise<Content> {
  const archive = await openZip(input);
  const paths = archive.names.filter((name) => /\.shp$/i.test(name));
  if (paths.length === 0) {
    const other = archive.names.find((name) => !name.endsWith("/"));
    const found = other ? `, but ${counted(archive.names.length, "other")}, such as ${quote(other)}` : "";
    const kind = archive.names.includes("[Content_Types].xml") ? ". It is a document of Microsoft Office" : found;
    throw new RingworkError("INVALID_STRUCTURE", `The zip archive holds no .shp file${kind}`);
  }
  const stems = paths.map((path) => path.slice(0, -".shp".length));
  const short = stems.map((stem) => stem.replace(/^.*\//s, ""));
  const layers = new Set(short).size === short.length ? short : stems;
  const chosen = layers.indexOf(input.pickLayer(layers));
  const companion: Companion = async (extension) => {
    const name = matchName(archive.names, stems[chosen] + extension);
    return name === undefined ? undefined : inMemory(archive.extract(name));
  };
  return readParts(input, short[chosen], inMemory(archive.extract(paths[chosen])), companion);
}
