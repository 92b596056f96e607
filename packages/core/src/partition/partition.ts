import type { PolygonBuffer } from "../shape/polygon-buffer.js";
import type { Lines } from "../shape/shape.js";
import { type Arcs, arcsOf } from "./arcs.js";
import { Arranger } from "./arrange.js";
import type { Arrangement } from "./arrangement.js";
import { addBlades } from "./mosaic.js";
import { Counts, walkFaces } from "./walk.js";

/** The region of the faces that belong to nothing. */
export const NO_REGION = -1;

/** An arrangement whose faces are shared out among regions, which are numbered from 0. */
export interface Partition {
  readonly arrangement: Arrangement;
  /** The region of each face. */
  readonly regions: Int32Array;
}

/** The arcs between regions. */
export interface Borders extends Arcs {
  /** The region on the left of each arc, and on its right. */
  readonly left: Int32Array;
  readonly right: Int32Array;
}

/** A partition in which no face has a region yet. */
export function unassigned(arrangement: Arrangement): Partition {
  return { arrangement, regions: new Int32Array(arrangement.faceCount).fill(NO_REGION) };
}

/** Flags the pieces that have different regions on their sides. */
export function borderPieces({ arrangement: { face, pieceCount }, regions }: Partition): Uint8Array {
  const flags = new Uint8Array(pieceCount);
  for (let piece = 0; piece < pieceCount; piece++) {
    if (regions[face[2 * piece]] !== regions[face[2 * piece + 1]]) flags[piece] = 1;
  }
  return flags;
}

/** The region to the left of each half-edge, or with a `side` of 1 to its right. */
function regionsBeside({ arrangement: { face }, regions }: Partition, edges: Int32Array, side: number): Int32Array {
  const beside = new Int32Array(edges.length);
  for (let i = 0; i < edges.length; i++) beside[i] = regions[face[edges[i] ^ side]];
  return beside;
}

/** The arcs between the regions of a partition. See {@link arcsOf} for `spare`. */
export function bordersOf(
  partition: Partition,
  pieces: Uint8Array = borderPieces(partition),
  spare?: Float64Array,
): Borders {
  const arcs = arcsOf(partition.arrangement, pieces, [], spare);
  const left = regionsBeside(partition, arcs.firstEdges, 0);
  const right = regionsBeside(partition, arcs.firstEdges, 1);
  return { ...arcs, left, right };
}

/** One more than the highest of some regions. */
export function regionCount(regions: Int32Array): number {
  let last = NO_REGION;
  for (let i = 0; i < regions.length; i++) if (regions[i] > last) last = regions[i];
  return last + 1;
}

function addPaths(arranger: Arranger, { xy, ringOffsets, ringCount }: PolygonBuffer): void {
  for (let path = 0; path < ringCount; path++) arranger.add(xy, ringOffsets[path], ringOffsets[path + 1] - 1, path);
}

/**
 * The partition that some borders make after they were moved. Where they have come to cross, a face is inside out: one
 * region winds round it backwards, and so two may claim it. It goes to the first.
 *
 * @param paths - Each border as it lies now.
 * @param reach - See `roundCrossing`.
 * @param blades - Further lines, which cut faces and change no region.
 */
export function rearranged({ left, right }: Borders, paths: PolygonBuffer, reach = 0, blades?: Lines): Partition {
  const arranger = new Arranger(paths.vertexCount);
  addPaths(arranger, paths);
  if (blades) addBlades(arranger, blades);
  const partition = unassigned(arranger.run(Infinity, reach) as Arrangement);
  const windings = new Counts(Math.max(regionCount(left), regionCount(right)));
  walkFaces(partition.arrangement, {
    stepOver(arc: number, sign: number): void {
      if (left[arc] !== NO_REGION) windings.add(left[arc], sign);
      if (right[arc] !== NO_REGION) windings.add(right[arc], -sign);
    },
    visit(face: number): void {
      if (windings.positive.length > 0) partition.regions[face] = windings.positive[0];
    },
  });
  return partition;
}
