import { RingworkError } from "../errors.js";
import { scaleOfX } from "../measure/local-scale.js";
import { flagOf, optionError } from "../options/check.js";
import { settingsOf } from "../options/settings.js";
import { type Arrangement, OUTER_FACE } from "../partition/arrangement.js";
import type { Mosaic } from "../partition/cover.js";
import { mosaicOf } from "../partition/mosaic.js";
import {
  type Borders,
  borderPieces,
  bordersOf,
  NO_REGION,
  type Partition,
  rearranged,
} from "../partition/partition.js";
import { settled } from "../partition/settle.js";
import { discard, takeStore } from "../partition/store.js";
import { FaceTracer } from "../partition/trace.js";
import { Welder } from "../partition/weld.js";
import { PolygonBuffer } from "../shape/polygon-buffer.js";
import type { Polygons, Shape } from "../shape/shape.js";
import { conflictsOf } from "../simplify/conflicts.js";
import { douglasPeucker } from "../simplify/douglas-peucker.js";
import { TopologyGuard } from "../simplify/guard.js";
import { type PinnedPaths, visvalingam, withOnly } from "../simplify/visvalingam.js";
import { groupBy, membersOf } from "../spatial/int-list.js";
import { adopt } from "./adopt.js";
import { groundArea } from "./ground.js";
import { type CoverageOptions, checkedAreas, sizeOf } from "./input.js";
import { Outputs, SAME_AREAS } from "./outputs.js";

/** Options of {@link simplifyAreas}, which needs one of `keep` and `tolerance`. */
export interface SimplifyAreasOptions extends Omit<CoverageOptions, "tolerance"> {
  /** The share of the removable vertices that stay, from 0 to 1, chosen by Visvalingam's areas. */
  readonly keep?: number;
  /** How far a vertex may be from the edge that replaces it, by the Douglas-Peucker method. */
  readonly tolerance?: number;
  /** Islands, holes and other parts with less area than this go to what surrounds them. */
  readonly minArea?: number;
}

/** Gives each small part of a region, or of no region, to the neighbour with which it has the longest border. */
function dropSmallParts(partition: Partition, minArea: number, geographic: boolean): void {
  const tracer = new FaceTracer(partition.arrangement);
  const keys = partition.regions.map((region) => region - NO_REGION);
  const count = keys.reduce((most, key) => Math.max(most, key), 0) + 1;
  const groups = groupBy(keys, count);
  const small: number[] = [];
  for (let key = 0; key < count; key++) {
    tracer.forEachPolygon(membersOf(groups, key), (rings, faces) => {
      if (faces[0] === OUTER_FACE || groundArea(tracer.polygonOf(rings), geographic) >= minArea) return;
      for (const face of faces) small.push(face);
    });
  }
  adopt(partition, small, geographic, () => true);
}

function withinTolerance(paths: PinnedPaths, tolerance: number, geographic: boolean): PinnedPaths {
  const { xy, offsets } = paths;
  const guard = new TopologyGuard({ xy, offsets, source: new Uint32Array(xy.length >> 1) });
  const kept = new Uint8Array(xy.length >> 1);
  const measured = geographic ? xy.slice() : xy;
  for (let arc = 1; arc < offsets.length; arc++) {
    const [first, last] = [offsets[arc - 1], offsets[arc] - 1];
    if (geographic) {
      // The scale nearest to the equator makes no distance look shorter than it is.
      let scale = 0;
      for (let i = first; i <= last; i++) scale = Math.max(scale, scaleOfX(xy[2 * i + 1], true));
      for (let i = first; i <= last; i++) measured[2 * i] *= scale;
    }
    kept[first] = kept[last] = 1;
    douglasPeucker(measured, first, last, tolerance, kept, (from, to) => guard.shortcut(from, to));
  }
  return withOnly(paths, kept);
}

/** Borders that are ready to be thinned. */
type Pinned = [borders: Borders, paths: PinnedPaths];

function pathsOf({ paths: { xy, ringOffsets, vertexCount, ringCount } }: Borders): PinnedPaths {
  const offsets = ringOffsets.subarray(0, ringCount + 1);
  return { xy: xy.subarray(0, 2 * vertexCount), offsets, pinned: new Uint8Array(vertexCount) };
}

