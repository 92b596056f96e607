import { RingworkError } from "@ringwork/core";
import { checkMethod } from "@ringwork/core/kit";
import { checkNumber, checkPresent, type PointLike, pointOf, toInt } from "./arguments.js";
import { IndexOutOfBoundsException, NoninvertibleTransformException } from "./exceptions.js";
import { FixedPath } from "./fixed-path.js";
import { type NumberArray, outlineOf } from "./path-iterator.js";
import { Point2D } from "./point.js";
import type { Shape } from "./shape.js";

/** x' = m00·x + m01·y + m02, and y' = m10·x + m11·y + m12. */
type Matrix = [m00: number, m10: number, m01: number, m11: number, m02: number, m12: number];

/** An angle or a direction, with or without a point to turn about. */
type Rotation =
  | [theta: number]
  | [theta: number, anchorX: number, anchorY: number]
  | [vectorX: number, vectorY: number]
  | [vectorX: number, vectorY: number, anchorX: number, anchorY: number];

type QuarterTurns = [count: number] | [count: number, anchorX: number, anchorY: number];

type PointPair = [source: PointLike, target?: Point2D | null];
type ArraySlices = [source: ArrayLike<number>, from: number, target: NumberArray, to: number, count: number];

const IDENTITY: Matrix = [1, 0, 0, 1, 0, 0];
const QUARTER_COSINES = [1, 0, -1, 0];
const QUARTER_SINES = [0, 1, 0, -1];

/** A term of a product. A zero entry has no effect even on an infinity, as in Java. */
function times(entry: number, value: number): number {
  return entry === 0 ? 0 : entry * value;
}

/** The matrix that applies `first`, then `second`. */
function compose(first: Matrix, second: Matrix): Matrix {
  const [a, b, c, d, e, f] = first;
  const [m00, m10, m01, m11, m02, m12] = second;
  const x = (u: number, v: number): number => times(m00, u) + times(m01, v);
  const y = (u: number, v: number): number => times(m10, u) + times(m11, v);
  return [x(a, b), y(a, b), x(c, d), y(c, d), x(e, f) + m02, y(e, f) + m12];
}

function invert([m00, m10, m01, m11, m02, m12]: Matrix): Matrix {
  // Without mixed axes each entry needs one division, which rounds less and cannot underflow as a determinant can.
  if (m10 === 0 && m01 === 0 && m00 !== 0 && m11 !== 0) return [1 / m00, 0, 0, 1 / m11, -m02 / m00, -m12 / m11];
  if (m00 === 0 && m11 === 0 && m10 !== 0 && m01 !== 0) return [0, 1 / m01, 1 / m10, 0, -m12 / m10, -m02 / m01];
  const det = m00 * m11 - m01 * m10;
  if (Math.abs(det) <= Number.MIN_VALUE) throw new NoninvertibleTransformException(`The determinant is ${det}`);
  return [m11 / det, -m10 / det, -m01 / det, m00 / det, (m01 * m12 - m11 * m02) / det, (m10 * m02 - m00 * m12) / det];
}

function angleToUnit(theta: number): [cos: number, sin: number] {
  const [cos, sin] = [Math.cos(checkNumber(theta, "theta")), Math.sin(theta)];
  // No double is exactly a right angle, but the nearest ones should still give an exact matrix.
  if (Math.abs(sin) === 1) return [0, sin];
  return Math.abs(cos) === 1 ? [cos, 0] : [cos, sin];
}

function vectorToUnit({ x, y }: PointLike): [cos: number, sin: number] {
  if (y === 0) return [x < 0 ? -1 : 1, 0];
  if (x === 0) return [0, Math.sign(y)];
  const length = Math.sqrt(x * x + y * y);
  return [x / length, y / length];
}

function anchorOf(rest: number[]): PointLike {
  return pointOf(rest.length > 0 ? [rest[0], rest[1]] : [0, 0]);
}

function checkSlice(name: string, array: ArrayLike<number>, offset: number, count: number): void {
  const { length } = checkPresent(array, name);
  if (!(Number.isInteger(offset) && offset >= 0 && offset + 2 * count <= length)) {
    throw new IndexOutOfBoundsException(`${name} has ${length} entries: no room for ${count} points from ${offset}`);
  }
}

