import { describe, RingworkError } from "../errors.js";

/** The error for an option or another argument that is out of range. */
export function optionError(name: string, expected: string, value: unknown): RingworkError {
  return new RingworkError("INVALID_ARGUMENT", `${name} must be ${expected}, not ${describe(value)}`);
}

/** Reads and checks an option that is true or false. */
export function flagOf<Options>(options: Options | undefined, name: keyof Options & string, usual: boolean): boolean {
  if (options === undefined || options === null) return usual;
  if (typeof options !== "object") throw optionError("The options", `an object such as { ${name}: true }`, options);
  const value = options[name] ?? usual;
  if (typeof value !== "boolean") throw optionError(name, "true or false", value);
  return value;
}
