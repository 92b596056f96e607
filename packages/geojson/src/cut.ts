import * as core from "@ringwork/core";
import type { Feature, GeometryCollection, LineString, MultiLineString, MultiPoint, Point, Polygon } from "geojson";
import { onShapes } from "./read.js";
import type { Input } from "./walk.js";
import { toMultiLineString, toMultiPoint } from "./write.js";

/** What {@link clip} returns. */
type Clipped = MultiLineString | MultiPoint | GeometryCollection;

function toClipped(shape: core.Shape): Clipped {
  if (shape.type === "lines") return toMultiLineString(shape);
  if (shape.type === "points") return toMultiPoint(shape);
  return { type: "GeometryCollection", geometries: shape.type === "collection" ? shape.parts.map(toClipped) : [] };
}

/** Cuts an area along lines, and gives one valid Polygon for each piece. Loose ends of the lines cut nothing. */
export function split(area: Input, line: Input, options?: core.SplitOptions): Polygon[] {
  const pieces = onShapes(area, line, (a, b) => core.split(a, b, options));
  return core.coordinatesOf(pieces).map((coordinates) => ({ type: "Polygon", coordinates }));
}

/** The stretches of lines inside an area, its boundary included, or outside it. They keep their order and direction. */
export function clip(
  lines: LineString | MultiLineString | Feature<LineString | MultiLineString>,
  area: Input,
  options?: core.ClipOptions,
): MultiLineString;
/** The points inside an area, its boundary included, or outside it. */
export function clip(
  points: Point | MultiPoint | Feature<Point | MultiPoint>,
  area: Input,
  options?: core.ClipOptions,
): MultiPoint;
/** Clips lines or points. A collection gives a GeometryCollection with one member for each of its own. */
export function clip(subject: Input, area: Input, options?: core.ClipOptions): Clipped;
export function clip(subject: Input, area: Input, options?: core.ClipOptions): Clipped {
  return toClipped(onShapes(subject, area, (a, b) => core.clip(a, b, options)));
}
