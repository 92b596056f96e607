import { type Bounds, bounds, type Points, transform } from "@ringwork/core";
import { isCoordinate } from "@ringwork/core/kit";
import { badCoordinate, checkIndex, finite } from "../check.js";
import { flatMatrix, type Matrix } from "./matrix.js";

/** A point, an object with `x` and `y`, or a pair of numbers. */
export type PointLike = { readonly x: number; readonly y: number } | readonly number[];

/** An x, a y, and a z that is ignored. */
const LONGEST_POSITION = 3;

function ordinateText(value: number): string {
  return Number.isInteger(value) ? value.toFixed(1) : String(value);
}

/** A mutable point. */
export class Point2d {
  /** Grows to the right. */
  x: number;
  /** Grows downwards. */
  y: number;

  constructor(x?: number, y?: number);
  constructor(point: PointLike);
  constructor(x: number | PointLike = 0, y = 0) {
    const source = typeof x === "number" ? null : toPoint(x);
    this.x = source ? source.x : (x as number);
    this.y = source ? source.y : y;
  }

  /** The x ordinate. */
  getX(): number {
    return this.x;
  }

  /** The y ordinate. */
  getY(): number {
    return this.y;
  }

  /** Sets x. */
  setX(x: number): void {
    this.x = finite("x", x);
  }

  /** Sets y. */
  setY(y: number): void {
    this.y = finite("y", y);
  }

  /** x for dimension 0, and y for dimension 1. */
  getOrdinate(dimension: number): number {
    return checkIndex(dimension, 2) === 0 ? this.x : this.y;
  }

  /** Sets x for dimension 0, and y for dimension 1. */
  setOrdinate(dimension: number, value: number): void {
    if (checkIndex(dimension, 2) === 0) this.setX(value);
    else this.setY(value);
  }

  /** Always 2. */
  getDimensions(): number {
    return 2;
  }

  /** A new point in the same place. */
  copy(): Point2d {
    return new Point2d(this.x, this.y);
  }

  /** Moves to where `point` is. */
  copyFrom(point: PointLike): void {
    ({ x: this.x, y: this.y } = toPoint(point));
  }

  /** Moves by an offset. */
  translate(x: number, y: number): void;
  translate(offset: PointLike): void;
  translate(x: number | PointLike, y?: number): void {
    const offset = toPoint(typeof x === "number" ? [x, y as number] : x);
    this.x += offset.x;
    this.y += offset.y;
  }

  /** The offset from `point` to this one, as a new point. */
  minus(point: PointLike): Point2d {
    const { x, y } = toPoint(point);
    return new Point2d(this.x - x, this.y - y);
  }

  /** A new point, mapped through `matrix`. */
  transform(matrix: Matrix): Point2d {
    return transformed([this], matrix)[0];
  }

  /** Whether `other` has exactly the same x and y. */
  equals(other: unknown): boolean {
    return this.x === (other as Point2d | null)?.x && this.y === (other as Point2d).y;
  }

  /** Text such as `(1.0,2.5)`. */
  toString(): string {
    return `(${ordinateText(this.x)},${ordinateText(this.y)})`;
  }
}

/** Checks a point. A `Point2d` comes back as the same object. */
export function toPoint(point: PointLike, vertex?: number): Point2d {
  const x: unknown = (point as Point2d | null)?.x ?? (point as number[] | null)?.[0];
  const y: unknown = (point as Point2d | null)?.y ?? (point as number[] | null)?.[1];
  // A longer array is a flat list of coordinates, of which all but the first pair would be lost.
  const isList = !(point instanceof Point2d) && (point as number[] | null)?.[LONGEST_POSITION] !== undefined;
  if (isList || !isCoordinate(x) || !isCoordinate(y)) {
    throw badCoordinate(isList ? point : isCoordinate(x) ? y : (x ?? point), vertex === undefined ? {} : { vertex });
  }
  return point instanceof Point2d ? point : new Point2d(x, y);
}

/** The points as a kernel shape. They are checked here, because their fields are open to the caller. */
export function pointsShape(points: readonly Point2d[]): Points {
  const xy = new Float64Array(2 * points.length);
  for (let i = 0; i < points.length; i++) {
    const { x, y } = toPoint(points[i], i);
    xy[2 * i] = x;
    xy[2 * i + 1] = y;
  }
  return { type: "points", xy };
}

/** The box around the points. Without points it has no size and lies at (0, 0). */
export function boundsOfPoints(points: readonly Point2d[]): Bounds {
  return bounds(pointsShape(points)) ?? [0, 0, 0, 0];
}

/** New points for the vertices from `start` up to `end`. */
export function pointsOf(xy: Float64Array, start = 0, end: number = xy.length / 2): Point2d[] {
  const points = new Array<Point2d>(end - start);
  for (let i = start; i < end; i++) points[i - start] = new Point2d(xy[2 * i], xy[2 * i + 1]);
  return points;
}

/** New points, mapped through `matrix`. */
export function transformed(points: readonly Point2d[], matrix: Matrix): Point2d[] {
  return pointsOf(transform(pointsShape(points), flatMatrix(matrix)).xy);
}

/** Maps points in place through a linear map about `centre`. One that is listed twice moves once. */
export function movePoints(points: readonly Point2d[], matrix: Matrix, centre: Point2d = new Point2d()): void {
  const { x, y } = centre;
  const offsets = points.map((point) => point.minus(centre));
  transformed(offsets, matrix).forEach((offset, i) => {
    points[i].x = x + offset.x;
    points[i].y = y + offset.y;
  });
}

/** Turns points in place about `centre`, from +x towards +y. */
export function turnPoints(points: readonly Point2d[], centre: PointLike, angle: number): void {
  const cos = Math.cos(finite("The angle", angle));
  const sin = Math.sin(angle);
  movePoints(points, [cos, -sin, 0, sin, cos, 0], toPoint(centre));
}

/** A new point, `factor` times as far from `centre` as `point` is. */
export function scaledPoint({ x, y }: Pick<Point2d, "x" | "y">, centre: Point2d, factor: number): Point2d {
  return new Point2d(centre.x + factor * (x - centre.x), centre.y + factor * (y - centre.y));
}

/** A new point, moved by (dx, dy). */
export function shiftedPoint({ x, y }: Pick<Point2d, "x" | "y">, dx: number, dy: number): Point2d {
  return new Point2d(x + finite("The x offset", dx), y + finite("The y offset", dy));
}

/** The mean of the points, which is NaN when there are none. */
export function meanPoint(points: readonly Point2d[]): Point2d {
  const mean = (axis: "x" | "y"): number => points.reduce((sum, point) => sum + point[axis], 0) / points.length;
  return new Point2d(mean("x"), mean("y"));
}
