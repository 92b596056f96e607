import { RingworkError } from "@ringwork/core";
import { viewOf } from "../io/bytes.js";

/** Gives the bytes of the memo that starts in a block. */
export type Memos = (block: number) => Uint8Array;

const USUAL_BLOCK = 512;
const END_OF_TEXT = 0x1a;
/** Opens a memo of dBASE IV and later, and its length follows. */
const COUNTED = 0xffff0800;
const MEMO_HEADER = 8;

/** The memos of a .dbt file of dBASE, or of an .fpt file of FoxPro. */
export function memosOf(bytes: Uint8Array, extension: ".dbt" | ".fpt"): Memos {
  const view = viewOf(bytes);
  const check = (end: number): number => {
    if (end <= bytes.length) return end;
    throw new RingworkError("SYNTAX_ERROR", `The ${extension} file is cut short or damaged`, { byte: bytes.length });
  };
  return (block) => {
    check(32);
    const stated = block * ((extension === ".fpt" ? view.getUint16(6) : view.getUint16(20, true)) || USUAL_BLOCK);
    if (extension === ".fpt") {
      return bytes.subarray(check(stated + MEMO_HEADER), check(stated + MEMO_HEADER + view.getUint32(stated + 4)));
    }
    if (stated + MEMO_HEADER <= bytes.length && view.getUint32(stated) === COUNTED) {
      return bytes.subarray(stated + MEMO_HEADER, check(stated + view.getUint32(stated + 4, true)));
    }
    // dBASE III has one size of block, and leaves the rest of the header as it found the memory.
    const start = block * USUAL_BLOCK;
    const end = bytes.indexOf(END_OF_TEXT, check(start));
    return bytes.subarray(start, end < 0 ? undefined : end);
  };
}
