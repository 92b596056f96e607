import { RingworkError } from "@ringwork/core";
import type { Geometry } from "geojson";
import type { FileMetaData, SchemaTree } from "hyparquet";
import { crsNamed, WGS84 } from "../crs.js";
import type { Crs, FlatGeometry } from "../feature.js";
import { readStoredWkb, TYPES } from "../geometry/codes.js";
import { fromNested } from "../geometry/nested.js";
import { damage } from "../io/damage.js";
import { isObject, member } from "../json/object.js";
import { citedCrs } from "../table/authority.js";
import { matchName, quote } from "../words.js";
import { isFlat, type Nested } from "./columns.js";
import type { Raw } from "./pages.js";

/** What a Parquet file says of its geometry. */
export interface Geo {
  readonly column: SchemaTree;
  readonly crs?: Crs;
  readonly spherical: boolean;
  /** The year at which coordinates in a dynamic CRS hold. */
  readonly epoch?: unknown;
  /** The column of bounding boxes, which would go stale as a property. */
  readonly covering?: unknown;
  /** The column that holds the ids. */
  readonly id?: unknown;
  geometryOf(value: Nested<Raw>): FlatGeometry;
}

/** The key of the metadata that GeoParquet has no place for: the column of ids, and a CRS without PROJJSON. */
export const OWN_KEY = "ringwork";

const USUAL_NAME = /^(geometry|geom|the_geom|shape|wkb|wkb_geometry|geometry_wkb|geom_wkb)$/i;

function textAt({ key_value_metadata: pairs }: FileMetaData, wanted: string): string | undefined {
  return pairs?.find(({ key }) => key === wanted)?.value;
}

/** The CRS that PROJJSON defines, or that the WKT of early versions does. */
function definedCrs(crs: unknown): Crs | undefined {
  if (typeof crs === "string") return crs.startsWith("{") ? definedCrs(JSON.parse(crs)) : crsNamed(crs);
  if (!isObject(crs)) return undefined;
  const id = crs.id ?? (Array.isArray(crs.ids) ? crs.ids[0] : undefined);
  const [authority, code] = ["authority", "code"].map((name) => String(member(id, name) ?? ""));
  return citedCrs({ authority, code, wkt: crs.type ? JSON.stringify(crs) : undefined });
}

/** The CRS of one of Parquet's own types for geometry. */
function typedCrs(crs: string | undefined, metadata: FileMetaData): Crs | undefined {
  if (!crs) return { code: WGS84 };
  if (crs === "srid:0") return undefined;
  return definedCrs(crs.startsWith("projjson:") ? textAt(metadata, crs.slice(9)) : crs.replace(/^srid:/, ""));
}

/** The coordinates of GeoArrow, which are lists around records of x, y and perhaps z and m. */
function coordinatesOf(value: Nested<Raw>): unknown[] {
  if (Array.isArray(value)) return value.map(coordinatesOf);
  const [x, y, z, m] = ['"x"', '"y"', '"z"', '"m"'].map((name) => member(value, name));
  if (Number.isNaN(x) && Number.isNaN(y)) return [];
  return m === undefined ? (z === undefined ? [x, y] : [x, y, z]) : [x, y, z ?? null, m];
}

function decoderOf(encoding: unknown): Geo["geometryOf"] {
  const type = TYPES.slice(0, -1).find((name) => name.toLowerCase() === encoding);
  if (!type && encoding !== "WKB") {
    throw new RingworkError("WRONG_TYPE", `The encoding ${quote(String(encoding))} of GeoParquet is not read`);
  }
  return (value) => {
    if (value === null || value === undefined) return { shape: null };
    if (type) return fromNested({ type, coordinates: coordinatesOf(value) } as Geometry);
    if (value instanceof Uint8Array) return value.length > 0 ? readStoredWkb(value) : { shape: null };
    throw damage("its geometry is not WKB");
  };
}

function isTyped({ element }: SchemaTree): boolean {
  return /^GEO/.test(element.logical_type?.type ?? "");
}

function isBinary(column: SchemaTree): boolean {
  const { type, logical_type, converted_type } = column.element;
  return isFlat(column) && type === "BYTE_ARRAY" && (isTyped(column) || (!logical_type && !converted_type));
}

/** The column that the user names, or else the file, or else the only one that looks like geometry. */
function geometryColumn(root: SchemaTree, geo: unknown, asked: string | undefined): SchemaTree {
  const nameOf = ({ element }: SchemaTree): string => element.name;
  const described = member(geo, "columns");
  const fit = root.children.filter((column) => isBinary(column) || isObject(member(described, nameOf(column))));
  const wanted = asked === undefined ? member(geo, "primary_column") : (matchName(fit.map(nameOf), asked) ?? asked);
  const guesses = [fit.filter(isTyped), fit.filter((column) => USUAL_NAME.test(nameOf(column))), fit];
  const found =
    wanted === undefined ? guesses.find(({ length }) => length > 0) : fit.filter((c) => nameOf(c) === wanted);
  if (found?.length === 1) return found[0];
  if (fit.length === 0) throw new RingworkError("WRONG_TYPE", "This Parquet file has no column of geometry or of WKB");
  const problem =
    wanted === undefined ? "Several columns could hold" : `No column named ${quote(String(wanted))} holds`;
  const way = `Choose with the geometryColumn option from ${fit.map(nameOf).map(quote).join(", ")}`;
  throw new RingworkError("INVALID_ARGUMENT", `${problem} the geometry of this Parquet file. ${way}`);
}

/** Finds the geometry of a file. */
export function geoOf(metadata: FileMetaData, root: SchemaTree, asked: string | undefined): Geo {
  const [geo, own]: unknown[] = ["geo", OWN_KEY].map((key) => JSON.parse(textAt(metadata, key) ?? "null"));
  const column = geometryColumn(root, geo, asked);
  const about = member(member(geo, "columns"), column.element.name);
  if (!isObject(about)) {
    const typed = column.element.logical_type;
    const crs = typed?.type === "GEOMETRY" || typed?.type === "GEOGRAPHY" ? typedCrs(typed.crs, metadata) : undefined;
    return { column, crs, spherical: typed?.type === "GEOGRAPHY", geometryOf: decoderOf("WKB") };
  }
  const corner = member(member(about.covering, "bbox"), "xmin");
  return {
    column,
    // No member means longitude and latitude, and null means that the CRS is not known.
    crs: about.crs === undefined ? { code: WGS84 } : definedCrs(about.crs ?? member(own, "crs")),
    spherical: about.edges === "spherical",
    epoch: about.epoch,
    covering: Array.isArray(corner) ? corner[0] : undefined,
    id: member(own, "id"),
    geometryOf: decoderOf(about.encoding),
  };
}
