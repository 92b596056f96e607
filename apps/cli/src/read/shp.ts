import { area, indexPolygons, locate, type Polygons, polygonsFrom, RingworkError, rewind } from "@ringwork/core";
import type { Geometry, Position } from "geojson";
import { atPlace } from "../errors.js";

const HEADER_LENGTH = 100;
const TYPE_OFFSET = 32;
const RECORD_HEADER = 8;
/** The codes of the types with Z and with M are these plus 10 and 20. */
const POLYLINE = 3;
const POLYGON = 5;
const MULTIPATCH = 31;

/** The geometries of a .shp file. */
export interface Shapes {
  readonly count: number;
  geometry(index: number): Geometry | null;
}

function damaged(byte: number): RingworkError {
  return new RingworkError("SYNTAX_ERROR", "The .shp file is cut short or damaged", { byte });
}

/** Where each record starts, and where the last ends. */
function recordOffsets(bytes: Buffer): number[] {
  // Lengths count 16-bit words.
  const length = bytes.length < HEADER_LENGTH ? Infinity : 2 * bytes.readUInt32BE(24);
  if (length > bytes.length) throw damaged(bytes.length);
  const offsets = [HEADER_LENGTH];
  for (let at = HEADER_LENGTH; at + RECORD_HEADER <= length; offsets.push(at)) {
    const next = at + RECORD_HEADER + 2 * bytes.readUInt32BE(at + 4);
    if (next > length) throw damaged(at);
    at = next;
  }
  return offsets;
}

function encloses(shell: Polygons, ring: readonly Position[]): boolean {
  for (const [x, y] of ring) {
    const location = locate(shell, x, y);
    if (location !== "boundary") return location === "interior";
  }
  return true;
}

/** Whether a ring is clockwise, which in this format makes it a shell. */
function isShell(ring: Position[]): boolean {
  const shape = polygonsFrom([[ring]]);
  return rewind(shape, { clockwise: true }).xy.every((value, at) => value === shape.xy[at]);
}

/** Gives each hole to the smallest shell around it. One that is within none becomes a shell. */
function addHoles(polygons: Position[][][], holes: Position[][]): void {
  const shapes = polygons.map((polygon) => polygonsFrom([polygon]));
  const sizes = shapes.map((shape) => area(shape));
  const index = indexPolygons(shapes);
  for (const ring of holes) {
    const around = index.covering(ring[0][0], ring[0][1]).sort((a, b) => sizes[a] - sizes[b]);
    const owner = around.find((shell) => encloses(shapes[shell], ring));
    if (owner === undefined) polygons.push([ring]);
    else polygons[owner].push(ring.reverse());
  }
}

/** Sorts rings into polygons, and turns them to run as GeoJSON's do. */
function assemble(rings: Position[][]): Geometry {
  const shells: Position[][] = [];
  const holes: Position[][] = [];
  const shellFlags = rings.map(isShell);
  // Some writers wind every ring the other way. The largest is a shell in any case.
  const sizes = rings.length > 1 ? rings.map((ring) => area(polygonsFrom([[ring]]))) : [0];
  const isUsual = shellFlags[sizes.reduce((largest, size, at) => (size > sizes[largest] ? at : largest), 0)];
  rings.forEach((ring, at) => {
    (shellFlags[at] === isUsual ? shells : holes).push(isUsual ? ring : ring.reverse());
  });
  const polygons = shells.map((ring) => [ring.reverse()]);
  if (holes.length > 0) addHoles(polygons, holes);
  return polygons.length === 1
    ? { type: "Polygon", coordinates: polygons[0] }
    : { type: "MultiPolygon", coordinates: polygons };
}

/** Reads a .shp file, a record at a time. */
export async function readShp(bytes: Buffer): Promise<Shapes> {
  const { parseShp } = await import("shpjs");
  const offsets = recordOffsets(bytes);
  const header = Buffer.from(bytes.subarray(0, HEADER_LENGTH));
  const type = header.readInt32LE(TYPE_OFFSET);
  if (type === MULTIPATCH) throw new RingworkError("WRONG_TYPE", "Multipatch Shapefiles hold 3D surfaces, not areas");
  // The library matches holes to shells by their boxes alone, and drops those that match none. Lines have the same
  // layout, so it is asked for lines, and the rings are sorted out here.
  const hasAreas = type % 10 === POLYGON;
  if (hasAreas) header.writeInt32LE(type - POLYGON + POLYLINE, TYPE_OFFSET);

  const parse = (index: number): Geometry | null => {
    try {
      return parseShp(Buffer.concat([header, bytes.subarray(offsets[index], offsets[index + 1])]))[0];
    } catch {
      throw damaged(offsets[index]);
    }
  };
  const geometry = (index: number): Geometry | null =>
    atPlace({ feature: index }, () => {
      const parsed = type === 0 ? null : parse(index);
      if (hasAreas && parsed?.type === "LineString") return assemble([parsed.coordinates]);
      if (hasAreas && parsed?.type === "MultiLineString") return assemble(parsed.coordinates);
      delete parsed?.bbox;
      return parsed;
    });
  return { count: offsets.length - 1, geometry };
}
