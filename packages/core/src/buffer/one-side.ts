import { optionError } from "../options/check.js";
import { type Settings, settingsOf } from "../options/settings.js";
import { combineAny } from "../overlay/cascade.js";
import { NOTHING } from "../overlay/combine.js";
import { makeValid } from "../overlay/operations.js";
import { UNION } from "../overlay/rules.js";
import { giveBackWorkspace, takeWorkspace } from "../overlay/workspace.js";
import { forEachCover } from "../partition/cover.js";
import { mosaicOf } from "../partition/mosaic.js";
import { unassigned } from "../partition/partition.js";
import { settled } from "../partition/settle.js";
import { FaceTracer } from "../partition/trace.js";
import { linesOf } from "../shape/check.js";
import { forEachPath } from "../shape/paths.js";
import type { Lines, Polygons, Shape } from "../shape/shape.js";
import { snapRounded } from "../snap/noise.js";
import { snapLeaves } from "../snap/snap.js";
import { groupBy } from "../spatial/int-list.js";
import { Curves, checked, distinctVertices, isClosed } from "./curves.js";
import { type BufferOptions, type Style, styleOf } from "./style.js";

/**
 * Visits each line that has a length, as the offsets of its vertices in the direction that puts the wanted side on its
 * right. A closed line takes its first edge again, so that it has a join where it closes.
 */
export function forEachRightSide(
  lines: readonly Lines[],
  isLeft: boolean,
  visit: (xy: Float64Array, path: number[], closed: boolean) => void,
): void {
  forEachPath(lines, (xy, start, end) => {
    const path = distinctVertices(xy, start, end);
    const closed = isClosed(xy, path);
    if (isLeft) path.reverse();
    if (path.length > 1) visit(xy, closed ? [...path, path[1]] : path, closed);
  });
}

/** The ground that some curves cover, as valid polygons. */
export function groundOf(curves: Curves, settings: Settings): Polygons {
  const space = takeWorkspace(settings);
  combineAny(space, UNION, checked(curves), NOTHING);
  const ground = space.result.toShape();
  giveBackWorkspace(space);
  return ground;
}

/** In a sharp bend the strip of one edge reaches over the next. So the line cuts the ground, and what lies beyond goes. */
function rightSideOf(xy: Float64Array, path: readonly number[], style: Style, settings: Settings): Polygons {
  const curves = new Curves(style);
  curves.addHalfStrokes(xy, path);
  const line: Lines = {
    type: "lines",
    xy: new Float64Array(2 * path.length).map((_, i) => xy[path[i >> 1] + (i & 1)]),
    lineOffsets: Uint32Array.of(0, path.length),
  };
  const [ground, blade] = snapRounded([groundOf(curves, settings)], [line]);
  const mosaic = mosaicOf([[ground as Polygons]], settings, { blades: [blade as Lines] });
  const { face, faceCount, pieceCount, sources, sourceOffsets } = mosaic.arrangement;
  const isOnRight = new Uint8Array(faceCount);
  for (let piece = 0; piece < pieceCount; piece++) {
    for (let i = sourceOffsets[piece]; i < sourceOffsets[piece + 1]; i++) {
      if (sources[i] < 0) isOnRight[face[2 * piece + 1 - (sources[i] & 1)]] = 1;
    }
  }
  const partition = unassigned(mosaic.arrangement);
  forEachCover(mosaic, (covered, cover) => {
    if (cover.length > 0 && isOnRight[covered]) partition.regions[covered] = 0;
  });
  const { arrangement, regions } = settled(partition, 0);
  return new FaceTracer(arrangement).piecesOf(groupBy(regions, 1));
}

/** The buffer of lines on the side that the options name. */
export function sideBuffer(shape: Shape, distance: number, options: BufferOptions): Polygons {
  const given = linesOf(shape, "for a buffer on one side");
  const settings = settingsOf(options);
  const style = styleOf(distance, options);
  const { side, cap = "flat" } = options;
  if (side !== "left" && side !== "right") throw optionError("side", '"left" or "right"', side);
  if (cap !== "flat") throw optionError("With side, cap", '"flat"', cap);
  if (distance < 0) throw optionError("With side, distance", "0 or more", distance);
  const lines = settings.tolerance > 0 ? snapLeaves(given, settings) : given;
  const parts: Polygons[] = [];
  forEachRightSide(lines, side === "left", (xy, path) => {
    parts.push(rightSideOf(xy, path, style, { ...settings, tolerance: 0 }));
  });
  return makeValid({ type: "collection", parts }, { ...options, tolerance: 0 });
}
