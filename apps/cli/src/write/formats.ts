import { csv } from "./csv.js";
import type { Format } from "./format.js";
import { geojson, ndjson } from "./geojson.js";
import { svg } from "./svg.js";
import { wkb, wkt } from "./well-known.js";

/** The formats that can be written, by the names that --format takes. */
export const FORMATS = { geojson, ndjson, wkt, wkb, csv, svg } satisfies Record<string, Format>;

/** The name of a format that can be written. */
export type OutputFormat = keyof typeof FORMATS;
