import type { Format, Input } from "./format.js";
import { TABLE_EXTENSION } from "./json/kind.js";
import { firstLine } from "./unknown.js";
import { looksLikeGeometry } from "./well-known/looks.js";

async function recognise(input: Input): Promise<boolean> {
  const line = await firstLine(input);
  if (!line || (line[0] !== "{" && looksLikeGeometry(line))) return false;
  if (TABLE_EXTENSION.test(input.extension)) return true;
  if (/^[{[]/.test(line)) return false;
  if (input.options.geometryColumn !== undefined) return true;
  return (await (await import("./csv/header.js")).findHeader(input)) !== undefined;
}

/** A table with a column of WKT, hex WKB or GeoJSON, or with longitude and latitude. It is written with WKT. */
export const csv: Format = {
  name: "csv",
  extensions: [".csv"],
  recognise,
  read: async (input) => (await import("./csv/read.js")).readTable(input),
  write: async (sink, heading, options) => (await import("./csv/write.js")).tableWriter(sink, heading, options),
};
