import { RingworkError } from "@ringwork/core";
import { gunzipSync } from "fflate";
import { decompress as unzstd } from "fzstd";
import { snappyUncompress } from "hyparquet/src/snappy.js";
import { readVarInt } from "hyparquet/src/thrift.js";
import { viewOf } from "../io/bytes.js";
import { damage } from "../io/damage.js";
import { cursorOf } from "./checks.js";

/** Deflate cannot make more of a byte. */
const MOST_INFLATION = 1032;

const ZSTD_MAGIC = 0xfd2fb528;
const ZSTD_BLOCK = 1 << 17;
/** The largest window that zstd's own decoder accepts unasked. */
const ZSTD_WINDOW = 1 << 27;

function littleEndian(bytes: Uint8Array, start: number, length: number): number {
  return bytes.subarray(start, start + length).reduceRight((value, byte) => 256 * value + byte, 0);
}

/** How many bytes the literals and copies of Snappy add up to. */
function snappySize(bytes: Uint8Array): number {
  const cursor = cursorOf(bytes);
  readVarInt(cursor);
  let size = 0;
  let at = cursor.offset;
  while (at < bytes.length) {
    const kind = bytes[at] & 3;
    const stated = bytes[at++] >> 2;
    if (kind > 0) {
      size += kind === 1 ? (stated & 7) + 4 : stated + 1;
      at += 1 << (kind - 1);
      continue;
    }
    const extra = Math.max(0, stated - 59);
    const length = (extra > 0 ? littleEndian(bytes, at, extra) : stated) + 1;
    size += length;
    at += extra + length;
  }
  return at === bytes.length ? size : Number.NaN;
}

/** Whether frames of zstd can hold `size` bytes, and ask for no memory beyond them and a usual window. */
function zstdFits(bytes: Uint8Array, size: number): boolean {
  const view = viewOf(bytes);
  let least = 0;
  let most = 0;
  for (let at = 0; at < bytes.length; ) {
    if (view.getUint32(at, true) !== ZSTD_MAGIC) return false;
    const flags = bytes[at + 4];
    const hasWindow = (flags & 32) === 0;
    if (hasWindow && 2 ** (10 + (bytes[at + 5] >> 3)) > ZSTD_WINDOW) return false;
    at += 5 + Number(hasWindow) + [0, 1, 2, 4][flags & 3];
    const sizeBytes = [Number(!hasWindow), 2, 4, 8][flags >> 6];
    if (littleEndian(bytes, at, sizeBytes) > size) return false;
    at += sizeBytes;
    for (let isLast = false; !isLast; ) {
      const head = view.getUint16(at, true) + (view.getUint8(at + 2) << 16);
      const [kind, length] = [(head >> 1) & 3, head >> 3];
      const [REPEATED, COMPRESSED] = [1, 2];
      least += kind === COMPRESSED ? 1 : length;
      most += kind === COMPRESSED ? ZSTD_BLOCK : length;
      at += 3 + (kind === REPEATED ? 1 : length);
      isLast = (head & 1) === 1;
    }
    at += flags & 4;
  }
  return least <= size && size <= most;
}

function inflated(bytes: Uint8Array, size: number, codec: string): Uint8Array | undefined {
  switch (codec) {
    case "UNCOMPRESSED":
      // hyparquet reads on to the end of a buffer, so a page gets its own.
      return new Uint8Array(bytes);
    case "SNAPPY": {
      if (snappySize(bytes) !== size) return undefined;
      const page = new Uint8Array(size);
      snappyUncompress(bytes, page);
      return page;
    }
    case "GZIP":
      return size <= MOST_INFLATION * bytes.length ? gunzipSync(bytes, { out: new Uint8Array(size) }) : undefined;
    case "ZSTD":
      return zstdFits(bytes, size) ? unzstd(bytes) : undefined;
    default: {
      const reason = `This Parquet file is compressed with ${codec}. Only Snappy, gzip and zstd are read`;
      throw new RingworkError("WRONG_TYPE", reason);
    }
  }
}

/** The `size` bytes of a page. No memory is taken for them unless the compressed bytes can hold as many. */
export function decompress(bytes: Uint8Array, size: number, codec: string): Uint8Array {
  const page = size === 0 ? new Uint8Array(0) : inflated(bytes, size, codec);
  if (page?.length !== size) throw damage("a page does not have the size that it states");
  return page;
}
