import concaveman from "concaveman";

/** The closed outline that Turf's `convex` gives for a finite concavity, by the library that Turf uses. */
export function concaveHull(points: number[][], concavity: number): number[][] {
  return concaveman(points, concavity);
}
