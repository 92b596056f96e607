import { RingworkError } from "@ringwork/core";
import type { ColumnType, Heading } from "../feature.js";
import type { Content, Format, Sink, WriteOptions, Writer } from "../format.js";
import { hasOrdinate } from "../geometry/kind.js";
import { writeFiles } from "../layer.js";
import { type Cell, eachRow, type Field, idFields, Names, propertyFields } from "../table/rows.js";
import { type Survey, surveyingWriter } from "../table/survey.js";
import { once, type Warn } from "../table/values.js";
import { counted, messageOf, quote } from "../words.js";
import { toBlob } from "./blob.js";
import { addSystem, annotate, createCatalogue } from "./create.js";
import { type Database, ID_TITLE, identifier, JSON_TYPE, loadSqlite, MAX_GEOPACKAGE, query } from "./sqlite.js";

/** SQLite's own limit, less the key and the geometry. */
const MAX_COLUMNS = 1998;

/** Beyond 18 digits an integer may not fit 64 bits. */
const KEY = /^(0|[1-9]\d{0,17})$/;
const RESERVED_TABLE = /^(gpkg|sqlite_|rtree_)/i;

const SQL_TYPES: Readonly<Record<ColumnType, string>> = {
  boolean: "BOOLEAN",
  integer: "MEDIUMINT",
  long: "INTEGER",
  number: "REAL",
  string: "TEXT",
  date: "DATE",
  time: "TEXT",
  datetime: "DATETIME",
  binary: "BLOB",
  json: "TEXT",
};

/** Whether the ids can be the keys of the table. Rows are read in the order of their keys, so they have to rise. */
async function idsAreKeys(survey: Survey): Promise<boolean> {
  let last = -1n;
  for await (const batch of survey.batches()) {
    for (const { id = "" } of batch) {
      if (!KEY.test(id) || BigInt(id) <= last) return false;
      last = BigInt(id);
    }
  }
  return true;
}

/** SQL ends at a NUL, and does not tell names apart by their letter case. */
function namedForSql(fields: readonly Field[], names: Names, warn: Warn): Field[] {
  const seen = new Set<string>();
  return fields.map((field) => {
    if (field.type === "time") warn(`A GeoPackage has no type for times of day, so ${quote(field.name)} is text`);
    const folded = field.name.replace(/[A-Z]/g, (letter) => letter.toLowerCase());
    const isFit = !seen.has(folded) && !folded.includes("\0");
    seen.add(folded);
    if (isFit) return field;
    const name = names.claim(field.name.replaceAll("\0", "_"));
    warn(`The column ${quote(field.name)} is written as ${quote(name)}, since SQLite could not tell it from others`);
    return { ...field, name };
  });
}

/** The standard has every moment written to the millisecond. */
function sqlValue(cell: Cell, { type }: Field): Cell {
  if (type !== "datetime" || typeof cell !== "string") return cell;
  return cell.replace(
    /(T\d\d:\d\d)(:\d\d)?(\.\d+)?/,
    (_, time, seconds = ":00", fraction = ".") => time + seconds + fraction.padEnd(4, "0"),
  );
}

function tableName(database: Database, wanted: string | undefined, warn: Warn): string {
  const taken = query(database, "SELECT table_name FROM gpkg_contents").map(([name]) => ({ name: String(name) }));
  const plain = (wanted || "layer").replaceAll("\0", "_");
  const name = new Names(taken).claim(RESERVED_TABLE.test(plain) ? `layer_${plain}` : plain);
  if (wanted && name !== wanted) warn(`The layer ${quote(wanted)} is written as ${quote(name)}`);
  return name;
}

