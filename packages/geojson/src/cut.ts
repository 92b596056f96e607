import * as core from "@ringwork/core";
import { at } from "@ringwork/core/kit";
import type { Feature, GeometryCollection, LineString, MultiLineString, MultiPoint, Point, Polygon } from "geojson";
import { operandToShape, toShape } from "./read.js";
import { type Input, walk } from "./walk.js";
import { toMultiLineString, toMultiPoint } from "./write.js";

/** What {@link clip} returns. */
type Clipped = MultiLineString | MultiPoint | GeometryCollection;

function toClipped(shape: core.Shape): Clipped {
  if (shape.type === "lines") return toMultiLineString(shape);
  if (shape.type === "points") return toMultiPoint(shape);
  return { type: "GeometryCollection", geometries: shape.type === "collection" ? shape.parts.map(toClipped) : [] };
}

/** Runs a cut. A shape knows nothing of features, so a geometry of the wrong kind is looked for again in the input. */
function cutting<T>(a: Input, b: Input, cut: (a: core.Shape, b: core.Shape) => T): T {
  const [first, second] = [operandToShape(a, 0), operandToShape(b, 1)];
  try {
    return cut(first, second);
  } catch (error) {
    if (error instanceof core.RingworkError && error.code === "WRONG_TYPE") {
      const nothing = toShape(null);
      at({ operand: 0 }, () => walk<unknown>(a, (geometry) => cut(toShape(geometry), nothing), Array.of));
      at({ operand: 1 }, () => walk<unknown>(b, (geometry) => cut(nothing, toShape(geometry)), Array.of));
    }
    throw error;
  }
}

/** Cuts an area along lines, and gives one valid Polygon for each piece. Loose ends of the lines cut nothing. */
export function split(area: Input, line: Input, options?: core.SplitOptions): Polygon[] {
  const pieces = cutting(area, line, (a, b) => core.split(a, b, options));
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
  return toClipped(cutting(subject, area, (a, b) => core.clip(a, b, options)));
}
