// The numbers of FlatGeobuf 3. The `flatgeobuf` package is not used: it rounds long integers, cannot write a feature
// without a geometry, checks no offset, and installs 30 MB of OpenLayers.

export const KIND = "FlatGeobuf file";
export const VERSION = 3;
export const MAGIC = `fgb\x03fgb\0`;

/** The length that stands before the header, before each feature, and before text. */
export const PREFIX = 4;

// The slots of each table.
export const HEADER = {
  name: 0,
  envelope: 1,
  type: 2,
  hasZ: 3,
  hasM: 4,
  hasT: 5,
  hasTm: 6,
  columns: 7,
  count: 8,
  nodeSize: 9,
  crs: 10,
} as const;
export const COLUMN = { name: 0, type: 1, width: 4, metadata: 10 } as const;
export const CRS = { authority: 0, code: 1, wkt: 4, codeText: 5 } as const;
export const FEATURE = { geometry: 0, properties: 1, columns: 2 } as const;
export const GEOMETRY = { ends: 0, xy: 1, z: 2, m: 3, type: 6, parts: 7 } as const;

export const DEFAULT_NODE_SIZE = 16;

/** The types of a column, by their numbers. */
export const STORAGES = [
  "byte",
  "ubyte",
  "bool",
  "short",
  "ushort",
  "int",
  "uint",
  "long",
  "ulong",
  "float",
  "double",
  "string",
  "json",
  "datetime",
  "binary",
] as const;
export type Storage = (typeof STORAGES)[number];

/** What the format cannot say of a column, and a column's own metadata does. */
export type Role = "id" | "date" | "time";

/** The metadata of a column in a role. */
export function metadataOf(role: Role): string {
  return `{"ringwork":"${role}"}`;
}
