import { RingworkError } from "@ringwork/core";
import type { ColumnType, Feature, Heading } from "../feature.js";
import type { Sink, WriteOptions, Writer } from "../format.js";
import { joinBytes, utf8, viewOf } from "../io/bytes.js";
import { MAX_RECORD, recordSizeError } from "../limits.js";
import { type Citation, citationOf } from "../table/authority.js";
import { eachRow, type Field, idFields, Names, propertyFields } from "../table/rows.js";
import { type Survey, surveyingWriter } from "../table/survey.js";
import { once } from "../table/values.js";
import { counted } from "../words.js";
import { codeOf, RecordBuilder } from "./build.js";
import * as schema from "./schema.js";

const { COLUMN, CRS, FEATURE, HEADER, PREFIX } = schema;

/** A value names its column in 16 bits. */
const MAX_COLUMNS = 65_536;

const STORAGE_OF: Readonly<Record<ColumnType, schema.Storage>> = {
  boolean: "bool",
  integer: "int",
  long: "long",
  number: "double",
  string: "string",
  date: "datetime",
  time: "string",
  datetime: "datetime",
  binary: "binary",
  json: "json",
};

function addColumn(records: RecordBuilder, { name, type, isId }: Field): number {
  const role = isId ? "id" : type === "date" || type === "time" ? type : undefined;
  return records.table(
    { [COLUMN.name]: records.text(name), [COLUMN.metadata]: records.text(role && schema.metadataOf(role)) },
    (builder) => builder.addFieldInt8(COLUMN.type, schema.STORAGES.indexOf(STORAGE_OF[type]), 0),
  );
}

function addCrs(records: RecordBuilder, { authority, code = "0", wkt }: Citation): number {
  const isNumber = /^\d{1,9}$/.test(code);
  const texts = {
    [CRS.authority]: records.text(authority),
    [CRS.wkt]: records.text(wkt),
    [CRS.codeText]: isNumber ? 0 : records.text(code),
  };
  return records.table(texts, (builder) => builder.addFieldInt32(CRS.code, isNumber ? Number(code) : 0, 0));
}

function headerOf(records: RecordBuilder, survey: Survey, fields: Field[], name?: string, crs?: Citation): Uint8Array {
  const offsets = {
    [HEADER.name]: records.text(name),
    [HEADER.envelope]: records.vector(Float64Array.from(survey.bounds ?? [])),
    [HEADER.columns]: records.tables(fields.map((field) => addColumn(records, field))),
    [HEADER.crs]: crs ? addCrs(records, crs) : 0,
  };
  const root = records.table(offsets, (builder) => {
    builder.addFieldInt64(HEADER.count, BigInt(survey.count), 0n);
    builder.addFieldInt16(HEADER.nodeSize, 0, schema.DEFAULT_NODE_SIZE);
    builder.addFieldInt8(HEADER.type, survey.types.size === 1 ? codeOf([...survey.types][0]) : 0, 0);
    builder.addFieldInt8(HEADER.hasZ, Number(survey.hasZ), 0);
    builder.addFieldInt8(HEADER.hasM, Number(survey.hasM), 0);
  });
  return records.finish(root);
}

/** Each value that is not null, after the number of its column. */
function valuesOf(feature: Feature, fields: readonly Field[]): Uint8Array {
  const cells = fields
    .map((field) => field.cellOf(feature))
    .map((cell) => (typeof cell === "string" ? utf8(cell) : cell));
  const MOST_FIXED = 10;
  const room = cells.reduce<number>(
    (sum, cell) => sum + MOST_FIXED + (cell instanceof Uint8Array ? cell.length : 0),
    0,
  );
  const bytes = new Uint8Array(room);
  const view = viewOf(bytes);
  let end = 0;
  const claim = (size: number): number => {
    end += size;
    return end - size;
  };
  cells.forEach((cell, column) => {
    if (cell === null) return;
    view.setUint16(claim(2), column, true);
    if (typeof cell === "boolean") view.setUint8(claim(1), Number(cell));
    else if (typeof cell === "bigint") view.setBigInt64(claim(8), cell, true);
    else if (typeof cell !== "number") {
      view.setUint32(claim(PREFIX), cell.length, true);
      bytes.set(cell, claim(cell.length));
    } else if (fields[column].type === "integer") view.setInt32(claim(4), cell, true);
    else view.setFloat64(claim(8), cell, true);
  });
  return bytes.subarray(0, end);
}

/** Writes a FlatGeobuf file. It has no index, which would put the features in another order. */
export function flatGeobufWriter(sink: Sink, heading: Heading, options: WriteOptions): Writer {
  return surveyingWriter(heading, options, async (survey) => {
    const warn = once(options.warn);
    const fields = [...(await idFields(survey, new Names(survey.columns), warn)), ...propertyFields(survey, warn)];
    if (fields.length > MAX_COLUMNS) {
      const reason = `FlatGeobuf holds up to ${counted(MAX_COLUMNS, "column")}, and these are ${fields.length}`;
      throw new RingworkError("LIMIT_EXCEEDED", reason);
    }
    const crs = heading.crs && (await citationOf(heading.crs, ["wkt2", "wkt1"], options));
    const records = new RecordBuilder(survey, warn);
    await sink.write(joinBytes([utf8(schema.MAGIC), headerOf(records, survey, fields, heading.name, crs)]));
    const pieces: Uint8Array[] = [];
    const write = (feature: Feature): void => {
      const geometry = records.geometry(feature);
      const values = records.vector(valuesOf(feature, fields));
      const record = records.finish(records.table({ [FEATURE.geometry]: geometry, [FEATURE.properties]: values }));
      // What is written must open again.
      if (record.length - PREFIX > MAX_RECORD) throw recordSizeError({});
      pieces.push(record);
    };
    await eachRow(survey, heading, warn, write, () => sink.write(joinBytes(pieces.splice(0))));
  });
}
