import { at } from "./errors.js";
import { area, bounds, length } from "./measure/basic.js";
import { difference, intersection, makeValid, union, unionAll, xor } from "./overlay/operations.js";
import type { OverlayOptions } from "./overlay/options.js";
import type { Bounds, Shape } from "./shape/shape.js";

/** Connects a geometry type to the kernel. Every package exports one for its own types. */
export interface Adapter<T> {
  toShape(value: T): Shape;
  /** May throw `WRONG_TYPE` for a shape that `T` cannot hold. */
  fromShape(shape: Shape): T;
}

/** Takes a geometry from one type to another. Only x and y carry over. */
export function convert<From, To>(value: From, from: Adapter<From>, to: Adapter<To>): To {
  return to.fromShape(from.toShape(value));
}

/** The kernel's operations on the type `T`. Each behaves as the function of the same name. */
export interface Operations<T> {
  union(a: T, b: T, options?: OverlayOptions): T;
  intersection(a: T, b: T, options?: OverlayOptions): T;
  difference(a: T, b: T, options?: OverlayOptions): T;
  xor(a: T, b: T, options?: OverlayOptions): T;
  unionAll(values: readonly T[], options?: OverlayOptions): T;
  makeValid(value: T, options?: OverlayOptions): T;
  area(value: T): number;
  length(value: T): number;
  bounds(value: T): Bounds | null;
}

/** The kernel's operations on the type that `adapter` reads and writes. */
export function withAdapter<T>(adapter: Adapter<T>): Operations<T> {
  const read = (value: T, operand: number): Shape => at({ operand }, () => adapter.toShape(value));
  const unary =
    <Rest extends unknown[], Result>(operation: (shape: Shape, ...rest: Rest) => Result) =>
    (value: T, ...rest: Rest): Result =>
      operation(adapter.toShape(value), ...rest);
  const binary =
    <Rest extends unknown[], Result>(operation: (a: Shape, b: Shape, ...rest: Rest) => Result) =>
    (a: T, b: T, ...rest: Rest): Result =>
      operation(read(a, 0), read(b, 1), ...rest);
  const written =
    <Args extends unknown[]>(operation: (...args: Args) => Shape) =>
    (...args: Args): T =>
      adapter.fromShape(operation(...args));
  return {
    union: written(binary(union)),
    intersection: written(binary(intersection)),
    difference: written(binary(difference)),
    xor: written(binary(xor)),
    unionAll: (values, options) => adapter.fromShape(unionAll(values.map(read), options)),
    makeValid: written(unary(makeValid)),
    area: unary(area),
    length: unary(length),
    bounds: unary(bounds),
  };
}
