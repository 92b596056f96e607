import { putShortest } from "@ringwork/core/kit";
import { crsLabel, crsMember } from "../crs.js";
import type { Batch, Crs, Feature, FlatGeometry, Heading, Members } from "../feature.js";
import type { Sink, WriteOptions, Writer } from "../format.js";
import { checkOrdinates, geometryType, type Leaf, partsOf, withEmptyPoints } from "../geometry/kind.js";
import { ByteWriter } from "../io/byte-writer.js";
import { Phrase } from "../io/phrase.js";
import { CLOSE_ARRAY, CLOSE_OBJECT, COMMA, OPEN_ARRAY, OPEN_OBJECT } from "../json/codes.js";
import { membersText } from "../json/members.js";
import { inFeature } from "../placing.js";

/** Enough for three numbers such as -0.0000012345678901234567, and what stands around them. */
const POSITION_ROOM = 96;

/** How much is gathered before it is written, however large a batch is. */
const WRITE_SIZE = 1 << 18;

/** The most names whose JSON is remembered. */
const MOST_NAMES = 10_000;

/** Writes features from flat arrays to bytes. */
class FeatureEncoder extends ByteWriter {
  private readonly names = new Map<string, string>();
  private readonly opening = Phrase.of('{"type":"Feature"');
  private readonly beforeProperties = Phrase.of(',"properties":');
  private readonly beforeGeometry = Phrase.of(',"geometry":');
  /** What stands before the coordinates of each type. */
  private readonly geometryOpenings = new Map<string, Phrase>();

  /** @param crs - The member that each feature gets, with a comma in front. */
  constructor(private readonly crs: string) {
    super();
  }

  feature(feature: Feature): void {
    const { id, foreign, properties } = feature;
    this.phrase(this.opening);
    if (id !== undefined) {
      this.text(',"id":');
      this.text(id);
    }
    if (this.crs || foreign) this.text(this.crs + membersText(foreign));
    this.phrase(this.beforeProperties);
    if (properties) this.members(properties);
    else this.text("null");
    this.phrase(this.beforeGeometry);
    this.geometry(feature);
    this.code(CLOSE_OBJECT);
  }

  private members(members: Members): void {
    let before = OPEN_OBJECT;
    for (const [name, value] of members) {
      let label = this.names.get(name);
      if (label === undefined) {
        label = `${JSON.stringify(name)}:`;
        if (this.names.size < MOST_NAMES) this.names.set(name, label);
      }
      this.code(before);
      this.text(label);
      this.text(value);
      before = COMMA;
    }
    this.text(members.size > 0 ? "}" : "{}");
  }

  private geometry(geometry: FlatGeometry): void {
    const { shape } = geometry;
    const type = geometryType(geometry);
    if (!shape || !type) {
      this.text("null");
      return;
    }
    if (shape.type === "collection") {
      this.text('{"type":"GeometryCollection","geometries":[');
      for (const [index, part] of partsOf(geometry).entries()) {
        if (index > 0) this.text(",");
        this.geometry(part);
      }
      this.text("]}");
      return;
    }
    checkOrdinates(geometry, shape);
    let opening = this.geometryOpenings.get(type);
    if (!opening) {
      opening = Phrase.of(`{"type":"${type}","coordinates":`);
      this.geometryOpenings.set(type, opening);
    }
    this.phrase(opening);
    const isMulti = type === "MultiPolygon" || type === "MultiLineString" || type === "MultiPoint";
    if (isMulti) this.code(OPEN_ARRAY);
    const start = this.length;
    this.parts(geometry, shape);
    this.text(isMulti ? "]}" : this.length > start ? "}" : "[]}");
  }

  /** The points, lines or polygons of a shape, with commas between them. */
  private parts(geometry: FlatGeometry, shape: Leaf): void {
    const { xy } = shape;
    if (shape.type === "points" && geometry.emptyPoints) this.pointsWithGaps(geometry, xy);
    else if (shape.type === "points") this.positions(geometry, xy, 0, xy.length / 2);
    else if (shape.type === "lines") this.paths(geometry, xy, shape.lineOffsets, 0, shape.lineOffsets.length - 1);
    else {
      const { ringOffsets, polygonOffsets } = shape;
      for (let polygon = 0; polygon + 1 < polygonOffsets.length; polygon++) {
        if (polygon > 0) this.code(COMMA);
        this.code(OPEN_ARRAY);
        this.paths(geometry, xy, ringOffsets, polygonOffsets[polygon], polygonOffsets[polygon + 1]);
        this.code(CLOSE_ARRAY);
      }
    }
  }

