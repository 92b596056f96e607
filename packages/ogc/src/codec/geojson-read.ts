import { type Place, RingworkError } from "@ringwork/core";
import { describeForeign } from "@ringwork/core/kit";
import type { Feature, FeatureCollection, Geometry as GeoJsonGeometry } from "geojson";
import { mapAt, shown } from "../check.js";
import { type CoordinateReferenceSystem, checkCrs, layoutIn } from "../crs/crs.js";
import { CrsId } from "../crs/crs-id.js";
import { WGS84 } from "../crs/systems.js";
import type { AnyGeometry } from "../geometry/geometry.js";
import {
  isPath,
  KINDS,
  type Kind,
  lineFault,
  MAX_NESTING,
  NESTING_RULE,
  PART_KINDS,
  ringFault,
  stepInto,
  type Tree,
} from "../geometry/tree.js";
import { isOrdinate, type Layout, ORDINATE_RULE, relayout, XY, XYM, XYZ, XYZM } from "../position/layout.js";
import type { Position } from "../position/position.js";
import type { FromGeoJson } from "./geojson-types.js";
import { settle } from "./settle.js";

/** What {@link fromGeoJson} reads. */
export type GeoJsonInput =
  GeoJsonGeometry | Feature<GeoJsonGeometry | null> | FeatureCollection<GeoJsonGeometry | null>;

/** An object of unchecked JSON. */
type Members = { readonly [name: string]: unknown } | null | undefined;

const WIDEST = 4;

function structureError(reason: string, place?: Place): RingworkError {
  return new RingworkError("INVALID_STRUCTURE", reason, place);
}

function arrayOf(things: string, value: unknown, place?: Place): unknown[] {
  if (Array.isArray(value)) return value;
  throw structureError(`Expected an array of ${things}, found ${shown(value)}`, place);
}

/** Reads every position as XYZM, since the last may be the first to have a height. */
class GeoJsonReader {
  /** The most ordinates that a position had. */
  widest = 0;

  geometry(json: Members, depth: number): Tree {
    const kind = KINDS.find((name) => name === json?.type);
    if (!kind) {
      const found = json?.type === undefined ? shown(json) : `the type ${shown(json.type)}`;
      throw structureError(`Expected a GeoJSON geometry, found ${describeForeign(json) ?? found}`);
    }
    if (kind !== "GeometryCollection") return this.coordinates(kind, json?.coordinates);
    if (depth === MAX_NESTING) throw new RingworkError("LIMIT_EXCEEDED", NESTING_RULE);
    const members = arrayOf("geometries", json?.geometries) as Members[];
    return { kind, parts: mapAt(members, "geometry", (member) => this.geometry(member, depth + 1)) };
  }

  /** A feature's geometry, or a bare geometry. */
  feature(json: Members, depth: number): Tree {
    if (json?.type !== "Feature") return this.geometry(json, depth);
    return this.geometry((json.geometry as Members) ?? { type: "GeometryCollection", geometries: [] }, depth);
  }

  private coordinates(kind: Kind, value: unknown, faultIn = lineFault): Tree {
    const items = arrayOf("coordinates", value);
    if (kind === "Point") return { kind, ordinates: this.positions(items.length > 0 ? [items] : []) };
    if (kind === "LineString") {
      const ordinates = this.positions(items);
      const fault = faultIn(ordinates, WIDEST);
      if (fault) throw structureError(fault);
      return { kind, ordinates };
    }
    // Some writers give an empty polygon one ring without positions.
    if (kind === "Polygon" && items.length === 1 && (items[0] as unknown[])?.length === 0) return { kind, parts: [] };
    const readPart = (item: unknown): Tree =>
      this.coordinates(PART_KINDS[kind] as Kind, item, kind === "Polygon" ? ringFault : lineFault);
    return { kind, parts: mapAt(items, stepInto(kind), readPart) };
  }

