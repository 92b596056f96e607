import type { Format } from "./format.js";
import { startsWith } from "./io/bytes.js";
import { isZip } from "./io/zip.js";

/** A `.shp` file with the files beside it. Where a sink takes only one file, they are written as a zip archive. */
export const shapefile: Format = {
  name: "shapefile",
  extensions: [".shp"],
  recognise: async (input) => startsWith(await input.peek(4), "\0\0\x27\x0a"),
  read: async (input) => (await import("./shapefile/read.js")).readLoose(input),
  write: async (...rest) => (await import("./shapefile/write.js")).shapefileWriter(...rest, false),
};

/** A zip archive of Shapefiles, each of which is a layer. It takes any zip archive for one. */
export const zippedShapefile: Format = {
  name: "shapefile",
  extensions: [".zip"],
  recognise: isZip,
  read: async (input) => (await import("./shapefile/read.js")).readZipped(input),
  write: async (...rest) => (await import("./shapefile/write.js")).shapefileWriter(...rest, true),
};
