import type { Adapter, Shape } from "@ringwork/core";
import { geojsonAdapter, type Input } from "@ringwork/geojson";
import { feature } from "@turf/helpers";
import type { Feature } from "geojson";
import { shapeOf } from "./input.js";

/** Connects Turf's Features to the kernel and to the other packages. It reads any GeoJSON, and writes a Feature. */
export const turfAdapter: { toShape(value: Input): Shape } & Adapter<Feature> = {
  toShape: shapeOf,
  fromShape: (shape: Shape): Feature => feature(geojsonAdapter.fromShape(shape)),
};
