import { type Place, RingworkError } from "@ringwork/core";
import { placed } from "@ringwork/core/kit";

/** What a caller passed, in a few words for a message. */
export function shown(value: unknown): string {
  switch (typeof value) {
    case "string":
      return JSON.stringify(value.length > 40 ? `${value.slice(0, 40)}…` : value);
    case "object":
      return value === null ? "null" : `an instance of ${value.constructor?.name ?? "Object"}`;
    case "function":
      return "a function";
    default:
      return String(value);
  }
}

/** The error for an argument that is not what `expected` describes. */
export function argumentError(expected: string, found: unknown, place?: Place): RingworkError {
  return new RingworkError("INVALID_ARGUMENT", `Expected ${expected}, found ${shown(found)}`, place);
}

/** Returns `index` if it is one of a list of `count` things. */
export function checkIndex(index: number, count: number, thing: string): number {
  if (Number.isInteger(index) && index >= 0 && index < count) return index;
  const range = count === 0 ? "there are none" : `the range is 0 to ${count - 1}`;
  throw new RingworkError("INVALID_ARGUMENT", `There is no ${thing} ${shown(index)}: ${range}`);
}

/** The value of the option `name`, which must be one of `choices`. The first is the default. */
export function choiceOf<Name extends string, Choice extends string>(
  options: { readonly [key in Name]?: Choice } | undefined,
  name: Name,
  choices: readonly Choice[],
): Choice {
  if (options !== undefined && typeof options !== "object") throw argumentError("an object of options", options);
  const value = options?.[name] ?? choices[0];
  if (!choices.includes(value)) throw argumentError(`the ${name} "${choices.join('" or "')}"`, value);
  return value;
}

/** `map` over a list, adding the index of an item to the place of an error that it causes. */
export function mapAt<T, U>(items: readonly T[], step: keyof Place, map: (item: T) => U): U[] {
  const results: U[] = [];
  try {
    for (const item of items) results.push(map(item));
  } catch (error) {
    throw placed(error, { [step]: results.length });
  }
  return results;
}
