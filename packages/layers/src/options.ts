import { type OverlayOptions as KernelOptions, RingworkError } from "@ringwork/core";
import { describe } from "@ringwork/core/kit";

/** The option of the functions that measure something. */
export interface GroundOptions {
  /** Whether coordinates are longitude and latitude. Distances are then metres, and areas and weights are on the globe. */
  readonly geographic?: boolean;
}

/** The kernel's options for a whole layer. Snapping is left to `clean`. */
export interface OverlayOptions extends Omit<KernelOptions, "tolerance"> {}

/** Those of them that do not round. */
export type ExactOptions = Omit<OverlayOptions, "grid">;

export const EXACT = ["fillRule", "maxCrossings"] as const;
export const ROUNDING = [...EXACT, "grid"] as const;

export function argumentError(reason: string): RingworkError {
  return new RingworkError("INVALID_ARGUMENT", reason);
}

/** The options of a function, none of which it would pass over. */
export function only<Options extends object>(
  name: string,
  options: Options | undefined,
  known: readonly (keyof Options)[],
): Partial<Options> {
  if (options === undefined || options === null) return {};
  if (typeof options !== "object" || Array.isArray(options)) {
    throw argumentError(`The options of ${name} must be an object, not ${describe(options)}`);
  }
  for (const [option, value] of Object.entries(options)) {
    if (value === undefined || known.includes(option as keyof Options)) continue;
    throw argumentError(`${describe(option)} has no effect on ${name}, which takes ${known.join(", ")}`);
  }
  return options;
}

/** Checks an option that is true or false. */
export function flag(name: string, value: boolean | undefined): boolean {
  if (value === undefined || typeof value === "boolean") return value ?? false;
  throw argumentError(`${name} must be true or false, not ${describe(value)}`);
}

/** Checks an option that is one field or several. */
export function fieldList(name: string, value: string | readonly string[] | undefined): readonly string[] {
  const list = typeof value === "string" ? [value] : (value ?? []);
  if (Array.isArray(list) && list.every((field) => typeof field === "string")) return [...new Set(list)];
  throw argumentError(`${name} must be the name of a property or an array of them, not ${describe(value)}`);
}
