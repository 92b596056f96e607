import { Builder } from "flatbuffers";
import type { FlatGeometry } from "../feature.js";
import { TYPES } from "../geometry/codes.js";
import { checkOrdinates, type GeometryType, geometryType, partsOf } from "../geometry/kind.js";
import type { Warn } from "../table/values.js";
import { GEOMETRY } from "./schema.js";

/** No table has more slots. */
const SLOTS = 14;

/** The code of a type, or 0 for none. */
export function codeOf(type: GeometryType | null): number {
  return type ? TYPES.indexOf(type) + 1 : 0;
}

/** Builds records of FlatBuffers, one after another. What it adds is known by an offset, and 0 stands for nothing. */
export class RecordBuilder {
  readonly builder = new Builder();

  constructor(
    private readonly layer: { readonly hasZ: boolean; readonly hasM: boolean },
    private readonly warn: Warn,
  ) {}

  /** Adds a table with the offsets in their slots. `addNumbers` fills the other slots. */
  table(offsets: Readonly<Record<number, number>>, addNumbers?: (builder: Builder) => void): number {
    this.builder.startObject(SLOTS);
    for (const slot in offsets) this.builder.addFieldOffset(Number(slot), offsets[slot], 0);
    addNumbers?.(this.builder);
    return this.builder.endObject();
  }

  tables(offsets: readonly number[]): number {
    if (offsets.length === 0) return 0;
    this.builder.startVector(4, offsets.length, 4);
    for (let index = offsets.length - 1; index >= 0; index--) this.builder.addOffset(offsets[index]);
    return this.builder.endVector();
  }

  text(text: string | undefined): number {
    return text === undefined ? 0 : this.builder.createString(text);
  }

  vector(values: Uint8Array | Uint32Array | Float64Array | undefined): number {
    if (!values?.length) return 0;
    const { builder } = this;
    builder.startVector(values.BYTES_PER_ELEMENT, values.length, values.BYTES_PER_ELEMENT);
    builder.pad(values.byteLength);
    const target = builder.dataBuffer().bytes();
    target.set(new Uint8Array(values.buffer, values.byteOffset, values.byteLength), target.length - builder.offset());
    return builder.endVector();
  }

  /** Adds a geometry. GDAL takes one without vertices for damage, so that is left out. */
  geometry(geometry: FlatGeometry): number {
    const offset = geometry.shape ? this.filled(geometry) : 0;
    if (geometry.shape && !offset) this.warn("Empty geometries are written as none, which is all that GDAL reads");
    return offset;
  }

  /** The record whose outermost table is `root`, with its length before it. */
  finish(root: number): Uint8Array {
    this.builder.finishSizePrefixed(root);
    const bytes = this.builder.asUint8Array().slice();
    this.builder.clear();
    return bytes;
  }

  private filled(geometry: FlatGeometry): number {
    const { shape } = geometry;
    const type = geometryType(geometry);
    if (!shape || shape.type === "collection") {
      return this.whole(
        type,
        partsOf(geometry).map((part) => this.geometry(part)),
      );
    }
    checkOrdinates(geometry, shape);
    if (shape.type === "points") return this.paths(type, geometry, shape.xy, Uint32Array.of(0, shape.xy.length / 2));
    if (shape.type === "lines") return this.paths(type, geometry, shape.xy, shape.lineOffsets);
    const { xy, ringOffsets, polygonOffsets } = shape;
    const polygons = Array.from(polygonOffsets.subarray(1), (end, part) =>
      this.paths("Polygon", geometry, xy, ringOffsets.subarray(polygonOffsets[part], end + 1)),
    );
    return type === "Polygon" ? (polygons[0] ?? 0) : this.whole(type, polygons);
  }

  private whole(type: GeometryType | null, parts: readonly number[]): number {
    const list = this.tables(parts.filter(Boolean));
    return list && this.typed(type, { [GEOMETRY.parts]: list });
  }

  private paths(type: GeometryType | null, { z, m }: FlatGeometry, xy: Float64Array, offsets: Uint32Array): number {
    const [start, end] = [offsets[0], offsets[offsets.length - 1]];
    if (start === end) return 0;
    const own = (values: Float64Array | undefined): Float64Array =>
      values?.subarray(start, end) ?? new Float64Array(end - start).fill(Number.NaN);
    const ends = offsets.filter((offset, index) => index > 0 && offset > offsets[index - 1]).map((at) => at - start);
    return this.typed(type, {
      // The format lets a lone end be left out, but GDAL 3.6 then refuses a MultiLineString.
      [GEOMETRY.ends]: ends.length > 1 || type === "MultiLineString" ? this.vector(ends) : 0,
      [GEOMETRY.xy]: this.vector(xy.subarray(2 * start, 2 * end)),
      [GEOMETRY.z]: this.layer.hasZ ? this.vector(this.heights(own(z))) : 0,
      [GEOMETRY.m]: this.layer.hasM ? this.vector(own(m)) : 0,
    });
  }

  /** Readers take NaN for a missing measure, but not for a missing height. */
  private heights(z: Float64Array): Float64Array {
    if (!z.some(Number.isNaN)) return z;
    this.warn("In FlatGeobuf all vertices have a height or none has. Those without one get 0");
    return z.map((height) => (Number.isNaN(height) ? 0 : height));
  }

  private typed(type: GeometryType | null, offsets: Readonly<Record<number, number>>): number {
    return this.table(offsets, (builder) => builder.addFieldInt8(GEOMETRY.type, codeOf(type), 0));
  }
}
