// How the properties of a result follow from those of the inputs.

import type { How } from "./operations/overlay.js";
import type { Statistic } from "./table/aggregate.js";

type None = Record<never, never>;

/** The properties as an object, where a feature may have `null` for them. */
type Own<P> = [NonNullable<P>] extends [never] ? None : NonNullable<P>;

type Flattened<P> = { [Name in keyof P]: P[Name] } & {};
type OrNull<P> = { [Name in keyof P]: P[Name] | null };
type Filled<P> = { [Name in keyof P]-?: Exclude<P[Name], undefined> | null };

/** The name of a property, or `"id"`, which falls back on the feature's id. */
export type Field<P> = (keyof Own<P> & string) | "id";

/** What a result holds for a field: `null` where a feature lacks it. */
export type ValueOf<P, Name> = Name extends keyof Own<P>
  ? Exclude<Own<P>[Name], undefined> | (undefined extends Own<P>[Name] ? null : never) | (P & null)
  : string | number | null;

/** Old properties and new ones. A new name that is taken gets `_2`. */
export type Beside<Old, New> = string extends keyof Own<Old>
  ? Own<Old> & New
  : Flattened<
      Own<Old> & { [Name in keyof New as Name extends keyof Own<Old> ? `${Name & string}_2` : Name]: New[Name] }
    >;

/** The properties of a piece. Those of a layer that does not cover it are `null`. */
export type Overlaid<A, B, H extends How> = H extends "difference"
  ? A
  : Beside<H extends "union" | "xor" ? OrNull<Own<A>> : A, H extends "intersection" ? Own<B> : OrNull<Own<B>>>;

/** The columns that an aggregate makes of features with the properties `P`. */
export type Figures<P, A> = {
  -readonly [Name in keyof A]: A[Name] extends "count" | "sum" | { sum: string }
    ? number
    : A[Name] extends "first" | { first: string }
      ? ValueOf<P, A[Name] extends { first: infer From } ? From : Name> | null
      : number | null;
};

/** Lets a statistic without a field stand only under the name of one. */
export type OfFields<P, A> = {
  readonly [Name in keyof A]: A[Name] extends Statistic ? (Name extends Field<P> ? A[Name] : never) : A[Name];
};

/** The properties of a group. */
export type Dissolved<P, By extends string, A> = Beside<{ [Name in By]: ValueOf<P, Name> }, Figures<P, A>>;

/** The properties of a target after a join. */
export type Joined<T, S, A> = Beside<T, A extends undefined ? Filled<Own<S>> : Figures<S, A>>;

/** The properties of a target after apportioning. */
export type Apportioned<T, Sums extends string, Means extends string> = Beside<
  T,
  Record<Sums, number> & Record<Means, number | null>
>;
