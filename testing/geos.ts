import initGeos from "geos-wasm";

let lastError = "";

/** The C API of GEOS, the independent judge of our answers. */
export const geos = await initGeos({
  errorHandler: (message) => {
    lastError = message;
  },
  noticeHandler: () => {},
});

const memory = geos.Module;
const reader = geos.GEOSGeoJSONReader_create();
const writer = geos.GEOSGeoJSONWriter_create();

function checked(pointer: number) {
  if (!pointer) throw new Error(`GEOS: ${lastError}`);
  return pointer;
}

/** A string that GEOS returned, whether the binding has decoded it or not. */
export function geosText(value: string | number): string {
  if (typeof value === "string") return value;
  const text = memory.UTF8ToString(checked(value));
  geos.GEOSFree(value);
  return text;
}

function read(geometry: object) {
  // Printing 1e20 in full would overflow the reader's integers.
  const bytes = new TextEncoder().encode(
    `${JSON.stringify(geometry).replace(/(?<![\d.])(\d{16,})(?![\d.e])/g, "$1.0")}\0`,
  );
  const text = memory._malloc(bytes.length);
  memory.HEAPU8.set(bytes, text);
  const pointer = geos.GEOSGeoJSONReader_readGeometry(reader, text);
  memory._free(text);
  return checked(pointer);
}

/** Runs `use` on GEOS copies of some GeoJSON geometries, and frees them. */
export function withGeos<T>(geometries: object[], use: (...pointers: number[]) => T): T {
  const pointers = geometries.map(read);
  try {
    return use(...pointers);
  } finally {
    for (const pointer of pointers) geos.GEOSGeom_destroy(pointer);
  }
}

/** The GeoJSON of the geometry that `make` builds from some GeoJSON geometries. */
export function geosResult(geometries: object[], make: (...pointers: number[]) => number) {
  const pointer = checked(withGeos(geometries, make));
  const json = geosText(geos.GEOSGeoJSONWriter_writeGeometry(writer, pointer, -1));
  geos.GEOSGeom_destroy(pointer);
  return JSON.parse(json);
}

/** The number that a function such as `GEOSArea` or `GEOSDistance` writes to its last argument. */
export function geosNumber(geometries: object[], measure: (...pointers: number[]) => unknown): number {
  const cell = memory._malloc(8);
  withGeos(geometries, (...pointers) => measure(...pointers, cell));
  const value = memory.getValue(cell, "double");
  memory._free(cell);
  return value;
}

export const geosArea = (geometry: object) => geosNumber([geometry], geos.GEOSArea);

/** Why GEOS holds a GeoJSON geometry to be invalid, or "" when it is valid. */
export function geosInvalidity(geometry: object): string {
  const reason = withGeos([geometry], (pointer) => geosText(geos.GEOSisValidReason(pointer)));
  return reason === "Valid Geometry" ? "" : reason;
}
