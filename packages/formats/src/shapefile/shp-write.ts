import { type Bounds, RingworkError } from "@ringwork/core";
import { ringArea } from "@ringwork/core/kit";
import type { FlatGeometry } from "../feature.js";
import { checkOrdinates, type Leaf, partsOf } from "../geometry/kind.js";
import type { ByteWriter } from "../io/byte-writer.js";
import { viewOf } from "../io/bytes.js";
import {
  BOX_LENGTH,
  BOX_OFFSET,
  HEADER_LENGTH,
  LENGTH_OFFSET,
  MULTIPOINT,
  NULL_SHAPE,
  POINT,
  POLYGON,
  POLYLINE,
  RANGE_LENGTH,
  RECORD_HEADER,
  TYPE_OFFSET,
  WITH_M,
  WITH_Z,
} from "./layout.js";

const FILE_CODE = 9994;
const VERSION = 1000;
const VERSION_OFFSET = 28;

/** A ring, a line or a run of points, as it is to be written. */
interface Path {
  readonly geometry: FlatGeometry;
  readonly xy: Float64Array;
  readonly start: number;
  readonly end: number;
  /** The vertices to write, which is one more for a ring that is open. */
  readonly count: number;
  /** Whether a ring is a shell. */
  readonly isShell?: boolean;
}

function addPaths(geometry: FlatGeometry, shape: Leaf, paths: Path[]): void {
  const { xy } = shape;
  const add = (start: number, end: number, isShell?: boolean): void => {
    const isOpen =
      isShell !== undefined && (xy[2 * start] !== xy[2 * end - 2] || xy[2 * start + 1] !== xy[2 * end - 1]);
    if (end > start) paths.push({ geometry, xy, start, end, count: end - start + (isOpen ? 1 : 0), isShell });
  };
  checkOrdinates(geometry, shape);
  if (shape.type === "points") add(0, xy.length / 2);
  else if (shape.type === "lines") {
    for (let line = 1; line < shape.lineOffsets.length; line++)
      add(shape.lineOffsets[line - 1], shape.lineOffsets[line]);
  } else {
    const { ringOffsets, polygonOffsets } = shape;
    for (let polygon = 1; polygon < polygonOffsets.length; polygon++) {
      const shell = polygonOffsets[polygon - 1];
      for (let ring = shell; ring < polygonOffsets[polygon]; ring++)
        add(ringOffsets[ring], ringOffsets[ring + 1], ring === shell);
    }
  }
}

/** The least and the most of some numbers. Both are 0 until there is one. */
class Range {
  private least = Infinity;
  private most = -Infinity;

  add(value: number): void {
    if (value < this.least) this.least = value;
    if (value > this.most) this.most = value;
  }

  ends(): [number, number] {
    return this.least <= this.most ? [this.least, this.most] : [0, 0];
  }
}

/** Learns the one type that all features of a file must have, and then writes them in it. */
export class ShapeEncoder {
  /** Whether a vertex lacks the height that others have. */
  lacksHeights = false;
  private family?: Leaf["type"];
  private hasMultiPoints = false;
  private hasZ = false;
  private hasM = false;
  private readonly ranges = { z: new Range(), m: new Range() };
  private readonly totals = { records: 0, filled: 0, paths: 0, vertices: 0 };
  private isFlatSomewhere = false;

  /** The bytes of the whole .shp file, going by the features so far. */
  get fileLength(): number {
    const { records, filled, paths, vertices } = this.totals;
    return HEADER_LENGTH + records * (RECORD_HEADER + 4) + this.bodyLength(filled, paths, vertices);
  }

  /** Takes note of a feature. */
  survey(geometry: FlatGeometry): void {
    const paths = this.pathsOf(geometry);
    const vertices = paths.reduce((sum, { count }) => sum + count, 0);
    this.totals.records++;
    if (vertices === 0) return;
    this.totals.filled++;
    this.totals.paths += paths.length;
    this.totals.vertices += vertices;
    this.hasMultiPoints ||= vertices > 1 || geometry.multi === true;
    for (const { geometry: part, start, end } of paths) {
      this.hasZ ||= part.z !== undefined;
      this.hasM ||= part.m !== undefined;
      this.isFlatSomewhere ||= !part.z || part.z.subarray(start, end).some(Number.isNaN);
      for (const name of ["z", "m"] as const) {
        for (const value of part[name]?.subarray(start, end) ?? []) this.ranges[name].add(value);
      }
    }
    this.lacksHeights = this.hasZ && this.isFlatSomewhere;
  }

  /** The header of the .shp file or of the .shx file. */
  header(length: number, box: Bounds | null): Uint8Array {
    const bytes = new Uint8Array(HEADER_LENGTH);
    const view = viewOf(bytes);
    view.setInt32(0, FILE_CODE);
    view.setInt32(LENGTH_OFFSET, length / 2);
    view.setInt32(VERSION_OFFSET, VERSION, true);
    view.setInt32(TYPE_OFFSET, this.type(), true);
    if (this.lacksHeights) this.ranges.z.add(0);
    [...(box ?? [0, 0, 0, 0]), ...this.ranges.z.ends(), ...this.ranges.m.ends()].forEach((value, index) => {
      view.setFloat64(BOX_OFFSET + 8 * index, value, true);
    });
    return bytes;
  }