async function addLayer(database: Database, survey: Survey, heading: Heading, options: WriteOptions): Promise<void> {
  const warn = once(options.warn);
  const names = new Names(survey.columns);
  const isKeyed = survey.hasIds && (await idsAreKeys(survey));
  const fields = [
    ...(isKeyed ? [] : await idFields(survey, names, warn)),
    ...namedForSql(propertyFields(survey, warn), names, warn),
  ];
  if (fields.length > MAX_COLUMNS) {
    const reason = `A GeoPackage holds up to ${counted(MAX_COLUMNS, "column")}, and these are ${fields.length}`;
    throw new RingworkError("LIMIT_EXCEEDED", reason);
  }
  const table = tableName(database, heading.name, warn);
  const system = await addSystem(database, heading.crs, options);
  const [key, geometry] = [names.claim("fid"), names.claim("geom")];
  const type = survey.types.size === 1 ? [...survey.types][0].toUpperCase() : "GEOMETRY";
  const columns = [
    `${identifier(key)} INTEGER PRIMARY KEY AUTOINCREMENT NOT NULL`,
    `${identifier(geometry)} ${type}`,
    ...fields.map(({ name, type }) => `${identifier(name)} ${SQL_TYPES[type]}`),
  ];
  database.run(`BEGIN; CREATE TABLE ${identifier(table)} (${columns.join(", ")})`);
  const insert = database.prepare(`INSERT INTO ${identifier(table)} VALUES (${columns.map(() => "?").join()})`);
  const always = { z: true, m: true };
  await eachRow(survey, heading, warn, (feature, row) => {
    const id = isKeyed ? BigInt(feature.id ?? 0) : row + 1;
    insert.run([id, toBlob(feature, system), ...fields.map((field) => sqlValue(field.cellOf(feature), field))]);
    for (const name of ["z", "m"] as const) always[name] &&= !feature.shape || hasOrdinate(feature, name);
  });
  insert.free();
  database.run(
    `INSERT INTO gpkg_contents (table_name, data_type, identifier, srs_id, min_x, min_y, max_x, max_y)
     VALUES (?1, 'features', ?1, ?2, ?3, ?4, ?5, ?6)`,
    [table, system, ...(survey.bounds ?? [null, null, null, null])],
  );
  // 0 forbids an ordinate, 1 demands it, and 2 allows it.
  const [z, m] = [survey.hasZ ? (always.z ? 1 : 2) : 0, survey.hasM ? (always.m ? 1 : 2) : 0];
  database.run("INSERT INTO gpkg_geometry_columns VALUES (?, ?, ?, ?, ?, ?)", [table, geometry, type, system, z, m]);
  for (const { name, type, isId } of fields.filter(({ type, isId }) => isId || type === "json")) {
    annotate(database, table, name, isId ? ID_TITLE : null, type === "json" ? JSON_TYPE : null);
  }
  database.run("COMMIT");
}

/** The bytes of a GeoPackage whose layers `fill` adds. */
async function packaged(fill: (database: Database) => Promise<void>): Promise<Uint8Array> {
  const database = (await loadSqlite())();
  try {
    createCatalogue(database);
    await fill(database);
    return database.export();
  } catch (error) {
    if (messageOf(error) !== "database or disk is full") throw error;
    const reason = `A GeoPackage is made in memory, up to ${MAX_GEOPACKAGE / 1e6} MB. Write FlatGeobuf or GeoParquet`;
    throw new RingworkError("LIMIT_EXCEEDED", reason);
  } finally {
    database.close();
  }
}

/** Writes a GeoPackage with one layer. */
export function geoPackageWriter(sink: Sink, heading: Heading, options: WriteOptions): Writer {
  return surveyingWriter(heading, options, async (survey) =>
    sink.write(await packaged((database) => addLayer(database, survey, heading, options))),
  );
}

/** Writes a GeoPackage with any number of layers. */
export async function writeLayers(
  format: Format,
  layers: readonly Content[],
  options: WriteOptions,
): Promise<Uint8Array> {
  if (!Array.isArray(layers)) throw new RingworkError("INVALID_ARGUMENT", "Expected an array of layers");
  return packaged(async (database) => {
    // As a format of its own, a table gets all that the options do for any other.
    const write = async (_: Sink, heading: Heading): Promise<Writer> =>
      surveyingWriter(heading, options, (survey) => addLayer(database, survey, heading, options));
    for (const layer of layers) await writeFiles({ ...format, write }, layer, options);
  });
}
