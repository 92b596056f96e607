import { forEachCover, type Mosaic } from "../partition/cover.js";
import { NO_REGION, type Partition, unassigned } from "../partition/partition.js";
import { FaceTracer } from "../partition/trace.js";
import type { Polygons } from "../shape/shape.js";
import { type Groups, groupBy, IntList, membersOf } from "../spatial/int-list.js";

/**
 * Says which results a face belongs to, by numbers from 0 on, each once.
 *
 * @param cover - The areas over the face, in ascending order, and never none. The list changes once this returns.
 */
export type OutputsOf = (cover: readonly number[]) => readonly number[];

/** Shares the faces of a mosaic out among results, which may overlap. Faces that go to the same ones are a region. */
export class Outputs {
  /** One more than the highest number of a result. */
  count = 0;
  /** The results of region `i` are the `members` from `offsets[i]` up to `offsets[i + 1]`. */
  private readonly offsets = new IntList();
  private readonly members = new IntList();
  /** The regions so far, by their one result or by the list of their several. */
  private readonly known = new Map<number | string, number>();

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
    const key = outputs.length === 1 ? outputs[0] : outputs.join();
    let region = this.known.get(key);
    if (region === undefined) {
      region = this.known.size;
      this.known.set(key, region);
      for (const output of outputs) {
        this.members.push(output);
        this.count = Math.max(this.count, output + 1);
      }
      this.offsets.push(this.members.length);
    }
    return region;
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

  /** The polygons of each of `count` results, in a settled partition. */
  trace(partition: Partition, count: number): Polygons[] {
    return traceGroups(partition, this.faces(partition, count));
  }
}

/** The polygons of each group of faces of a settled partition. */
export function traceGroups({ arrangement }: Partition, faces: Groups): Polygons[] {
  const tracer = new FaceTracer(arrangement);
  return Array.from({ length: faces.offsets.length - 1 }, (_, group) => tracer.polygonsOf(membersOf(faces, group)));
}

/** Makes each area a result of its own. */
export const SAME_AREAS: OutputsOf = (cover) => cover;
