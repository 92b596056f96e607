import { placed } from "../errors.js";
import { Scratch } from "../scratch.js";
import { readPolygons } from "../shape/coordinates.js";
import { PolygonBuffer } from "../shape/polygon-buffer.js";
import type { PolygonCoordinates, Polygons } from "../shape/shape.js";

const scratch = /* @__PURE__ */ new Scratch(() => [new PolygonBuffer(), new PolygonBuffer()]);

function viewOf(polygons: PolygonCoordinates, buffer: PolygonBuffer, operand: number): Polygons {
  try {
    readPolygons(polygons, buffer);
  } catch (error) {
    throw placed(error, { operand });
  }
  return {
    type: "polygons",
    xy: buffer.xy.subarray(0, 2 * buffer.vertexCount),
    ringOffsets: buffer.ringOffsets.subarray(0, buffer.ringCount + 1),
    polygonOffsets: buffer.polygonOffsets.subarray(0, buffer.polygonCount + 1),
  };
}

/**
 * Lends the coordinates of two MultiPolygons to `use` as shapes, which last only until it returns. Shapes with memory of
 * their own would cost as much as a predicate on small polygons.
 */
export function borrowShapes<T>(a: PolygonCoordinates, b: PolygonCoordinates, use: (a: Polygons, b: Polygons) => T): T {
  const buffers = scratch.take();
  const result = use(viewOf(a, buffers[0], 0), viewOf(b, buffers[1], 1));
  scratch.giveBack(buffers, Math.max(buffers[0].xy.length, buffers[1].xy.length) / 2);
  return result;
}
