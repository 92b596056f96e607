import { RingworkError } from "../errors.js";
import { leavesOf } from "./check.js";
import { PolygonBuffer } from "./polygon-buffer.js";
import type { Leaf, Polygons, Shape } from "./shape.js";

function refuseOtherKinds(leaf: Leaf): void {
  if (leaf.type !== "polygons" && leaf.xy.length > 0) {
    throw new RingworkError("WRONG_TYPE", `Expected an area, found ${leaf.type}`);
  }
}

/** Checks that a shape holds nothing but polygons, and lists them. Empty points and lines count as nothing. */
export function areasOf(shape: Shape): Polygons[] {
  return leavesOf(shape, refuseOtherKinds).filter((leaf) => leaf.type === "polygons");
}

/** The polygons of all `areas` in one buffer, for reading only. A lone shape is not copied. */
export function joinAreas(areas: readonly Polygons[]): PolygonBuffer {
  if (areas.length === 1) return new PolygonBuffer(areas[0]);
  const joined = new PolygonBuffer();
  for (const area of areas) joined.addAll(new PolygonBuffer(area));
  return joined;
}

/**
 * A copy of all the polygons of a shape as one `Polygons`, unchanged and in order. For adapters whose type holds areas only.
 *
 * @throws {@link RingworkError} `WRONG_TYPE` when the shape holds points or lines.
 */
export function asPolygons(shape: Shape): Polygons {
  return joinAreas(areasOf(shape)).toShape();
}

/** As {@link asPolygons}, for reading only: a lone area is not copied. */
export function viewPolygons(shape: Shape): Polygons {
  const areas = areasOf(shape);
  return areas.length === 1 ? areas[0] : joinAreas(areas).toShape();
}
