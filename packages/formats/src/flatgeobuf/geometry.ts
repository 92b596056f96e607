import { RingworkError } from "@ringwork/core";
import { isCoordinate } from "@ringwork/core/kit";
import type { FlatGeometry } from "../feature.js";
import { refuseCurve, TYPES } from "../geometry/codes.js";
import { collectionOf } from "../geometry/kind.js";
import { joinBytes, viewOf } from "../io/bytes.js";
import { damage } from "../io/damage.js";
import { GEOMETRY } from "./schema.js";
import type { Table } from "./table.js";

const MAX_NESTING = 60;
const DOUBLE = 8;

/** The doubles of several tables in a row. They are copied, since the file need not align them. */
function doublesOf(vectors: readonly Uint8Array[]): Float64Array {
  return new Float64Array(new Uint8Array(joinBytes(vectors)).buffer);
}

/** Adds where each ring or line of a table ends. A lone one need not be listed. */
function addEnds(table: Table, vertices: number, offsets: number[]): void {
  const first = offsets[offsets.length - 1];
  const ends = viewOf(table.vector(GEOMETRY.ends, 4));
  let last = 0;
  for (let at = 0; at < ends.byteLength; at += 4) {
    const end = ends.getUint32(at, true);
    if (end < last) throw damage("the parts of a geometry are out of order");
    offsets.push(first + end);
    last = end;
  }
  if (ends.byteLength === 0 && vertices > 0) offsets.push(first + vertices);
  else if (last !== vertices) throw damage("the parts of a geometry do not add up to its vertices");
}

function ordinatesOf(tables: readonly Table[], slot: number, vertices: number): Float64Array | undefined {
  const values = doublesOf(tables.map((table) => table.vector(slot, DOUBLE)));
  if (values.length > 0 && values.length !== vertices) throw damage("heights or measures are missing");
  return values.some(Number.isFinite) ? values : undefined;
}

/** Reads a geometry. `code` is the type that the whole layer has, or 0. */
export function geometryOf(table: Table, code: number, depth = 0): FlatGeometry {
  const own = code || (table.number(GEOMETRY.type, "getUint8") ?? 0);
  const type = TYPES[own - 1];
  if (!type) {
    refuseCurve(own);
    throw damage(`a geometry has the type ${own}`);
  }
  const parts = table.tables(GEOMETRY.parts);
  if (type === "GeometryCollection") {
    if (depth === MAX_NESTING) throw new RingworkError("LIMIT_EXCEEDED", `Collections may nest ${MAX_NESTING} deep`);
    return collectionOf(parts.map((part) => geometryOf(part, 0, depth + 1)));
  }
  const tables = parts.length > 0 ? parts : [table];
  const vectors = tables.map((part) => part.vector(GEOMETRY.xy, DOUBLE));
  if (vectors.some(({ length }) => length % (2 * DOUBLE) > 0)) throw damage("a vertex has no y");
  const xy = doublesOf(vectors);
  const wrong = xy.find((value) => !isCoordinate(value));
  if (wrong !== undefined) {
    if (type === "Point" && xy.every(Number.isNaN)) return { shape: { type: "points", xy: xy.subarray(0, 0) } };
    throw new RingworkError("INVALID_COORDINATE", `A coordinate must be a finite number within ±1e100, not ${wrong}`);
  }
  const multi = type.startsWith("Multi");
  const z = ordinatesOf(tables, GEOMETRY.z, xy.length / 2);
  const m = ordinatesOf(tables, GEOMETRY.m, xy.length / 2);
  if (type.endsWith("Point")) return { shape: { type: "points", xy }, multi, z, m };
  const paths = [0];
  const polygons = [0];
  tables.forEach((part, index) => {
    addEnds(part, vectors[index].length / (2 * DOUBLE), paths);
    if (vectors[index].length > 0) polygons.push(paths.length - 1);
    else if (type.endsWith("Polygon")) paths.length = polygons[polygons.length - 1] + 1;
  });
  const offsets = Uint32Array.from(paths);
  if (type.endsWith("String")) return { shape: { type: "lines", xy, lineOffsets: offsets }, multi, z, m };
  const polygonOffsets = Uint32Array.from(polygons);
  return { shape: { type: "polygons", xy, ringOffsets: offsets, polygonOffsets }, multi, z, m };
}
