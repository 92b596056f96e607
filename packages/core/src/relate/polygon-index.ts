import { at, describe, RingworkError } from "../errors.js";
import { PathIndex } from "../locate/path-index.js";
import { areasOf } from "../shape/areas.js";
import { forEachPath } from "../shape/paths.js";
import type { Polygons, Shape } from "../shape/shape.js";
import { PointLocator } from "./point-locator.js";

/** Says which of many areas hold a point, by their positions in the list that it was made from, in ascending order. */
export interface PolygonIndex {
  /** The areas that have the point in their interior or on their boundary. */
  covering(x: number, y: number): number[];
  /** The areas that have the point in their interior. */
  containing(x: number, y: number): number[];
}

/**
 * Indexes many areas, which may overlap, for point queries. They are not copied, and must not change afterwards.
 *
 * @throws {@link RingworkError} `WRONG_TYPE` when a shape holds points or lines.
 */
export function indexPolygons(shapes: readonly Shape[]): PolygonIndex {
  if (!Array.isArray(shapes)) {
    throw new RingworkError("INVALID_ARGUMENT", `Expected an array of shapes, not ${describe(shapes)}`);
  }
  const all: Polygons[] = [];
  /** The shape that each path is part of. */
  const owners: number[] = [];
  for (let operand = 0; operand < shapes.length; operand++) {
    const areas = at({ operand }, () => areasOf(shapes[operand]));
    for (const area of areas) all.push(area);
    forEachPath(areas, () => owners.push(operand));
  }
  const locator = new PointLocator(new PathIndex(all));

  function holding(x: number, y: number, boundaryCounts: boolean): number[] {
    locator.moveTo(x, y);
    const { hits, hitCount } = locator;
    const found: number[] = [];
    for (let start = 0, end = 0; start < hitCount; start = end) {
      const owner = owners[hits[start] >> 1];
      while (end < hitCount && owners[hits[end] >> 1] === owner) end++;
      const location = locator.locateAmong(start, end);
      if (location === "interior" || (boundaryCounts && location === "boundary")) found.push(owner);
    }
    return found;
  }

  return { covering: (x, y) => holding(x, y, true), containing: (x, y) => holding(x, y, false) };
}
