import { at, type PairPredicate } from "@ringwork/core/kit";
import { geojsonAdapter, type Input } from "@ringwork/geojson";
import type { FeatureCollection, Geometry, LineString, MultiLineString, MultiPolygon, Point, Polygon } from "geojson";
import { type AnyLayer, Conversion } from "./collections.js";
import * as operations from "./operations/index.js";
import type { Apportioned, Beside, Dissolved, Field, Joined, OfFields, Overlaid, ValueOf } from "./properties.js";
import type * as Types from "./shared-types.js";
import { VALUES } from "./table/cells.js";

export { RingworkError } from "@ringwork/core";
export type * from "./shared-types.js";

/** A FeatureCollection with the properties `P`, whose geometries may be `null`. */
export type Layer<P, G extends Geometry | null = Geometry | null> = FeatureCollection<G, P>;

/** A FeatureCollection, and what became of the features that went in. `report` is not enumerable. */
export type Reported<P, G extends Geometry | null, R extends Types.Report = Types.Report> = Layer<P, G> & {
  readonly report: R;
};

type Properties = object | null;
type Area = Polygon | MultiPolygon;

/** Does an operation on one layer. */
function onOne<Written>(layer: AnyLayer, operation: (rows: Rows) => Outcome): Written {
  const conversion = new Conversion();
  return conversion.write(operation(conversion.read(layer)));
}

/** Does an operation on two layers. */
function onTwo<Written>(a: AnyLayer, b: AnyLayer, operation: (a: Rows, b: Rows) => Outcome): Written {
  const conversion = new Conversion();
  return conversion.write(operation(conversion.read(a, 0), conversion.read(b, 1)));
}

type Rows = ReturnType<Conversion["read"]>;
type Outcome = Parameters<Conversion["write"]>[0];

/** The covered faces, each with `sources`, the indexes of the features over it. They are a coverage. */
export function mosaic(
  layer: Layer<Properties>,
  options?: Types.OverlayOptions,
): Reported<{ sources: number[] }, Polygon> {
  return onOne(layer, (rows) => operations.mosaic(VALUES, rows, options));
}

/**
 * A feature for each pair that shares an area, with the properties of both, and the rests that `how` keeps. The result
 * is a coverage when each input is one.
 */
export function overlay<A extends Properties, B extends Properties, H extends Types.How = "intersection">(
  a: Layer<A>,
  b: Layer<B>,
  options?: Types.OverlayLayersOptions<H>,
): Reported<Overlaid<A, B, H>, Area, Types.OverlayReport> {
  return onTwo(a, b, (first, second) => operations.overlay(VALUES, first, second, options));
}

/** The same features as a coverage: valid, without overlaps or narrow gaps, and with the same vertices on both sides. */
export function clean<P extends Properties>(
  layer: Layer<P>,
  options?: Types.CleanOptions,
): Reported<P, Area | null, Types.CleanReport> {
  return onOne(layer, (rows) => operations.clean(rows, options));
}

/** A feature for each way in which the layer fails to be a coverage: the overlap or the gap itself, or else a point. */
export function validateCoverage(
  layer: Layer<Properties>,
  options?: Types.ValidateCoverageOptions,
): Layer<Types.Fault, Area | Point | null> {
  return onOne(layer, (rows) => ({ features: operations.validateCoverage(VALUES, rows, options) }));
}

/** The same features with each border simplified once. Neighbours stay neighbours, and nothing comes to cross. */
export function simplify<P extends Properties>(
  layer: Layer<P>,
  options: Types.SimplifyOptions,
): Reported<P, Area | null, Types.SimplifyReport> {
  return onOne(layer, (rows) => operations.simplify(rows, options));
}

/** A merged area for each group of features, with the fields of `by` and the figures of `aggregate`. */
export function dissolve<
  P extends Properties,
  By extends Field<P> = never,
  const A extends Types.Aggregate<Field<P>> = Record<never, never>,
