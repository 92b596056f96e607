import type { ToleranceOptions } from "@ringwork/core";
import * as geojson from "@ringwork/geojson";
import type { Feature, Geometry } from "geojson";
import { toleranceOptionsOf } from "./input.js";
import { withFeatureLabels } from "./labels.js";

/** An argument of a predicate. */
export type Subject = Feature<Geometry | null> | Geometry;

/** Accepted for Turf's sake. A geometry that crosses itself does not thereby meet another. */
type IntersectsOptions = ToleranceOptions & { ignoreSelfIntersections?: boolean };

/** Whether no point of `b` lies outside `a`, and their interiors meet. */
export function booleanContains(a: Subject, b: Subject, options?: ToleranceOptions): boolean;
/** The same without options, to be a callback once `a` is bound. */
export function booleanContains(a: Subject, b: Subject): boolean;
export function booleanContains(a: Subject, b: Subject, options?: ToleranceOptions): boolean {
  return geojson.contains(withFeatureLabels(a), withFeatureLabels(b), toleranceOptionsOf(options));
}

/** Whether no point of `a` lies outside `b`, and their interiors meet. */
export function booleanWithin(a: Subject, b: Subject, options?: ToleranceOptions): boolean;
/** The same without options, to be a callback once `a` is bound. */
export function booleanWithin(a: Subject, b: Subject): boolean;
export function booleanWithin(a: Subject, b: Subject, options?: ToleranceOptions): boolean {
  return geojson.within(withFeatureLabels(a), withFeatureLabels(b), toleranceOptionsOf(options));
}

/** Whether the two have a point in common. */
export function booleanIntersects(a: Subject, b: Subject, options?: IntersectsOptions): boolean {
  return geojson.intersects(withFeatureLabels(a), withFeatureLabels(b), toleranceOptionsOf(options));
}

/** Whether the two have no point in common. */
export function booleanDisjoint(a: Subject, b: Subject, options?: IntersectsOptions): boolean {
  return geojson.disjoint(withFeatureLabels(a), withFeatureLabels(b), toleranceOptionsOf(options));
}

/** Whether the two meet, but their interiors do not. */
export function booleanTouches(a: Subject, b: Subject, options?: ToleranceOptions): boolean;
/** The same without options, to be a callback once `a` is bound. */
export function booleanTouches(a: Subject, b: Subject): boolean;
export function booleanTouches(a: Subject, b: Subject, options?: ToleranceOptions): boolean {
  return geojson.touches(withFeatureLabels(a), withFeatureLabels(b), toleranceOptionsOf(options));
}

/** Whether the two have one dimension, share a part of that dimension, and each has a part outside the other. */
export function booleanOverlap(a: Subject, b: Subject, options?: ToleranceOptions): boolean;
/** The same without options, to be a callback once `a` is bound. */
export function booleanOverlap(a: Subject, b: Subject): boolean;
export function booleanOverlap(a: Subject, b: Subject, options?: ToleranceOptions): boolean {
  return geojson.overlaps(withFeatureLabels(a), withFeatureLabels(b), toleranceOptionsOf(options));
}

/** Whether the interiors meet in less than the greater dimension of the two, and neither holds the other. */
export function booleanCrosses(a: Subject, b: Subject, options?: ToleranceOptions): boolean;
/** The same without options, to be a callback once `a` is bound. */
export function booleanCrosses(a: Subject, b: Subject): boolean;
export function booleanCrosses(a: Subject, b: Subject, options?: ToleranceOptions): boolean {
  return geojson.crosses(withFeatureLabels(a), withFeatureLabels(b), toleranceOptionsOf(options));
}
