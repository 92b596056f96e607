import * as core from "@ringwork/core";
import type { Geometry } from "../geometry/geometry.js";
import type { Position } from "../position/position.js";
import type { Operand } from "./measure.js";
import { toShapes } from "./shapes.js";

/** The nine characters of the DE-9IM matrix of `a` and `b`. Like the predicates, it is exact and planar. */
export function relate<P extends Position>(a: Geometry<P>, b: Operand<P>): string {
  return core.relate(...toShapes(a, b));
}

/** Whether `a` and `b` share a point. */
export function intersects<P extends Position>(a: Geometry<P>, b: Operand<P>): boolean {
  return core.intersects(...toShapes(a, b));
}

/** Whether `a` and `b` share no point. */
export function disjoint<P extends Position>(a: Geometry<P>, b: Operand<P>): boolean {
  return core.disjoint(...toShapes(a, b));
}

/** Whether no point of `b` is outside `a`, and their interiors meet. */
export function contains<P extends Position>(a: Geometry<P>, b: Operand<P>): boolean {
  return core.contains(...toShapes(a, b));
}

/** Whether no point of `a` is outside `b`, and their interiors meet. */
export function within<P extends Position>(a: Geometry<P>, b: Operand<P>): boolean {
  return core.within(...toShapes(a, b));
}

/** Whether no point of `b` is outside `a`. The boundary counts. */
export function covers<P extends Position>(a: Geometry<P>, b: Operand<P>): boolean {
  return core.covers(...toShapes(a, b));
}

/** Whether no point of `a` is outside `b`. The boundary counts. */
export function coveredBy<P extends Position>(a: Geometry<P>, b: Operand<P>): boolean {
  return core.coveredBy(...toShapes(a, b));
}

/** Whether `a` and `b` meet, but their interiors do not. */
export function touches<P extends Position>(a: Geometry<P>, b: Operand<P>): boolean {
  return core.touches(...toShapes(a, b));
}

/** Whether `a` and `b` and what they share have one dimension, and neither covers the other. */
export function overlaps<P extends Position>(a: Geometry<P>, b: Operand<P>): boolean {
  return core.overlaps(...toShapes(a, b));
}

/** Whether the interiors meet in less than the larger dimension, and neither geometry covers the other. */
export function crosses<P extends Position>(a: Geometry<P>, b: Operand<P>): boolean {
  return core.crosses(...toShapes(a, b));
}

/** Whether `a` and `b` are the same set of points, however they are written. The method `equals` compares positions. */
export function equals<P extends Position>(a: Geometry<P>, b: Operand<P>): boolean {
  return core.equals(...toShapes(a, b));
}
