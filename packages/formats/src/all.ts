import { csv } from "./csv.js";
import { flatgeobuf } from "./flatgeobuf.js";
import type { Format } from "./format.js";
import { geojson, ndjson } from "./geojson.js";
import { geopackage } from "./geopackage.js";
import { geoparquet } from "./geoparquet.js";
import { kml } from "./kml.js";
import { shapefile, zippedShapefile } from "./shapefile.js";
import { topojson } from "./topojson.js";
import { wkb, wkt } from "./wkt.js";

/** Every format, in the order in which they are tried. The code of each is loaded when a file of it is met. */
export const formats: readonly Format[] = [
  geopackage,
  flatgeobuf,
  geoparquet,
  kml,
  shapefile,
  zippedShapefile,
  geojson,
  ndjson,
  topojson,
  csv,
  wkt,
  wkb,
];
