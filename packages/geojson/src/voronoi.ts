import type * as core from "@ringwork/core";
import { voronoiCoordinates } from "@ringwork/core/kit";
import type { MultiPolygon } from "geojson";
import { operandToShape, toShape } from "./read.js";
import type { Input } from "./walk.js";

/** Options of {@link voronoi}. */
export type VoronoiOptions = core.VoronoiOptions<Input>;

function pointCount(shape: core.Shape): number {
  return shape.type === "collection"
    ? shape.parts.reduce((sum, part) => sum + pointCount(part), 0)
    : shape.xy.length / 2;
}

/**
 * For each point, in order, the part of `within` that is nearer to it than to any other. Together they are an exact
 * coverage of it. A point that repeats an earlier one gets an empty MultiPolygon, and so does a member of a collection
 * that has no point, so that the cells stay in step with the features.
 */
export function voronoi(points: Input, options?: VoronoiOptions): MultiPolygon[] {
  const shape = toShape(points);
  const within = options?.within;
  const checked =
    within === undefined ? (options as object | undefined) : { ...options, within: operandToShape(within, 1) };
  const cells = voronoiCoordinates(shape, checked).map(
    (coordinates): MultiPolygon => ({ type: "MultiPolygon", coordinates }),
  );
  if (shape.type !== "collection") return cells;
  let used = 0;
  return shape.parts.flatMap((part): MultiPolygon[] => {
    const count = pointCount(part);
    used += count;
    return count === 0 ? [{ type: "MultiPolygon", coordinates: [] }] : cells.slice(used - count, used);
  });
}
