import { type Bounds, bounds } from "@ringwork/core";
import type { Batch, Column, Heading } from "../feature.js";
import type { WriteOptions, Writer } from "../format.js";
import { type GeometryType, geometryType, hasOrdinate } from "../geometry/kind.js";
import { packBatch, unpackBatch } from "../geometry/pack.js";
import { scratchOf } from "../io/scratch.js";
import { ColumnSurvey } from "./columns.js";

/** What is known of a layer once all its features have been seen. */
export interface Survey {
  readonly count: number;
  /**
   * Every property, with a type that holds all its values. A `"string"` column may hold numbers and booleans where its
   * values are mixed, so take its text with {@link plainText}.
   */
  readonly columns: readonly Column[];
  readonly bounds: Bounds | null;
  readonly types: ReadonlySet<GeometryType>;
  readonly hasZ: boolean;
  readonly hasM: boolean;
  /** Whether any feature has an id. */
  readonly hasIds: boolean;
  /** The features, as often as they are needed. */
  batches(): AsyncIterable<Batch>;
}

/** The smallest box around two. */
export function joinBounds(a: Bounds | null, b: Bounds | null): Bounds | null {
  if (!a || !b) return a ?? b;
  return [Math.min(a[0], b[0]), Math.min(a[1], b[1]), Math.max(a[2], b[2]), Math.max(a[3], b[3])];
}

/** A writer for a format that must know its columns, count or extent first. The features wait in scratch. */
export function surveyingWriter(
  heading: Heading,
  options: WriteOptions,
  finish: (survey: Survey) => Promise<void>,
): Writer {
  const scratch = scratchOf(options);
  const lengths: number[] = [];
  const columns = new ColumnSurvey(heading.columns);
  const types = new Set<GeometryType>();
  const facts = { count: 0, bounds: null as Bounds | null, types, hasZ: false, hasM: false, hasIds: false };
  async function* batches(): AsyncGenerator<Batch> {
    let offset = 0;
    for (const length of lengths) {
      yield unpackBatch(await scratch.read(offset, length));
      offset += length;
    }
  }
  const write = (features: Batch): Promise<void> => {
    for (const feature of features) {
      const type = geometryType(feature);
      if (type) types.add(type);
      columns.add(feature.properties);
      facts.count++;
      facts.bounds = joinBounds(facts.bounds, feature.shape && bounds(feature.shape));
      facts.hasZ ||= hasOrdinate(feature, "z");
      facts.hasM ||= hasOrdinate(feature, "m");
      facts.hasIds ||= feature.id !== undefined;
    }
    const bytes = packBatch(features);
    lengths.push(bytes.length);
    return scratch.append(bytes);
  };
  return {
    write,
    end: () => finish({ ...facts, columns: columns.columns(options.warn), batches }),
    close: () => scratch.close(),
  };
}
