import { type AreaAdapter, type Shape as KernelShape, type Polygons, RingworkError } from "@ringwork/core";
import { ringAdapter } from "@ringwork/core/kit";
import { Area } from "./area.js";
import { toInt } from "./arguments.js";
import { outlineOf, ringsOf } from "./path-iterator.js";
import { Polygon } from "./polygon.js";
import type { Shape } from "./shape.js";

function toShape(shape: Shape): Polygons {
  // A polygon keeps its vertices and their order wherever they already make a valid ring.
  if (shape instanceof Polygon) return ringAdapter.toShape(ringsOf(outlineOf(shape)).flat());
  return new Area(shape ?? null).toShape();
}

function toPolygon(shape: KernelShape): Polygon {
  const polygon = new Polygon();
  for (const [vertex, position] of ringAdapter.fromShape(shape).entries()) {
    const [x, y] = position.map(Math.round);
    if (toInt(x) !== x || toInt(y) !== y) {
      throw new RingworkError("INVALID_COORDINATE", `(${x}, ${y}) is outside the 32-bit range`, { vertex });
    }
    polygon.addPoint(x, y);
  }
  return polygon;
}

/**
 * Connects AWT to the kernel and to the other packages. It reads any `Shape` as the region that it fills, and writes a
 * `Polygon` with each vertex rounded to the nearest integers. Holes and several pieces need {@link areaAdapter}.
 */
export const awtAdapter: { toShape(value: Shape): Polygons } & AreaAdapter<Polygon> = { toShape, fromShape: toPolygon };

/** As {@link awtAdapter}, but it writes an `Area`, which holds any region without rounding. */
export const areaAdapter: { toShape(value: Shape): Polygons } & AreaAdapter<Area> = {
  toShape,
  fromShape: (shape: KernelShape): Area => Area.fromShape(shape),
};
