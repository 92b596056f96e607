declare module "shpjs" {
  /** The geometries in the bytes of a .shp file. */
  export function parseShp(bytes: Uint8Array): (import("geojson").Geometry | null)[];
}
