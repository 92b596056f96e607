import { RingworkError } from "@ringwork/core";
import type { Feature, FlatGeometry } from "../feature.js";
import { viewOf } from "../io/bytes.js";
import type { GeometryType } from "./kind.js";
import { readWkb } from "./tree.js";

/** The types of geometry in the order of their codes in WKB, which start at 1. */
export const TYPES: readonly GeometryType[] = [
  "Point",
  "LineString",
  "Polygon",
  "MultiPoint",
  "MultiLineString",
  "MultiPolygon",
  "GeometryCollection",
];

/** Those that follow them. */
const OTHERS =
  "CircularString CompoundCurve CurvePolygon MultiCurve MultiSurface Curve Surface PolyhedralSurface TIN Triangle";

/** Refuses a curve or a surface by its name. */
export function refuseCurve(code: number): void {
  const name = OTHERS.split(" ")[code - TYPES.length - 1];
  if (name === undefined) return;
  const way = "Convert it first (ogr2ogr -nlt CONVERT_TO_LINEAR, or -nlt MULTIPOLYGON)";
  throw new RingworkError("WRONG_TYPE", `A ${name} is not read, but only points, lines and polygons. ${way}`);
}

/** Reads the WKB in a column of a file. Where it is EWKB, it states a CRS of its own. */
export function readStoredWkb(wkb: Uint8Array): FlatGeometry & Pick<Feature, "crs" | "hasSrid"> {
  /** ISO WKB adds thousands to a code for Z and M. */
  const ISO_STEP = 1000;
  const code = wkb.length > 4 ? (viewOf(wkb).getUint32(1, wkb[0] === 1) & 0xffff) % ISO_STEP : 0;
  if (code > TYPES.length) refuseCurve(code);
  const { srid, ...geometry } = readWkb(wkb);
  return srid > 0 ? { ...geometry, crs: { code: srid }, hasSrid: true } : geometry;
}
