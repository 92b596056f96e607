import type { Polygons, Shape } from "@ringwork/core";
import { hasSameRings } from "@ringwork/core/kit";
import { indexesWhere, orNull, type Row, reshaped, vertexCount } from "../rows.js";

/** Whether a result has the very rings of a shape, in whatever order and direction. */
export function isAsGiven(given: Shape | null, result: Polygons): boolean {
  return given?.type === "polygons" && hasSameRings(given, result);
}

/** The rows with new areas, where `undefined` leaves one as it is, and which of them that changes and empties. */
export function withAreas<R extends Row>(
  rows: readonly R[],
  areas: readonly (Polygons | undefined)[],
): { features: R[]; changed: number[]; emptied: number[] } {
  const features = rows.map((row, i) =>
    areas[i] && vertexCount(row.shape) > 0 ? reshaped(row, orNull(areas[i])) : row,
  );
  const changed = indexesWhere(rows.length, (i) => features[i] !== rows[i]);
  return { features, changed, emptied: changed.filter((i) => features[i].shape === null) };
}
