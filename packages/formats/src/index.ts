export {
  type Batch,
  type Column,
  type ColumnType,
  type Crs,
  type Feature,
  type FlatGeometry,
  type Heading,
  type Members,
  withShape,
} from "./feature.js";
export type {
  Content,
  CrsDialect,
  Format,
  Input,
  RandomAccess,
  ReadOptions,
  Scratch,
  Sink,
  Source,
  WriteOptions,
  Writer,
} from "./format.js";
export { type GeometryType, geometryType } from "./geometry/kind.js";
export { packBatch, unpackBatch } from "./geometry/pack.js";
export { type BlobLike, type Data, sourceOf } from "./io/source.js";
export { createWriter, type Layer, openLayer, readFeatures, writeFiles } from "./layer.js";
export { fromGeoJson, toGeoJson } from "./objects.js";
export { type Survey, surveyingWriter } from "./table/survey.js";
export { matchName, plainText } from "./words.js";
