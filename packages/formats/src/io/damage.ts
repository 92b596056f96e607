import { type Place, RingworkError } from "@ringwork/core";
import { messageOf } from "../words.js";

/** A fault in the structure of a binary file. {@link decoding} adds what kind of file it is. */
export function damage(reason: string): Error {
  return new Error(reason);
}

/** The error for a file of a known `kind`, such as "GeoPackage", that breaks its format. */
export function damagedError(kind: string, reason: string, place?: Place): RingworkError {
  return new RingworkError(
    "SYNTAX_ERROR",
    `This ${kind} is cut short or damaged: ${reason.replace(/\s+/g, " ")}`,
    place,
  );
}

/** Runs `work` on bytes from a file. Whatever a library throws at them becomes an error of ours, with its place. */
export function decoding<T>(kind: string, place: Place, work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof RingworkError)) throw damagedError(kind, messageOf(error), place);
    // The offset of a byte within WKB would pass for one within the file.
    if (error.place.byte === undefined) throw error.within(place);
    throw new RingworkError(error.code, `This ${kind} has a geometry that cannot be read. ${error.reason}`, place);
  }
}
