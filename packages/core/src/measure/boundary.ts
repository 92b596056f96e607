import { leavesOf } from "../shape/check.js";
import { coincide, forEachPath, forEachRing } from "../shape/paths.js";
import { PolygonBuffer } from "../shape/polygon-buffer.js";
import type { Leaf, Lines, Points, Shape, XY } from "../shape/shape.js";

function closedRings(areas: readonly Leaf[]): Lines {
  const rings = new PolygonBuffer();
  forEachRing(areas, (xy, start, end) => {
    for (let i = start; i < end; i++) rings.addVertex(xy[2 * i], xy[2 * i + 1]);
    if (!coincide(xy, start, end - 1)) rings.addVertex(xy[2 * start], xy[2 * start + 1]);
    rings.endRing();
  });
  const { xy, ringOffsets } = rings.toShape();
  return { type: "lines", xy, lineOffsets: ringOffsets };
}

function oddEnds(lines: readonly Leaf[]): Points {
  const odd = new Map<string, XY>();
  forEachPath(lines, (xy, start, end) => {
    for (const vertex of [start, end - 1]) {
      const point: XY = [xy[2 * vertex], xy[2 * vertex + 1]];
      const key = point.join();
      if (!odd.delete(key)) odd.set(key, point);
    }
  });
  return { type: "points", xy: Float64Array.from(Array.from(odd.values()).flat()) };
}

/**
 * The OGC boundary. That of polygons is their rings, as closed lines. That of lines is the points where an odd number of
 * them end. Points have none, and give an empty collection. A mix of polygons and lines gives a collection of the rings
 * and the ends, with no regard to where one member covers another.
 */
export function boundary(shape: Shape): Shape {
  const leaves = leavesOf(shape);
  const areas = leaves.filter((leaf) => leaf.type === "polygons");
  const lines = leaves.filter((leaf) => leaf.type === "lines");
  const parts: Shape[] = [];
  if (areas.length > 0) parts.push(closedRings(areas));
  if (lines.length > 0) parts.push(oddEnds(lines));
  return parts.length === 1 ? parts[0] : { type: "collection", parts };
}
