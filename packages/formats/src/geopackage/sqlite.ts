/// <reference path="./sql-js.d.ts" />
import start, { type Database, type Value } from "sql.js/dist/sql-wasm-browser.js";
import wasm from "sql.js/dist/sql-wasm-browser.wasm?url&inline";
import { fromBase64 } from "../io/base64.js";

// The package sql.js installs 31 MB of builds, so one of them is built in. That for browsers uses nothing of Node's,
// and runs there too. With its WebAssembly inline, no bundler has a file to find.

export type { Database, Value };

export const KIND = "GeoPackage";

/** The database is held in memory, and twice over while it is opened or saved. */
export const MAX_GEOPACKAGE = 1e9;

/** The title, in `gpkg_data_columns`, of a column of ids that could not be the key of their table. */
export const ID_TITLE = "Feature id";
export const JSON_TYPE = "application/json";

let engine: ReturnType<typeof start> | undefined;

/** Loads SQLite. The function that it gives opens a copy of a file, or an empty database. */
export async function loadSqlite(): Promise<(file?: Uint8Array) => Database> {
  engine ??= start({ wasmBinary: fromBase64(wasm.slice(wasm.indexOf(",") + 1)) });
  const { Database } = await engine;
  // The `slice` of Node's Buffer does not copy, and SQLite would write to the caller's bytes.
  return (file) => new Database(file && new Uint8Array(file.buffer, file.byteOffset, file.length));
}

/** The name of a table or a column within SQL, where it can be nothing but a name. */
export function identifier(name: string): string {
  return `"${name.replaceAll('"', '""')}"`;
}

/** All the rows of a query. Integers are bigints. */
export function query(database: Database, sql: string, ...values: Value[]): Value[][] {
  const statement = database.prepare(sql);
  try {
    statement.bind(values);
    const rows: Value[][] = [];
    while (statement.step()) rows.push(statement.get(null, { useBigInt: true }));
    return rows;
  } finally {
    statement.free();
  }
}
