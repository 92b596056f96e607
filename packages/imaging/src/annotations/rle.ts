import { RingworkError } from "@ringwork/core";
import { pixelCount } from "@ringwork/core/kit";
import { badArgument, shown } from "../check.js";
import { labelsOf, type Mask, type ThresholdOptions } from "../masks/mask.js";

/** A mask in COCO's run-length encoding. */
export interface CocoRle<Counts = string | readonly number[]> {
  /** Height, then width. */
  readonly size: readonly number[];
  /** The runs down each column in turn, background first: as numbers, or compressed into text. */
  readonly counts: Counts;
}

// In text a number is a series of characters with five bits each, lowest first.
const FIRST_CHARACTER = 48;
const GROUP = 32;
const MORE_FOLLOW = 32;
const SIGN = 16;
/** Enough for any count of 32 bits. */
const MOST_GROUPS = 7;
/** From this count on, text holds the difference from the count two places before. */
const FIRST_RELATIVE = 3;

function compress(counts: readonly number[]): string {
  let text = "";
  for (let i = 0; i < counts.length; i++) {
    let rest = i < FIRST_RELATIVE ? counts[i] : counts[i] - counts[i - 2];
    for (; rest < -SIGN || rest >= SIGN; rest = Math.floor(rest / GROUP)) {
      text += String.fromCharCode(FIRST_CHARACTER + MORE_FOLLOW + (rest & (GROUP - 1)));
    }
    text += String.fromCharCode(FIRST_CHARACTER + (rest & (GROUP - 1)));
  }
  return text;
}

function decompress(text: string): number[] {
  const fault = (reason: string, at: number): RingworkError =>
    new RingworkError("SYNTAX_ERROR", reason, { column: at + 1 });
  const counts: number[] = [];
  let value = 0;
  let groups = 0;
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at) - FIRST_CHARACTER;
    if (code < 0 || code >= MORE_FOLLOW + GROUP) throw fault(`Run-length text cannot hold ${shown(text[at])}`, at);
    if (groups === MOST_GROUPS) throw fault("A run length is too long", at);
    value += (code % GROUP) * GROUP ** groups++;
    if (code >= MORE_FOLLOW) continue;
    if (code >= SIGN) value -= GROUP ** groups;
    counts.push(counts.length < FIRST_RELATIVE ? value : value + counts[counts.length - 2]);
    value = 0;
    groups = 0;
  }
  if (groups > 0) throw fault("The text ends in the middle of a run length", text.length);
  return counts;
}

/**
 * A mask as COCO run lengths, exactly as the COCO tools write them. Every pixel that is not 0 is foreground.
 * The counts are compressed into text unless `compressed` is false.
 */
export function toCocoRle(mask: Mask, options?: ThresholdOptions & { compressed?: true }): CocoRle<string>;
export function toCocoRle(mask: Mask, options: ThresholdOptions & { compressed: false }): CocoRle<number[]>;
export function toCocoRle(mask: Mask, options?: ThresholdOptions & { compressed?: boolean }): CocoRle;
export function toCocoRle(mask: Mask, options: ThresholdOptions & { compressed?: boolean } = {}): CocoRle {
  const data = labelsOf(mask, options);
  const { width, height } = mask;
  const counts = [0];
  for (let x = 0; x < width; x++) {
    for (let i = x; i < width * height; i += width) {
      const isInForeground = counts.length % 2 === 0;
      if ((data[i] !== 0) === isInForeground) counts[counts.length - 1]++;
      else counts.push(1);
    }
  }
  return { size: [height, width], counts: options.compressed === false ? counts : compress(counts) };
}

/**
 * The mask of 0 and 1 that COCO run lengths of either form describe.
 *
 * @throws {@link RingworkError} `INVALID_STRUCTURE` when the runs do not add up to the size, `SYNTAX_ERROR` for damaged
 * text, and `LIMIT_EXCEEDED` above 2²⁸ pixels.
 */
export function fromCocoRle(rle: CocoRle): Mask<Uint8Array> {
  if (rle?.size?.length !== 2 || (typeof rle.counts !== "string" && !Array.isArray(rle.counts))) {
    throw new RingworkError("INVALID_STRUCTURE", "Expected { size: [height, width], counts }, with text or an array");
  }
  const { 0: height, 1: width } = rle.size;
  const pixels = pixelCount(width, height);
  const counts = typeof rle.counts === "string" ? decompress(rle.counts) : rle.counts;
  let total = 0;
  for (const [run, count] of counts.entries()) {
    if (!Number.isInteger(count) || count < 0) throw badArgument(`Run ${run}`, "a whole number, 0 or more", count);
    total += count;
  }
  if (total !== pixels) {
    const reason = `The runs add up to ${total} pixels, but an image of ${width} by ${height} has ${pixels}`;
    throw new RingworkError("INVALID_STRUCTURE", reason);
  }

  const data = new Uint8Array(pixels);
  for (let run = 1, start = 0; run < counts.length; run += 2) {
    start += counts[run - 1];
    for (const end = start + counts[run]; start < end; start++) {
      data[(start % height) * width + Math.floor(start / height)] = 1;
    }
  }
  return { data, width, height };
}
