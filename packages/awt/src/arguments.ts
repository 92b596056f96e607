import { RingworkError } from "@ringwork/core";
import { NullPointerException } from "./exceptions.js";

/** Anything with an x and a y, such as a `Point2D`, a `DOMPoint` or a plain object. */
export interface PointLike {
  readonly x: number;
  readonly y: number;
}

/** Anything with a width and a height. */
export interface SizeLike {
  readonly width: number;
  readonly height: number;
}

/** Anything with a top-left corner and a size, such as a `Rectangle2D`, a `DOMRect` or a plain object. */
export interface RectangleLike extends PointLike, SizeLike {}

/** The overloads of a method that takes a point. */
export type PointArguments = [x: number, y: number] | [point: PointLike];

/** The overloads of a method that takes a rectangle. */
export type RectangleArguments = [x: number, y: number, width: number, height: number] | [rectangle: RectangleLike];

export const INT_MIN = -2147483648;
export const INT_MAX = 2147483647;

/** Stands in for Java's compiler, which would have refused anything but a number. */
export function checkNumber(value: unknown, name: string): number {
  if (typeof value === "number") return value;
  throw new RingworkError("INVALID_ARGUMENT", `${name} must be a number, not ${value === null ? null : typeof value}`);
}

export function checkPresent<T>(value: T | null | undefined, name: string): T {
  if (value === null || value === undefined) throw new NullPointerException(`${name} is ${value}`);
  return value;
}

/** Java's `(int)` cast: toward zero, clamped to 32 bits, and 0 for NaN. `value | 0` would wrap instead. */
export function toInt(value: number): number {
  return Math.max(INT_MIN, Math.min(INT_MAX, checkNumber(value, "An int"))) | 0;
}

export function pointOf([first, second]: PointArguments): PointLike {
  const { x, y } = typeof first === "object" ? checkPresent(first, "The point") : { x: first, y: second };
  return { x: checkNumber(x, "x"), y: checkNumber(y, "y") };
}

export function rectangleOf(args: RectangleArguments): RectangleLike {
  const [first, y, width, height] = args;
  const box = typeof first === "object" ? checkPresent(first, "The rectangle") : { x: first, y, width, height };
  return {
    x: checkNumber(box.x, "x"),
    y: checkNumber(box.y, "y"),
    width: checkNumber(box.width, "width"),
    height: checkNumber(box.height, "height"),
  };
}

/** Tells apart the overloads of methods that take a point or a rectangle. */
export function isRectangle(args: PointArguments | RectangleArguments): args is RectangleArguments {
  const [first] = args;
  return typeof first === "object" && first !== null ? "width" in first : args.length > 2;
}
