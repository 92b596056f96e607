// Between GeoJSON and rows.

import { RingworkError, type Shape } from "@ringwork/core";
import { describe, describeForeign, placed } from "@ringwork/core/kit";
import { geojsonAdapter } from "@ringwork/geojson";
import type { Feature, FeatureCollection, Geometry } from "geojson";
import type { Report } from "./reports.js";
import type { Row } from "./rows.js";

type AnyFeature = Feature<Geometry | null, object | null>;
export type AnyLayer = FeatureCollection<Geometry | null, object | null>;

/** A row that knows the feature that it was read from. */
interface ReadRow extends Row {
  readonly source?: AnyFeature;
}

function structureError(expected: string, value: unknown): RingworkError {
  const type = (value as { type?: unknown } | null | undefined)?.type;
  const found = describeForeign(value) ?? (typeof type === "string" ? `type ${describe(type)}` : describe(value));
  return new RingworkError("INVALID_STRUCTURE", `Expected ${expected}, found ${found}`);
}

function copyOf<T>(value: T): T {
  if (typeof value !== "object" || value === null) return value;
  if (Array.isArray(value)) return value.map(copyOf) as T;
  return Object.fromEntries(Object.entries(value).map(([name, member]) => [name, copyOf(member)])) as T;
}

/** Reads the layers of one call, and writes its result. */
export class Conversion {
  /** The geometry that each shape was read from. A result that has the very shape gets a copy of that. */
  private readonly originals = new Map<Shape, Geometry>();
  private first?: AnyLayer;

  /** @param operand - Which of two layers it is, for errors. */
  read(layer: AnyLayer, operand?: number): ReadRow[] {
    const outer = operand === undefined ? {} : { operand };
    if (layer?.type !== "FeatureCollection" || !Array.isArray(layer.features)) {
      throw structureError("a FeatureCollection with an array of features", layer).within(outer);
    }
    this.first ??= layer;
    return Array.from(layer.features, (source, feature) => {
      try {
        return this.rowOf(source);
      } catch (error) {
        throw placed(error, { ...outer, feature });
      }
    });
  }

  /**
   * A result with the foreign members of the first layer. Its report is not enumerable, so that it is written and
   * compared as plain GeoJSON.
   */
  write<Written>({ features, report }: { features: readonly ReadRow[]; report?: Report }): Written {
    const { bbox: _bbox, ...members } = this.first as AnyLayer;
    const layer = { ...members, features: features.map((row) => this.featureOf(row)) };
    if (report) Object.defineProperty(layer, "report", { value: report, enumerable: false });
    return layer as Written;
  }

  private rowOf(source: AnyFeature): ReadRow {
    if (source?.type !== "Feature") throw structureError("a Feature", source);
    const { id, properties, geometry } = source;
    const shape = geometry ? geojsonAdapter.toShape(geometry) : null;
    if (shape && geometry) this.originals.set(shape, geometry);
    const multi = geometry?.type.startsWith("Multi");
    return { id, properties: properties ? new Map(Object.entries(properties)) : null, shape, multi, source };
  }

  private featureOf(row: ReadRow): AnyFeature {
    const properties = row.properties && Object.fromEntries(row.properties);
    const feature: AnyFeature = { type: "Feature", ...row.source, properties, geometry: this.geometryOf(row) };
    if (feature.bbox && row.shape && this.originals.has(row.shape)) feature.bbox = copyOf(feature.bbox);
    else if (feature.bbox) delete feature.bbox;
    return feature;
  }

  private geometryOf({ shape, multi }: Row): Geometry | null {
    if (!shape) return null;
    const original = this.originals.get(shape);
    if (original && (multi || !original.type.startsWith("Multi"))) return copyOf(original);
    const geometry = geojsonAdapter.fromShape(shape);
    if (!multi || geometry.type === "GeometryCollection" || geometry.type.startsWith("Multi")) return geometry;
    return { type: `Multi${geometry.type}`, coordinates: [geometry.coordinates] } as Geometry;
  }
}
