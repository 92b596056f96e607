import { choiceOf } from "../check.js";
import { layoutIn } from "../crs/crs.js";
import type { Geometry } from "../geometry/geometry.js";
import { isPath, KINDS, type Path, type Tree, treeOf } from "../geometry/tree.js";
import { LAYOUTS, type Layout } from "../position/layout.js";
import { toHex } from "./hex.js";
import {
  BIG_ENDIAN,
  COUNT_BYTES,
  HEADER_BYTES,
  ISO_STEP,
  LITTLE_ENDIAN,
  M_FLAG,
  ORDINATE_BYTES,
  SRID_FLAG,
  Z_FLAG,
} from "./wkb-format.js";

/** Options of {@link toWkb} and {@link toWkbHex}. */
export interface WkbOptions {
  /** `"iso"`, the default, is standard WKB and has no SRID. `"ewkb"` is the dialect of PostGIS, which keeps it. */
  readonly dialect?: "iso" | "ewkb";
  /** `"little"` by default. */
  readonly byteOrder?: "little" | "big";
}

/** The NaN that PostGIS writes for an empty point. An engine may store any, so its bits are given. */
const QUIET_NAN = 0x7ff8000000000000n;

function sizeOf(tree: Tree, stride: number): number {
  if (tree.kind === "Point") return HEADER_BYTES + stride * ORDINATE_BYTES;
  if (isPath(tree)) return HEADER_BYTES + COUNT_BYTES + tree.ordinates.length * ORDINATE_BYTES;
  // Rings are lines without a header.
  const saved = tree.kind === "Polygon" ? HEADER_BYTES : 0;
  return tree.parts.reduce((sum, part) => sum + sizeOf(part, stride) - saved, HEADER_BYTES + COUNT_BYTES);
}

class WkbWriter {
  private readonly view: DataView;
  private readonly little: boolean;
  private readonly stride: number;
  /** What the dialect adds to a type code for Z and M. */
  private readonly layoutCode: number;
  private at = 0;

  constructor(bytes: Uint8Array, layout: Layout, extended: boolean, little: boolean) {
    this.view = new DataView(bytes.buffer);
    this.little = little;
    this.stride = layout.stride;
    const flags = (layout.hasZ ? Z_FLAG : 0) + (layout.hasM ? M_FLAG : 0);
    this.layoutCode = extended ? flags : ISO_STEP * LAYOUTS.indexOf(layout);
  }

  geometry(tree: Tree, srid: number): void {
    this.view.setUint8(this.at++, this.little ? LITTLE_ENDIAN : BIG_ENDIAN);
    this.integer(KINDS.indexOf(tree.kind) + 1 + this.layoutCode + (srid > 0 ? SRID_FLAG : 0));
    if (srid > 0) this.integer(srid);
    if (isPath(tree)) {
      if (tree.kind === "LineString") this.line(tree);
      else if (tree.ordinates.length > 0) this.ordinates(tree.ordinates);
      else this.emptyPoint();
      return;
    }
    this.integer(tree.parts.length);
    for (const part of tree.parts) {
      if (tree.kind === "Polygon") this.line(part as Path);
      else this.geometry(part, 0);
    }
  }

  private integer(value: number): void {
    this.view.setUint32(this.at, value, this.little);
    this.at += COUNT_BYTES;
  }

  private line({ ordinates }: Path): void {
    this.integer(ordinates.length / this.stride);
    this.ordinates(ordinates);
  }

  private ordinates(values: Float64Array): void {
    const { view, little, at } = this;
    for (let i = 0; i < values.length; i++) view.setFloat64(at + i * ORDINATE_BYTES, values[i], little);
    this.at += values.length * ORDINATE_BYTES;
  }

  private emptyPoint(): void {
    for (let i = 0; i < this.stride; i++) {
      this.view.setBigUint64(this.at, QUIET_NAN, this.little);
      this.at += ORDINATE_BYTES;
    }
  }
}

/** A geometry as WKB or EWKB. */
export function toWkb(geometry: Geometry, options?: WkbOptions): Uint8Array {
  const extended = choiceOf(options, "dialect", ["iso", "ewkb"]) === "ewkb";
  const little = choiceOf(options, "byteOrder", ["little", "big"]) === "little";
  const tree = treeOf(geometry);
  const layout = layoutIn(geometry.getCoordinateReferenceSystem());
  return writeWkbTree(tree, layout, extended ? geometry.getSRID() : undefined, little);
}

/** Plain data as ISO WKB, or as EWKB where there is an `ewkbSrid`, which is 0 for none. */
export function writeWkbTree(tree: Tree, layout: Layout, ewkbSrid?: number, little = true): Uint8Array {
  const extended = ewkbSrid !== undefined;
  const srid = ewkbSrid ?? 0;
  const bytes = new Uint8Array(sizeOf(tree, layout.stride) + (srid > 0 ? COUNT_BYTES : 0));
  new WkbWriter(bytes, layout, extended, little).geometry(tree, srid);
  return bytes;
}

/** A geometry as WKB or EWKB in lower-case hex. PostGIS takes hex EWKB wherever it takes a geometry. */
export function toWkbHex(geometry: Geometry, options?: WkbOptions): string {
  return toHex(toWkb(geometry, options));
}
