/** What every result tells. Numbers are indexes into the first layer that was given, in ascending order. */
export interface Report {
  /** The features of which the result holds nothing. */
  readonly dropped: number[];
  /** The features that had a geometry, and are in the result with `null`. */
  readonly emptied: number[];
  /** The new columns that got a suffix, since their name was taken. */
  readonly renamed: { readonly from: string; readonly to: string }[];
}

/** The report of `overlay`. */
export interface OverlayReport extends Report {
  /** As `dropped`, for the second layer. It is empty for `difference`, which keeps nothing of that. */
  readonly droppedSecond: number[];
  /** For each feature of the result, those of the two layers that it is a piece of. */
  readonly origins: [first: number | null, second: number | null][];
}

/** The report of `clean`. */
export interface CleanReport extends Report {
  /** The features whose geometry is another. */
  readonly changed: number[];
  /** How many connected overlaps were given out, after snapping. */
  readonly overlaps: number;
  readonly gapsFilled: number;
  /** How many enclosed gaps were too wide to fill. */
  readonly gapsLeft: number;
}

/** The report of `simplify`. */
export interface SimplifyReport extends Report {
  /** The features whose geometry is another. */
  readonly changed: number[];
  readonly verticesBefore: number;
  readonly verticesAfter: number;
}

/** The report of `join`. */
export interface JoinReport extends Report {
  /** The targets that no source matches. */
  readonly unmatched: number[];
  /** The targets that got the properties of the first of several sources. */
  readonly ambiguous: number[];
  /** The sources that match no target. */
  readonly unused: number[];
  /** The sources that match several targets, and so count in each. */
  readonly repeated: number[];
}

/** The report of `apportion`. */
export interface ApportionReport extends Report {
  /** For each field of `sum`, how much lay outside all targets. With what they got, that is the total. */
  readonly outside: Record<string, number>;
  /** The sources that have no area in any target. */
  readonly unused: number[];
}

/** Features, and what became of those that went in. */
export interface Result<F, R extends Report = Report> {
  readonly features: F[];
  readonly report: R;
}

/** A report of nothing, to add to. */
export function noLosses(): Report {
  return { dropped: [], emptied: [], renamed: [] };
}