  private pointsWithGaps(geometry: FlatGeometry, xy: Float64Array): void {
    const vertices = Array.from({ length: xy.length / 2 }, (_, vertex) => vertex);
    withEmptyPoints(geometry, vertices, () => -1).forEach((vertex, index) => {
      if (index > 0) this.text(",");
      if (vertex < 0) this.text("[]");
      else this.positions(geometry, xy, vertex, vertex + 1);
    });
  }

  private paths(geometry: FlatGeometry, xy: Float64Array, offsets: Uint32Array, first: number, end: number): void {
    for (let path = first; path < end; path++) {
      if (path > first) this.code(COMMA);
      this.code(OPEN_ARRAY);
      this.positions(geometry, xy, offsets[path], offsets[path + 1]);
      this.code(CLOSE_ARRAY);
    }
  }

  private positions({ z, tails }: FlatGeometry, xy: Float64Array, first: number, end: number): void {
    for (let vertex = first; vertex < end; vertex++) {
      if (this.length + POSITION_ROOM > this.bytes.length) this.room(POSITION_ROOM);
      const { bytes } = this;
      if (vertex > first) bytes[this.length++] = COMMA;
      bytes[this.length] = OPEN_ARRAY;
      const x = this.length + 1;
      const comma = putShortest(bytes, x, xy, 2 * vertex);
      const y = comma > x ? comma + 1 : this.putAnyNumber(x, xy, 2 * vertex) + 1;
      bytes[y - 1] = COMMA;
      const after = putShortest(bytes, y, xy, 2 * vertex + 1);
      this.length = after > y ? after : this.putAnyNumber(y, xy, 2 * vertex + 1);
      if (tails) this.text(`${tails[vertex]}]`);
      else {
        if (z && Number.isFinite(z[vertex])) this.height(z, vertex);
        bytes[this.length++] = CLOSE_ARRAY;
      }
    }
  }

  private height(z: Float64Array, vertex: number): void {
    this.bytes[this.length] = COMMA;
    const start = this.length + 1;
    const end = putShortest(this.bytes, start, z, vertex);
    this.length = end > start ? end : this.putAnyNumber(start, z, vertex);
  }

  /** Writes a number that `putShortest` leaves to the engine, where there is room for it. Gives the index after it. */
  private putAnyNumber(start: number, values: Float64Array, index: number): number {
    const text = String(values[index]);
    for (let at = 0; at < text.length; at++) this.bytes[start + at] = text.charCodeAt(at);
    return start + text.length;
  }
}

function crsText(crs: Crs | undefined): string {
  const member = crsMember(crs);
  return member ? `,"crs":${JSON.stringify(member)}` : "";
}

/** Whether a geometry has M that did not come from GeoJSON, whose fourth numbers are written back as they were. */
function losesMeasures({ m, tails, parts }: FlatGeometry): boolean {
  return (m !== undefined && tails === undefined) || (parts?.some(losesMeasures) ?? false);
}

/** Writes each feature after what `before` gives for it, and `after` behind it. */
function batchWriter(
  sink: Sink,
  out: FeatureEncoder,
  before: () => string,
  after: string,
  warn: WriteOptions["warn"],
): Writer["write"] {
  let hasWarned = false;
  return async (features: Batch) => {
    if (!hasWarned && features.some(losesMeasures)) {
      hasWarned = true;
      warn?.("GeoJSON has no place for measures, so they are left out");
    }
    for (let next = 0; next < features.length; ) {
      try {
        for (; next < features.length && out.length < WRITE_SIZE; next++) {
          out.text(before());
          out.feature(features[next]);
          out.text(after);
        }
      } catch (error) {
        throw inFeature(error, features[next].place);
      }
      await sink.write(out.take(sink.borrows));
    }
  };
}

/** A FeatureCollection, with a line for each feature. Nothing is written before the first, in case that fails. */
export function documentWriter(sink: Sink, { crs, foreign }: Heading, { warn }: WriteOptions): Writer {
  const opening = `{"type":"FeatureCollection"${membersText(foreign)}${crsText(crs)},"features":[`;
  const out = new FeatureEncoder("");
  let count = 0;
  const end = (): Promise<void> => {
    out.text(`${count > 0 ? "\n" : opening}]}\n`);
    return sink.write(out.take());
  };
  return { write: batchWriter(sink, out, () => (count++ > 0 ? ",\n" : `${opening}\n`), "", warn), end };
}

/** A Feature on each line. Each names the CRS, since lines get split and shuffled. */
export function linesWriter(sink: Sink, { crs }: Heading, { warn }: WriteOptions): Writer {
  if (crsMember(crs)) {
    warn?.(`Each line states ${crsLabel(crs)}, but GDAL and most other readers ignore that and take it for WGS 84`);
  }
  return { write: batchWriter(sink, new FeatureEncoder(crsText(crs)), () => "", "\n", warn), end: async () => {} };
}
