import { bounds, RingworkError } from "@ringwork/core";
import type { Crs as StatedCrs } from "@ringwork/formats";
import { cutWhereItJumps } from "../geo/antimeridian.js";
import {
  type Crs,
  checkDegrees,
  crsFrom,
  definitionOf,
  isGeographic,
  isMercator,
  isWgs84,
  loadCrs,
  loadDefinitions,
  loadKindOf,
  sameCrs,
  WGS84,
} from "../geo/crs.js";
import { reprojection } from "../geo/reproject.js";
import { type Row, shapeOf } from "../row.js";

/** How the features of a layer come into the CRS of the job. Plain data, so that it can go to a worker. */
export interface Reading {
  /** The CRS of the layer, unless it has none. */
  readonly crs?: Crs;
  /** Whether it has that CRS from its first geometry, and not from a statement for all. */
  readonly isCrsOfFirst: boolean;
  /** Whether the user's word on the CRS outweighs what the features say. */
  readonly overrides: boolean;
  /** Whether the layer states no CRS, and the job is right only if it is longitude and latitude. */
  readonly assumesDegrees: boolean;
  /** Whether its edges take the short way round the globe if it is longitude and latitude, as in TopoJSON. */
  readonly isSpherical: boolean;
  /** Whether the index of systems was loaded for this job. */
  readonly needsIndex: boolean;
  /** The CRS to take the coordinates to. */
  readonly target?: Crs;
}

/** The text that says best what a file states. */
function textOf({ code, definition, name = "" }: StatedCrs): string {
  return code === undefined ? (definition ?? name) : `EPSG:${code}`;
}

/** The CRS that a file states. Its definition counts beside its code only if the index lacks that code. */
export async function statedCrs(stated: StatedCrs): Promise<Crs> {
  const crs = await loadCrs(textOf(stated));
  if (stated.code === undefined || stated.definition === undefined || isWgs84(crs)) return crs;
  await loadDefinitions();
  return definitionOf(crs) ? crs : { ...crs, definition: stated.definition };
}

/** Like a layer that states no CRS, such a feature is taken for WGS 84, and is combined with no other unasked. */
function checkUnstated(row: Row, first: Crs, target: Crs | undefined): void {
  if (target || isWgs84(first)) checkDegrees(bounds(shapeOf(row)));
  else {
    const way = "Name the CRS of all with --from-crs, or if this one is in WGS 84, bring them together with --to-crs";
    throw new RingworkError("CRS_MISMATCH", `This feature states no CRS, and the first is in ${first.name}. ${way}`);
  }
}

/** The function that takes the features of a layer to the CRS of the job. */
export async function rowReader(reading: Reading, warn: (message: string) => void): Promise<(row: Row) => Row> {
  const { crs, isCrsOfFirst, overrides, assumesDegrees, isSpherical, target } = reading;
  const layerCrs = crs ?? WGS84;
  const reproject = target && (await reprojection(target, warn));
  // A worker has loaded nothing yet, and features may state the layer's CRS in words that need the index.
  if (reading.needsIndex) await loadDefinitions();
  await Promise.all([crs, target].map(loadKindOf));
  // Features that state their own CRS mostly state the same.
  let last: { stated: StatedCrs; crs: Crs } | undefined;
  const crsOf = (stated: StatedCrs): Crs => {
    const { code, definition, name } = last?.stated ?? {};
    const isSame = stated.code === code && stated.definition === definition && stated.name === name;
    if (!last || !isSame) last = { stated, crs: crsFrom(textOf(stated)) };
    return last.crs;
  };
  return (row) => {
    // Joining files of lines can put features that state no CRS after some that do.
    const isUnstated = isCrsOfFirst && !overrides && row.crs === undefined && bounds(shapeOf(row)) !== null;
    if (isUnstated) checkUnstated(row, layerCrs, target);
    const own = isUnstated ? WGS84 : row.crs === undefined || overrides ? layerCrs : crsOf(row.crs);
    const isLayers = own === layerCrs || sameCrs(own, layerCrs);
    if (!isLayers && !reproject) {
      const reason = `This feature is in ${own.name}, and its layer in ${crs?.name ?? "no stated CRS"}`;
      throw new RingworkError("CRS_MISMATCH", `${reason}. Bring them together with --to-crs`);
    }
    if (assumesDegrees && isLayers) checkDegrees(bounds(shapeOf(row)));
    const planar = isSpherical && isGeographic(layerCrs) ? cutWhereItJumps(row) : row;
    const source = isLayers ? layerCrs : own;
    if (!reproject) return planar;
    // An edge of a map of the world may really be that long.
    const mayJump = isGeographic(target) && !isGeographic(source) && !isMercator(source);
    return mayJump ? cutWhereItJumps(reproject(planar, source)) : reproject(planar, source);
  };
}
