import type { Adapter, KeepsKinds, Shape } from "@ringwork/core";
import type { Feature, Geometry, LineString, MultiLineString, MultiPoint, MultiPolygon, Point, Polygon } from "geojson";
import { toShape } from "./read.js";
import type { Input } from "./walk.js";
import { fromShape, type GeometryFor } from "./write.js";

type Geometries = { points: Point | MultiPoint; lines: LineString | MultiLineString; polygons: Polygon | MultiPolygon };
type Inputs = { [Kind in keyof Geometries]: Geometries[Kind] | Feature<Geometries[Kind]> };

/**
 * Connects GeoJSON to the kernel and to the other packages. It reads geometries, Features and FeatureCollections, and
 * writes a single geometry where the shape has one part, and else a multi-geometry.
 */
export const geojsonAdapter: {
  toShape(value: Input): Shape;
  fromShape<S extends Shape>(shape: S): GeometryFor<S>;
} & Adapter<Geometry> &
  KeepsKinds<Inputs, Geometries> = { toShape, fromShape };
