// GEOS in WebAssembly, fed through coordinate buffers.
import initGeos from "geos-wasm";
import { type Area, type Ring, repeat } from "../../../../testing/shapes.js";

const POLYGON = 3;
const MULTI_LINE = 5;
const MULTI_POLYGON = 6;

let complaint = "";

export const geos = await initGeos({
  errorHandler: (message: string): void => {
    complaint = message;
  },
  noticeHandler: (): void => {},
});
const memory = geos.Module;
const sizeCell = memory._malloc(4);

function orThrow(pointer: number): number {
  if (!pointer) throw new Error(complaint);
  return pointer;
}

function withBytes<T>(count: number, use: (address: number) => T): T {
  const address = memory._malloc(count + 8);
  try {
    return use(address);
  } finally {
    memory._free(address);
  }
}

function withPointers(pointers: number[], use: (address: number, count: number) => number): number {
  return withBytes(4 * pointers.length, (address) => {
    memory.HEAPU32.set(pointers, address / 4);
    return orThrow(use(address, pointers.length));
  });
}

function writePath(ring: Ring, create: (sequence: number) => number): number {
  return withBytes(16 * ring.length, (address) => {
    const heap = memory.HEAPF64;
    for (let i = 0, to = address / 8; i < ring.length; i++) {
      heap[to++] = ring[i][0];
      heap[to++] = ring[i][1];
    }
    return orThrow(create(geos.GEOSCoordSeq_copyFromBuffer(address, ring.length, 0, 0)));
  });
}

export function toGeos(area: Area): number {
  const polygons = area.map((rings) => {
    const [shell, ...holes] = rings.map((ring) => writePath(ring, geos.GEOSGeom_createLinearRing));
    return withPointers(holes, (address, count) => geos.GEOSGeom_createPolygon(shell, address, count));
  });
  return withPointers(polygons, (address, count) => geos.GEOSGeom_createCollection(MULTI_POLYGON, address, count));
}

export function linesToGeos(lines: Ring[]): number {
  const parts = lines.map((line) => writePath(line, geos.GEOSGeom_createLineString));
  return withPointers(parts, (address, count) => geos.GEOSGeom_createCollection(MULTI_LINE, address, count));
}

function readRing(ring: number): Ring {
  const sequence = geos.GEOSGeom_getCoordSeq(ring);
  geos.GEOSCoordSeq_getSize(sequence, sizeCell);
  const size = memory.HEAPU32[sizeCell / 4];
  return withBytes(16 * size, (address) => {
    geos.GEOSCoordSeq_copyToBuffer(sequence, address, 0, 0);
    const heap = memory.HEAPF64;
    const points: Ring = [];
    for (let from = address / 8; points.length < size; from += 2) points.push([heap[from], heap[from + 1]]);
    return points;
  });
}

function read(geometry: number): Area {
  const type = geos.GEOSGeomTypeId(geometry);
  if (type < POLYGON || geos.GEOSisEmpty(geometry)) return [];
  if (type > POLYGON) {
    return repeat(geos.GEOSGetNumGeometries(geometry), (i) => read(geos.GEOSGetGeometryN(geometry, i))).flat();
  }
  const holes = repeat(geos.GEOSGetNumInteriorRings(geometry), (i) => geos.GEOSGetInteriorRingN(geometry, i));
  return [[geos.GEOSGetExteriorRing(geometry)].concat(holes).map(readRing)];
}

/** Runs `use` on GEOS copies of some areas. */
export function inGeos<T>(areas: readonly Area[], use: (...geometries: number[]) => T): T {
  const geometries = areas.map(toGeos);
  try {
    return use(...geometries);
  } finally {
    for (const geometry of geometries) geos.GEOSGeom_destroy(geometry);
  }
}

/** The polygons of the geometry that `make` builds from some areas. */
export function madeByGeos(areas: readonly Area[], make: (...geometries: number[]) => number): Area {
  const made = orThrow(inGeos(areas, make));
  const area = read(made);
  geos.GEOSGeom_destroy(made);
  return area;
}

export function isValidInGeos(area: Area): boolean {
  try {
    return inGeos([area], geos.GEOSisValid) === 1;
  } catch {
    // GEOS cannot even build a ring that is open or too short.
    return false;
  }
}
