import { type Fault, validateCoverage } from "@ringwork/layers/flat";
import type { Faults, Spot, Table } from "../layers/layer.js";
import { counted, listed } from "../model/words.js";
import { pack, titleOf, unpack } from "./features.js";
import { locationOf, MAX_SPOTS } from "./summary.js";
import { placerOf } from "./systems.js";

/** In the order in which they are listed. */
const NOUNS: Readonly<Record<Fault["kind"], string>> = {
  overlap: "overlap",
  gap: "gap",
  mismatch: "unshared corner",
  invalid: "validity problem",
};

/** The overlaps, the narrow gaps and the other faults that cleaning mends. */
export async function faults({ table, gapWidth }: { table: Table; gapWidth: number }): Promise<Faults> {
  const features = await unpack(table.data);
  const found = validateCoverage(features, { gapWidth, geographic: table.system.kind === "degrees" }).features;
  const all = found.map(({ properties }) => {
    return Object.fromEntries(Array.from(properties ?? [], ([name, json]) => [name, JSON.parse(json)])) as Fault;
  });
  const byKind = Object.entries(NOUNS).map(([kind, noun]) => ({ noun, list: all.filter((one) => one.kind === kind) }));
  const place = await placerOf(table.system);
  const spotOf = ({ kind, features: around, location }: Fault): Spot => ({
    title: NOUNS[kind].replace(/^./, (letter) => letter.toUpperCase()),
    message: around
      .slice(0, 4)
      .map((index) => titleOf(features[index], index))
      .join(", "),
    location: locationOf(location, place),
    isGap: kind === "gap",
  });
  const parts = byKind.flatMap(({ noun, list }) => (list.length > 0 ? [counted(list.length, noun)] : []));
  return {
    overlaps: pack(found.filter((_, index) => all[index].kind === "overlap")),
    gaps: pack(found.filter((_, index) => all[index].kind === "gap")),
    count: all.length,
    first: byKind
      .flatMap(({ list }) => list.sort((a, b) => b.area - a.area))
      .slice(0, MAX_SPOTS)
      .map(spotOf),
    tally: listed(parts) || "No gaps or overlaps",
  };
}