/** Runs a matrix on either form of arguments. */
function apply(matrix: Matrix, args: PointPair | ArraySlices): Point2D | undefined {
  const [m00, m10, m01, m11, m02, m12] = matrix;
  const mapX = (x: number, y: number): number => times(m00, x) + times(m01, y) + m02;
  const mapY = (x: number, y: number): number => times(m10, x) + times(m11, y) + m12;
  if (args.length !== 5) {
    const { x, y } = pointOf([args[0]]);
    const target = checkMethod(args[1] ?? new Point2D(), "setLocation", "a Point2D to write to");
    target.setLocation(mapX(x, y), mapY(x, y));
    return target;
  }
  const [source, from, target, to] = args;
  const count = toInt(args[4]);
  checkSlice("The source", source, from, count);
  checkSlice("The target", target, to, count);
  // Within one array, work from the end that the results move towards, so that nothing is overwritten unread.
  const backward = source === target && to > from;
  for (let step = 0; step < count; step++) {
    const i = 2 * (backward ? count - 1 - step : step);
    const x = checkNumber(source[from + i], "x");
    const y = checkNumber(source[from + i + 1], "y");
    target[to + i] = mapX(x, y);
    target[to + i + 1] = mapY(x, y);
  }
  return undefined;
}

/**
 * `java.awt.geom.AffineTransform`. Each step that is added acts on a point before those already there.
 * Angles are in radians and turn +x toward +y, which is clockwise on screen.
 */
export class AffineTransform {
  private matrix: Matrix = IDENTITY;

  /** The identity, a copy, or the given entries: six, or in an array four or six. */
  constructor(...args: [] | [transform: AffineTransform] | [flatMatrix: ArrayLike<number>] | Matrix) {
    if (args.length === 0) return;
    const source = args.length === 1 ? checkPresent(args[0], "The matrix") : args;
    if (source instanceof AffineTransform) this.matrix = source.matrix;
    else if (source.length === 4 || source.length === 6) this.set([...Array.from(source), 0, 0].slice(0, 6) as Matrix);
    else throw new RingworkError("INVALID_ARGUMENT", `A matrix has four or six numbers, not ${source.length ?? 0}`);
  }

  /** A transform that only translates. */
  static getTranslateInstance(tx: number, ty: number): AffineTransform {
    return new AffineTransform(1, 0, 0, 1, tx, ty);
  }

  /** A transform that only scales. */
  static getScaleInstance(sx: number, sy: number): AffineTransform {
    return new AffineTransform(sx, 0, 0, sy, 0, 0);
  }

  /** A transform that only shears. */
  static getShearInstance(shx: number, shy: number): AffineTransform {
    return new AffineTransform(1, shy, shx, 1, 0, 0);
  }

  /** A transform that only rotates. */
  static getRotateInstance(...args: Rotation): AffineTransform {
    const transform = new AffineTransform();
    transform.rotate(...args);
    return transform;
  }

  /** A transform that only makes quarter turns. */
  static getQuadrantRotateInstance(...args: QuarterTurns): AffineTransform {
    const transform = new AffineTransform();
    transform.quadrantRotate(...args);
    return transform;
  }

  /** The entries `[m00, m10, m01, m11, m02, m12]`, in a new array or as many as fit in the given one. */
  getMatrix(): number[];
  getMatrix<Target extends NumberArray>(flatMatrix: Target): Target;
  getMatrix(flatMatrix: NumberArray = []): NumberArray {
    const count = checkPresent(flatMatrix, "The array").length === 4 || flatMatrix.length === 5 ? 4 : 6;
    for (let i = 0; i < count; i++) flatMatrix[i] = this.matrix[i];
    return flatMatrix;
  }

  /** The entry m00. */
  getScaleX(): number {
    return this.matrix[0];
  }

  /** The entry m10. */
  getShearY(): number {
    return this.matrix[1];
  }

  /** The entry m01. */
  getShearX(): number {
    return this.matrix[2];
  }

  /** The entry m11. */
  getScaleY(): number {
    return this.matrix[3];
  }

  /** The entry m02. */
  getTranslateX(): number {
    return this.matrix[4];
  }

  /** The entry m12. */
  getTranslateY(): number {
    return this.matrix[5];
  }

  /** The factor by which areas grow; negative for a mirror image. */
  getDeterminant(): number {
    const [m00, m10, m01, m11] = this.matrix;
    return m00 * m11 - m01 * m10 + 0;
  }

  /** Whether it leaves every point where it is. */
  isIdentity(): boolean {
    return this.equals(new AffineTransform());
  }

  /** Adds a move. */
  translate(tx: number, ty: number): void {
    this.concatenate(AffineTransform.getTranslateInstance(tx, ty));
  }

  /** Adds a scaling about the origin. */
  scale(sx: number, sy: number): void {
    this.concatenate(AffineTransform.getScaleInstance(sx, sy));
  }

  /** Adds a shear, which adds `shx`·y to x and `shy`·x to y. */
  shear(shx: number, shy: number): void {
    this.concatenate(AffineTransform.getShearInstance(shx, shy));
  }

  /** Adds a turn by an angle, or to the direction of a vector. Within about 1e-8 of a right angle it is exact. */
  rotate(...args: Rotation): void {
    const byVector = args.length === 2 || args.length === 4;
    const [cos, sin] = byVector ? vectorToUnit(pointOf([args[0], args[1]])) : angleToUnit(args[0]);
    const { x, y } = anchorOf(args.slice(byVector ? 2 : 1));
    this.translate(x, y);
    this.set(compose([cos, sin, -sin, cos, 0, 0], this.matrix));
    this.translate(-x, -y);
  }

