import type { Geometry as GeoJsonGeometry } from "geojson";
import { layoutIn } from "../crs/crs.js";
import type { Geometry } from "../geometry/geometry.js";
import { isPath, type Tree, treeOf } from "../geometry/tree.js";
import type { Layout } from "../position/layout.js";
import type { ToGeoJson } from "./geojson-types.js";

function coordinatesOf(tree: Tree, layout: Layout): unknown[] {
  if (!isPath(tree)) return tree.parts.map((part) => coordinatesOf(part, layout));
  const { ordinates } = tree;
  const positions: number[][] = [];
  for (let i = 0; i < ordinates.length; i += layout.stride) {
    // JSON has no NaN, so a height that is not known is left out.
    const hasZ = layout.hasZ && !Number.isNaN(ordinates[i + 2]);
    positions.push(hasZ ? [ordinates[i], ordinates[i + 1], ordinates[i + 2]] : [ordinates[i], ordinates[i + 1]]);
  }
  return tree.kind === "Point" ? (positions[0] ?? []) : positions;
}

function write(tree: Tree, layout: Layout): GeoJsonGeometry {
  if (tree.kind === "GeometryCollection") {
    return { type: tree.kind, geometries: tree.parts.map((part) => write(part, layout)) };
  }
  return { type: tree.kind, coordinates: coordinatesOf(tree, layout) } as GeoJsonGeometry;
}

/**
 * A geometry as GeoJSON, which holds neither M nor the CRS. Coordinates and winding stay as they are, so reproject to
 * WGS84 first for readers that follow RFC 7946.
 */
export function toGeoJson<G extends Geometry>(geometry: G): ToGeoJson<G>;
/** The same for a geometry of any class. */
export function toGeoJson(geometry: Geometry): GeoJsonGeometry;
export function toGeoJson(geometry: Geometry): GeoJsonGeometry {
  return write(treeOf(geometry), layoutIn(geometry.getCoordinateReferenceSystem()));
}
