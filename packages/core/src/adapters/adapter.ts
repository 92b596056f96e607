import { optionError } from "../options/check.js";
import type { Leaf, Polygons, Shape } from "../shape/shape.js";

/** Connects a geometry type to the kernel. Each package that has geometry types exports one for them. */
export interface Adapter<T> {
  toShape(value: T): Shape;
  /** May throw `WRONG_TYPE` for a shape that `T` cannot hold. */
  fromShape(shape: Shape): T;
}

/** An adapter whose type holds areas only, so that what `convert` makes of it is typed as an area. */
export interface AreaAdapter<T> extends Adapter<T> {
  toShape(value: T): Polygons;
}

/** A type for each kind of shape but the collection. */
export type ByKind = { readonly [Kind in Leaf["type"]]: unknown };

/**
 * Tells the compiler which types an adapter reads as points, lines and polygons, and which it writes for them, so that
 * `convert` and `withAdapter` keep the kind of a geometry.
 */
export interface KeepsKinds<Reads extends ByKind, Writes extends ByKind = Reads> {
  /** For the compiler only. No adapter has it at run time. */
  readonly kinds?: { readonly reads: Reads; readonly writes: Writes };
}

/** Without `object`, the compiler would prefer the plain overload wherever one of the adapters has no `kinds`. */
type Telling<Kinds> = { readonly kinds?: Kinds } | object;

/** The kinds of shape that a value may become. `Read` is what its adapter's `toShape` returns. */
type KindOf<Value, Reads, Read extends Shape> = unknown extends Reads
  ? Read["type"]
  : Value extends Reads["polygons" & keyof Reads]
    ? "polygons"
    : Value extends Reads["lines" & keyof Reads]
      ? "lines"
      : Value extends Reads["points" & keyof Reads]
        ? "points"
        : Shape["type"];

/** What an adapter that writes `To` makes of shapes of some kinds. */
export type Written<Kind, Writes, To> = unknown extends Writes ? To : [Kind] extends [keyof Writes] ? Writes[Kind] : To;

/** Takes a geometry from one type to another. Only x and y carry over. The result's type keeps the kind of geometry. */
export function convert<Value extends From, From, To, Read extends Shape, Reads, Writes>(
  value: Value,
  from: { toShape(value: From): Read } & Telling<{ readonly reads: Reads }>,
  to: { fromShape(shape: Shape): To } & Telling<{ readonly writes: Writes }>,
): Written<KindOf<Value, Reads, Read>, Writes, To>;
/** Takes a geometry from one type to another. Only x and y carry over. */
export function convert<From, To>(
  value: From,
  from: Pick<Adapter<From>, "toShape">,
  to: Pick<Adapter<To>, "fromShape">,
): To;
export function convert<From, To>(
  value: From,
  from: Pick<Adapter<From>, "toShape">,
  to: Pick<Adapter<To>, "fromShape">,
): To {
  if (typeof from?.toShape !== "function") throw optionError("from", "an adapter with toShape", from);
  if (typeof to?.fromShape !== "function") throw optionError("to", "an adapter with fromShape", to);
  return to.fromShape(from.toShape(value));
}
