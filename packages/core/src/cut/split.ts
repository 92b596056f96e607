import { at } from "../errors.js";
import { type OverlayOptions, settingsOf } from "../options/settings.js";
import { forEachCover, type Mosaic } from "../partition/cover.js";
import { mosaicOf } from "../partition/mosaic.js";
import { NO_REGION, type Partition, unassigned } from "../partition/partition.js";
import { settled } from "../partition/settle.js";
import { FaceTracer } from "../partition/trace.js";
import { areasOf } from "../shape/areas.js";
import { linesOf } from "../shape/check.js";
import type { Polygons, Shape } from "../shape/shape.js";
import { snapRounded } from "../snap/noise.js";
import { snapOperands } from "../snap/snap.js";
import { DisjointSets } from "../spatial/disjoint-sets.js";
import { groupBy } from "../spatial/int-list.js";

/** Options of {@link split}. */
export type SplitOptions = OverlayOptions;

/** Gives a region to each stretch of the area that no blade parts. The area's own buried edges part nothing. */
function piecesOf(mosaic: Mosaic): Partition {
  const { face, pieceCount, faceCount, sourceOffsets, sources } = mosaic.arrangement;
  const partition = unassigned(mosaic.arrangement);
  const { regions } = partition;
  forEachCover(mosaic, (covered, cover) => {
    if (cover.length > 0) regions[covered] = covered;
  });
  const sets = new DisjointSets(faceCount);
  for (let piece = 0; piece < pieceCount; piece++) {
    let isBuried = regions[face[2 * piece]] !== NO_REGION && regions[face[2 * piece + 1]] !== NO_REGION;
    for (let i = sourceOffsets[piece]; i < sourceOffsets[piece + 1]; i++) isBuried &&= sources[i] >= 0;
    if (isBuried) sets.join(face[2 * piece], face[2 * piece + 1]);
  }
  for (let i = 0; i < faceCount; i++) if (regions[i] !== NO_REGION) regions[i] = sets.leastOf(i);
  return partition;
}

/**
 * Cuts an area along lines, and gives one valid polygon for each piece. Loose ends of the lines cut nothing, but a line
 * that misses the boundary or another line only by rounding counts as meeting it. Neighbouring pieces share edges, so
 * together they are not one valid multi-polygon.
 */
export function split(area: Shape, line: Shape, options?: SplitOptions): Polygons {
  const parts = at({ operand: 0 }, () => areasOf(area));
  const cutters = at({ operand: 1 }, () => linesOf(line, "to cut with"));
  const settings = settingsOf(options);
  const leaves = snapRounded(...snapOperands(parts, cutters, settings));
  const blades = leaves.filter((leaf) => leaf.type === "lines");
  const mosaic = mosaicOf(
    [leaves.filter((leaf) => leaf.type === "polygons")],
    { ...settings, tolerance: 0 },
    { blades },
  );
  const { arrangement, regions } = settled(piecesOf(mosaic), settings.grid);
  return new FaceTracer(arrangement).piecesOf(groupBy(regions, mosaic.arrangement.faceCount));
}
