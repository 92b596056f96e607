import { RingworkError } from "../errors.js";
import { makeValid } from "../overlay/operations.js";
import { viewPolygons } from "../shape/areas.js";
import { coordinatesOf, polygonsFrom } from "../shape/coordinates.js";
import type { Polygons, Shape, XY } from "../shape/shape.js";
import { isValid } from "../validity/validate.js";
import type { AreaAdapter } from "./adapter.js";

function isClosed(ring: readonly XY[]): boolean {
  const last = ring[ring.length - 1];
  return ring.length > 1 && ring[0][0] === last[0] && ring[0][1] === last[1];
}

function toShape(ring: XY[]): Polygons {
  const given = polygonsFrom([[ring]]);
  if (ring.length === 0) return polygonsFrom([]);
  const closed = isClosed(ring) ? given : polygonsFrom([[[...ring, ring[0]]]]);
  return isValid(closed) ? closed : makeValid(closed, { fillRule: "evenodd" });
}

function fromShape(shape: Shape): XY[] {
  const rings = coordinatesOf(viewPolygons(shape))
    .flat()
    .filter((ring) => ring.length > 0);
  if (rings.length > 1) {
    const reason = `Expected one ring, found ${rings.length}: this type holds no holes and no separate pieces`;
    throw new RingworkError("WRONG_TYPE", reason);
  }
  const [ring = []] = rings;
  return isClosed(ring) ? ring.slice(0, -1) : ring;
}

/**
 * Connects a bare list of vertices, filled by the even-odd rule as in most graphics libraries, to the kernel.
 * A valid ring keeps its vertices and their order; any other becomes the valid polygons that it fills.
 * It writes the ring without a closing vertex, and throws `WRONG_TYPE` for holes and for several pieces.
 */
export const ringAdapter: AreaAdapter<XY[]> = { toShape, fromShape };
