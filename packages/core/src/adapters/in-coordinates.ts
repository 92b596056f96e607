import { checkPoint, edgeWinding } from "../locate/ray.js";
import { locate } from "../relate/locate.js";
import type { Location } from "../relate/matrix.js";
import { isCoordinate } from "../shape/check.js";
import { polygonsFrom } from "../shape/coordinates.js";
import type { PolygonCoordinates, Position } from "../shape/shape.js";

const edge = /* @__PURE__ */ new Float64Array(4);

/** The winding number of a ring around a point. Not finite when the point is on the ring, or the ring is malformed. */
function windingOf(ring: readonly Position[], x: number, y: number): number {
  if (!Array.isArray(ring)) return Number.NaN;
  let winding = 0;
  let fromX = ring[ring.length - 1]?.[0];
  let fromY = ring[ring.length - 1]?.[1];
  if (ring.length > 0 && !(isCoordinate(fromX) && isCoordinate(fromY))) return Number.NaN;
  for (let i = 0; i < ring.length; i++) {
    const toX = ring[i]?.[0];
    const toY = ring[i]?.[1];
    if (!isCoordinate(toX) || !isCoordinate(toY)) return Number.NaN;
    if (!(fromY > y && toY > y) && !(fromY < y && toY < y)) {
      edge[0] = fromX;
      edge[1] = fromY;
      edge[2] = toX;
      edge[3] = toY;
      winding += edgeWinding(edge, 0, 1, x, y);
    }
    fromX = toX;
    fromY = toY;
  }
  return winding;
}

/** The plain answer, or `undefined` where a ring holds the point or is malformed. */
function locateOffRings(polygons: PolygonCoordinates, x: number, y: number): Location | undefined {
  if (!Array.isArray(polygons)) return undefined;
  let isInside = false;
  for (const rings of polygons) {
    if (!Array.isArray(rings)) return undefined;
    let isInPolygon = false;
    for (let ring = 0; ring < rings.length; ring++) {
      const winding = windingOf(rings[ring], x, y);
      if (!Number.isFinite(winding)) return undefined;
      if (winding !== 0) isInPolygon = ring === 0;
    }
    isInside ||= isInPolygon;
  }
  return isInside ? "interior" : "exterior";
}

/** `locate` on the coordinates of a MultiPolygon. It builds no shape, which would cost more than the one test. */
export function locateInCoordinates(polygons: PolygonCoordinates, x: number, y: number): Location {
  checkPoint(x, y);
  return locateOffRings(polygons, x, y) ?? locate(polygonsFrom(polygons), x, y);
}