  /** Adds exact quarter turns, of either sign. */
  quadrantRotate(...args: QuarterTurns): void {
    const quarter = toInt(args[0]) & 3;
    const [cos, sin, { x, y }] = [QUARTER_COSINES[quarter], QUARTER_SINES[quarter], anchorOf(args.slice(1))];
    const before = this.matrix;
    const after = compose([cos, sin, -sin, cos, 0, 0], before);
    // One correction that puts the anchor back rounds less than moving to it and away again.
    const drift = (row: number): number => x * (before[row] - after[row]) + y * (before[row + 2] - after[row + 2]);
    this.set([after[0], after[1], after[2], after[3], after[4] + drift(0), after[5] + drift(1)]);
  }

  /** Adds a transform that acts before this one. */
  concatenate(other: AffineTransform): void {
    this.set(compose(new AffineTransform(other).matrix, this.matrix));
  }

  /** Adds a transform that acts after this one. */
  preConcatenate(other: AffineTransform): void {
    this.set(compose(this.matrix, new AffineTransform(other).matrix));
  }

  /** Becomes a copy of another transform, or takes the given entries. */
  setTransform(...args: [transform: AffineTransform] | Matrix): void {
    this.matrix = new AffineTransform(...args).matrix;
  }

  /** Becomes the identity. */
  setToIdentity(): void {
    this.matrix = IDENTITY;
  }

  /** Becomes a plain move. */
  setToTranslation(tx: number, ty: number): void {
    this.setTransform(AffineTransform.getTranslateInstance(tx, ty));
  }

  /** Becomes a plain scaling. */
  setToScale(sx: number, sy: number): void {
    this.setTransform(AffineTransform.getScaleInstance(sx, sy));
  }

  /** Becomes a plain shear. */
  setToShear(shx: number, shy: number): void {
    this.setTransform(AffineTransform.getShearInstance(shx, shy));
  }

  /** Becomes a plain turn. */
  setToRotation(...args: Rotation): void {
    this.setTransform(AffineTransform.getRotateInstance(...args));
  }

  /** Becomes plain quarter turns. */
  setToQuadrantRotation(...args: QuarterTurns): void {
    this.setTransform(AffineTransform.getQuadrantRotateInstance(...args));
  }

  /** The transform that undoes this one. Throws `NoninvertibleTransformException` for a determinant of 0. */
  createInverse(): AffineTransform {
    return new AffineTransform(invert(this.matrix));
  }

  /** Becomes its own inverse. Throws as `createInverse` does. */
  invert(): void {
    this.set(invert(this.matrix));
  }

  /** Maps a point into `target`, or into a new `Point2D`. */
  transform(...args: PointPair): Point2D;
  /** Maps `count` points between arrays of x, y pairs, which may be the same array. */
  transform(...args: ArraySlices): void;
  transform(...args: PointPair | ArraySlices): Point2D | undefined {
    return apply(this.matrix, args);
  }

  /** As `transform`, without the translation: for vectors. */
  deltaTransform(...args: PointPair): Point2D;
  deltaTransform(...args: ArraySlices): void;
  deltaTransform(...args: PointPair | ArraySlices): Point2D | undefined {
    const [m00, m10, m01, m11] = this.matrix;
    return apply([m00, m10, m01, m11, 0, 0], args);
  }

  /** As `transform`, backward. Throws as `createInverse` does. */
  inverseTransform(...args: PointPair): Point2D;
  inverseTransform(...args: ArraySlices): void;
  inverseTransform(...args: PointPair | ArraySlices): Point2D | undefined {
    return apply(invert(this.matrix), args);
  }

  /** The image of a shape, with unrounded coordinates. Later edits to either do not reach it. */
  createTransformedShape(shape: Shape): Shape {
    return new FixedPath(outlineOf(shape, this));
  }

  /** Whether `other` is a transform with the same entries. */
  equals(other: unknown): boolean {
    return other instanceof AffineTransform && other.matrix.every((entry, i) => entry === this.matrix[i]);
  }

  /** A copy. */
  clone(): AffineTransform {
    return new AffineTransform(this);
  }

  /** The two rows, for debugging. */
  toString(): string {
    const [m00, m10, m01, m11, m02, m12] = this.matrix;
    return `AffineTransform[[${m00}, ${m01}, ${m02}], [${m10}, ${m11}, ${m12}]]`;
  }

  /** Replaces the array rather than writing to it, so copies may share one. Adding 0 turns -0 into 0. */
  private set(matrix: Matrix): void {
    this.matrix = matrix.map((entry) => checkNumber(entry, "An entry of a matrix") + 0) as Matrix;
  }
}
