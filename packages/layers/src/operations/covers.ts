import type { Polygons } from "@ringwork/core";
import { regroup } from "@ringwork/core/kit";
import type { OverlayOptions } from "../options.js";
import { located, type Row, shapesOf } from "../rows.js";

/** The plane cut by the areas of some layers. Patch `i` is all that lies under just the features of cover `i`. */
export interface Patches {
  readonly covers: Covers;
  /** Rounding may have left one empty. */
  readonly shapes: readonly Polygons[];
}

function hashOf(cover: readonly number[]): number {
  let hash = 0;
  for (let i = 0; i < cover.length; i++) hash = (Math.imul(hash ^ (hash >>> 15), 0x2c1b3c6d) + cover[i] + 1) | 0;
  return hash & 0x3fffffff;
}

/** Numbers distinct lists of features. They lie end to end, since an array for each would keep the collector busy. */
class Covers {
  /** Cover `i` has the `members` from `offsets[i]` up to `offsets[i + 1]`. */
  private members = new Int32Array(1024);
  private readonly offsets = [0];
  private readonly byHash = new Map<number, number>();

  /** The number of a cover, which is the next one if it is new. */
  numberOf(cover: readonly number[]): number {
    for (let hash = hashOf(cover); ; hash++) {
      const known = this.byHash.get(hash);
      if (known === undefined) {
        this.byHash.set(hash, this.offsets.length - 1);
        return this.add(cover);
      }
      if (this.equals(known, cover)) return known;
    }
  }

  /** The features of a cover in ascending order, counted through all the layers. */
  at(number: number): number[] {
    const start = this.offsets[number];
    const cover = new Array<number>(this.offsets[number + 1] - start);
    for (let i = 0; i < cover.length; i++) cover[i] = this.members[start + i];
    return cover;
  }

  /** The numbers of all covers, in the order of a dictionary. */
  sorted(): Int32Array {
    const { members, offsets } = this;
    const compare = (a: number, b: number): number => {
      let i = offsets[a];
      let j = offsets[b];
      for (; i < offsets[a + 1] && j < offsets[b + 1]; i++, j++)
        if (members[i] !== members[j]) return members[i] - members[j];
      return offsets[a + 1] - i - (offsets[b + 1] - j);
    };
    return new Int32Array(offsets.length - 1).map((_, number) => number).sort(compare);
  }

  private add(cover: readonly number[]): number {
    const start = this.offsets[this.offsets.length - 1];
    if (start + cover.length > this.members.length) {
      const larger = new Int32Array(2 * (start + cover.length));
      larger.set(this.members);
      this.members = larger;
    }
    for (let i = 0; i < cover.length; i++) this.members[start + i] = cover[i];
    return this.offsets.push(start + cover.length) - 2;
  }

  private equals(number: number, cover: readonly number[]): boolean {
    const start = this.offsets[number];
    if (this.offsets[number + 1] - start !== cover.length) return false;
    for (let i = 0; i < cover.length; i++) if (this.members[start + i] !== cover[i]) return false;
    return true;
  }
}

/** The patches of the covers that are wanted. */
export function patchesOf(
  layers: readonly (readonly Row[])[],
  options: OverlayOptions,
  isWanted: (cover: readonly number[]) => boolean = () => true,
): Patches {
  const covers = new Covers();
  const outputsOf = (cover: readonly number[]): number[] => (isWanted(cover) ? [covers.numberOf(cover)] : []);
  const areas = layers.flatMap(shapesOf);
  return { covers, shapes: located(layers, () => regroup(areas, outputsOf, options)) };
}

/** How many features of a cover are of the first layer, which has `count`. */
export function countOfFirst(cover: readonly number[], count: number): number {
  let first = 0;
  while (first < cover.length && cover[first] < count) first++;
  return first;
}
