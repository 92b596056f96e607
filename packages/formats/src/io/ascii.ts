import { fromUtf8 } from "./bytes.js";

/** Above this many characters, the platform's decoder is the quicker. */
const SHORT = 40;
const SLOTS = 1024;

/** Makes strings of ASCII. Names and values recur, so a short one that was met lately is handed out again. */
export class AsciiStrings {
  private readonly recent: string[] = new Array(SLOTS).fill("");
  /** An array of each length, to pass as arguments. */
  private readonly codes: number[][] = Array.from({ length: SHORT + 1 }, (_, length) => new Array(length).fill(0));

  /** The bytes from `start` up to `end`, all of which are below 128. */
  of(bytes: Uint8Array, start: number, end: number): string {
    const length = end - start;
    if (length > SHORT) return fromUtf8(bytes.subarray(start, end));
    let hash = 0;
    for (let at = start; at < end; at++) hash = (Math.imul(hash, 31) + bytes[at]) | 0;
    const slot = hash & (SLOTS - 1);
    const known = this.recent[slot];
    if (known.length === length) {
      let same = 0;
      while (same < length && known.charCodeAt(same) === bytes[start + same]) same++;
      if (same === length) return known;
    }
    const codes = this.codes[length];
    for (let at = 0; at < length; at++) codes[at] = bytes[start + at];
    const text = String.fromCharCode.apply(null, codes);
    this.recent[slot] = text;
    return text;
  }
}
