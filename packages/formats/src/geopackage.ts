import type { Content, Format, WriteOptions } from "./format.js";
import { startsWith } from "./io/bytes.js";

/** The tables of features and of attributes in a GeoPackage. SQLite is loaded when one is met. */
export const geopackage: Format = {
  name: "geopackage",
  extensions: [".gpkg"],
  // A pipe of short lines is not kept waiting for the longer look.
  recognise: async (input) =>
    startsWith(await input.peek(4), "SQLi") && startsWith(await input.peek(16), "SQLite format 3\0"),
  read: async (input) => (await import("./geopackage/read.js")).readGeoPackage(input),
  write: async (sink, heading, options) =>
    (await import("./geopackage/write.js")).geoPackageWriter(sink, heading, options),
};

/** Writes several layers as one GeoPackage, each as a table under its `name`. */
export async function writeGeoPackage(layers: readonly Content[], options: WriteOptions = {}): Promise<Uint8Array> {
  return (await import("./geopackage/write.js")).writeLayers(geopackage, layers, options);
}
