import { matchName } from "../words.js";

/** An object of unchecked JSON. */
export type JsonObject = Readonly<Record<string, unknown>>;

/** Whether a value is an object and no array. */
export function isObject(value: unknown): value is JsonObject {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** The member with a name in any letter case, if `value` is an object that has it. */
export function member(value: unknown, name: string): unknown {
  if (!isObject(value)) return undefined;
  return name in value ? value[name] : value[matchName(Object.keys(value), name) ?? name];
}
