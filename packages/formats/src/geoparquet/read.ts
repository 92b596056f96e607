import { RingworkError } from "@ringwork/core";
import type { ColumnChunk, FileMetaData, SchemaTree } from "hyparquet";
import { parquetMetadata, parquetSchema } from "hyparquet/src/metadata.js";
import type { Batch, Column, Feature } from "../feature.js";
import type { Content, Input, RandomAccess } from "../format.js";
import { startsWith, viewOf } from "../io/bytes.js";
import { damage, damagedError, decoding } from "../io/damage.js";
import { Names } from "../table/rows.js";
import { batchSize, type Reader, readerOf } from "../table/values.js";
import { quote } from "../words.js";
import { checkThrift, cursorOf } from "./checks.js";
import { type Chunk, columnValues, isFlat, leafPaths, type Nested, nestedJson } from "./columns.js";
import { type Geo, geoOf } from "./geo.js";
import { readingOf } from "./values.js";

const KIND = "Parquet file";

/** The length of the footer, and "PAR1". */
const TAIL = 8;

/** A column that is read as a property or as the id. */
interface Wanted extends Column {
  readonly node: SchemaTree;
  readonly isId: boolean;
}

async function metadataOf(file: RandomAccess): Promise<FileMetaData> {
  const tail = await file.read(Math.max(0, file.size - TAIL), TAIL);
  if (startsWith(tail.subarray(4), "PARE")) throw new RingworkError("WRONG_TYPE", "This Parquet file is encrypted");
  const length = startsWith(tail.subarray(4), "PAR1") ? viewOf(tail).getUint32(0, true) + TAIL : Infinity;
  if (length > file.size) throw damagedError(KIND, "it lacks the footer that lists its columns");
  const footer = await file.read(file.size - length, length);
  return decoding(KIND, {}, () => {
    checkThrift(cursorOf(footer));
    const metadata = parquetMetadata(footer, { geoparquet: false });
    const rows = metadata.row_groups.reduce((sum, { num_rows }) => sum + num_rows, 0n);
    if (rows !== metadata.num_rows) throw damage("its row groups do not add up to its rows");
    return metadata;
  });
}

function wantedOf(root: SchemaTree, geo: Geo, reader: Reader): Wanted[] {
  const names = new Names(root.children.map(({ element }) => element));
  const seen = new Set<string>();
  return root.children.flatMap((node): Wanted[] => {
    const given = node.element.name;
    if (node === geo.column || given === geo.covering) return [];
    if (leafPaths(node).some((path) => path.some(({ element }) => element.logical_type?.type === "VARIANT"))) {
      reader.warn(`${quote(given)} is a variant, and is left out`);
      return [];
    }
    const name = seen.has(given) ? names.claim(given) : given;
    if (name !== given) reader.warn(`Several columns are named ${quote(given)}. One is read as ${quote(name)}`);
    seen.add(given);
    return [
      { name, type: isFlat(node) ? readingOf(node.element, name, reader)[0] : "json", node, isId: name === geo.id },
    ];
  });
}

/** Reads the bytes of the `wanted` columns in a row group. The chunks are in the order of the schema's leaves. */
async function chunksOf(
  file: RandomAccess,
  root: SchemaTree,
  listed: readonly ColumnChunk[],
  wanted: ReadonlySet<SchemaTree>,
): Promise<Map<SchemaTree, Chunk[]>> {
  const chunks = new Map<SchemaTree, Chunk[]>();
  let left = file.size;
  for (const [index, [column]] of root.children.flatMap(leafPaths).entries()) {
    if (!wanted.has(column)) continue;
    const metadata = listed[index]?.meta_data;
    if (!metadata || listed[index].file_path)
      throw damagedError(KIND, `it lacks the column ${quote(column.element.name)}`);
    const start = Number(metadata.dictionary_page_offset || metadata.data_page_offset);
    const length = Number(metadata.total_compressed_size);
    left -= length;
    if (!(start >= 0 && length >= 0 && left >= 0 && start + length <= file.size)) {
      throw damagedError(KIND, "a column lies beyond its end");
    }
    chunks.set(column, [...(chunks.get(column) ?? []), { metadata, bytes: await file.read(start, length) }]);
  }
  return chunks;
}

function nextOf<T>(values: Iterator<Nested<T>, void>): Nested<T> {
  const next = values.next();
  if (next.done) throw damage("a column has fewer values than its row group");
  return next.value;
}

/** The function that gives the next feature of a row group. */
function rowReader(
  root: SchemaTree,
  geo: Geo,
  wanted: Wanted[],
  chunks: Map<SchemaTree, Chunk[]>,
  reader: Reader,
): (feature: number) => Feature {
  const shapes = columnValues(root, geo.column, chunks.get(geo.column) ?? [], () => (raw) => raw);
  const columns = wanted.map(({ node, name }) =>
    columnValues(root, node, chunks.get(node) ?? [], (leaf) => readingOf(leaf, name, reader)[1]),
  );
  return (feature: number): Feature => {
    const properties = new Map<string, string>();
    let id: string | undefined;
    wanted.forEach(({ name, isId }, index) => {
      const json = nestedJson(nextOf(columns[index]));
      if (!isId) properties.set(name, json);
      else if (json !== "null") id = json;
    });
    return { id, properties, ...geo.geometryOf(nextOf(shapes)), place: { feature } };
  };
}

/** Starts to read a Parquet file. */
export async function readGeoParquet(input: Input): Promise<Content> {
  const reader = await readerOf(input);
  const file = await input.random();
  const metadata = await metadataOf(file);
  const root = decoding(KIND, {}, () => parquetSchema(metadata));
  const geo = decoding(KIND, {}, () => geoOf(metadata, root, input.options.geometryColumn));
  if (typeof geo.epoch === "number") reader.warn(`The epoch of the coordinates, ${geo.epoch}, is not applied or kept`);
  if (geo.spherical) reader.warn("The edges are stated to follow great circles, and are read as straight lines");
  const wanted = decoding(KIND, {}, () => wantedOf(root, geo, reader));
  const nodes = new Set([geo.column, ...wanted.map(({ node }) => node)]);
  const size = batchSize(wanted.length);
  async function* batches(): AsyncGenerator<Batch> {
    let feature = 0;
    for (const group of metadata.row_groups) {
      const next = rowReader(root, geo, wanted, await chunksOf(file, root, group.columns, nodes), reader);
      const batch: Feature[] = [];
      for (const end = feature + Number(group.num_rows); feature < end; feature++) {
        if (batch.push(decoding(KIND, { feature }, () => next(feature))) === size) yield batch.splice(0);
      }
      yield batch;
    }
  }
  const columns = wanted.flatMap(({ name, type, isId }) => (isId ? [] : { name, type }));
  const spherical = geo.spherical ? { spherical: true } : {};
  return { crs: geo.crs, columns, count: Number(metadata.num_rows), ...spherical, batches: batches() };
}
