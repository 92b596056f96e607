import type { Polygons } from "@ringwork/core";
import { pointsOf } from "./point.js";
import { Polygon } from "./polygon.js";

/**
 * The kernel's polygons from `first` up to `end` as one `Polygon` with open rings. The first shell is the outer ring,
 * and holes are flagged. The kernel's rings must be closed.
 */
export function polygonOf(shape: Polygons, first = 0, end: number = shape.polygonOffsets.length - 1): Polygon {
  const { xy, ringOffsets, polygonOffsets } = shape;
  const outer = new Polygon();
  for (let part = first; part < end; part++) {
    for (let ring = polygonOffsets[part]; ring < polygonOffsets[part + 1]; ring++) {
      if (ringOffsets[ring] === ringOffsets[ring + 1]) continue;
      const polygon = outer.points.length === 0 ? outer : new Polygon(ring > polygonOffsets[part]);
      polygon.points = pointsOf(xy, ringOffsets[ring], ringOffsets[ring + 1] - 1);
      if (polygon !== outer) outer.getInnerPolys().push(polygon);
    }
  }
  return outer;
}
