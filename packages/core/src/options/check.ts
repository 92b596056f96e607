import { describe, RingworkError } from "../errors.js";

/** The error for an option or another argument that is out of range. */
export function optionError(name: string, expected: string, value: unknown): RingworkError {
  return new RingworkError("INVALID_ARGUMENT", `${name} must be ${expected}, not ${describe(value)}`);
}

/** Refuses `units`. Passing over them would turn 500 metres into 500 degrees. */
export function refuseUnits(options: unknown): void {
  if (!(options as { units?: unknown } | null | undefined)?.units) return;
  const reason = "units has no meaning here. For metres on longitude and latitude, use @ringwork/turf";
  throw new RingworkError("INVALID_ARGUMENT", reason);
}

/** Refuses options that a like function takes and this one would pass over. Each comes with what to do instead. */
export function refuseOptions(options: object | null | undefined, advice: Readonly<Record<string, string>>): void {
  if (!options) return;
  for (const [name, instead] of Object.entries(advice)) {
    if (!(options as Record<string, unknown>)[name]) continue;
    throw new RingworkError("INVALID_ARGUMENT", `${name} is not an option here. ${instead}`);
  }
}

const TURF_FLAGS = { reverse: "Use clockwise, or @ringwork/turf", mutate: "Use the result, or @ringwork/turf" };

/** Reads and checks an option that is true or false. */
export function flagOf<Options>(options: Options | undefined, name: keyof Options & string, usual: boolean): boolean {
  if (options === undefined || options === null) return usual;
  if (typeof options !== "object") throw optionError("The options", `an object such as { ${name}: true }`, options);
  refuseUnits(options);
  refuseOptions(options, TURF_FLAGS);
  const value = options[name] ?? usual;
  if (typeof value !== "boolean") throw optionError(name, "true or false", value);
  return value;
}
