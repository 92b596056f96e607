import type { OverlayOptions, Polygons } from "@ringwork/core";
import { regroup } from "@ringwork/core/kit";
import { located, type Row, shapesOf } from "../rows.js";

/** All that lies under the same features. */
export interface Patch {
  /** The features over it, in ascending order, counted through all the layers. */
  readonly cover: number[];
  readonly shape: Polygons;
}

function hashOf(cover: readonly number[]): number {
  let hash = 0;
  for (let i = 0; i < cover.length; i++) hash = Math.imul(hash ^ (hash >>> 15), 0x2c1b3c6d) + cover[i] + 1;
  return hash & 0x3fffffff;
}

export function compareCovers(a: readonly number[], b: readonly number[]): number {
  const shared = Math.min(a.length, b.length);
  for (let i = 0; i < shared; i++) if (a[i] !== b[i]) return a[i] - b[i];
  return a.length - b.length;
}

/** The plane cut by the areas of some layers, with a patch for each cover that is wanted and has an area. */
export function patchesOf(
  layers: readonly (readonly Row[])[],
  options: OverlayOptions,
  isWanted: (cover: readonly number[]) => boolean = () => true,
): Patch[] {
  const covers: number[][] = [];
  const byHash = new Map<number, number>();
  const outputsOf = (cover: readonly number[]): number[] => {
    if (!isWanted(cover)) return [];
    for (let hash = hashOf(cover); ; hash++) {
      const known = byHash.get(hash);
      if (known === undefined) {
        byHash.set(hash, covers.length);
        return [covers.push(cover.slice()) - 1];
      }
      if (compareCovers(covers[known], cover) === 0) return [known];
    }
  };
  const areas = layers.flatMap(shapesOf);
  const shapes = located(layers, () => regroup(areas, outputsOf, options));
  return shapes.map((shape, i) => ({ cover: covers[i], shape })).filter(({ shape }) => shape.xy.length > 0);
}

/** How many features of a cover are of the first layer, which has `count`. */
export function countOfFirst(cover: readonly number[], count: number): number {
  let first = 0;
  while (first < cover.length && cover[first] < count) first++;
  return first;
}
