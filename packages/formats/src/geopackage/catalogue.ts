import { RingworkError } from "@ringwork/core";
import type { Column, ColumnType, Crs } from "../feature.js";
import { damage } from "../io/damage.js";
import { citedCrs } from "../table/authority.js";
import { quote } from "../words.js";
import { type Database, ID_TITLE, identifier, JSON_TYPE, query, type Value } from "./sqlite.js";

/** What a GeoPackage says of one of its tables. */
export interface Description {
  readonly crs?: Crs;
  readonly count: number;
  /** The properties. */
  readonly columns: readonly Column[];
  readonly geometry?: string;
  /** The column that holds the ids. */
  readonly id?: Column;
}

/** SQLite takes any words for a type, and other programs than GDAL use more than the standard's. */
const DECLARED_TYPES: readonly [RegExp, ColumnType][] = [
  [/^BOOL/i, "boolean"],
  [/^(TINY|SMALL|MEDIUM)INT/i, "integer"],
  [/^(BIG)?INT/i, "long"],
  [/^(REAL|FLOAT|DOUBLE|NUMERIC|DECIMAL)/i, "number"],
  [/^(DATETIME|TIMESTAMP)/i, "datetime"],
  [/^DATE/i, "date"],
  [/^BLOB/i, "binary"],
];

/** The systems that stand for none. GDAL adds the last. */
const UNDEFINED_SYSTEM = /^undefined (cartesian |geographic )?(srs|coordinate reference system)$/i;

/**
 * Whether the database has a table, which is then known to be sound. Pages that point to each other could make a
 * query endless, and so could a view, which is any SQL that the file's author likes.
 */
function hasTable(database: Database, name: string): boolean {
  const [found] = query(database, "SELECT type, rootpage FROM sqlite_master WHERE name = ? COLLATE NOCASE", name);
  if (!found) return false;
  if (found[0] !== "table" || !found[1]) {
    const way = "Copy it to a table first (ogr2ogr copy.gpkg this.gpkg)";
    throw new RingworkError("WRONG_TYPE", `${quote(name)} is a view, and SQL from a file is not run. ${way}`);
  }
  const [[verdict]] = query(database, `PRAGMA quick_check(${identifier(name)})`);
  // A null where the table forbids one is the author's affair.
  if (verdict !== "ok" && !String(verdict).startsWith("NULL value")) {
    throw damage(`the pages of the table ${quote(name)} do not fit together`);
  }
  return true;
}

function rowsAbout(database: Database, table: string, key: string, value: Value): Record<string, Value>[] {
  if (!hasTable(database, table)) return [];
  const names = query(database, "SELECT lower(name) FROM pragma_table_info(?)", table).map(([name]) => String(name));
  const sql = `SELECT ${names.map(identifier).join()} FROM ${table} WHERE ${key} = ? COLLATE NOCASE`;
  return query(database, sql, value).map((row) => Object.fromEntries(names.map((name, index) => [name, row[index]])));
}

/** The tables of features, those of attributes alone, and the rest, which hold tiles of one kind or another. */
export function layersOf(database: Database): Record<"features" | "attributes" | "tiles", string[]> {
  if (!hasTable(database, "gpkg_contents")) {
    const way = "Convert it first (ogr2ogr -f GPKG)";
    throw new RingworkError("WRONG_TYPE", `This is an SQLite database, but not a GeoPackage. ${way}`);
  }
  const contents = query(database, "SELECT table_name, lower(data_type) FROM gpkg_contents");
  const named = (kind: RegExp): string[] => contents.flatMap(([name, type]) => (kind.test(`${type}`) ? `${name}` : []));
  const [features, attributes] = [named(/^features$/), named(/^(attributes|aspatial)$/)];
  const tiles = named(/^(?!(features|attributes|aspatial)$)/);
  if (tiles.length > 0 && tiles.length === contents.length) {
    throw new RingworkError("WRONG_TYPE", "This GeoPackage holds tiles, and no features");
  }
  return { features, attributes, tiles };
}

function crsOf(database: Database, system: Value): Crs | undefined {
  if (Number(system) === 0 || Number(system) === -1) return undefined;
  const [row] = rowsAbout(database, "gpkg_spatial_ref_sys", "srs_id", system);
  if (!row) throw damage(`it does not define its coordinate system ${system}`);
  if (UNDEFINED_SYSTEM.test(String(row.srs_name))) return undefined;
  // An extension adds a column for WKT2.
  const wkt = [row.definition_12_063, row.definition].find((text) => text && text !== "undefined");
  const [authority, code] = [row.organization, row.organization_coordsys_id].map((value) => String(value ?? ""));
  return citedCrs({ authority, code, wkt: String(wkt ?? "") });
}

function columnOf(name: string, declared: string, isJson: boolean): Column {
  const type = isJson ? "json" : (DECLARED_TYPES.find(([pattern]) => pattern.test(declared))?.[1] ?? "string");
  const width = /^TEXT\s*\((\d{1,9})\)$/i.exec(declared)?.[1];
  return type === "string" && width ? { name, type, width: Number(width) } : { name, type };
}

/** Looks a table up. */
export function describe(database: Database, table: string): Description {
  if (!hasTable(database, table)) throw damage(`it lists the table ${quote(table)}, and does not have it`);
  const [spatial] = rowsAbout(database, "gpkg_geometry_columns", "table_name", table);
  const notes = new Map(
    rowsAbout(database, "gpkg_data_columns", "table_name", table).map((row) => [row.column_name, row]),
  );
  const declared = query(database, "SELECT name, type, pk FROM pragma_table_xinfo(?)", table);
  const all = declared.map(([name, type]) => columnOf(`${name}`, `${type}`, notes.get(name)?.mime_type === JSON_TYPE));
  const geometry = spatial && all.find(({ name }) => name.toLowerCase() === String(spatial.column_name).toLowerCase());
  if (spatial && !geometry) throw damage(`the table ${quote(table)} lacks its geometry column`);
  const keys = all.filter((_, index) => declared[index][2]);
  const key = keys.length === 1 && keys[0].type === "long" ? keys[0] : undefined;
  return {
    crs: spatial && crsOf(database, spatial.srs_id),
    count: Number(query(database, `SELECT count(*) FROM ${identifier(table)} NOT INDEXED`)[0][0]),
    columns: all.filter(
      (column) => column !== geometry && column !== key && notes.get(column.name)?.title !== ID_TITLE,
    ),
    geometry: geometry?.name,
    id: all.find(({ name }) => notes.get(name)?.title === ID_TITLE) ?? key,
  };
}
