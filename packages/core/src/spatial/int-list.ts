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

  /** The list as an array, which is not a copy. */
  view(): Int32Array {
    return this.items.subarray(0, this.length);
  }
}

/** Numbers in groups. Group `i` has the `items` from `offsets[i]` up to `offsets[i + 1]`. */
export interface Groups {
  readonly offsets: Int32Array;
  readonly items: Int32Array;
}

/** The indexes of `keys`, grouped by the key and in ascending order. Those with a negative key are left out. */
export function groupBy(keys: Int32Array, keyCount: number): Groups {
  const offsets = new Int32Array(keyCount + 1);
  for (let i = 0; i < keys.length; i++) if (keys[i] >= 0) offsets[keys[i]]++;
  for (let key = 1; key <= keyCount; key++) offsets[key] += offsets[key - 1];
  const items = new Int32Array(offsets[keyCount]);
  for (let i = keys.length - 1; i >= 0; i--) if (keys[i] >= 0) items[--offsets[keys[i]]] = i;
  return { offsets, items };
}

/** The members of one group, which are not a copy. */
export function membersOf({ offsets, items }: Groups, key: number): Int32Array {
  return items.subarray(offsets[key], offsets[key + 1]);
}
