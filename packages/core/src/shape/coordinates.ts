import { describe, type Place, RingworkError } from "../errors.js";
import { Scratch } from "../scratch.js";
import { coordinateError, isCoordinate, leavesOf } from "./check.js";
import { PolygonBuffer } from "./polygon-buffer.js";
import type { Leaf, Lines, Points, PolygonCoordinates, Polygons, Position, XY } from "./shape.js";

const scratch = /* @__PURE__ */ new Scratch(() => new PolygonBuffer());

function depthError(expected: string, found: unknown, place: Place): RingworkError {
  const reason = `Coordinates are nested at the wrong depth: expected ${expected}, found ${describe(found)}`;
  return new RingworkError("INVALID_STRUCTURE", reason, place);
}

/** The error for the vertex at which {@link readPath} stopped. */
function pathError(path: readonly Position[], vertex: number, place: Place): RingworkError {
  if (!Array.isArray(path)) return depthError("an array of positions", path, place);
  const position: unknown = path[vertex];
  const where = { ...place, vertex };
  if (!Array.isArray(position)) return depthError("a position [x, y]", position, where);
  const value: unknown = isCoordinate(position[0]) ? position[1] : position[0];
  return Array.isArray(value) ? depthError("a number", value, where) : coordinateError(value, where);
}

const NO_FAULT = -1;

/** Appends a path as a ring. Returns the index of its first bad vertex, or `NO_FAULT`. */
function readPath(path: readonly Position[], out: PolygonBuffer): number {
  if (!Array.isArray(path)) return 0;
  const length = path.length;
  const xy = out.reserve(length);
  let to = 2 * out.vertexCount;
  for (let vertex = 0; vertex < length; vertex++) {
    const position = path[vertex];
    if (position === undefined || position === null) return vertex;
    const x = position[0];
    const y = position[1];
    if (!isCoordinate(x) || !isCoordinate(y)) return vertex;
    xy[to++] = x;
    xy[to++] = y;
  }
  out.vertexCount += length;
  out.endRing();
  return NO_FAULT;
}

/** Checks nested arrays and copies them into `out`, replacing what it held. */
export function readPolygons(polygons: PolygonCoordinates, out: PolygonBuffer): PolygonBuffer {
  if (!Array.isArray(polygons)) throw depthError("an array of polygons", polygons, {});
  out.clear(false);
  for (let part = 0; part < polygons.length; part++) {
    const rings = polygons[part];
    if (!Array.isArray(rings)) throw depthError("an array of rings", rings, { part });
    for (let ring = 0; ring < rings.length; ring++) {
      const fault = readPath(rings[ring], out);
      if (fault !== NO_FAULT) throw pathError(rings[ring], fault, { part, ring });
    }
    out.endPolygon();
  }
  return out;
}

/** Throws for the first fault in nested arrays. */
export function checkPolygons(polygons: PolygonCoordinates): void {
  readPolygons(polygons, new PolygonBuffer());
}

/** The vertices from `start` up to `end` as positions. */
export function writePath(xy: Float64Array, start: number, end: number): XY[] {
  const path = new Array<XY>(end - start);
  // Once many arrays of one literal have survived, V8 makes the rest in its old generation, which takes thrice as long.
  // biome-ignore lint/style/useArrayLiterals: A call leaves no such record.
  for (let i = start; i < end; i++) path[i - start] = Array(xy[2 * i], xy[2 * i + 1]) as XY;
  return path;
}

function writePaths(xy: Float64Array, offsets: Uint32Array, start: number, end: number): XY[][] {
  const paths = new Array<XY[]>(end - start);
  for (let i = start; i < end; i++) paths[i - start] = writePath(xy, offsets[i], offsets[i + 1]);
  return paths;
}

/** The contents of a buffer as nested arrays. */
export function writePolygons({ xy, ringOffsets, polygonOffsets, polygonCount }: PolygonBuffer): XY[][][] {
  const polygons = new Array<XY[][]>(polygonCount);
  for (let i = 0; i < polygonCount; i++) {
    polygons[i] = writePaths(xy, ringOffsets, polygonOffsets[i], polygonOffsets[i + 1]);
  }
  return polygons;
}

function build(fill: (buffer: PolygonBuffer) => void): Polygons {
  const buffer = scratch.take().clear(false);
  fill(buffer);
  const shape = buffer.toShape();
  scratch.giveBack(buffer, buffer.xy.length / 2);
  return shape;
}

/** A shape from polygons, each an array of rings with the shell first. Rings are kept as given, closed or not. */
export function polygonsFrom(polygons: PolygonCoordinates): Polygons {
  return build((buffer) => readPolygons(polygons, buffer));
}

/** A shape from lines, each an array of positions. */
export function linesFrom(lines: readonly (readonly Position[])[]): Lines {
  if (!Array.isArray(lines)) throw depthError("an array of lines", lines, {});
  const { xy, ringOffsets } = build((buffer) => {
    for (let part = 0; part < lines.length; part++) {
      const fault = readPath(lines[part], buffer);
      if (fault !== NO_FAULT) throw pathError(lines[part], fault, { part });
    }
  });
  return { type: "lines", xy, lineOffsets: ringOffsets };
}

/** A shape from an array of positions. */
export function pointsFrom(points: readonly Position[]): Points {
  const { xy } = build((buffer) => {
    const fault = readPath(points, buffer);
    if (fault !== NO_FAULT) throw pathError(points, fault, {});
  });
  return { type: "points", xy };
}

/** Points as nested arrays. */
export function coordinatesOf(shape: Points): XY[];
/** Lines as nested arrays. */
export function coordinatesOf(shape: Lines): XY[][];
/** Polygons as nested arrays. */
export function coordinatesOf(shape: Polygons): XY[][][];
export function coordinatesOf(shape: Leaf): XY[] | XY[][] | XY[][][] {
  if (leavesOf(shape)[0] !== shape) throw new RingworkError("WRONG_TYPE", "A collection has parts, not coordinates");
  if (shape.type === "points") return writePath(shape.xy, 0, shape.xy.length / 2);
  if (shape.type === "lines") return writePaths(shape.xy, shape.lineOffsets, 0, shape.lineOffsets.length - 1);
  return writePolygons(new PolygonBuffer(shape));
}