>(
  layer: Layer<P>,
  options?: Types.DissolveOptions<By, A> & { readonly aggregate?: NoInfer<OfFields<P, A>> },
): Reported<Dissolved<P, By, A>, MultiPolygon | null> {
  return onOne(layer, (rows) => operations.dissolve(VALUES, rows, options));
}

/** What the points, lines and areas of a layer have inside a mask, or outside it. A coverage stays one. */
export function clip<P extends Properties, G extends Geometry | null>(
  layer: Layer<P, G>,
  mask: Input | Layer<Properties>,
  options?: Types.ClipOptions,
): Reported<P, (G extends Area ? Area : Geometry) | (G & null)> {
  const shape = at({ operand: 1 }, () => geojsonAdapter.toShape(mask as Input));
  return onOne(layer, (rows) => operations.clip(rows, shape, options));
}

/** The target with figures of the source features that match it, or else with the properties of the first. */
export function join<
  T extends Properties,
  G extends Geometry | null,
  S extends Properties,
  const A extends Types.Aggregate<Field<S>> | undefined = undefined,
>(
  target: Layer<T, G>,
  source: Layer<S>,
  options?: Types.JoinOptions<A> & { readonly aggregate?: NoInfer<OfFields<S, A>> },
): Reported<Joined<T, S, A>, G, Types.JoinReport> {
  return onTwo(target, source, (targets, sources) => operations.join(VALUES, targets, sources, options));
}

/**
 * Every `[i, j]` for which a predicate holds of feature `i` of `a` and feature `j` of `b`, in ascending order. The
 * default is `"intersects"`.
 */
export function pairs(a: Layer<Properties>, b: Layer<Properties>, predicate?: PairPredicate): [number, number][] {
  const conversion = new Conversion();
  return operations.pairs(conversion.read(a, 0), conversion.read(b, 1), predicate);
}

/** The target with the values of the source shared out by area. With `report.outside`, totals are kept. */
export function apportion<
  T extends Properties,
  G extends Geometry | null,
  S extends Properties,
  Sums extends Field<S> = never,
  Means extends Field<S> = never,
>(
  target: Layer<T, G>,
  source: Layer<S>,
  options: Types.ApportionOptions<Sums, Means>,
): Reported<Apportioned<T, Sums, Means>, G, Types.ApportionReport> {
  return onTwo(target, source, (targets, sources) => operations.apportion(VALUES, targets, sources, options));
}

/** For each feature, those with which it shares a border, in ascending order. A point in common is no border. */
export function neighbours(layer: Layer<Properties>, options?: Types.NeighboursOptions): Types.Neighbour[][] {
  return operations.neighbours(new Conversion().read(layer), options);
}

type Side<P, Key> = Key extends string ? ValueOf<P, Key> : number;

/** Each border once, with the features on its two sides. `right` is `null` where there is none. */
export function borders<P extends Properties, Key extends Field<P> | undefined = undefined>(
  layer: Layer<P>,
  options?: Types.BordersOptions<Key>,
): Reported<{ left: Side<P, Key>; right: Side<P, Key> | null; length: number }, LineString | MultiLineString> {
  return onOne(layer, (rows) => operations.borders(VALUES, rows, options));
}

/** The same features with the `area` and the `perimeter` of their regions. Both are `null` where the geometry is. */
export function measure<P extends Properties, G extends Geometry | null>(
  layer: Layer<P, G>,
  options?: Types.MeasureOptions,
): Reported<Beside<P, Record<"area" | "perimeter", number | (G & null)>>, G> {
  return onOne(layer, (rows) => operations.measure(VALUES, rows, options));
}

/** The same features, each as the point where its label has most room. Lines and points give a point on them. */
export function label<P extends Properties>(layer: Layer<P>, options?: Types.GroundOptions): Reported<P, Point | null> {
  return onOne(layer, (rows) => operations.label(rows, options));
}
