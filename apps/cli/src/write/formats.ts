/** The width of a picture in pixels, unless another is asked for. */
export const DEFAULT_WIDTH = 960;

/** The formats of @ringwork/formats that can be written. They are spelled out, so that help and mistakes load none. */
export const WRITABLE: readonly { readonly name: string; readonly extensions: readonly string[] }[] = [
  { name: "geojson", extensions: [".geojson", ".json"] },
  { name: "ndjson", extensions: [".ndjson", ".jsonl", ".geojsonl", ".geojsons"] },
  { name: "wkt", extensions: [".wkt"] },
  { name: "wkb", extensions: [".wkb", ".hex"] },
  { name: "csv", extensions: [".csv"] },
  { name: "topojson", extensions: [".topojson"] },
  { name: "shapefile", extensions: [".shp"] },
  { name: "shapefile", extensions: [".zip"] },
  { name: "geopackage", extensions: [".gpkg"] },
  { name: "flatgeobuf", extensions: [".fgb"] },
  { name: "geoparquet", extensions: [".parquet", ".geoparquet"] },
];

/** The names that --format takes. Pictures are the command's own. */
export const FORMAT_NAMES: readonly string[] = [...new Set(WRITABLE.map(({ name }) => name)), "svg"];
