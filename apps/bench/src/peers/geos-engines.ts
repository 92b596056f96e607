import type { Overlay, Queries } from "../engines.js";
import { geos, inGeos, isValidInGeos, madeByGeos, toGeos } from "./geos.js";

const QUADRANT_SEGMENTS = 8;

const binary = {
  union: geos.GEOSUnion,
  intersection: geos.GEOSIntersection,
  difference: geos.GEOSDifference,
  xor: geos.GEOSSymDifference,
};

export const overlay: Overlay = (operation, inputs) =>
  operation === "unionAll" ? madeByGeos([inputs.flat()], geos.GEOSUnaryUnion) : madeByGeos(inputs, binary[operation]);

export const queries: Queries = {
  locator(area) {
    const geometry = toGeos(area);
    const prepared = geos.GEOSPrepare(geometry);
    return {
      isInside: (x, y) => geos.GEOSPreparedContainsXY(prepared, x, y) === 1,
      release() {
        geos.GEOSPreparedGeom_destroy(prepared);
        geos.GEOSGeom_destroy(geometry);
      },
    };
  },
  isValid: isValidInGeos,
  touches: (a, b) => inGeos([a, b], geos.GEOSTouches) === 1,
  buffer: (area, distance) => madeByGeos([area], (geometry) => geos.GEOSBuffer(geometry, distance, QUADRANT_SEGMENTS)),
};
