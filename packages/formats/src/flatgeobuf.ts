import type { Format } from "./format.js";
import { startsWith } from "./io/bytes.js";

/** FlatGeobuf. It is read as a stream, with or without an index, and written without one, in the features' order. */
export const flatgeobuf: Format = {
  name: "flatgeobuf",
  extensions: [".fgb"],
  async recognise(input) {
    const head = await input.peek(4);
    // The fourth byte is the version, and in text it would be a character.
    return startsWith(head, "fgb") && head[3] < 9;
  },
  read: async (input) => (await import("./flatgeobuf/read.js")).readFlatGeobuf(input),
  write: async (sink, heading, options) =>
    (await import("./flatgeobuf/write.js")).flatGeobufWriter(sink, heading, options),
};
