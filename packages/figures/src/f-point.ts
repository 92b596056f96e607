import { Point2D, type PointLike } from "@ringwork/awt";

/** A vertex of an `FConvexPoly`. Any object with an x and a y will do as an argument. */
export class FPoint extends Point2D {}

/** A direction and a length. */
export class FVector {
  /** The step along x. */
  x: number;
  /** The step along y. */
  y: number;

  /** The given steps, or the vector from one point to another. */
  constructor(...args: [x: number, y: number] | [from: PointLike, to: PointLike]) {
    const [first, second] = args;
    const from = typeof first === "number" ? new Point2D() : new Point2D(first);
    const to = typeof first === "number" ? new Point2D(first, second as number) : new Point2D(second as PointLike);
    this.x = to.x - from.x;
    this.y = to.y - from.y;
  }

  /** How long it is. */
  length(): number {
    return Math.hypot(this.x, this.y);
  }

  /** The vector that points the other way. */
  negate(): FVector {
    return new FVector(this, { x: 0, y: 0 });
  }
}
