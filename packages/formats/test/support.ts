import { formats } from "../src/all.js";
import { fromGeoJson, openLayer, readFeatures, sourceOf, toGeoJson, writeFiles } from "../src/index.js";

/** Text or bytes as a stream of pieces of one length. */
export async function* inPieces(content, length: number) {
  const bytes = Buffer.from(content);
  for (let at = 0; at < bytes.length; at += length) yield bytes.subarray(at, at + length);
}

/** The files that `writeFiles` gave, as data to open. */
export const dataOf = (files) => Array.from(files, ([extension, bytes]) => sourceOf(bytes, `a${extension}`));

/** Any data as plain GeoJSON. */
export const read = async (data, options?) => toGeoJson(await openLayer(data, formats, options));

/** Any data as flat features. */
export const readFlat = async (data, options?) => readFeatures(await openLayer(data, formats, options));

/** A collection of the geometries, with the properties that `values` gives for each index. */
export const collectionOf = (geometries, values = (_index) => ({})) => ({
  type: "FeatureCollection",
  features: geometries.map((geometry, index) => ({ type: "Feature", properties: values(index), geometry })),
});

/** Writes a collection, or a layer, and gives the files and the warnings. */
export async function write(format, layer, options = {}) {
  const warnings: string[] = [];
  const content = layer.features ? fromGeoJson(layer) : layer;
  const files = await writeFiles(format, content, { ...options, warn: (text) => warnings.push(text) });
  return { files, warnings, text: Buffer.from([...files.values()][0]).toString() };
}

/** A polygon of the given rings, each as x, y, x, y and so on, and left open. */
export const polygon = (...rings: number[][]) => ({
  type: "Polygon",
  coordinates: rings.map((ring) =>
    [...ring, ring[0], ring[1]].flatMap((x, at, all) => (at % 2 ? [] : [[x, all[at + 1]]])),
  ),
});
