import { type Place, RingworkError } from "@ringwork/core";

/** A caught error, with the place of its feature if it is one of ours. */
export function inFeature(error: unknown, place: Place | undefined): unknown {
  if (!(error instanceof RingworkError)) return error;
  // A line that the error names itself lies within the feature, and is the closer of the two.
  const { line, column, ...inner } = { ...place, ...error.place };
  return error.within({ ...(line && { line }), ...(column && { column }), ...inner });
}

/** Runs `work`, and adds the place of a feature to a `RingworkError` that it throws. */
export function atFeature<T>(place: Place | undefined, work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw inFeature(error, place);
  }
}
