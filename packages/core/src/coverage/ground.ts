import { area } from "../measure/basic.js";
import { scaleOfX } from "../measure/local-scale.js";
import { lonLatArea } from "../measure/lon-lat.js";
import type { Polygons, Shape } from "../shape/shape.js";
import { emptyBox, enclose } from "../spatial/boxes.js";

const SQUARE_DEGREES = /* @__PURE__ */ (() => (180 / Math.PI) ** 2)();

/** The area of a shape: planar, or on the globe in square degrees of arc. */
export function groundArea(shape: Shape, geographic: boolean): number {
  return geographic ? SQUARE_DEGREES * lonLatArea(shape) : area(shape);
}

/** A small shape, on the globe squeezed so that a unit is as long in x as in y. */
export function trueToShape(shape: Polygons, geographic: boolean): Polygons {
  if (!geographic) return shape;
  const box = emptyBox(new Float64Array(4), 0);
  enclose(box, 0, shape.xy, 0, shape.xy.length >> 1);
  const scale = scaleOfX((box[1] + box[3]) / 2, true);
  return { ...shape, xy: shape.xy.map((value, i) => (i & 1 ? value : (value - box[0]) * scale)) };
}
