import { bounds } from "@ringwork/core";
import type { FlatGeometry } from "../feature.js";
import { readStoredWkb } from "../geometry/codes.js";
import { geometryType } from "../geometry/kind.js";
import { writeWkb } from "../geometry/tree.js";
import { startsWith, viewOf } from "../io/bytes.js";
import { damage } from "../io/damage.js";
import type { Value } from "./sqlite.js";

// A geometry in a GeoPackage: "GP", a version, flags, the number of its CRS, perhaps an envelope, and then WKB.

const HEADER_BYTES = 8;
const LITTLE_ENDIAN = 1;
const XY_ENVELOPE = 2;
const EMPTY = 16;
const EXTENDED = 32;

/** The doubles in an envelope, by bits 1 to 3 of the flags. */
const ENVELOPE_DOUBLES = [0, 4, 6, 6, 8];

/** Reads the value of a geometry column. */
export function fromBlob(blob: Value): FlatGeometry {
  if (blob === null) return { shape: null };
  if (!(blob instanceof Uint8Array) || !startsWith(blob, "GP\0")) throw damage('a geometry does not start with "GP"');
  const doubles = ENVELOPE_DOUBLES[(blob[3] >> 1) & 7];
  if (doubles === undefined || blob[3] & EXTENDED) throw damage("a geometry has flags outside the standard");
  return readStoredWkb(blob.subarray(HEADER_BYTES + 8 * doubles));
}

/** The value of a geometry column. A point is its own envelope. */
export function toBlob(geometry: FlatGeometry, system: number): Uint8Array | null {
  if (!geometry.shape) return null;
  const box = bounds(geometry.shape);
  const envelope = box && geometryType(geometry) !== "Point" ? [box[0], box[2], box[1], box[3]] : [];
  const wkb = writeWkb(geometry);
  const blob = new Uint8Array(HEADER_BYTES + 8 * envelope.length + wkb.length);
  const view = viewOf(blob);
  blob.set([0x47, 0x50, 0, LITTLE_ENDIAN | (envelope.length > 0 ? XY_ENVELOPE : 0) | (box ? 0 : EMPTY)]);
  view.setInt32(4, system, true);
  for (const [index, value] of envelope.entries()) view.setFloat64(HEADER_BYTES + 8 * index, value, true);
  blob.set(wkb, blob.length - wkb.length);
  return blob;
}
