import type { Adapter, Shape } from "@ringwork/core";
import type { Geometry } from "geojson";
import { toShape } from "./read.js";
import type { Input } from "./walk.js";
import { fromShape } from "./write.js";

/**
 * Connects GeoJSON to the kernel and to the other packages. It reads geometries, Features and FeatureCollections, and
 * writes a single geometry where the shape has one part, and else a multi-geometry.
 */
export const geojsonAdapter: { toShape(value: Input): Shape } & Adapter<Geometry> = { toShape, fromShape };
