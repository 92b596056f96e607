import type { Members } from "@ringwork/formats";
import type { Row } from "../row.js";

/** The most sets of values that are remembered, to be shared by the features that have them. */
const MOST_SHARED = 20_000;

/**
 * The function that strips a feature to its id, its shape and the properties that some flags may mean. Features with the
 * same values share them. This is most of the memory of a layer of small shapes.
 *
 * @param mentions - Texts that hold the names of the properties, in any letter case.
 */
export function leanRows(mentions: readonly string[]): (row: Row) => Row {
  const folded = (text: string): string => text.trim().normalize().toLowerCase();
  const text = mentions.map(folded).join();
  const verdicts = new Map<string, boolean>();
  const isMeant = (name: string): boolean => {
    const verdict = verdicts.get(name) ?? text.includes(folded(name));
    if (verdicts.size < MOST_SHARED) verdicts.set(name, verdict);
    return verdict;
  };
  const shared = new Map<string, Members>();
  const keptOf = (properties: Members): Members => {
    let key = "";
    for (const [name, value] of properties) if (isMeant(name)) key += `${name.length}:${name}${value}\n`;
    let kept = shared.get(key);
    if (!kept) {
      if (shared.size === MOST_SHARED) shared.clear();
      kept = new Map([...properties].filter(([name]) => isMeant(name)));
      shared.set(key, kept);
    }
    return kept;
  };
  let hasSample = false;
  return (row) => {
    const { id, properties, shape, place } = row;
    if (hasSample) return { id, properties: properties && keptOf(properties), shape, place };
    // The first with any properties stays whole, for the message that lists them.
    hasSample = Boolean(properties?.size);
    return row;
  };
}
