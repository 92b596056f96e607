import { createRequire } from "node:module";
import { feature } from "topojson-client";

/** A layer of real data as a FeatureCollection, such as `atlas("us-atlas/counties-10m", "counties")`. */
export function atlas(file: string, layer: string) {
  const topology = createRequire(import.meta.url)(`${file}.json`);
  return feature(topology, topology.objects[layer]);
}
