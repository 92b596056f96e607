import { type Place, RingworkError } from "@ringwork/core";

const MEGABYTE = 1e6;

/** The most that is read at once. The longest string of V8 has about 537 million characters. */
export const MAX_FILE = 500 * MEGABYTE;

/** The most text that may have to become nested arrays at once, which take up to twenty times its size. */
export const MAX_RECORD = 100 * MEGABYTE;

/** Refuses a file that must be read whole and is too large for that. */
export function checkFileSize(size: number, kind: string, limit: number): void {
  if (size <= limit) return;
  const way = "Convert it to GeoJSON, which streams at any size (ogr2ogr -f GeoJSONSeq)";
  throw new RingworkError("LIMIT_EXCEEDED", `${kind} is read whole, up to ${limit / MEGABYTE} MB. ${way}`);
}

/** The error for a feature longer than {@link MAX_RECORD}. */
export function recordSizeError(place: Place): RingworkError {
  const reason = `One feature may take up to ${MAX_RECORD / MEGABYTE} MB. Give its parts a feature each`;
  return new RingworkError("LIMIT_EXCEEDED", reason, place);
}
