import { type OverlayOptions, RingworkError } from "@ringwork/core";
import { type OperationName, overlayMany } from "@ringwork/core/kit";

/** An x and a y. */
export type Pair = [number, number];
/** A ring, in either direction, closed or not. */
export type Ring = Pair[];
/** A shell followed by its holes, as in a GeoJSON Polygon. */
export type Polygon = Ring[];
/** Any number of polygons, as in a GeoJSON MultiPolygon. */
export type MultiPolygon = Polygon[];
/** What the operations take. */
export type Geom = Polygon | MultiPolygon;

/** The range of the kernel's grid. */
const FINEST_PRECISION = 1e-50;
const COARSEST_PRECISION = 1e100;

// polyclip-ts keeps its precision in the module, and its callers rely on that.
let options: OverlayOptions | undefined;

/** Tells a polygon from a list of polygons by the first member that is not empty. The kernel checks the rest. */
function asMultiPolygon(geom: Geom): MultiPolygon {
  if (!Array.isArray(geom)) return geom;
  for (const member of geom) {
    const first: unknown = member?.[0];
    if (Array.isArray(first) && first.length > 0) return (Array.isArray(first[0]) ? geom : [geom]) as MultiPolygon;
  }
  return geom as MultiPolygon;
}

function run(operation: OperationName, geom: Geom, moreGeoms: Geom[]): MultiPolygon {
  return overlayMany(operation, [geom, ...moreGeoms].map(asMultiPolygon), options);
}

/** The area in any of the arguments. With one argument, that polygon repaired. */
export function union(geom: Geom, ...moreGeoms: Geom[]): MultiPolygon {
  return run("union", geom, moreGeoms);
}

/** The area in all of the arguments. */
export function intersection(geom: Geom, ...moreGeoms: Geom[]): MultiPolygon {
  return run("intersection", geom, moreGeoms);
}

/** The area in an odd number of the arguments. */
export function xor(geom: Geom, ...moreGeoms: Geom[]): MultiPolygon {
  return run("xor", geom, moreGeoms);
}

/** The area in the first argument and in none of the others. */
export function difference(geom: Geom, ...moreGeoms: Geom[]): MultiPolygon {
  return run("difference", geom, moreGeoms);
}

/** Rounds all later results to multiples of `eps`, and keeps them valid. No argument, or 0, ends the rounding. */
export function setPrecision(eps?: number): void {
  if (eps === undefined || eps === null || eps === 0) {
    options = undefined;
  } else if (typeof eps === "number" && eps >= FINEST_PRECISION && eps <= COARSEST_PRECISION) {
    options = { grid: eps };
  } else {
    throw new RingworkError("INVALID_ARGUMENT", "The precision must be 0 or a number from 1e-50 to 1e100");
  }
}
