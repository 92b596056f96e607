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

/** The arcs between the regions of a partition. */
export function bordersOf(partition: Partition, pieces: Uint8Array = borderPieces(partition)): Borders {
  const { arrangement, regions } = partition;
  const arcs = arcsOf(arrangement, pieces);
  const left = arcs.firstEdges.map((edge) => regions[arrangement.face[edge]]);
  const right = arcs.firstEdges.map((edge) => regions[arrangement.face[edge ^ 1]]);
  return { ...arcs, left, right };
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
  const { xy, ringOffsets } = paths;
  const arranger = new Arranger(paths.vertexCount);
  let lastRegion = NO_REGION;
  for (let arc = 0; arc < paths.ringCount; arc++) {
    arranger.add(xy, ringOffsets[arc], ringOffsets[arc + 1] - 1, arc);
    lastRegion = Math.max(lastRegion, left[arc], right[arc]);
  }
  if (blades) addBlades(arranger, blades);
  const partition = unassigned(arranger.run(Infinity, reach) as Arrangement);
  const windings = new Counts(lastRegion + 1);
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