/** The x and y of the crossings. */
function crossingsOf({ crossings, origin, nodes }: Arrangement): Float64Array {
  return new Float64Array(2 * crossings.length).map((_, i) => nodes[2 * origin[crossings[i >> 1]] + (i & 1)]);
}

function settledBorders(whole: Partition): Pinned {
  const borders = bordersOf(whole);
  discard(whole.arrangement);
  return [borders, pathsOf(borders)];
}

/**
 * The borders of an exact partition as rounding leaves them, if that is known to have made none cross. Else they are settled.
 *
 * Settling sweeps all their vertices again, and can wait until most are gone. The edges that rounding has made touch are
 * pinned, and thinning brings no others to meet or to pass one another. So the thinned borders make the same faces as these,
 * with the same winding numbers, and have no crossing to round. With one it could not wait: thinning may leave a face so
 * narrow that rounding closes it.
 *
 * @param spare - An array that has served.
 */
function roundedBorders(exact: Partition, spare: Float64Array): Pinned {
  const pieces = borderPieces(exact);
  // Each knot holds a crossing, so what welding moves ends up at one.
  new Welder(exact.arrangement, pieces).atCrossings();
  const borders = bordersOf(exact, pieces, spare);
  const paths = pathsOf(borders);
  const pinned = conflictsOf(paths.xy, paths.offsets, crossingsOf(exact.arrangement));
  discard(exact.arrangement);
  if (pinned) return [borders, { ...paths, pinned }];
  // This sweep is the first pass of settling, whose reach is 1.
  return settledBorders(settled(rearranged(borders, borders.paths, 1), 0, 1));
}

function bordersToThin(
  mosaic: Mosaic,
  exact: Partition,
  byAreas: boolean,
  minArea: number,
  geographic: boolean,
): Pinned {
  const mayWait = byAreas && minArea === 0 && exact.arrangement.grazes.length === 0;
  // The rings are not read again.
  if (mayWait) return roundedBorders(exact, new Float64Array(mosaic.rings.xy.buffer));
  const whole = settled(exact, 0);
  if (minArea > 0) dropSmallParts(whole, minArea, geographic);
  return settledBorders(whole);
}

/**
 * Simplifies each border of many areas once, for both its sides. Neighbours stay neighbours, nothing comes to cross,
 * and no ring vanishes but by `minArea` or `grid`. Each result is valid, and areas that overlap still do.
 */
export function simplifyAreas(areas: readonly Shape[], options: SimplifyAreasOptions): Polygons[] {
  const { keep, tolerance, minArea, ...overlayOptions } = options ?? {};
  const settings = settingsOf(overlayOptions);
  const geographic = flagOf(options, "geographic", false);
  if ((keep === undefined) === (tolerance === undefined)) {
    throw new RingworkError("INVALID_ARGUMENT", "Simplifying needs either keep or tolerance, and not both");
  }
  if (keep !== undefined && !(typeof keep === "number" && keep >= 0 && keep <= 1)) {
    throw optionError("keep", "a share from 0 to 1", keep);
  }
  const [distance, leastArea] = [sizeOf("tolerance", tolerance), sizeOf("minArea", minArea)];

  const outputs = new Outputs();
  const mosaic = mosaicOf(checkedAreas(areas), settings);
  const exact = outputs.assign(mosaic, SAME_AREAS);
  const [borders, paths] = bordersToThin(mosaic, exact, keep !== undefined, leastArea, geographic);
  // Between the sweeps their memory lies idle.
  const store = takeStore(paths.pinned.length);
  const { xy, offsets } =
    keep === undefined ? withinTolerance(paths, distance, geographic) : visvalingam(paths, keep, geographic, store.xy);
  discard({ store });
  const thinned = new PolygonBuffer({ type: "polygons", xy, ringOffsets: offsets, polygonOffsets: Uint32Array.of(0) });
  return outputs.trace(settled(rearranged(borders, thinned), settings.grid), areas.length);
}
