import { RingworkError } from "../errors.js";
import { scaleOfX } from "../measure/local-scale.js";
import { flagOf, optionError } from "../options/check.js";
import { settingsOf } from "../options/settings.js";
import { OUTER_FACE } from "../partition/arrangement.js";
import { mosaicOf } from "../partition/mosaic.js";
import { bordersOf, NO_REGION, type Partition, rearranged } from "../partition/partition.js";
import { settled } from "../partition/settle.js";
import { FaceTracer } from "../partition/trace.js";
import { PolygonBuffer } from "../shape/polygon-buffer.js";
import type { Polygons, Shape } from "../shape/shape.js";
import { douglasPeucker } from "../simplify/douglas-peucker.js";
import { TopologyGuard } from "../simplify/guard.js";
import { visvalingam } from "../simplify/visvalingam.js";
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

function withinTolerance({ xy, ringOffsets }: Polygons, tolerance: number, geographic: boolean): Uint8Array {
  const guard = new TopologyGuard({ xy, offsets: ringOffsets, source: new Uint32Array(xy.length >> 1) });
  const kept = new Uint8Array(xy.length >> 1);
  const measured = geographic ? xy.slice() : xy;
  for (let arc = 1; arc < ringOffsets.length; arc++) {
    const [first, last] = [ringOffsets[arc - 1], ringOffsets[arc] - 1];
    if (geographic) {
      // The scale nearest to the equator makes no distance look shorter than it is.
      let scale = 0;
      for (let i = first; i <= last; i++) scale = Math.max(scale, scaleOfX(xy[2 * i + 1], true));
      for (let i = first; i <= last; i++) measured[2 * i] *= scale;
    }
    kept[first] = kept[last] = 1;
    douglasPeucker(measured, first, last, tolerance, kept, (from, to) => guard.shortcut(from, to));
  }
  return kept;
}

function keptOf({ xy, ringOffsets }: Polygons, kept: Uint8Array): PolygonBuffer {
  const out = new PolygonBuffer();
  for (let arc = 1; arc < ringOffsets.length; arc++) {
    for (let i = ringOffsets[arc - 1]; i < ringOffsets[arc]; i++) if (kept[i]) out.addVertex(xy[2 * i], xy[2 * i + 1]);
    out.endRing();
  }
  return out;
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
  const whole = settled(outputs.assign(mosaicOf(checkedAreas(areas), settings), SAME_AREAS), 0);
  if (leastArea > 0) dropSmallParts(whole, leastArea, geographic);
  const borders = bordersOf(whole);
  const arcs = borders.paths.toShape();
  const kept =
    keep === undefined
      ? withinTolerance(arcs, distance, geographic)
      : visvalingam(arcs.xy, arcs.ringOffsets, keep, geographic);
  return outputs.trace(settled(rearranged(borders, keptOf(arcs, kept)), settings.grid), areas.length);
}
