import { type Lines, makeValid, type Polygons } from "@ringwork/core";
import { at } from "@ringwork/core/kit";
import { mapItems, wrongType } from "../check.js";
import { type Point2d, pointsShape } from "./point.js";
import type { Polygon } from "./polygon.js";
import type { Region, Shape } from "./shape.js";

/** Whether the last of two or more points repeats the first. */
export function isClosedRing(points: readonly Point2d[]): boolean {
  return points.length > 1 && points[0].equals(points[points.length - 1]);
}

/** A new list without the closing repeat. */
export function openRing(points: readonly Point2d[]): Point2d[] {
  return points.slice(0, isClosedRing(points) ? -1 : undefined);
}

/** The points as one line of the kernel. */
export function pathShape(points: readonly Point2d[]): Lines {
  return { type: "lines", xy: pointsShape(points).xy, lineOffsets: Uint32Array.of(0, points.length) };
}

/** Rings as one polygon of the kernel, as they are. */
export function ringsShape(rings: readonly (readonly Point2d[])[]): Polygons {
  const ringOffsets = new Uint32Array(rings.length + 1);
  for (let ring = 0; ring < rings.length; ring++) ringOffsets[ring + 1] = ringOffsets[ring] + rings[ring].length;
  const xy = new Float64Array(2 * ringOffsets[rings.length]);
  for (let ring = 0; ring < rings.length; ring++) {
    xy.set(at({ ring }, () => pointsShape(rings[ring])).xy, 2 * ringOffsets[ring]);
  }
  return { type: "polygons", xy, ringOffsets, polygonOffsets: Uint32Array.of(0, rings.length) };
}

/** The outline of what should be a shape. */
export function outlineOf(shape: Shape): Polygon {
  if (typeof shape?.asPolygon !== "function") throw wrongType("a shape such as a Polygon or a Rectangle", shape);
  return shape.asPolygon();
}

/** The outer ring and those of the inner polygons. They enclose the region by the even-odd rule. */
export function ringsOf(shape: Shape): Point2d[][] {
  const polygon = outlineOf(shape);
  return [polygon].concat(polygon.getInnerPolys()).map(({ points }) => points);
}

/** Maps a shape, or each shape of an array. */
export function mapShapes<Result>(region: Region, map: (shape: Shape) => Result): Result[] {
  return Array.isArray(region) ? mapItems("The shapes", region, map) : [map(region as Shape)];
}

/** What a region covers, as valid polygons. */
export function validShape(region: Region): Polygons {
  const shapes = mapShapes(region, (shape) => ringsShape(ringsOf(shape)));
  return makeValid(shapes.length === 1 ? shapes[0] : { type: "collection", parts: shapes }, { fillRule: "evenodd" });
}
