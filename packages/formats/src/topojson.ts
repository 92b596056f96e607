import type { Format } from "./format.js";
import { jsonKind } from "./json/kind.js";

/** TopoJSON. Each of its objects is a layer. */
export const topojson: Format = {
  name: "topojson",
  extensions: [".topojson"],
  recognise: async (input) => (await jsonKind(input)) === "topojson",
  read: async (input) => (await import("./topojson/read.js")).readTopology(input),
  write: async (...rest) => (await import("./topojson/write.js")).topologyWriter(...rest),
};
