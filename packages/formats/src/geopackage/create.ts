import { crsLabel, WGS84 } from "../crs.js";
import type { Crs } from "../feature.js";
import type { WriteOptions } from "../format.js";
import { citationOf } from "../table/authority.js";
import { type Database, MAX_GEOPACKAGE, query } from "./sqlite.js";

// The tables that describe the others, as version 1.2 of the standard defines them.

const PAGE_SIZE = 4096;
const UNDEFINED_CARTESIAN = -1;

/** From here on, systems without a code of EPSG's are numbered. */
const FIRST_OWN_SYSTEM = 100_000;

const WGS84_WKT =
  'GEOGCS["WGS 84",DATUM["WGS_1984",SPHEROID["WGS 84",6378137,298.257223563]],PRIMEM["Greenwich",0],' +
  'UNIT["degree",0.0174532925199433],AUTHORITY["EPSG","4326"]]';

const CORE_TABLES = `
PRAGMA application_id = 0x47504B47;
PRAGMA user_version = 10200;
CREATE TABLE gpkg_spatial_ref_sys (
  srs_name TEXT NOT NULL, srs_id INTEGER NOT NULL PRIMARY KEY, organization TEXT NOT NULL,
  organization_coordsys_id INTEGER NOT NULL, definition TEXT NOT NULL, description TEXT);
CREATE TABLE gpkg_contents (
  table_name TEXT NOT NULL PRIMARY KEY, data_type TEXT NOT NULL, identifier TEXT UNIQUE, description TEXT DEFAULT '',
  last_change DATETIME NOT NULL DEFAULT (strftime('%Y-%m-%dT%H:%M:%fZ','now')),
  min_x DOUBLE, min_y DOUBLE, max_x DOUBLE, max_y DOUBLE, srs_id INTEGER REFERENCES gpkg_spatial_ref_sys (srs_id));
CREATE TABLE gpkg_geometry_columns (
  table_name TEXT NOT NULL UNIQUE REFERENCES gpkg_contents (table_name), column_name TEXT NOT NULL,
  geometry_type_name TEXT NOT NULL, srs_id INTEGER NOT NULL REFERENCES gpkg_spatial_ref_sys (srs_id),
  z TINYINT NOT NULL, m TINYINT NOT NULL, PRIMARY KEY (table_name, column_name));`;

const SCHEMA_EXTENSION = `
CREATE TABLE gpkg_extensions (
  table_name TEXT, column_name TEXT, extension_name TEXT NOT NULL, definition TEXT NOT NULL, scope TEXT NOT NULL,
  UNIQUE (table_name, column_name, extension_name));
CREATE TABLE gpkg_data_columns (
  table_name TEXT NOT NULL, column_name TEXT NOT NULL, name TEXT, title TEXT, description TEXT, mime_type TEXT,
  constraint_name TEXT, PRIMARY KEY (table_name, column_name), UNIQUE (table_name, name));
CREATE TABLE gpkg_data_column_constraints (
  constraint_name TEXT NOT NULL, constraint_type TEXT NOT NULL, value TEXT, min NUMERIC, min_is_inclusive BOOLEAN,
  max NUMERIC, max_is_inclusive BOOLEAN, description TEXT, UNIQUE (constraint_name, constraint_type, value));
INSERT INTO gpkg_extensions
  SELECT name, NULL, 'gpkg_schema', 'http://www.geopackage.org/spec120/#extension_schema', 'read-write'
  FROM sqlite_master WHERE type = 'table' AND name GLOB 'gpkg_data_column*';`;

const ADD_SYSTEM = "INSERT OR IGNORE INTO gpkg_spatial_ref_sys VALUES (?, ?, ?, ?, ?, NULL)";

/** Makes a GeoPackage of an empty database, which then cannot grow beyond what can be read. */
export function createCatalogue(database: Database): void {
  const pages = Math.floor(MAX_GEOPACKAGE / PAGE_SIZE);
  database.run(`PRAGMA page_size = ${PAGE_SIZE}; PRAGMA max_page_count = ${pages}; PRAGMA journal_mode = OFF`);
  database.run(CORE_TABLES);
  database.run(ADD_SYSTEM, ["Undefined Cartesian SRS", UNDEFINED_CARTESIAN, "NONE", UNDEFINED_CARTESIAN, "undefined"]);
  database.run(ADD_SYSTEM, ["Undefined geographic SRS", 0, "NONE", 0, "undefined"]);
  database.run(ADD_SYSTEM, ["WGS 84", WGS84, "EPSG", WGS84, WGS84_WKT]);
}

/** Adds a CRS, and gives its number. */
export async function addSystem(database: Database, crs: Crs | undefined, options: WriteOptions): Promise<number> {
  if (!crs) return UNDEFINED_CARTESIAN;
  if (crs.code === WGS84) return WGS84;
  const { authority, code = "", wkt } = await citationOf(crs, ["wkt1", "wkt2"], options);
  const [[last]] = query(database, "SELECT max(srs_id) FROM gpkg_spatial_ref_sys");
  const system = crs.code ?? Math.max(FIRST_OWN_SYSTEM, Number(last) + 1);
  const name = crsLabel(wkt ? { definition: wkt } : crs);
  if (authority && /^\d+$/.test(code)) database.run(ADD_SYSTEM, [name, system, authority, code, wkt ?? "undefined"]);
  else database.run(ADD_SYSTEM, [name, system, "NONE", system, wkt ?? crsLabel(crs)]);
  return system;
}

/** Gives a column a title or a media type. */
export function annotate(
  database: Database,
  table: string,
  column: string,
  title: string | null,
  type: string | null,
): void {
  if (query(database, "SELECT 1 FROM sqlite_master WHERE name = 'gpkg_data_columns'").length === 0) {
    database.run(SCHEMA_EXTENSION);
  }
  const sql = "INSERT INTO gpkg_data_columns (table_name, column_name, title, mime_type) VALUES (?, ?, ?, ?)";
  database.run(sql, [table, column, title, type]);
}
