import { grown } from "../scratch.js";

/** A list of 32-bit integers that grows. It takes half the room of an array, and none of the collector's time. */
export class IntList {
  /** The list is the first `length` of these. The array is replaced as the list grows. */
  items: Int32Array = new Int32Array(16);
  length = 0;

  push(item: number): void {
    if (this.length === this.items.length) this.items = grown(this.items, 0);
    this.items[this.length++] = item;
  }

  /** Makes the list this many zeros, and returns the array that holds them. */
  zeros(length: number): Int32Array {
    if (length > this.items.length) this.items = new Int32Array(Math.max(length, 2 * this.items.length));
    // A new array too: a fresh page that is read before it is written is mapped twice.
    this.items.fill(0, 0, length);
    this.length = length;
    return this.items;
  }

  /** The list as an array, which is not a copy. */
  view(): Int32Array {
    return this.items.subarray(0, this.length);
  }
}

function listFlagged(flags: Uint8Array, list: Int32Array): number {
  let count = 0;
  for (let i = 0; i < flags.length; i++) {
    list[count] = i;
    count += flags[i];
  }
  return count;
}

/** The indexes at which `flags` has a 1. It holds nothing but 0 and 1. */
export function flagged(flags: Uint8Array): Int32Array {
  const list = new Int32Array(flags.length);
  return list.subarray(0, listFlagged(flags, list));
}

/** Numbers in groups. Group `i` has the `items` from `offsets[i]` up to `offsets[i + 1]`. */
export interface Groups {
  readonly offsets: Int32Array;
  readonly items: Int32Array;
}

// Each long loop has a function of its own. V8 optimises a loop while it runs, and throws that work away on reaching code
// that has not yet run.

function countKeys(keys: Int32Array, counts: Int32Array): void {
  for (let i = 0; i < keys.length; i++) if (keys[i] >= 0) counts[keys[i]]++;
}

/** Replaces each of the first `length` counts by the sum up to and including it. */
export function accumulate(counts: Int32Array, length: number): void {
  for (let i = 1; i < length; i++) counts[i] += counts[i - 1];
}

function placeIndexes(keys: Int32Array, ends: Int32Array, items: Int32Array): void {
  for (let i = keys.length - 1; i >= 0; i--) if (keys[i] >= 0) items[--ends[keys[i]]] = i;
}

/** The indexes of `keys`, grouped by the key and in ascending order. Those with a negative key are left out. */
export function groupBy(keys: Int32Array, keyCount: number): Groups {
  const offsets = new Int32Array(keyCount + 1);
  countKeys(keys, offsets);
  accumulate(offsets, keyCount + 1);
  const items = new Int32Array(offsets[keyCount]);
  placeIndexes(keys, offsets, items);
  return { offsets, items };
}

/** The members of one group, which are not a copy. */
export function membersOf({ offsets, items }: Groups, key: number): Int32Array {
  return items.subarray(offsets[key], offsets[key + 1]);
}
