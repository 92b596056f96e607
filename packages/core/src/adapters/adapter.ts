import { optionError } from "../options/check.js";
import type { Shape } from "../shape/shape.js";

/** Connects a geometry type to the kernel. Each package that has geometry types exports one for them. */
export interface Adapter<T> {
  toShape(value: T): Shape;
  /** May throw `WRONG_TYPE` for a shape that `T` cannot hold. */
  fromShape(shape: Shape): T;
}

/** Takes a geometry from one type to another. Only x and y carry over. */
export function convert<From, To>(
  value: From,
  from: Pick<Adapter<From>, "toShape">,
  to: Pick<Adapter<To>, "fromShape">,
): To {
  if (typeof from?.toShape !== "function") throw optionError("from", "an adapter with toShape", from);
  if (typeof to?.fromShape !== "function") throw optionError("to", "an adapter with fromShape", to);
  return to.fromShape(from.toShape(value));
}
