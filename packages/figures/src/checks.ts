import { toInt } from "@ringwork/awt";
import { RingworkError } from "@ringwork/core";
import { isCoordinate } from "@ringwork/core/kit";

/** An argument is one that the method never takes, where the Java original throws the same. */
export class IllegalArgumentException extends RingworkError {
  override name = "IllegalArgumentException";

  constructor(reason: string) {
    super("INVALID_ARGUMENT", reason);
  }
}

/** A true `RangeError`, with the `code` that programs find on Ringwork's other errors. */
export function rangeError(reason: string): RangeError {
  return Object.assign(new RangeError(reason), { code: "INVALID_ARGUMENT", place: {} });
}

export function argumentError(name: string, expected: string, value: unknown): RingworkError {
  const isPlain = value === null || (typeof value !== "object" && typeof value !== "function");
  const found = typeof value === "string" ? JSON.stringify(value.slice(0, 40)) : isPlain ? String(value) : "an object";
  return new RingworkError("INVALID_ARGUMENT", `${name} must be ${expected}, not ${found}`);
}

export function checkFinite(value: unknown, name: string): number {
  if (isCoordinate(value)) return value;
  throw argumentError(name, "a finite number within ±1e100", value);
}

export function checkLength(value: unknown, name: string): number {
  const length = checkFinite(value, name);
  if (length < 0) throw argumentError(name, "0 or more", value);
  return length;
}

/** A checked copy of the lengths of dashes and gaps. */
export function checkDashes(dashes: Iterable<number>): number[] {
  if (typeof dashes !== "object" || !(Symbol.iterator in Object(dashes))) {
    throw argumentError("The dashes", "an array of lengths", dashes);
  }
  return Array.from(dashes, (length) => checkLength(length, "A dash"));
}

/** Refuses an index that is not a whole number from 0 up to `end`. */
export function checkIndex(index: number, end: number): number {
  if (Number.isInteger(index) && index >= 0 && index < end) return index;
  throw rangeError(
    end === 0 ? "There is nothing to index yet" : `The index must be from 0 to ${end - 1}, not ${index}`,
  );
}

/** Refuses to put the far corner of a figure where a 32-bit vertex cannot go. */
export function checkReach(x: number, y: number): void {
  if (toInt(x) !== x || toInt(y) !== y)
    throw rangeError(`The figure would reach (${x}, ${y}), outside the 32-bit range`);
}
