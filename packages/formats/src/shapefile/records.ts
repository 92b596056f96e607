import type { RandomAccess } from "../format.js";
import { viewOf } from "../io/bytes.js";
import { CHUNK_SIZE } from "../io/source.js";
import { HEADER_LENGTH, LENGTH_OFFSET, MULTIPATCH, RECORD_HEADER, TYPE_OFFSET } from "./layout.js";
import { damagedShp, multipatchError } from "./shp-read.js";

/** Where each record of a .shp file starts and ends, its header included, in the order of the features. */
export interface Records {
  readonly starts: number[];
  readonly ends: number[];
}

/** The length that a .shp or a .shx file states for itself. */
function statedLength(header: Uint8Array): number {
  return header.length < HEADER_LENGTH ? Infinity : 2 * viewOf(header).getUint32(LENGTH_OFFSET);
}

/** The records as a .shx file lists them, unless it cannot be that of a .shp file of this size. */
async function listed(shx: RandomAccess, size: number): Promise<Records | undefined> {
  const bytes = await shx.read(0, shx.size);
  const length = statedLength(bytes);
  if (length > bytes.length || length < HEADER_LENGTH) return undefined;
  const view = viewOf(bytes);
  const records: Records = { starts: [], ends: [] };
  let total = 0;
  for (let at = HEADER_LENGTH; at + RECORD_HEADER <= length; at += RECORD_HEADER) {
    const start = 2 * view.getUint32(at);
    const content = 2 * view.getUint32(at + 4);
    // An entry of zeros is a feature without a shape.
    if ((start < HEADER_LENGTH && start + content > 0) || start + RECORD_HEADER > size) return undefined;
    const end = content === 0 ? start : Math.min(size, start + RECORD_HEADER + content);
    records.starts.push(start);
    records.ends.push(end);
    total += end - start;
  }
  // Some writers count a record's header twice. Beyond that, records that overlap could make a small file endless.
  return total <= 2 * size ? records : undefined;
}

/** The records one after another, as they lie in the file. */
async function walked(shp: RandomAccess, length: number): Promise<Records> {
  const records: Records = { starts: [], ends: [] };
  for (let at = HEADER_LENGTH; at + RECORD_HEADER <= length; ) {
    const first = at;
    const view = viewOf(await shp.read(first, Math.min(CHUNK_SIZE, length - first)));
    if (view.byteLength < RECORD_HEADER) throw damagedShp(at);
    while (at - first + RECORD_HEADER <= view.byteLength) {
      const end = at + RECORD_HEADER + 2 * view.getUint32(at - first + 4);
      if (end > length) throw damagedShp(at);
      records.starts.push(at);
      records.ends.push(end);
      at = end;
    }
  }
  return records;
}

/** Finds the records by the index. Only that knows their order, and the gaps that editing leaves between them. */
export async function findRecords(
  shp: RandomAccess,
  shx: RandomAccess | undefined,
  warn: (message: string) => void,
): Promise<Records> {
  const header = await shp.read(0, HEADER_LENGTH);
  const length = statedLength(header);
  if (length > shp.size) throw damagedShp(shp.size);
  if (viewOf(header).getInt32(TYPE_OFFSET, true) === MULTIPATCH) throw multipatchError();
  const records = shx && (await listed(shx, shp.size));
  if (records) return records;
  const found = await walked(shp, length);
  if (shx) warn("The .shx file is cut short or damaged, so the shapes are taken in the order of the .shp file");
  return found;
}
