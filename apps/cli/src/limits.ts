import { type Place, RingworkError } from "@ringwork/core";

const MEGABYTE = 1e6;

/** The most that is read at once. Node's longest string has about 537 million characters. */
const MAX_FILE = 500 * MEGABYTE;

/** The most text that becomes nested arrays at once, which take up to twenty times its size. */
export const MAX_RECORD = 100 * MEGABYTE;

const TO_LINES = "Convert it to line-delimited GeoJSON, which streams at any size (ogr2ogr -f GeoJSONSeq)";

/** Refuses a file that must be read whole and is too large for that. */
export function checkFileSize(size: number, kind: string, limit: number = MAX_FILE): void {
  if (size > limit) {
    throw new RingworkError("LIMIT_EXCEEDED", `${kind} is read whole, up to ${limit / MEGABYTE} MB. ${TO_LINES}`);
  }
}

/** The error for a feature longer than {@link MAX_RECORD}. */
export function recordSizeError(place: Place): RingworkError {
  const reason = `One feature may take up to ${MAX_RECORD / MEGABYTE} MB. Give its parts a feature each`;
  return new RingworkError("LIMIT_EXCEEDED", reason, place);
}