  /** Appends the record with the given number, and gives the length of its content. */
  record(geometry: FlatGeometry, number: number, out: ByteWriter): number {
    const paths = this.pathsOf(geometry);
    const vertices = paths.reduce((sum, { count }) => sum + count, 0);
    const length = 4 + this.bodyLength(Math.min(1, vertices), paths.length, vertices);
    const view = new DataView(out.room(RECORD_HEADER + length).buffer, out.length, RECORD_HEADER + length);
    out.length += RECORD_HEADER + length;
    view.setInt32(0, number);
    view.setInt32(4, length / 2);
    view.setInt32(RECORD_HEADER, vertices > 0 ? this.type() : NULL_SHAPE, true);
    if (vertices > 0) this.body(view, paths, vertices);
    return length;
  }

  private kind(): number {
    if (this.family === "points") return this.hasMultiPoints ? MULTIPOINT : POINT;
    return this.family === "lines" ? POLYLINE : POLYGON;
  }

  private type(): number {
    return this.kind() + (this.hasZ ? WITH_Z : this.hasM ? WITH_M : 0);
  }

  /** What follows the types of some records that are not null. */
  private bodyLength(records: number, paths: number, vertices: number): number {
    const kind = this.kind();
    const further = Number(this.hasZ) + Number(this.hasM);
    const coordinates = 8 * (2 + further) * vertices;
    if (kind === POINT) return coordinates;
    return (
      coordinates +
      records * (BOX_LENGTH + 4 + further * RANGE_LENGTH) +
      (kind === MULTIPOINT ? 0 : 4 * (records + paths))
    );
  }

  private pathsOf(geometry: FlatGeometry, paths: Path[] = []): Path[] {
    const { shape } = geometry;
    if (!shape || shape.type === "collection") {
      for (const part of partsOf(geometry)) this.pathsOf(part, paths);
    } else if (shape.xy.length > 0) {
      this.family ??= shape.type;
      if (shape.type !== this.family) {
        const reason = `A Shapefile holds one kind of geometry, and here are ${shape.type} after ${this.family}`;
        throw new RingworkError("WRONG_TYPE", `${reason}. Write a GeoPackage or GeoJSON`);
      }
      addPaths(geometry, shape, paths);
    }
    return paths;
  }

  private body(view: DataView, paths: readonly Path[], vertices: number): void {
    const kind = this.kind();
    const boxAt = RECORD_HEADER + 4;
    let at = kind === POINT ? boxAt : boxAt + BOX_LENGTH;
    const putInteger = (value: number): void => {
      view.setInt32(at, value, true);
      at += 4;
    };
    if (kind === POLYLINE || kind === POLYGON) putInteger(paths.length);
    if (kind !== POINT) putInteger(vertices);
    if (kind === POLYLINE || kind === POLYGON) {
      let offset = 0;
      for (const { count } of paths) {
        putInteger(offset);
        offset += count;
      }
    }
    // Shells run clockwise, and holes the other way.
    const backwards = paths.map(
      ({ xy, start, end, isShell }) => isShell !== undefined && ringArea(xy, start, end) > 0 === isShell,
    );
    /** Writes one ordinate of each vertex, `step` bytes apart, and its range to `least` and `most`. */
    const putAxis = (first: number, step: number, least: number, most: number, name: "x" | "y" | "z" | "m"): void => {
      const range = new Range();
      let to = first;
      paths.forEach(({ geometry, xy, start, end, count }, index) => {
        const isFlat = name === "x" || name === "y";
        const values = isFlat ? xy : geometry[name];
        for (let place = 0; place < count; place++, to += step) {
          const vertex = start + ((backwards[index] ? count - 1 - place : place) % (end - start));
          const known = values?.[isFlat ? 2 * vertex + Number(name === "y") : vertex] ?? Number.NaN;
          const value = name === "z" && Number.isNaN(known) ? 0 : known;
          range.add(value);
          view.setFloat64(to, Number.isNaN(value) ? -Number.MAX_VALUE : value, true);
        }
      });
      if (kind === POINT) return;
      view.setFloat64(least, range.ends()[0], true);
      view.setFloat64(most, range.ends()[1], true);
    };
    putAxis(at, 16, boxAt, boxAt + 16, "x");
    putAxis(at + 8, 16, boxAt + 8, boxAt + 24, "y");
    at += 16 * vertices;
    const range = kind === POINT ? 0 : RANGE_LENGTH;
    if (this.hasZ) putAxis(at + range, 8, at, at + 8, "z");
    if (this.hasZ) at += range + 8 * vertices;
    if (this.hasM) putAxis(at + range, 8, at, at + 8, "m");
  }
}
