import type { Adapter, KeepsKinds, Polygons, Shape } from "@ringwork/core";
import { geojsonAdapter, type Input } from "@ringwork/geojson";
import { feature } from "@turf/helpers";
import type { Feature, Geometry } from "geojson";
import { shapeOf } from "./input.js";
import type { Area } from "./output.js";

type Kinds = NonNullable<typeof geojsonAdapter.kinds>;
type FeatureFor<S extends Shape> = Feature<S extends Polygons ? Area : Geometry>;
type Features = { [Kind in keyof Kinds["writes"]]: Feature<Kinds["writes"][Kind]> };

function fromShape<S extends Shape>(shape: S): FeatureFor<S>;
function fromShape(shape: Shape): Feature {
  return feature(geojsonAdapter.fromShape(shape));
}

/** Connects Turf's Features to the kernel and to the other packages. It reads any GeoJSON, and writes a Feature. */
export const turfAdapter: {
  toShape(value: Input): Shape;
  fromShape<S extends Shape>(shape: S): FeatureFor<S>;
} & Adapter<Feature> &
  KeepsKinds<Kinds["reads"], Features> = { toShape: shapeOf, fromShape };
