import { RingworkError } from "@ringwork/core";
import type { Batch, Crs, Feature, Heading } from "./feature.js";
import type { Content, Format, ReadOptions, Sink, WriteOptions, Writer } from "./format.js";
import { joinBytes } from "./io/bytes.js";
import { askedEncoding } from "./io/encoding.js";
import { SourceInput } from "./io/input.js";
import { type Data, sourceOf } from "./io/source.js";
import { withCrs } from "./layer-crs.js";
import { unknownFormatError } from "./unknown.js";

/** A layer that is open for reading. */
export interface Layer extends Content {
  /** The name of its format. */
  readonly format: string;
  /** The features in order. They can be gone through once, after which the layer closes itself. */
  readonly batches: AsyncIterable<Batch>;
  /** The share that has been read, from 0 to 1, where that is known. */
  progress(): number | undefined;
  /** Lets go of the file before its end. */
  close(): Promise<void>;
}

function layerOf(input: SourceInput, format: Format, { batches, ...heading }: Content): Layer {
  let read = 0;
  async function* filled(): AsyncGenerator<Batch> {
    try {
      for await (const batch of batches) {
        read += batch.length;
        if (batch.length > 0) yield batch;
      }
    } finally {
      await input.close();
    }
  }
  const progress = (): number | undefined => {
    if (heading.count) return read / heading.count;
    return input.size && input.position > 0 ? input.position / input.size : undefined;
  };
  return { ...heading, format: format.name, batches: filled(), progress, close: () => input.close() };
}

/** Starts to read a layer, in the first of `formats` that recognises the data. */
export async function openLayer(data: Data, formats: readonly Format[], options: ReadOptions = {}): Promise<Layer> {
  if (!Array.isArray(formats)) throw new RingworkError("INVALID_ARGUMENT", "Expected an array of formats");
  if (options.encoding) await askedEncoding(options.encoding);
  const input = new SourceInput(sourceOf(data), options);
  try {
    for (const format of formats as readonly Format[]) {
      if (!(await format.recognise(input))) continue;
      const content = await format.read(input);
      // A file without layers is its own only one, and another that is asked for must not go unnoticed.
      if (typeof options.layer === "string" && !input.hasLayers) input.pickLayer([content.name ?? input.stem]);
      return layerOf(input, format, content);
    }
    throw await unknownFormatError(input, formats);
  } catch (error) {
    await input.close();
    throw error;
  }
}

/** All the features of a layer. */
export async function readFeatures(layer: Pick<Content, "batches">): Promise<Feature[]> {
  const features: Feature[] = [];
  for await (const batch of layer.batches) for (const feature of batch) features.push(feature);
  return features;
}

/** Starts to write a layer to a sink. */
export async function createWriter(
  format: Format,
  sink: Sink,
  heading: Heading = {},
  options: WriteOptions = {},
): Promise<Writer> {
  if (!format?.write) throw new RingworkError("INVALID_ARGUMENT", `The format ${format?.name} cannot be written`);
  if (options.precision === undefined) return format.write(sink, heading, options);
  const { Rounding } = await import("./geometry/precision.js");
  const rounding = new Rounding(options.precision);
  return rounding.before(await format.write(sink, heading, options), options.warn);
}

/**
 * Writes a layer in memory, and gives the bytes of each file by its extension. Most formats make one file. A layer
 * without a CRS takes the one that its features state.
 */
export async function writeFiles(
  format: Format,
  layer: Content,
  options: WriteOptions = {},
): Promise<Map<string, Uint8Array>> {
  const files = new Map<string, Uint8Array[]>();
  const sinkFor = (extension: string): Sink => {
    const pieces: Uint8Array[] = [];
    files.set(extension, pieces);
    return { write: async (bytes) => void pieces.push(bytes), sibling: async (other) => sinkFor(other) };
  };
  const { name, columns, foreign } = layer;
  const open = (crs: Crs | undefined): Promise<Writer> =>
    createWriter(format, sinkFor(format?.extensions[0]), { name, crs, columns, foreign }, options);
  let writer: Writer | undefined;
  try {
    for await (const { batch, crs } of withCrs(layer)) {
      writer ??= await open(crs);
      await writer.write(batch);
    }
    writer ??= await open(layer.crs);
    await writer.end();
  } finally {
    await writer?.close?.();
  }
  return new Map(Array.from(files, ([extension, pieces]) => [extension, joinBytes(pieces)]));
}
