import type { Format, Input } from "./format.js";
import { firstLine } from "./unknown.js";
import { isHex, looksLikeGeometry } from "./well-known/looks.js";

async function kindOf(input: Input): Promise<"wkt" | "wkb" | undefined> {
  const line = await firstLine(input);
  if (line === undefined) return undefined;
  if (isHex(line)) return "wkb";
  return (line[0] !== "{" && looksLikeGeometry(line)) || /^\.(wkt|wkb)$/.test(input.extension) ? "wkt" : undefined;
}

function wellKnown(name: "wkt" | "wkb", extensions: string[]): Format {
  return {
    name,
    extensions,
    recognise: async (input) => (await kindOf(input)) === name,
    read: async (input) => ({ batches: (await import("./well-known/read.js")).wellKnownLines(input) }),
    write: async (...rest) => (await import("./well-known/write.js")).wellKnownWriter(name, ...rest),
  };
}

/** WKT or EWKT, with a geometry on each line and no properties. */
export const wkt: Format = /* @__PURE__ */ wellKnown("wkt", [".wkt"]);

/** Hex WKB or EWKB, with a geometry on each line and no properties. */
export const wkb: Format = /* @__PURE__ */ wellKnown("wkb", [".wkb", ".hex"]);
