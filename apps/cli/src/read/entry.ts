import { bounds, RingworkError } from "@ringwork/core";
import { geojsonAdapter } from "@ringwork/geojson";
import { atPlace } from "../errors.js";
import { cutWhereItJumps } from "../geo/antimeridian.js";
import {
  type Crs,
  checkDegrees,
  crsFrom,
  isGeographic,
  isMercator,
  isWgs84,
  loadDefinitions,
  sameCrs,
  WGS84,
} from "../geo/crs.js";
import { reprojection } from "../geo/reproject.js";
import { withSyntaxPlace } from "../json/syntax.js";
import type { Entry, Row } from "../row.js";
import { parseFeature } from "./feature.js";
import { isMissing, parseWellKnown } from "./well-known.js";

/** How the entries of a layer become rows. Plain data, so that it can go to a worker. */
export interface Reading {
  /** The CRS of the layer, unless it has none. */
  readonly crs?: Crs;
  /** Whether it has that CRS from its first geometry, and not from a statement for all. */
  readonly isCrsOfFirst: boolean;
  /** Whether the user's word on the CRS outweighs what the features say. */
  readonly overrides: boolean;
  /** Whether the layer states no CRS, and the job is right only if it is longitude and latitude. */
  readonly assumesDegrees: boolean;
  /** Whether its format has edges take the short way round the globe, as TopoJSON does. */
  readonly isSpherical: boolean;
  /** Whether the index of systems was loaded for this job. */
  readonly needsIndex: boolean;
  /** The CRS to take the coordinates to. */
  readonly target?: Crs;
}

type Parsed = Omit<Row, "shape" | "place">;

function parseCell(text: string, line: number): Omit<Parsed, "properties"> {
  if (isMissing(text)) return { geometry: null };
  try {
    if (text[0] !== "{") return parseWellKnown(text, line);
    const { geometry, crs } = withSyntaxPlace(text, line, 1, () => parseFeature(text));
    return { geometry, crs };
  } catch (error) {
    if (!(error instanceof RingworkError) || error.place.column === undefined) throw error;
    // The column counts within the cell, and would be taken for a column of the table.
    const { column, ...place } = error.place;
    throw new RingworkError(error.code, `${error.reason}, at character ${column} of the geometry`, place);
  }
}

function contentOf(entry: Entry): Parsed {
  const line = entry.place.line ?? 1;
  switch (entry.kind) {
    case "json":
      return withSyntaxPlace(entry.text, line, entry.column, () => parseFeature(entry.text));
    case "lines":
      return { properties: null, ...parseWellKnown(entry.text, line) };
    case "cell":
      return { properties: entry.properties, ...parseCell(entry.text, line) };
    default:
      return entry;
  }
}

/** Parses an entry, and checks its coordinates. */
export function parseEntry(entry: Entry): Row {
  const { place } = entry;
  return atPlace(place, () => {
    const { id, properties, foreign, geometry, measured, crs, hasSrid } = contentOf(entry);
    return {
      id,
      properties,
      foreign,
      geometry,
      shape: geojsonAdapter.toShape(geometry),
      measured,
      crs,
      hasSrid,
      place,
    };
  });
}

/** Like a layer that states no CRS, such a feature is taken for WGS 84, and is combined with no other unasked. */
function checkUnstated(row: Row, first: Crs, target: Crs | undefined): void {
  if (target || isWgs84(first)) checkDegrees(bounds(row.shape));
  else {
    const way = "Name the CRS of all with --from-crs, or if this one is in WGS 84, bring them together with --to-crs";
    throw new RingworkError("CRS_MISMATCH", `This feature states no CRS, and the first is in ${first.name}. ${way}`);
  }
}

/** The function that takes the entries of a layer to rows in the CRS of the job. */
export async function rowReader(reading: Reading, warn: (message: string) => void): Promise<(entry: Entry) => Row> {
  const { crs, isCrsOfFirst, overrides, assumesDegrees, isSpherical, target } = reading;
  const layerCrs = crs ?? WGS84;
  const reproject = target && (await reprojection(target, warn));
  // A worker has loaded nothing yet, and features may state the layer's CRS in words that need the index.
  if (reading.needsIndex) await loadDefinitions();
  const place = (row: Row): Row => {
    // Joining files of lines can put features that state no CRS after some that do.
    const isUnstated = isCrsOfFirst && !overrides && row.crs === undefined && bounds(row.shape) !== null;
    if (isUnstated) checkUnstated(row, layerCrs, target);
    const own = isUnstated ? WGS84 : row.crs === undefined || overrides ? layerCrs : crsFrom(row.crs);
    const isLayers = own === layerCrs || sameCrs(own, layerCrs);
    if (!isLayers && !reproject) {
      const reason = `This feature is in ${own.name}, and its layer in ${crs?.name ?? "no stated CRS"}`;
      throw new RingworkError("CRS_MISMATCH", `${reason}. Bring them together with --to-crs`);
    }
    if (assumesDegrees && isLayers) checkDegrees(bounds(row.shape));
    const planar = isSpherical && isGeographic(layerCrs) ? cutWhereItJumps(row) : row;
    const source = isLayers ? layerCrs : own;
    if (!reproject) return planar;
    // An edge of a map of the world may really be that long.
    const mayJump = isGeographic(target) && !isGeographic(source) && !isMercator(source);
    return mayJump ? cutWhereItJumps(reproject(planar, source)) : reproject(planar, source);
  };
  return (entry) => {
    const row = parseEntry(entry);
    return atPlace(row.place, () => place(row));
  };
}
