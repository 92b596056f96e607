import type { Members } from "@ringwork/formats";
import type { Row } from "../row.js";

/** The most sets of values that are remembered, to be shared by the features that have them. */
const MOST_SHARED = 20_000;

/**
 * Says whether some flags may mean a property.
 *
 * @param mentions - Texts that hold the names of the properties, in any letter case.
 */
export function meantBy(mentions: readonly string[]): (name: string) => boolean {
  const folded = (text: string): string => text.trim().normalize().toLowerCase();
  const text = mentions.map(folded).join();
  const verdicts = new Map<string, boolean>();
  return (name) => {
    const verdict = verdicts.get(name) ?? text.includes(folded(name));
    if (verdicts.size < MOST_SHARED) verdicts.set(name, verdict);
    return verdict;
  };
}

/**
 * The function that strips a feature to its id, its shape and the properties that are needed. Features with the same
 * values share them. This is most of the memory of a layer of small shapes.
 */
export function leanRows(needs: (name: string) => boolean): (row: Row) => Row {
  const shared = new Map<string, Members>();
  let lastGiven: Members | null = null;
  let lastKept: Members | null = null;
  const keptOf = (properties: Members): Members => {
    let key = "";
    let count = 0;
    properties.forEach((value, name) => {
      if (!needs(name)) return;
      key += `${name.length}:${name}${value}\n`;
      count++;
    });
    let kept = shared.get(key);
    if (!kept) {
      if (shared.size === MOST_SHARED) shared.clear();
      kept = count === properties.size ? properties : new Map([...properties].filter(([name]) => needs(name)));
      shared.set(key, kept);
    }
    return kept;
  };
  let hasSample = false;
  return (row) => {
    const { id, properties, shape, place } = row;
    if (!hasSample) {
      // The first with any properties stays whole, for the message that lists them.
      hasSample = Boolean(properties?.size);
      return row;
    }
    // A format that has left out the rest itself shares the properties within a run of features.
    if (properties !== lastGiven) lastKept = properties && keptOf(properties);
    lastGiven = properties;
    return { id, properties: lastKept, shape, place };
  };
}
