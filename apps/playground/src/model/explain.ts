import { RingworkError } from "@ringwork/geojson";

/** An error in words for the page's user. */
export function explain(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  const message = error.message.replace(/\.?$/, ".");
  // The library's advice is to raise an option, which only a program can do.
  const isCrossingLimit = error instanceof RingworkError && message.includes("maxCrossings");
  return isCrossingLimit ? "The edges cross too often for this page. The library and the command take more." : message;
}
