import { RingworkError } from "@ringwork/core";
import { isCoordinate } from "@ringwork/core/kit";
import type { FlatGeometry } from "../feature.js";
import { Slab } from "../geometry/slab.js";
import {
  BOX_LENGTH,
  MULTIPATCH,
  MULTIPOINT,
  NO_MEASURE,
  NULL_SHAPE,
  POINT,
  POLYGON,
  POLYLINE,
  RANGE_LENGTH,
  WITH_M,
  WITH_Z,
} from "./layout.js";
import { nestRings } from "./rings.js";

// shpjs goes by way of nested arrays, drops M, and gives holes to shells by their boxes alone.

const NOTHING: FlatGeometry = { shape: null };

/** The error for a .shp file that does not hold what it says. */
export function damagedShp(byte: number): RingworkError {
  return new RingworkError("SYNTAX_ERROR", "The .shp file is cut short or damaged", { byte });
}

/** The error for the one type that is not read. */
export function multipatchError(): RingworkError {
  return new RingworkError("WRONG_TYPE", "Multipatch Shapefiles hold 3D surfaces, not areas");
}

/** Reads the records of a .shp file into flat arrays. */
export class ShapeDecoder {
  private readonly slab = new Slab();
  /** The coordinates of a polygon in the order of the file. */
  private unsorted = new Float64Array(0);

  /** The geometry between `start` and `end`. `byte` is where that lies in its file. */
  decode(view: DataView, start: number, end: number, byte: number): FlatGeometry {
    const claim = (at: number, length: number): number => {
      if (at + length > end) throw damagedShp(byte);
      return at;
    };
    const countAt = (at: number): number => view.getUint32(claim(at, 4), true);
    const type = countAt(start);
    const kind = type % WITH_Z;
    if (type === NULL_SHAPE) return NOTHING;
    if (type === MULTIPATCH) throw multipatchError();
    if (type > MULTIPATCH || ![POINT, POLYLINE, POLYGON, MULTIPOINT].includes(kind)) throw damagedShp(byte);

    const hasParts = kind === POLYLINE || kind === POLYGON;
    const counts = start + 4 + BOX_LENGTH;
    const parts = hasParts ? countAt(counts) : 0;
    const count = kind === POINT ? 1 : countAt(hasParts ? counts + 4 : counts);
    const xyAt = claim(kind === POINT ? start + 4 : hasParts ? counts + 8 + 4 * parts : counts + 4, 16 * count);
    if (count === 0 || (hasParts && parts === 0)) return NOTHING;

    const range = kind === POINT ? 0 : RANGE_LENGTH;
    const hasZ = type - kind === WITH_Z;
    const zAt = xyAt + 16 * count + range;
    const mAt = hasZ ? zAt + 8 * count + range : zAt;
    const z = hasZ ? this.ordinates(view, claim(zAt, 8 * count), count, -Number.MAX_VALUE) : undefined;
    const hasM = (hasZ || type - kind === WITH_M) && mAt + 8 * count <= end;
    const m = hasM ? this.ordinates(view, mAt, count, NO_MEASURE) : undefined;

    if (kind === POLYGON && this.unsorted.length < 2 * count) this.unsorted = new Float64Array(4 * count);
    const xy = kind === POLYGON ? this.unsorted : this.slab.take(2 * count);
    readCoordinates(view, xyAt, count, xy);
    if (!hasParts) return { shape: { type: "points", xy }, multi: kind === MULTIPOINT, z, m };

    const offsets = [0];
    for (let part = 1; part <= parts; part++) {
      const offset = part < parts ? countAt(counts + 8 + 4 * part) : count;
      const previous = offsets[offsets.length - 1];
      if (offset < previous || offset > count) throw damagedShp(byte);
      if (offset > previous) offsets.push(offset);
    }
    if (kind === POLYGON) return this.polygons(xy, offsets, z, m);
    const lineOffsets = this.slab.offsets(offsets.slice(1), offsets.length - 1);
    return { shape: { type: "lines", xy, lineOffsets }, multi: offsets.length > 2, z, m };
  }

  /** Heights or measures, with NaN for those below `least`. There are none if all are. */
  private ordinates(view: DataView, start: number, count: number, least: number): Float64Array | undefined {
    const values = this.slab.take(count);
    let isUsed = false;
    for (let vertex = 0; vertex < count; vertex++) {
      const value = view.getFloat64(start + 8 * vertex, true);
      const isKnown = value >= least && value < Infinity;
      values[vertex] = isKnown ? value : Number.NaN;
      isUsed ||= isKnown;
    }
    return isUsed ? values : undefined;
  }

  private polygons(xy: Float64Array, offsets: number[], z?: Float64Array, m?: Float64Array): FlatGeometry {
    const { polygons, reversed } = nestRings(xy, offsets);
    const rings = polygons.length === 1 ? polygons[0] : polygons.flat();
    const sorted = (values: Float64Array, width: 1 | 2): Float64Array => {
      const result = this.slab.take(width * offsets[offsets.length - 1]);
      let to = 0;
      for (const ring of rings)
        to = copyPath(values, width, offsets[ring], offsets[ring + 1], reversed[ring], result, to);
      return result;
    };
    const ends = (lengths: number[]): Uint32Array => {
      for (let at = 1; at < lengths.length; at++) lengths[at] += lengths[at - 1];
      return this.slab.offsets(lengths, lengths.length);
    };
    const ringOffsets = ends(rings.map((ring) => offsets[ring + 1] - offsets[ring]));
    const polygonOffsets = ends(polygons.map(({ length }) => length));
    const shape = { type: "polygons", xy: sorted(xy, 2), ringOffsets, polygonOffsets } as const;
    return { shape, multi: polygons.length > 1, z: z && sorted(z, 1), m: m && sorted(m, 1) };
  }
}

function readCoordinates(view: DataView, start: number, count: number, xy: Float64Array): void {
  for (let at = 0; at < 2 * count; at++) {
    const value = view.getFloat64(start + 8 * at, true);
    if (!isCoordinate(value)) {
      const reason = `A coordinate must be a finite number within ±1e100, not ${value}`;
      throw new RingworkError("INVALID_COORDINATE", reason, { vertex: at >> 1 });
    }
    xy[at] = value;
  }
}

/** Copies the vertices from `first` up to `end`, of `width` numbers each, to `out[start]`. Gives where that ends. */
function copyPath(
  values: Float64Array,
  width: 1 | 2,
  first: number,
  end: number,
  backwards: boolean,
  out: Float64Array,
  start: number,
): number {
  const stop = start + width * (end - first);
  const step = backwards ? -width : width;
  for (let to = start, from = width * (backwards ? end - 1 : first); to < stop; to += width, from += step) {
    out[to] = values[from];
    out[to + width - 1] = values[from + width - 1];
  }
  return stop;
}