  private positions(items: unknown[]): Float64Array {
    const ordinates = new Float64Array(items.length * WIDEST).fill(Number.NaN);
    for (let vertex = 0; vertex < items.length; vertex++) {
      const position = arrayOf("ordinates", items[vertex], { vertex });
      if (position.length < 2 || position.length > WIDEST) {
        throw structureError(`A position needs 2 to ${WIDEST} ordinates, not ${position.length}`, { vertex });
      }
      this.widest = Math.max(this.widest, position.length);
      for (let axis = 0; axis < position.length; axis++) {
        // JSON spells NaN as null.
        const value = axis >= 2 ? (position[axis] ?? Number.NaN) : position[axis];
        if (!isOrdinate(value, axis)) {
          const code = Array.isArray(value) ? "INVALID_STRUCTURE" : "INVALID_COORDINATE";
          throw new RingworkError(code, `${ORDINATE_RULE}, not ${shown(value)}`, { vertex });
        }
        ordinates[vertex * WIDEST + axis] = value;
      }
    }
    return ordinates;
  }
}

function narrowed(tree: Tree, layout: Layout): Tree {
  if (isPath(tree)) return { kind: tree.kind, ordinates: relayout(tree.ordinates, XYZM, layout) };
  return { kind: tree.kind, parts: tree.parts.map((part) => narrowed(part, layout)) };
}

/** The SRID in a `crs` member, which RFC 7946 dropped but PostGIS and GDAL still write; 0 without one. */
function sridOf(json: Members): number {
  const crs = (json?.crs ?? (json?.geometry as Members)?.crs) as Members;
  if (crs === undefined || crs === null) return 0;
  const name = (crs.properties as Members)?.name as string;
  return typeof name === "string" && name.endsWith("CRS84") ? 4326 : CrsId.parse(name).getCode();
}

/**
 * Reads a GeoJSON geometry, the geometry of a Feature, or those of a FeatureCollection as a GeometryCollection.
 * A third ordinate is Z, unless `crs` has only M, and a fourth is M. Where just some positions have them, the rest get NaN.
 * Without a `crs` member it is in WGS84.
 */
export function fromGeoJson<G extends GeoJsonInput>(geoJson: G): FromGeoJson<G, Position>;
/** The same in a system that you expect. The result has the class of the input's type, and that system's positions. */
export function fromGeoJson<G extends GeoJsonInput, P extends Position>(
  geoJson: G,
  crs: CoordinateReferenceSystem<P>,
): FromGeoJson<G, P>;
/** The same for input of any type. */
export function fromGeoJson(geoJson: GeoJsonInput): AnyGeometry;
/**
 * The same in a system that you expect, which types the result. Input without an SRID is taken to be in it, and another
 * SRID is a `CRS_MISMATCH` error. A Z or an M in the input is added to it.
 */
export function fromGeoJson<P extends Position>(
  geoJson: GeoJsonInput,
  crs: CoordinateReferenceSystem<P>,
): AnyGeometry<P>;
/** The same for a system that may be missing. */
export function fromGeoJson(geoJson: GeoJsonInput, crs?: CoordinateReferenceSystem): AnyGeometry;
export function fromGeoJson(geoJson: GeoJsonInput, crs?: CoordinateReferenceSystem): AnyGeometry {
  const json = geoJson as unknown as Members;
  const reader = new GeoJsonReader();
  const features = json?.type === "FeatureCollection" ? (arrayOf("features", json.features) as Members[]) : null;
  const wide: Tree = features
    ? { kind: "GeometryCollection", parts: mapAt(features, "feature", (feature) => reader.feature(feature, 1)) }
    : reader.feature(json, 0);

  const expected = crs === undefined ? XY : layoutIn(checkCrs(crs));
  const found = [XY, XYZ, XYZM][Math.max(reader.widest, expected.stride) - 2];
  const layout = found === XYZ && expected === XYM ? XYM : found;
  const srid = sridOf(json) || (crs ? 0 : WGS84.getCrsId().getCode());
  return settle({ tree: narrowed(wide, found), layout, srid }, crs);
}
