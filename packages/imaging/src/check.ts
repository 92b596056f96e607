import { type Place, RingworkError } from "@ringwork/core";
import { at, isCoordinate } from "@ringwork/core/kit";

/** What a caller passed, for a message. */
export function shown(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(value.slice(0, 40));
  return Object(value) === value ? Object.prototype.toString.call(value) : String(value);
}

export function badArgument(name: string, expected: string, found: unknown, place?: Place): RingworkError {
  return new RingworkError("INVALID_ARGUMENT", `${name} must be ${expected}, not ${shown(found)}`, place);
}

export function wrongType(expected: string, found: unknown): RingworkError {
  return new RingworkError("WRONG_TYPE", `Expected ${expected}, found ${shown(found)}`);
}

export function badCoordinate(found: unknown, place: Place): RingworkError {
  return new RingworkError(
    "INVALID_COORDINATE",
    `Expected a finite x and y within ±1e100, found ${shown(found)}`,
    place,
  );
}

export function finite(name: string, value: unknown): number {
  if (!isCoordinate(value)) throw badArgument(name, "a finite number", value);
  return value;
}

export function nonNegative(name: string, value: unknown): number {
  if (!isCoordinate(value) || value < 0) throw badArgument(name, "a finite number, 0 or more", value);
  return value;
}

export function checkOptions<Options extends object>(options: Options): Options {
  if (typeof options !== "object" || options === null) throw badArgument("The options", "an object", options);
  return options;
}

export function checkIndex(index: number, count: number): number {
  if (!Number.isInteger(index) || index < 0 || index >= count) {
    throw badArgument("The index", `a whole number, 0 or more and below ${count}`, index);
  }
  return index;
}

/** Maps a list, and names the item in any error of ours. */
export function mapItems<T, Result>(name: string, items: readonly T[], map: (item: T) => Result): Result[] {
  if (!Array.isArray(items)) throw badArgument(name, "an array", items);
  return Array.from(items, (item: T, operand) => at({ operand }, () => map(item)));
}
