// The functions of the main entry point, on features as `@ringwork/formats` reads and writes them.

import type { Place, Shape } from "@ringwork/core";
import type { PairPredicate } from "@ringwork/core/kit";
import * as operations from "./operations/index.js";
import type { Result } from "./reports.js";
import type * as Types from "./shared-types.js";
import { JSON_TEXTS } from "./table/cells.js";
import { type Classification, type ClassifyOptions, classify as classifyTable } from "./table/classify.js";

export type { Result } from "./reports.js";
export type * from "./shared-types.js";
export type { Classification, ClassifyOptions, ValueClass } from "./table/classify.js";

/**
 * A feature as plain data. Any further members come through where it survives, but for `z`, `m`, `tails`, `emptyPoints` and `parts`
 * once its shape changes. Results share shapes, and whole features, with the input.
 */
export interface FlatFeature {
  /** As JSON text. */
  readonly id?: string;
  /** Each value as JSON text: `'"Bern"'`, `"12"`, `"null"`. */
  readonly properties: ReadonlyMap<string, string> | null;
  readonly shape: Shape | null;
  /** Whether it is written as a multi-geometry even if it has one part. */
  readonly multi?: boolean;
  /** Where it stands in its file. Errors give this in place of its index. */
  readonly place?: Place;
}

type Features = readonly FlatFeature[];

/** The covered faces, each a polygon with `sources`, the indexes of the features over it. */
export function mosaic(layer: Features, options?: Types.OverlayOptions): Result<FlatFeature> {
  return operations.mosaic(JSON_TEXTS, layer, options);
}

/** A feature for each pair that shares an area, with the properties of both, and the rests that `how` keeps. */
export function overlay(
  a: Features,
  b: Features,
  options?: Types.OverlayLayersOptions,
): Result<FlatFeature, Types.OverlayReport> {
  return operations.overlay(JSON_TEXTS, a, b, options);
}

/** The same features as a coverage. */
export function clean<F extends FlatFeature>(
  layer: readonly F[],
  options?: Types.CleanOptions,
): Result<F, Types.CleanReport> {
  return operations.clean(layer, options);
}

/** A feature for each way in which the layer fails to be a coverage. Its properties are those of a `Fault`. */
export function validateCoverage(
  layer: Features,
  options?: Types.ValidateCoverageOptions,
): { features: FlatFeature[] } {
  return { features: operations.validateCoverage(JSON_TEXTS, layer, options) };
}

/** The same features with each border simplified once, for both its sides. */
export function simplify<F extends FlatFeature>(
  layer: readonly F[],
  options: Types.SimplifyOptions,
): Result<F, Types.SimplifyReport> {
  return operations.simplify(layer, options);
}

/** A merged area for each group of features, with its figures. */
export function dissolve(layer: Features, options?: Types.DissolveOptions): Result<FlatFeature> {
  return operations.dissolve(JSON_TEXTS, layer, options);
}

/** What the points, lines and areas of a layer have inside a mask, or outside it. */
export function clip<F extends FlatFeature>(layer: readonly F[], mask: Shape, options?: Types.ClipOptions): Result<F> {
  return operations.clip(layer, mask, options);
}

/** The target with values from the source features that match it. */
export function join<F extends FlatFeature>(
  target: readonly F[],
  source: Features,
  options?: Types.JoinOptions,
): Result<F, Types.JoinReport> {
  return operations.join(JSON_TEXTS, target, source, options);
}

/** Every `[i, j]` for which a predicate holds of feature `i` of `a` and feature `j` of `b`, in ascending order. */
export function pairs(a: Features, b: Features, predicate?: PairPredicate): [number, number][] {
  return operations.pairs(a, b, predicate);
}

/** The target with the values of the source shared out by area. */
export function apportion<F extends FlatFeature>(
  target: readonly F[],
  source: Features,
  options: Types.ApportionOptions,
): Result<F, Types.ApportionReport> {
  return operations.apportion(JSON_TEXTS, target, source, options);
}

/** For each feature, those with which it shares a border. */
export function neighbours(layer: Features, options?: Types.NeighboursOptions): Types.Neighbour[][] {
  return operations.neighbours(layer, options);
}

/** Each border once, as lines with `left`, `right` and `length`. */
export function borders(layer: Features, options?: Types.BordersOptions): Result<FlatFeature> {
  return operations.borders(JSON_TEXTS, layer, options);
}

/** The same features with `area` and `perimeter`. */
export function measure<F extends FlatFeature>(layer: readonly F[], options?: Types.MeasureOptions): Result<F> {
  return operations.measure(JSON_TEXTS, layer, options);
}

/** The same features, each as the point where its label has most room. */
export function label<F extends FlatFeature>(layer: readonly F[], options?: Types.GroundOptions): Result<F> {
  return operations.label(layer, options);
}

/** Sorts the features into classes by a field, for the colours and the legend of a map. */
export function classify(layer: Features, field: string, options?: ClassifyOptions): Classification {
  return classifyTable({ cells: JSON_TEXTS, rows: layer }, field, options);
}
