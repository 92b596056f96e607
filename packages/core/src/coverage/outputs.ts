import { forEachCover, type Mosaic } from "../partition/cover.js";
import { NO_REGION, type Partition, unassigned } from "../partition/partition.js";
import { discard } from "../partition/store.js";
import { FaceTracer } from "../partition/trace.js";
import { grown } from "../scratch.js";
import type { Polygons } from "../shape/shape.js";
import { type Groups, groupBy, IntList } from "../spatial/int-list.js";

/**
 * Says which results a face belongs to, by numbers from 0 on, each once.
 *
 * @param cover - The areas over the face, in ascending order, and never none. The list changes once this returns.
 */
export type OutputsOf = (cover: readonly number[]) => readonly number[];

function hashOf(outputs: readonly number[]): number {
  let hash = 0;
  for (let i = 0; i < outputs.length; i++) hash = Math.imul(hash ^ (hash >>> 15), 0x2c1b3c6d) + outputs[i] + 1;
  return hash & 0x3fffffff;
}

/** Shares the faces of a mosaic out among results, which may overlap. Faces that go to the same ones are a region. */
export class Outputs {
  /** One more than the highest number of a result. */
  count = 0;
  /** The results of region `i` are the `members` from `offsets[i]` up to `offsets[i + 1]`. */
  private readonly offsets = new IntList();
  private readonly members = new IntList();
  /** The regions so far: each plus 1 by its one result, or by a hash of its several. */
  private byResult = new Int32Array(0);
  private readonly byHash = new Map<number, number>();

  constructor() {
    this.offsets.push(0);
  }

  /** The partition of a mosaic into regions, not yet settled. */
  assign(mosaic: Mosaic, outputsOf: OutputsOf): Partition {
    const partition = unassigned(mosaic.arrangement);
    forEachCover(mosaic, (face, cover) => {
      if (cover.length > 0) partition.regions[face] = this.regionOf(outputsOf(cover));
    });
    return partition;
  }

  private regionOf(outputs: readonly number[]): number {
    if (outputs.length === 0) return NO_REGION;
    if (outputs.length === 1) {
      const output = outputs[0];
      if (output >= this.byResult.length) this.byResult = grown(this.byResult, output + 1);
      this.byResult[output] ||= this.addRegion(outputs) + 1;
      return this.byResult[output] - 1;
    }
    for (let hash = hashOf(outputs); ; hash++) {
      if (!this.byHash.has(hash)) this.byHash.set(hash, this.addRegion(outputs));
      const region = this.byHash.get(hash) as number;
      if (this.hasResults(region, outputs)) return region;
    }
  }

  private addRegion(outputs: readonly number[]): number {
    for (let i = 0; i < outputs.length; i++) {
      this.members.push(outputs[i]);
      this.count = Math.max(this.count, outputs[i] + 1);
    }
    this.offsets.push(this.members.length);
    return this.offsets.length - 2;
  }

  private hasResults(region: number, outputs: readonly number[]): boolean {
    const start = this.offsets.items[region];
    if (this.offsets.items[region + 1] - start !== outputs.length) return false;
    for (let i = 0; i < outputs.length; i++) if (this.members.items[start + i] !== outputs[i]) return false;
    return true;
  }

  /** The results that a region belongs to. */
  of(region: number): number[] {
    const { items } = this.offsets;
    return Array.from(this.members.items.subarray(items[region], items[region + 1]));
  }

  /** The faces of each of `count` results. */
  faces({ regions }: Partition, count: number): Groups {
    const [outputs, faces] = [new IntList(), new IntList()];
    const offsets = this.offsets.items;
    for (let face = 0; face < regions.length; face++) {
      if (regions[face] === NO_REGION) continue;
      for (let i = offsets[regions[face]]; i < offsets[regions[face] + 1]; i++) {
        outputs.push(this.members.items[i]);
        faces.push(face);
      }
    }
    const groups = groupBy(outputs.view(), count);
    return { offsets: groups.offsets, items: groups.items.map((i) => faces.items[i]) };
  }

  /** The polygons of each of `count` results, in a settled partition, which is used up. */
  trace(partition: Partition, count: number): Polygons[] {
    return traceGroups(partition, this.faces(partition, count));
  }
}

/** The polygons of each group of faces of a settled partition, which is used up. */
export function traceGroups({ arrangement }: Partition, { offsets, items }: Groups): Polygons[] {
  const tracer = new FaceTracer(arrangement);
  const results: Polygons[] = [];
  for (let i = 1; i < offsets.length; i++) results.push(tracer.polygonsOf(items, offsets[i - 1], offsets[i]));
  discard(arrangement);
  return results;
}

/** Makes each area a result of its own. */
export const SAME_AREAS: OutputsOf = (cover) => cover;
