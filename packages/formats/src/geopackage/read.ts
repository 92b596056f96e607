import { RingworkError } from "@ringwork/core";
import type { Batch, Column, Feature } from "../feature.js";
import type { Content, Input } from "../format.js";
import { damagedError, decoding } from "../io/damage.js";
import { batchSize, binaryJson, declaredJson, doubleJson, type Reader, readerOf, type Warn } from "../table/values.js";
import { quote } from "../words.js";
import { fromBlob } from "./blob.js";
import { type Description, describe, layersOf } from "./catalogue.js";
import { type Database, identifier, KIND, loadSqlite, MAX_GEOPACKAGE, type Value } from "./sqlite.js";

/** The standard has every moment written to the millisecond. */
const NO_MILLISECONDS = /^(.{10}T.{8})\.000(?!\d)/;

/** SQLite takes the missing end of a last page for zeros, which would become coordinates. */
function endsWithPage(bytes: Uint8Array): boolean {
  const LARGEST_PAGE = 65_536;
  const stated = 256 * bytes[16] + bytes[17];
  return bytes.length % (stated === 1 ? LARGEST_PAGE : stated) === 0;
}

/** In SQLite any column may hold any value, so the value's own type comes first. */
function jsonOf(value: Value, { name, type }: Column, warn: Warn): string {
  if (typeof value === "string" && type === "datetime") return JSON.stringify(value.replace(NO_MILLISECONDS, "$1"));
  if (typeof value === "string") return type === "json" ? declaredJson(value) : JSON.stringify(value);
  if (typeof value === "number") return doubleJson(value, name, warn);
  if (value instanceof Uint8Array) return binaryJson(value);
  return String(type === "boolean" && (value === 0n || value === 1n) ? value === 1n : value);
}

function* batchesOf(
  database: Database,
  table: string,
  description: Description,
  { warn, text }: Reader,
): Generator<Batch> {
  const { columns, geometry, id } = description;
  const names = [...columns.map(({ name }) => name), geometry, id?.name].flatMap((name) => name ?? []).map(identifier);
  const sql = `SELECT ${names.join() || "NULL"} FROM ${identifier(table)} NOT INDEXED`;
  const statement = decoding(KIND, {}, () => database.prepare(sql));
  const next = (feature: number): Feature | undefined => {
    if (!statement.step()) return undefined;
    // sql.js would put U+FFFD for bytes that are not UTF-8.
    const row = statement
      .get(null, { useBigInt: true })
      .map((value, column) => (typeof value === "string" ? text(statement.getBlob(column)) : value));
    const last = row[row.length - 1];
    return {
      id: id && last !== null ? jsonOf(last, id, warn) : undefined,
      properties: new Map(columns.map((column, index) => [column.name, jsonOf(row[index], column, warn)])),
      ...fromBlob(geometry === undefined ? null : row[columns.length]),
      place: { feature },
    };
  };
  const size = batchSize(columns.length);
  const batch: Feature[] = [];
  for (let feature = 0; ; feature++) {
    const read = decoding(KIND, { feature }, () => next(feature));
    if (!read) break;
    if (batch.push(read) === size) yield batch.splice(0);
  }
  yield batch;
}

/** Starts to read one table of a GeoPackage. */
export async function readGeoPackage(input: Input): Promise<Content> {
  const bytes = await input.bytes("A GeoPackage", MAX_GEOPACKAGE);
  if (!endsWithPage(bytes)) throw damagedError(KIND, "it ends within a page");
  const log = await input.sibling(`${input.extension}-wal`);
  if (log && (await log.peek(1)).length > 0) {
    const file = quote(`${input.stem}${input.extension}-wal`);
    input.warn(`The latest changes may be in ${file}, which is not read. Close the program that has the file open`);
  }
  const open = await loadSqlite();
  const database = decoding(KIND, {}, () => open(bytes));
  input.onClose(() => database.close());
  const { features, attributes, tiles } = decoding(KIND, {}, () => {
    // Only an exclusive lock opens a database that keeps a write-ahead log without shared memory.
    database.run("PRAGMA locking_mode = EXCLUSIVE; PRAGMA trusted_schema = OFF; PRAGMA ignore_check_constraints = ON");
    return layersOf(database);
  });
  // QGIS keeps its styles in a table of attributes, which should not put a lone layer in doubt.
  const likely = features.length > 0 ? features : attributes;
  // Tiles are listed too, since a caller that means to replace the file must know all that it holds.
  const name = input.pickLayer([...features, ...attributes, ...tiles], likely.length === 1 ? likely[0] : undefined);
  if (tiles.includes(name)) throw new RingworkError("WRONG_TYPE", `${quote(name)} holds tiles, and no features`);
  const description = decoding(KIND, {}, () => describe(database, name));
  const { crs, columns, count } = description;
  return { name, crs, columns, count, batches: batchesOf(database, name, description, await readerOf(input)) };
}
