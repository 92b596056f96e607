import type { Options, Scratch } from "../format.js";
import { joinBytes } from "./bytes.js";

/** Keeps the pieces that it is given, without copying them. */
export class MemoryScratch implements Scratch {
  private pieces: Uint8Array[] = [];
  /** Where each piece starts, and where the last ends. */
  private offsets = [0];

  async append(bytes: Uint8Array): Promise<void> {
    this.offsets.push(this.offsets[this.pieces.length] + bytes.length);
    this.pieces.push(bytes);
  }

  async read(offset: number, length: number): Promise<Uint8Array> {
    const { pieces, offsets } = this;
    let low = 0;
    for (let high = pieces.length; high - low > 1; ) {
      const middle = (low + high) >>> 1;
      if (offsets[middle] <= offset) low = middle;
      else high = middle;
    }
    const found: Uint8Array[] = [];
    for (let at = low; at < pieces.length && offsets[at] < offset + length; at++) {
      found.push(pieces[at].subarray(Math.max(0, offset - offsets[at]), offset + length - offsets[at]));
    }
    return joinBytes(found);
  }

  async close(): Promise<void> {
    this.pieces = [];
    this.offsets = [0];
  }
}

/** The room that the options provide. */
export function scratchOf({ scratch }: Options): Scratch {
  return scratch?.() ?? new MemoryScratch();
}
