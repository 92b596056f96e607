import { RingworkError } from "@ringwork/core";
import { argumentError, checkIndex } from "../check.js";
import { type CoordinateReferenceSystem, checkCrs, requireSameCrs } from "../crs/crs.js";
import { isSubtype, nameOf, positionFrom } from "../position/layout.js";
import { Position } from "../position/position.js";

/** What envelopes and boxes share: a range on each of the first axes of a CRS. Edges count as inside. */
abstract class Extent<P extends Position> {
  protected readonly crs: CoordinateReferenceSystem<P>;
  /** Empty when the extent is. */
  protected readonly low: readonly number[];
  protected readonly high: readonly number[];

  protected constructor(crs: CoordinateReferenceSystem<P>, low: readonly number[], high: readonly number[]) {
    this.crs = crs;
    this.low = low;
    this.high = high;
  }

  /** The system of the corners. */
  getCoordinateReferenceSystem(): CoordinateReferenceSystem<P> {
    return this.crs;
  }

  /** Whether it holds no position at all. */
  isEmpty(): boolean {
    return this.low.length === 0;
  }

  /** The corner with the smallest ordinates. */
  lowerLeft(): P {
    return this.corner(this.low);
  }

  /** The corner with the largest ordinates. */
  upperRight(): P {
    return this.corner(this.high);
  }

  /** The smallest ordinates followed by the largest; none when it is empty. */
  toArray(): number[] {
    return [...this.low, ...this.high];
  }

  /** The size along an axis: 0 for the width, 1 for the height. It is 0 when the extent is empty. */
  extentAlongDimension(axis: number): number {
    checkIndex(axis, this.crs.getCoordinateDimension(), "axis");
    return axis < this.low.length ? this.high[axis] - this.low[axis] : 0;
  }

  /** The smallest extent around this one and `other`. */
  union(other: this): this {
    this.checkOperand(other);
    if (this.isEmpty() || other.isEmpty()) return this.isEmpty() ? other : this;
    return this.spanning(this.low.map(lesserOf(other.low)), this.high.map(greaterOf(other.high)));
  }

  /** What this extent shares with `other`; perhaps empty. */
  intersect(other: this): this {
    if (!this.intersects(other)) return this.spanning([], []);
    return this.spanning(this.low.map(greaterOf(other.low)), this.high.map(lesserOf(other.high)));
  }

  /** Whether this extent and `other` share a position. */
  intersects(other: this): boolean {
    this.checkOperand(other);
    if (this.isEmpty() || other.isEmpty()) return false;
    return !this.low.some((low, i) => low > other.high[i] || this.high[i] < other.low[i]);
  }

  /** Whether this extent lies in `other`. */
  within(other: this): boolean {
    return this.intersects(other) && !this.low.some((low, i) => low < other.low[i] || this.high[i] > other.high[i]);
  }

  /** Whether a position or another extent lies in this one. */
  contains(other: this | P): boolean {
    if (!(other instanceof Position)) return this.checkOperand(other).within(this);
    const ordinates = ordinatesIn(this.crs, other, this.low.length > 2);
    if (this.isEmpty() || ordinates.length === 0) return false;
    return !this.low.some((low, i) => ordinates[i] < low || ordinates[i] > this.high[i]);
  }

  /** Whether `other` has the same class, CRS and corners. */
  equals(other: unknown): boolean {
    if (!(other instanceof Extent) || other.constructor !== this.constructor || !this.crs.equals(other.crs)) {
      return false;
    }
    const theirs = other.toArray();
    return this.isEmpty() === other.isEmpty() && this.toArray().every((value, i) => value === theirs[i]);
  }

  protected corner(ordinates: readonly number[]): P {
    const length = this.isEmpty() ? 0 : this.crs.getCoordinateDimension();
    const padded = Array.from({ length }, (_, i) => ordinates[i] ?? 0);
    return positionFrom(this.crs.getPositionClass(), padded);
  }

  private spanning(low: number[], high: number[]): this {
    const empty = new (this.constructor as new (crs: CoordinateReferenceSystem<P>) => this)(this.crs);
    return Object.assign(empty, { low, high });
  }

  private checkOperand(other: this): this {
    if (other?.constructor !== this.constructor) throw argumentError("an extent of the same class", other);
    requireSameCrs(this.crs, other.crs);
    return other;
  }
}

// NaN stands for a Z or an M that is not known, so the other value wins.
function lesserOf(others: readonly number[]): (value: number, axis: number) => number {
  return (value, axis) => (others[axis] < value || Number.isNaN(value) ? others[axis] : value);
}

