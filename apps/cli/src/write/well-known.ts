import { RingworkError } from "@ringwork/core";
import { fromGeoJson, fromWkt, type Geometry, toWkbHex, toWkt } from "@ringwork/ogc";
import { type Crs, isWgs84 } from "../geo/crs.js";
import { systemOf } from "../read/well-known.js";
import type { Row } from "../row.js";
import { type Format, lineWriter } from "./format.js";

/** The SRID to write. Plain WKT and WKB are read by more programs, so WGS 84 gets one only if it came with one. */
function sridOf(row: Row, crs: Crs | undefined): number | undefined {
  return crs && (!isWgs84(crs) || row.hasSrid) ? crs.code : undefined;
}

function typedOf({ measured, geometry }: Row, srid: number | undefined): Geometry {
  try {
    const system = systemOf(srid);
    if (measured) return fromWkt(measured, system);
    return fromGeoJson(geometry ?? { type: "GeometryCollection", geometries: [] }, system);
  } catch (error) {
    if (!(error instanceof RingworkError) || !/^A (ring|line) /.test(error.reason)) throw error;
    throw new RingworkError(error.code, `${error.reason}. Use ringwork repair to write it as WKT or WKB`, error.place);
  }
}

/** A geometry on each line, as WKT, or as EWKT where there is an SRID. */
export const wkt: Format<string> = {
  encode: (row, { crs }) => {
    const srid = sridOf(row, crs);
    return toWkt(typedOf(row, srid), { dialect: srid === undefined ? "iso" : "ewkt" });
  },
  writer: lineWriter,
};

/** A geometry on each line, as hex WKB, or as hex EWKB where there is an SRID. */
export const wkb: Format<string> = {
  encode: (row, { crs }) => {
    const srid = sridOf(row, crs);
    return toWkbHex(typedOf(row, srid), { dialect: srid === undefined ? "iso" : "ewkb" });
  },
  writer: lineWriter,
};
