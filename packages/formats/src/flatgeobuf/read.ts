import { type Place, RingworkError } from "@ringwork/core";
import type { Batch, Crs, Feature } from "../feature.js";
import type { Content, Input } from "../format.js";
import { joinBytes, viewOf } from "../io/bytes.js";
import { damagedError, decoding } from "../io/damage.js";
import { MAX_RECORD, recordSizeError } from "../limits.js";
import { citedCrs } from "../table/authority.js";
import { batchSize, type Reader, readerOf, type Warn } from "../table/values.js";
import { counted } from "../words.js";
import { geometryOf } from "./geometry.js";
import { columnsOf, type Stored, valuesOf } from "./properties.js";
import { CRS, DEFAULT_NODE_SIZE, FEATURE, HEADER, KIND, MAGIC, PREFIX, VERSION } from "./schema.js";
import { Table } from "./table.js";

/** A box and an offset. */
const NODE_BYTES = 40;

interface Header {
  readonly name?: string;
  readonly crs?: Crs;
  readonly type: number;
  readonly columns: readonly Stored[];
  /** 0 where it is not known. */
  readonly count: number;
  readonly nodeSize: number;
}

/** Hands out the bytes of a stream in the lengths that are asked for. */
class Records {
  private readonly chunks: AsyncIterator<Uint8Array>;
  private rest: Uint8Array = new Uint8Array(0);
  private position = 0;

  constructor(private readonly input: Input) {
    this.chunks = input.chunks()[Symbol.asyncIterator]();
  }

  async isAtEnd(): Promise<boolean> {
    if (this.rest.length === 0) this.rest = (await this.chunks.next()).value ?? this.rest;
    return this.rest.length === 0;
  }

  /** The next `length` bytes, which hold `what`. Memory is taken only for those that arrive, and none unless `keep`. */
  async take(length: number, what: string, place: Place, keep = true): Promise<Uint8Array> {
    const pieces: Uint8Array[] = [];
    for (let left = length; left > 0; ) {
      if (await this.isAtEnd()) throw damagedError(KIND, `it ends within ${what}`, place);
      const piece = this.rest.subarray(0, left);
      if (keep) pieces.push(piece);
      this.rest = this.rest.subarray(piece.length);
      this.position += piece.length;
      left -= piece.length;
    }
    return joinBytes(pieces);
  }

  /** The next record, which has its length before it. */
  async next(what: string, place: Place): Promise<Uint8Array> {
    const length = viewOf(await this.take(PREFIX, what, place)).getUint32(0, true);
    if (this.position + length > (this.input.size ?? Infinity))
      throw damagedError(KIND, `it ends within ${what}`, place);
    if (length > MAX_RECORD) throw recordSizeError(place);
    return this.take(length, what, place);
  }
}

function crsOf(table: Table): Crs | undefined {
  return citedCrs({
    authority: table.text(CRS.authority) || "EPSG",
    code: String(table.number(CRS.code, "getInt32") || (table.text(CRS.codeText) ?? 0)),
    wkt: table.text(CRS.wkt),
  });
}

function headerOf(table: Table, warn: Warn): Header {
  if (table.number(HEADER.hasT, "getUint8") || table.number(HEADER.hasTm, "getUint8")) {
    warn("The times of the vertices are left out");
  }
  const crs = table.table(HEADER.crs);
  return {
    name: table.text(HEADER.name) || undefined,
    crs: crs && crsOf(crs),
    type: table.number(HEADER.type, "getUint8") ?? 0,
    columns: columnsOf(table.tables(HEADER.columns), warn),
    count: table.number(HEADER.count, "getBigUint64") ?? 0,
    nodeSize: table.number(HEADER.nodeSize, "getUint16") ?? DEFAULT_NODE_SIZE,
  };
}

/** The size of the packed R-tree. Even a lone leaf has a root above it. */
function indexBytes({ count, nodeSize }: Header): number {
  if (count === 0 || nodeSize === 0) return 0;
  let nodes = count;
  let level = count;
  do {
    level = Math.ceil(level / Math.max(2, nodeSize));
    nodes += level;
  } while (level > 1);
  return nodes * NODE_BYTES;
}

function featureOf(table: Table, header: Header, place: Place, reader: Reader): Feature {
  const own = table.tables(FEATURE.columns);
  const geometry = table.table(FEATURE.geometry);
  return {
    ...valuesOf(
      table.vector(FEATURE.properties),
      own.length > 0 ? columnsOf(own, reader.warn) : header.columns,
      reader,
    ),
    ...(geometry ? geometryOf(geometry, header.type) : { shape: null }),
    place,
  };
}

async function* batchesOf(records: Records, header: Header, reader: Reader): AsyncGenerator<Batch> {
  await records.take(indexBytes(header), "its index", {}, false);
  const size = batchSize(header.columns.length);
  const batch: Feature[] = [];
  let feature = 0;
  for (; !(await records.isAtEnd()); feature++) {
    const place = { feature };
    const bytes = await records.next("a feature", place);
    batch.push(decoding(KIND, place, () => featureOf(Table.root(bytes), header, place, reader)));
    if (batch.length === size) yield batch.splice(0);
  }
  if (header.count > 0 && feature !== header.count) {
    throw damagedError(KIND, `it states ${counted(header.count, "feature")} and has ${feature}`);
  }
  yield batch;
}

/** Starts to read a FlatGeobuf file. */
export async function readFlatGeobuf(input: Input): Promise<Content> {
  const reader = await readerOf(input);
  const records = new Records(input);
  const { 3: version } = await records.take(MAGIC.length, "its header", {});
  if (version !== VERSION) {
    throw new RingworkError("WRONG_TYPE", `This is version ${version} of FlatGeobuf. Only version ${VERSION} is read`);
  }
  const bytes = await records.next("its header", {});
  const header = decoding(KIND, {}, () => headerOf(Table.root(bytes), reader.warn));
  const { name, crs, count } = header;
  const columns = header.columns.flatMap(({ column, isId }) => (isId ? [] : [column]));
  return { name, crs, columns, count: count || undefined, batches: batchesOf(records, header, reader) };
}
