import type { Format } from "./format.js";
import { startsWith } from "./io/bytes.js";

/** GeoParquet, or any Parquet file with a column of WKB, a row group at a time. It is written as GeoParquet 1.1. */
export const geoparquet: Format = {
  name: "geoparquet",
  extensions: [".parquet", ".geoparquet"],
  async recognise(input) {
    const start = await input.peek(4);
    if (!startsWith(start, "PAR1") && !startsWith(start, "PARE")) return false;
    const head = await input.peek(16);
    // A table of text could start with the same letters, but has no control characters after them.
    const isBinary = head.subarray(0, 16).some((byte) => byte < 32 && byte !== 9 && byte !== 10 && byte !== 13);
    return isBinary || input.extension.endsWith("parquet");
  },
  read: async (input) => (await import("./geoparquet/read.js")).readGeoParquet(input),
  write: async (sink, heading, options) =>
    (await import("./geoparquet/write.js")).geoParquetWriter(sink, heading, options),
};
