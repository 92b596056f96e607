import { flagOf } from "../options/check.js";
import { settingsOf } from "../options/settings.js";
import { makeValid } from "../overlay/operations.js";
import { areasOnPiece, type Mosaic } from "../partition/cover.js";
import { mosaicOf } from "../partition/mosaic.js";
import type { Partition } from "../partition/partition.js";
import { FaceTracer } from "../partition/trace.js";
import { interiorPoint } from "../proximity/interior-point.js";
import type { Polygons, Shape, XY } from "../shape/shape.js";
import { groupBy, membersOf } from "../spatial/int-list.js";
import { gapsOf } from "./gaps.js";
import { type CoverageOptions, checkedAreas, sizeOf } from "./input.js";
import { Outputs, SAME_AREAS } from "./outputs.js";

/** A way in which areas fail to be a coverage. */
export interface CoverageFault {
  /** A `mismatch` is a vertex of one area that lies within an edge of another. */
  readonly kind: "overlap" | "gap" | "mismatch";
  /** The areas that overlap, that lie around the gap or that meet at the vertex, in ascending order. */
  readonly areas: number[];
  readonly location: XY;
  /** The overlap or the gap as valid polygons. One as thin as rounding may have none. */
  readonly shape?: Polygons;
}

/** Options of {@link coverageFaults}. */
export interface CoverageFaultsOptions extends Omit<CoverageOptions, "grid"> {
  /** Enclosed gaps that hold no disc of this diameter are faults. The default is 0. */
  readonly gapWidth?: number;
}

/** Each kind of fault is listed this many times at most. */
const MOST_FAULTS = 100_000;

function ascending(areas: readonly number[]): number[] {
  return Array.from(new Set(areas)).sort((a, b) => a - b);
}

/** Faces are traced as the exact sweep found them, so that none is too thin to report. Their corners may be rounded. */
function faultOf(kind: "overlap" | "gap", areas: number[], traced: Polygons): CoverageFault {
  const shape = makeValid(traced);
  return { kind, areas, location: interiorPoint(shape) ?? [traced.xy[0], traced.xy[1]], shape };
}

function overlapsOf({ arrangement, regions }: Partition, outputs: Outputs): CoverageFault[] {
  const faults: CoverageFault[] = [];
  const regionCount = regions.reduce((count, region) => Math.max(count, region + 1), 0);
  const faces = groupBy(regions, regionCount);
  const tracer = new FaceTracer(arrangement);
  for (let region = 0; region < regionCount && faults.length < MOST_FAULTS; region++) {
    if (outputs.of(region).length < 2) continue;
    tracer.forEachPolygon(membersOf(faces, region), (rings) => {
      if (faults.length < MOST_FAULTS) faults.push(faultOf("overlap", outputs.of(region), tracer.polygonOf(rings)));
    });
  }
  return faults.sort((a, b) => a.areas[0] - b.areas[0] || a.areas[1] - b.areas[1]);
}

function mismatchesOf(mosaic: Mosaic): CoverageFault[] {
  const { midEdge, origin, next, nodes, kinds, pieceCount } = mosaic.arrangement;
  const faults: CoverageFault[] = [];
  const edgeAt = new Int32Array(kinds.length);
  for (let edge = 0; edge < 2 * pieceCount; edge++) edgeAt[origin[edge]] = edge;
  for (const node of midEdge) {
    if (faults.length === MOST_FAULTS) break;
    let met: number[] = [];
    let edge = edgeAt[node];
    do {
      met = met.concat(areasOnPiece(mosaic, edge >> 1));
      edge = next[edge ^ 1];
    } while (edge !== edgeAt[node]);
    const areas = ascending(met);
    // A hole may touch its own shell anywhere.
    if (areas.length > 1) faults.push({ kind: "mismatch", areas, location: [nodes[2 * node], nodes[2 * node + 1]] });
  }
  return faults;
}

/** The overlaps, narrow gaps and mismatched borders of many areas, exactly, and up to 100,000 of each. */
export function coverageFaults(areas: readonly Shape[], options?: CoverageFaultsOptions): CoverageFault[] {
  const settings = settingsOf(options);
  const geographic = flagOf(options, "geographic", false);
  const gapWidth = sizeOf("gapWidth", options?.gapWidth);
  const mosaic = mosaicOf(checkedAreas(areas), settings, { snapping: { ...settings, geographic } });
  const outputs = new Outputs();
  const partition = outputs.assign(mosaic, SAME_AREAS);
  const narrow = gapWidth > 0 ? gapsOf(partition, gapWidth, geographic).narrow.slice(0, MOST_FAULTS) : [];
  const gaps = narrow.map(({ rings, shape }) => {
    const around = rings.flat().flatMap((edge) => outputs.of(partition.regions[mosaic.arrangement.face[edge ^ 1]]));
    return faultOf("gap", ascending(around), shape);
  });
  return overlapsOf(partition, outputs).concat(gaps, mismatchesOf(mosaic));
}
