import * as core from "@ringwork/core";
import { borrowShapes } from "@ringwork/core/kit";
import type { Position } from "geojson";
import { operandToShape, polygonsOf } from "./read.js";
import type { Input } from "./walk.js";

type Question<Answer> = (a: core.Shape, b: core.Shape, options?: core.ToleranceOptions) => Answer;

/** The coordinates of a lone area, as those of a MultiPolygon. */
function loneArea(input: Input): Position[][][] | undefined {
  const geometry = input?.type === "Feature" ? input.geometry : input;
  const isArea = geometry?.type === "Polygon" || geometry?.type === "MultiPolygon";
  return isArea && Array.isArray(geometry.coordinates) ? polygonsOf(geometry) : undefined;
}

function ask<Answer>(question: Question<Answer>, a: Input, b: Input, options?: core.ToleranceOptions): Answer {
  const first = loneArea(a);
  const second = loneArea(b);
  if (first && second) return borrowShapes(first, second, (one, other) => question(one, other, options));
  return question(operandToShape(a, 0), operandToShape(b, 1), options);
}

/**
 * The exact DE-9IM matrix of two geometries, such as `"212101212"`. A collection is the union of its members, and an
 * invalid polygon stands for the region that `makeValid` gives it.
 */
export function relate(a: Input, b: Input, options?: core.ToleranceOptions): string;
/** The same without options, to be a callback once `a` is bound. */
export function relate(a: Input, b: Input): string;
export function relate(a: Input, b: Input, options?: core.ToleranceOptions): string {
  return ask(core.relate, a, b, options);
}

/** Whether `a` and `b` have a point in common. */
export function intersects(a: Input, b: Input, options?: core.ToleranceOptions): boolean;
/** The same without options, to be a callback once `a` is bound. */
export function intersects(a: Input, b: Input): boolean;
export function intersects(a: Input, b: Input, options?: core.ToleranceOptions): boolean {
  return ask(core.intersects, a, b, options);
}

/** Whether `a` and `b` have no point in common. */
export function disjoint(a: Input, b: Input, options?: core.ToleranceOptions): boolean;
/** The same without options, to be a callback once `a` is bound. */
export function disjoint(a: Input, b: Input): boolean;
export function disjoint(a: Input, b: Input, options?: core.ToleranceOptions): boolean {
  return ask(core.disjoint, a, b, options);
}

/** Whether no point of `b` lies outside `a`, and their interiors meet. An area does not contain its boundary. */
export function contains(a: Input, b: Input, options?: core.ToleranceOptions): boolean;
/** The same without options, to be a callback once `a` is bound. */
export function contains(a: Input, b: Input): boolean;
export function contains(a: Input, b: Input, options?: core.ToleranceOptions): boolean {
  return ask(core.contains, a, b, options);
}

/** Whether no point of `a` lies outside `b`, and their interiors meet. */
export function within(a: Input, b: Input, options?: core.ToleranceOptions): boolean;
/** The same without options, to be a callback once `a` is bound. */
export function within(a: Input, b: Input): boolean;
export function within(a: Input, b: Input, options?: core.ToleranceOptions): boolean {
  return ask(core.within, a, b, options);
}

/** Whether no point of `b` lies outside `a`. Nothing covers an empty geometry. */
export function covers(a: Input, b: Input, options?: core.ToleranceOptions): boolean;
/** The same without options, to be a callback once `a` is bound. */
export function covers(a: Input, b: Input): boolean;
export function covers(a: Input, b: Input, options?: core.ToleranceOptions): boolean {
  return ask(core.covers, a, b, options);
}

/** Whether no point of `a` lies outside `b`. An empty geometry is covered by nothing. */
export function coveredBy(a: Input, b: Input, options?: core.ToleranceOptions): boolean;
/** The same without options, to be a callback once `a` is bound. */
export function coveredBy(a: Input, b: Input): boolean;
export function coveredBy(a: Input, b: Input, options?: core.ToleranceOptions): boolean {
  return ask(core.coveredBy, a, b, options);
}

/** Whether `a` and `b` meet, but their interiors do not. */
export function touches(a: Input, b: Input, options?: core.ToleranceOptions): boolean;
/** The same without options, to be a callback once `a` is bound. */
export function touches(a: Input, b: Input): boolean;
export function touches(a: Input, b: Input, options?: core.ToleranceOptions): boolean {
  return ask(core.touches, a, b, options);
}

/** Whether `a` and `b` have one dimension, share a part of that dimension, and each has a part of its own. */
export function overlaps(a: Input, b: Input, options?: core.ToleranceOptions): boolean;
/** The same without options, to be a callback once `a` is bound. */
export function overlaps(a: Input, b: Input): boolean;
export function overlaps(a: Input, b: Input, options?: core.ToleranceOptions): boolean {
  return ask(core.overlaps, a, b, options);
}

/** Whether the interiors meet and the one of lower dimension also leaves the other. Lines must meet in points only. */
export function crosses(a: Input, b: Input, options?: core.ToleranceOptions): boolean;
/** The same without options, to be a callback once `a` is bound. */
export function crosses(a: Input, b: Input): boolean;
export function crosses(a: Input, b: Input, options?: core.ToleranceOptions): boolean {
  return ask(core.crosses, a, b, options);
}

/** Whether `a` and `b` are the same set of points, whatever their vertices. All empty geometries are equal. */
export function equals(a: Input, b: Input, options?: core.ToleranceOptions): boolean;
/** The same without options, to be a callback once `a` is bound. */
export function equals(a: Input, b: Input): boolean;
export function equals(a: Input, b: Input, options?: core.ToleranceOptions): boolean {
  return ask(core.equals, a, b, options);
}
