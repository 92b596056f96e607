import { DETERMINANT_ERROR, UNDERFLOW_ERROR } from "./orient.js";
import { signOf, toIntegers } from "./rational.js";

/** The way from one point to another. */
export type Direction = readonly [fromX: number, fromY: number, toX: number, toY: number];

/** The shorter turn from one direction to another, exactly: 1 for left, -1 for right, and 0 when they are parallel. */
export function turnBetween(a: Direction, b: Direction): number {
  const left = (a[2] - a[0]) * (b[3] - b[1]);
  const right = (a[3] - a[1]) * (b[2] - b[0]);
  if (Math.abs(left - right) > DETERMINANT_ERROR * (Math.abs(left) + Math.abs(right)) + UNDERFLOW_ERROR) {
    return Math.sign(left - right);
  }
  if ((a[2] === a[0] || b[3] === b[1]) && (a[3] === a[1] || b[2] === b[0])) return 0;
  const [ax, ay, bx, by, cx, cy, dx, dy] = toIntegers([...a, ...b]);
  return signOf((bx - ax) * (dy - cy) - (by - ay) * (dx - cx));
}

/** 0 for a direction that goes right or straight up, and 1 for one that goes left or straight down. */
export function halfOf(direction: Direction): number {
  return (direction[2] - direction[0] || direction[3] - direction[1]) > 0 ? 0 : 1;
}
