import type { Column, ColumnType, Feature } from "../feature.js";
import { viewOf } from "../io/bytes.js";
import { damage } from "../io/damage.js";
import { Names } from "../table/rows.js";
import { binaryJson, declaredJson, doubleJson, type Reader, shortestFloat, type Warn } from "../table/values.js";
import { quote } from "../words.js";
import { COLUMN, metadataOf, PREFIX, STORAGES, type Storage } from "./schema.js";
import type { Table } from "./table.js";

/** A column as the file stores it. */
export interface Stored {
  readonly column: Column;
  readonly storage: Storage;
  readonly isId: boolean;
}

type Getter =
  `get${"Int8" | "Uint8" | "Int16" | "Uint16" | "Int32" | "Uint32" | "BigInt64" | "BigUint64" | "Float32" | "Float64"}`;

/** The type of each storage and, unless a length stands before its values, their size and their getter. */
const LAYOUTS: Readonly<Record<Storage, readonly [ColumnType, number?, Getter?]>> = {
  byte: ["integer", 1, "getInt8"],
  ubyte: ["integer", 1, "getUint8"],
  bool: ["boolean", 1, "getUint8"],
  short: ["integer", 2, "getInt16"],
  ushort: ["integer", 2, "getUint16"],
  int: ["integer", 4, "getInt32"],
  uint: ["long", 4, "getUint32"],
  long: ["long", 8, "getBigInt64"],
  ulong: ["long", 8, "getBigUint64"],
  float: ["number", 4, "getFloat32"],
  double: ["number", 8, "getFloat64"],
  string: ["string"],
  json: ["json"],
  datetime: ["datetime"],
  binary: ["binary"],
};

/** The columns of a header, or of a feature that has its own. */
export function columnsOf(tables: readonly Table[], warn: Warn): Stored[] {
  const seen = new Set<string>();
  const given = tables.map((table) => ({ table, name: table.text(COLUMN.name) ?? "" }));
  const names = new Names(given);
  return given.map(({ table, name: wanted }) => {
    const storage = STORAGES[table.number(COLUMN.type, "getUint8") ?? 0];
    if (!storage) throw damage(`the column ${quote(wanted)} has no known type`);
    const name = seen.has(wanted) ? names.claim(wanted) : wanted;
    if (name !== wanted) warn(`Several columns are named ${quote(wanted)}. One is read as ${quote(name)}`);
    seen.add(wanted);
    const metadata = table.text(COLUMN.metadata);
    const type = (["date", "time"] as const).find((role) => metadata === metadataOf(role)) ?? LAYOUTS[storage][0];
    const width = table.number(COLUMN.width, "getInt32") ?? 0;
    const column = type === "string" && width > 0 ? { name, type, width } : { name, type };
    return { column, storage, isId: metadata === metadataOf("id") };
  });
}

function numberJson(value: number | bigint, { column, storage }: Stored, warn: Warn): string {
  if (storage === "bool") return String(value !== 0);
  if (typeof value === "bigint") return String(value);
  return doubleJson(storage === "float" ? shortestFloat(value) : value, column.name, warn);
}

function bytesJson(bytes: Uint8Array, storage: Storage, { text }: Reader): string {
  if (storage === "binary") return binaryJson(bytes);
  return storage === "json" ? declaredJson(text(bytes)) : JSON.stringify(text(bytes));
}

/** Reads the values of a feature, each of which follows the number of its column. One that is left out is null. */
export function valuesOf(
  bytes: Uint8Array,
  columns: readonly Stored[],
  reader: Reader,
): Pick<Feature, "id" | "properties"> {
  const view = viewOf(bytes);
  const properties = new Map<string, string>();
  for (const { column, isId } of columns) if (!isId) properties.set(column.name, "null");
  let id: string | undefined;
  // Some writers pad the values with a byte.
  for (let at = 0; at + 1 < bytes.length; ) {
    const stored = columns[view.getUint16(at, true)];
    if (!stored) throw damage("a value belongs to no column");
    const [, size, getter] = LAYOUTS[stored.storage];
    const start = at + 2 + (size ? 0 : PREFIX);
    at = start + (size ?? view.getUint32(start - PREFIX, true));
    if (at > bytes.length) throw damage("a value is longer than its feature");
    const json = getter
      ? numberJson(view[getter](start, true), stored, reader.warn)
      : bytesJson(bytes.subarray(start, at), stored.storage, reader);
    if (stored.isId) id = json;
    else properties.set(stored.column.name, json);
  }
  return { id, properties };
}
