import * as core from "@ringwork/core";
import { keepHeights } from "@ringwork/core/kit";
import type {
  Feature,
  GeometryCollection,
  LineString,
  MultiLineString,
  MultiPoint,
  Point,
  Polygon,
  Position,
} from "geojson";
import { onShapes } from "./read.js";
import { type Input, type Simple, walk } from "./walk.js";
import { toMultiLineString, toMultiPoint } from "./write.js";

/** What {@link clip} returns. */
type Clipped = MultiLineString | MultiPoint | GeometryCollection;

function toClipped(shape: core.Shape): Clipped {
  if (shape.type === "lines") return toMultiLineString(shape);
  if (shape.type === "points") return toMultiPoint(shape);
  return { type: "GeometryCollection", geometries: shape.type === "collection" ? shape.parts.map(toClipped) : [] };
}

/** The options for the kernel, which has no heights. */
function planar<Options extends core.HeightOptions>(options: Options | undefined): Options | undefined {
  return options?.keepZ ? { ...options, keepZ: false } : options;
}

/** The rings and lines of a checked input, and each point as a path. They are not copied. */
function pathsIn(input: Input): Position[][] {
  const pathsOf = (geometry: Simple): Position[][] => {
    if (geometry.type === "Point") return [[geometry.coordinates]];
    if (geometry.type === "MultiPoint") return geometry.coordinates.map((position) => [position]);
    if (geometry.type === "LineString") return [geometry.coordinates];
    return geometry.type === "MultiPolygon" ? geometry.coordinates.flat() : geometry.coordinates;
  };
  return walk(input, pathsOf, (members) => members.flat()).filter((path) => path[0]?.length > 0);
}

/** Cuts an area along lines, and gives one valid Polygon for each piece. Loose ends of the lines cut nothing. */
export function split(area: Input, line: Input, options?: core.SplitOptions & core.HeightOptions): Polygon[] {
  const pieces = onShapes(area, line, (a, b) => core.split(a, b, planar(options)));
  const polygons = core.coordinatesOf(pieces);
  if (options?.keepZ) keepHeights(polygons.flat(), pathsIn(area), pathsIn(line), options);
  return polygons.map((coordinates) => ({ type: "Polygon", coordinates }));
}

/** The stretches of lines inside an area, its boundary included, or outside it. They keep their order and direction. */
export function clip(
  lines: LineString | MultiLineString | Feature<LineString | MultiLineString>,
  area: Input,
  options?: core.ClipOptions & core.HeightOptions,
): MultiLineString;
/** The points inside an area, its boundary included, or outside it. */
export function clip(
  points: Point | MultiPoint | Feature<Point | MultiPoint>,
  area: Input,
  options?: core.ClipOptions & core.HeightOptions,
): MultiPoint;
/** Clips lines or points. A collection gives a GeometryCollection with one member for each of its own. */
export function clip(subject: Input, area: Input, options?: core.ClipOptions & core.HeightOptions): Clipped;
export function clip(subject: Input, area: Input, options?: core.ClipOptions & core.HeightOptions): Clipped {
  const kept = toClipped(onShapes(subject, area, (a, b) => core.clip(a, b, planar(options))));
  if (options?.keepZ) keepHeights(pathsIn(kept), [], pathsIn(subject), options);
  return kept;
}