function greaterOf(others: readonly number[]): (value: number, axis: number) => number {
  return (value, axis) => (others[axis] > value || Number.isNaN(value) ? others[axis] : value);
}

/** The ordinates of a position that must suit `crs`: all of them, or the first two. An empty position has none. */
function ordinatesIn(crs: CoordinateReferenceSystem, position: Position, all: boolean): number[] {
  if (!(position instanceof Position)) throw argumentError("a position", position);
  const type = crs.getPositionClass();
  if (all ? position.constructor !== type : !isSubtype(type, position.horizontal.constructor)) {
    throw new RingworkError("WRONG_TYPE", `A ${nameOf(position.constructor)} position does not belong in ${crs}`);
  }
  return checkCorner(all ? position.toArray() : position.horizontal.toArray());
}

function checkCorner(ordinates: unknown[]): number[] {
  const horizontal = ordinates.slice(0, 2);
  if (horizontal.some((value) => typeof value !== "number" || Number.isNaN(value))) {
    throw new RingworkError("INVALID_COORDINATE", `A corner needs two numbers, not ${horizontal.join(" and ")}`);
  }
  return ordinates as number[];
}

/** The CRS, which comes last, and the two corners among the arguments of a constructor. */
function cornersOf<P extends Position>(
  args: readonly unknown[],
  all: boolean,
): [CoordinateReferenceSystem<P>, number[], number[]] {
  const crs = checkCrs(args.at(-1) as CoordinateReferenceSystem<P>);
  if (args.length === 1) return [crs, [], []];
  if (args.length === 5 && !all) return [crs, checkCorner(args.slice(0, 2)), checkCorner(args.slice(2, 4))];
  const [first, second] = [args[0], args[1]].map((corner) => ordinatesIn(crs, corner as Position, all));
  return first.length > 0 && second.length > 0 ? [crs, first, second] : [crs, [], []];
}

/** An upright rectangle on the first two axes. Any other ordinate of its corners reads 0. It knows no antimeridian. */
export class Envelope<P extends Position = Position> extends Extent<P> {
  /** An empty envelope, or the one between two opposite corners in any order. */
  constructor(
    ...args:
      | [crs: CoordinateReferenceSystem<P>]
      | [lowerLeft: NoInfer<P>, upperRight: NoInfer<P>, crs: CoordinateReferenceSystem<P>]
      | [minX: number, minY: number, maxX: number, maxY: number, crs: CoordinateReferenceSystem<P>]
  ) {
    const [crs, first, second] = cornersOf<P>(args, false);
    super(crs, first.map(lesserOf(second)), first.map(greaterOf(second)));
  }

  /** The corner with the smallest x and the largest y. */
  upperLeft(): P {
    return this.corner([this.low[0], this.high[1]]);
  }

  /** The corner with the largest x and the smallest y. */
  lowerRight(): P {
    return this.corner([this.high[0], this.low[1]]);
  }
}

/** An upright box on all the axes, Z and M included. An axis on which nothing is known reads NaN and bounds nothing. */
export class Box<P extends Position = Position> extends Extent<P> {
  /** Keeps the compiler from taking an envelope for a box. */
  declare protected readonly spansAllAxes: true;

  /** An empty box, or the one between two corners, of which the first must have the smaller ordinates. */
  constructor(
    ...args:
      | [crs: CoordinateReferenceSystem<P>]
      | [lowerLeft: NoInfer<P>, upperRight: NoInfer<P>, crs: CoordinateReferenceSystem<P>]
  ) {
    const [crs, low, high] = cornersOf<P>(args, true);
    if (low.some((value, i) => value > high[i])) {
      throw new RingworkError("INVALID_ARGUMENT", `The corners of a box are swapped: [${low}] and [${high}]`);
    }
    super(crs, low, high);
  }
}

/** The box around the positions in `paths`. */
export function boxAround<P extends Position>(paths: Float64Array[], crs: CoordinateReferenceSystem<P>): Box<P> {
  const stride = crs.getCoordinateDimension();
  const low = new Array<number>(stride).fill(Number.NaN);
  const high = low.slice();
  for (const path of paths) {
    for (let axis = 0; axis < stride; axis++) {
      for (let i = axis; i < path.length; i += stride) {
        if (path[i] < low[axis] || Number.isNaN(low[axis])) low[axis] = path[i];
        if (path[i] > high[axis] || Number.isNaN(high[axis])) high[axis] = path[i];
      }
    }
  }
  const type = crs.getPositionClass();
  return Number.isNaN(low[0]) ? new Box(crs) : new Box(positionFrom(type, low), positionFrom(type, high), crs);
}
