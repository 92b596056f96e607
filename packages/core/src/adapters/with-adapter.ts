import { buffer } from "../buffer/buffer.js";
import type { BufferOptions } from "../buffer/style.js";
import { at } from "../errors.js";
import { convexHull } from "../hull/convex-hull.js";
import { area, bounds, length } from "../measure/basic.js";
import { centroid } from "../measure/centroid.js";
import { optionError, refuseUnits } from "../options/check.js";
import type { OverlayOptions, ToleranceOptions } from "../options/settings.js";
import { difference, intersection, makeValid, union, unionAll, xor } from "../overlay/operations.js";
import { distance } from "../proximity/distance.js";
import { interiorPoint } from "../proximity/interior-point.js";
import { locate } from "../relate/locate.js";
import type { Location } from "../relate/matrix.js";
import {
  contains,
  coveredBy,
  covers,
  crosses,
  disjoint,
  equals,
  intersects,
  overlaps,
  relate,
  touches,
  within,
} from "../relate/relate.js";
import type { Bounds, Shape, XY } from "../shape/shape.js";
import { type SimplifyOptions, simplify } from "../simplify/simplify.js";
import type { Problem } from "../validity/problem.js";
import { isValid, validate } from "../validity/validate.js";
import type { Adapter, Written } from "./adapter.js";

/**
 * The kernel's main operations on the type `T`. Each behaves as the function of that name. An overlay or a buffer is an
 * `Area` where one is wanted, and else a `T`, so that a variable which starts with it can take any geometry later.
 */
export interface Operations<T, Area = T> {
  union<Wanted>(a: T, b: T, options?: OverlayOptions): Area | (T & Wanted);
  intersection<Wanted>(a: T, b: T, options?: OverlayOptions): Area | (T & Wanted);
  difference<Wanted>(a: T, b: T, options?: OverlayOptions): Area | (T & Wanted);
  xor<Wanted>(a: T, b: T, options?: OverlayOptions): Area | (T & Wanted);
  unionAll<Wanted>(values: readonly T[], options?: OverlayOptions): Area | (T & Wanted);
  makeValid<Wanted>(value: T, options?: OverlayOptions): Area | (T & Wanted);
  buffer<Wanted>(value: T, distance: number, options?: BufferOptions): Area | (T & Wanted);
  simplify(value: T, tolerance: number, options?: SimplifyOptions): T;
  convexHull(value: T): T;
  area(value: T): number;
  length(value: T): number;
  bounds(value: T): Bounds | null;
  centroid(value: T): XY | null;
  interiorPoint(value: T): XY | null;
  distance(a: T, b: T): number;
  isValid(value: T): boolean;
  validate(value: T): Problem[];
  locate(value: T, x: number, y: number): Location;
  relate(a: T, b: T, options?: ToleranceOptions): string;
  intersects(a: T, b: T, options?: ToleranceOptions): boolean;
  disjoint(a: T, b: T, options?: ToleranceOptions): boolean;
  contains(a: T, b: T, options?: ToleranceOptions): boolean;
  within(a: T, b: T, options?: ToleranceOptions): boolean;
  covers(a: T, b: T, options?: ToleranceOptions): boolean;
  coveredBy(a: T, b: T, options?: ToleranceOptions): boolean;
  touches(a: T, b: T, options?: ToleranceOptions): boolean;
  overlaps(a: T, b: T, options?: ToleranceOptions): boolean;
  crosses(a: T, b: T, options?: ToleranceOptions): boolean;
  equals(a: T, b: T, options?: ToleranceOptions): boolean;
}

/** The kernel's main operations on the type that `adapter` reads and writes. Overlays and buffers pass for areas. */
export function withAdapter<T, Writes>(
  adapter: Adapter<T> & { readonly kinds?: { readonly writes: Writes } },
): Operations<T, Written<"polygons", Writes, T>>;
/** The kernel's main operations on the type that `adapter` reads and writes. */
export function withAdapter<T>(adapter: Adapter<T>): Operations<T>;
export function withAdapter<T>(adapter: Adapter<T>): Operations<T> {
  if (typeof adapter?.toShape !== "function" || typeof adapter.fromShape !== "function") {
    throw optionError("The adapter", "an object with toShape and fromShape", adapter);
  }
  const read = (value: T, operand: number): Shape => at({ operand }, () => adapter.toShape(value));
  const unary =
    <Rest extends unknown[], Result>(operation: (shape: Shape, ...rest: Rest) => Result) =>
    (value: T, ...rest: Rest): Result => {
      refuseUnits(rest[0]);
      return operation(adapter.toShape(value), ...rest);
    };
  const binary =
    <Rest extends unknown[], Result>(operation: (a: Shape, b: Shape, ...rest: Rest) => Result) =>
    (a: T, b: T, ...rest: Rest): Result => {
      refuseUnits(rest[0]);
      return operation(read(a, 0), read(b, 1), ...rest);
    };
  const written =
    <Args extends unknown[]>(operation: (...args: Args) => Shape) =>
    (...args: Args): T =>
      adapter.fromShape(operation(...args));
  return {
    union: written(binary(union)),
    intersection: written(binary(intersection)),
    difference: written(binary(difference)),
    xor: written(binary(xor)),
    unionAll: (values, options) => {
      if (!Array.isArray(values)) throw optionError("The input of unionAll", "an array", values);
      return adapter.fromShape(unionAll(Array.from(values, read), options));
    },
    makeValid: written(unary(makeValid)),
    buffer: written(unary(buffer)),
    simplify: written(unary(simplify)),
    convexHull: written(unary(convexHull)),
    area: unary(area),
    length: unary(length),
    bounds: unary(bounds),
    centroid: unary(centroid),
    interiorPoint: unary(interiorPoint),
    isValid: unary(isValid),
    validate: unary(validate),
    locate: unary(locate),
    distance: binary(distance),
    relate: binary(relate),
    intersects: binary(intersects),
    disjoint: binary(disjoint),
    contains: binary(contains),
    within: binary(within),
    covers: binary(covers),
    coveredBy: binary(coveredBy),
    touches: binary(touches),
    overlaps: binary(overlaps),
    crosses: binary(crosses),
    equals: binary(equals),
  };
}
