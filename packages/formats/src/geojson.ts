import type { Format } from "./format.js";
import { jsonKind } from "./json/kind.js";

/** GeoJSON: a collection, a feature, a geometry or an array of them. It streams at any size. */
export const geojson: Format = {
  name: "geojson",
  extensions: [".geojson", ".json"],
  recognise: async (input) => (await jsonKind(input)) === "geojson",
  read: async (input) => (await import("./geojson/document.js")).readDocument(input),
  write: async (sink, heading, options) => (await import("./geojson/write.js")).documentWriter(sink, heading, options),
};

/** Line-delimited GeoJSON. The text sequences of RFC 8142 are read too. */
export const ndjson: Format = {
  name: "ndjson",
  extensions: [".ndjson", ".jsonl", ".geojsonl", ".geojsons"],
  recognise: async (input) => (await jsonKind(input)) === "ndjson",
  read: async (input) => (await import("./geojson/lines.js")).readLines(input),
  write: async (sink, heading, options) => (await import("./geojson/write.js")).linesWriter(sink, heading, options),
};
