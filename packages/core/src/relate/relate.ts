import type { ToleranceOptions } from "../options/settings.js";
import type { Shape } from "../shape/shape.js";
import { ask } from "./ask.js";
import {
  CONTAINS,
  COVERED_BY,
  COVERS,
  CROSSES,
  EQUALS,
  INTERSECTS,
  MATRIX,
  OVERLAPS,
  TOUCHES,
  WITHIN,
} from "./questions.js";

/**
 * The exact DE-9IM matrix of two shapes, such as `"212101212"`: the dimension in which the interior, the boundary and
 * the exterior of `a` meet those of `b`, or `F` where they do not.
 *
 * A collection is the union of its members. The boundary of lines is where an odd number of them end. An invalid polygon
 * stands for the region that overlay gives it, without spikes or other parts that enclose nothing.
 */
export function relate(a: Shape, b: Shape, options?: ToleranceOptions): string;
/** The same without options, to be a callback once `a` is bound. */
export function relate(a: Shape, b: Shape): string;
export function relate(a: Shape, b: Shape, options?: ToleranceOptions): string {
  return ask(MATRIX, a, b, options);
}

/** Whether `a` and `b` have a point in common. */
export function intersects(a: Shape, b: Shape, options?: ToleranceOptions): boolean;
/** The same without options, to be a callback once `a` is bound. */
export function intersects(a: Shape, b: Shape): boolean;
export function intersects(a: Shape, b: Shape, options?: ToleranceOptions): boolean {
  return ask(INTERSECTS, a, b, options);
}

/** Whether `a` and `b` have no point in common. */
export function disjoint(a: Shape, b: Shape, options?: ToleranceOptions): boolean;
/** The same without options, to be a callback once `a` is bound. */
export function disjoint(a: Shape, b: Shape): boolean;
export function disjoint(a: Shape, b: Shape, options?: ToleranceOptions): boolean {
  return !ask(INTERSECTS, a, b, options);
}

/** Whether no point of `b` lies outside `a`, and their interiors meet. An area does not contain its boundary. */
export function contains(a: Shape, b: Shape, options?: ToleranceOptions): boolean;
/** The same without options, to be a callback once `a` is bound. */
export function contains(a: Shape, b: Shape): boolean;
export function contains(a: Shape, b: Shape, options?: ToleranceOptions): boolean {
  return ask(CONTAINS, a, b, options);
}

/** Whether no point of `a` lies outside `b`, and their interiors meet. */
export function within(a: Shape, b: Shape, options?: ToleranceOptions): boolean;
/** The same without options, to be a callback once `a` is bound. */
export function within(a: Shape, b: Shape): boolean;
export function within(a: Shape, b: Shape, options?: ToleranceOptions): boolean {
  return ask(WITHIN, a, b, options);
}

/** Whether no point of `b` lies outside `a`. Nothing covers an empty shape. */
export function covers(a: Shape, b: Shape, options?: ToleranceOptions): boolean;
/** The same without options, to be a callback once `a` is bound. */
export function covers(a: Shape, b: Shape): boolean;
export function covers(a: Shape, b: Shape, options?: ToleranceOptions): boolean {
  return ask(COVERS, a, b, options);
}

/** Whether no point of `a` lies outside `b`. An empty shape is covered by nothing. */
export function coveredBy(a: Shape, b: Shape, options?: ToleranceOptions): boolean;
/** The same without options, to be a callback once `a` is bound. */
export function coveredBy(a: Shape, b: Shape): boolean;
export function coveredBy(a: Shape, b: Shape, options?: ToleranceOptions): boolean {
  return ask(COVERED_BY, a, b, options);
}

/** Whether `a` and `b` meet, but their interiors do not. */
export function touches(a: Shape, b: Shape, options?: ToleranceOptions): boolean;
/** The same without options, to be a callback once `a` is bound. */
export function touches(a: Shape, b: Shape): boolean;
export function touches(a: Shape, b: Shape, options?: ToleranceOptions): boolean {
  return ask(TOUCHES, a, b, options);
}

/** Whether `a` and `b` have one dimension, share a part of that dimension, and each has a part of its own. */
export function overlaps(a: Shape, b: Shape, options?: ToleranceOptions): boolean;
/** The same without options, to be a callback once `a` is bound. */
export function overlaps(a: Shape, b: Shape): boolean;
export function overlaps(a: Shape, b: Shape, options?: ToleranceOptions): boolean {
  return ask(OVERLAPS, a, b, options);
}

/** Whether the interiors meet and the one of lower dimension also leaves the other. Lines must meet in points only. */
export function crosses(a: Shape, b: Shape, options?: ToleranceOptions): boolean;
/** The same without options, to be a callback once `a` is bound. */
export function crosses(a: Shape, b: Shape): boolean;
export function crosses(a: Shape, b: Shape, options?: ToleranceOptions): boolean {
  return ask(CROSSES, a, b, options);
}

/** Whether `a` and `b` are the same set of points, whatever their vertices. All empty shapes are equal. */
export function equals(a: Shape, b: Shape, options?: ToleranceOptions): boolean;
/** The same without options, to be a callback once `a` is bound. */
export function equals(a: Shape, b: Shape): boolean;
export function equals(a: Shape, b: Shape, options?: ToleranceOptions): boolean {
  return ask(EQUALS, a, b, options);
}
