import * as core from "@ringwork/core";
import { at, keepHeights, overlayMany, refuseOptions } from "@ringwork/core/kit";
import { feature, featureCollection, lineString, multiLineString, multiPolygon, polygon } from "@turf/helpers";
import type {
  BBox,
  Feature,
  FeatureCollection,
  GeoJsonProperties,
  LineString,
  MultiLineString,
  MultiPolygon,
  Polygon,
  Position,
} from "geojson";
import {
  type AreaOptions,
  areaShapeOf,
  argumentError,
  geometriesOf,
  mapFeatures,
  optionsOf,
  overlayOptionsOf,
  pathsOf,
  planar,
  polygonsOf,
  shapeOf,
} from "./input.js";
import { type Area, clone, polygonFeatures, restoreHeights, setCoordinates } from "./output.js";
import { placingFaults } from "./overlay.js";

type Line = LineString | MultiLineString;

function rectangle(west: number, south: number, east: number, north: number): Position[] {
  return [
    [east, north],
    [west, north],
    [west, south],
    [east, south],
    [east, north],
  ];
}

/**
 * The mask, by default the whole world, with the outlines of `polygons` cut out of it. As in Turf, their holes are not
 * kept. Where the outlines cut the mask into several pieces, the geometry is a MultiPolygon despite its type.
 *
 * @param options - With `mutate`, the rings of `outer` are replaced too, if the result is one polygon.
 */
export function mask<T extends Area>(
  polygons: T | Feature<T> | FeatureCollection<T>,
  outer?: Polygon | Feature<Polygon>,
  options?: AreaOptions & { mutate?: boolean },
): Feature<Polygon> {
  const { mutate } = optionsOf(options);
  const settings = overlayOptionsOf(options);
  return placingFaults(outer ? [polygons, outer] : [polygons], () => {
    const frame = outer ? polygonsOf(outer) : [[rectangle(-180, -90, 180, 90)]];
    const merged = overlayMany("union", mapFeatures(polygons, polygonsOf), settings);
    const shells = merged.map((rings) => [rings[0]]);
    // An island in a lake lies within another outline.
    const outlines = merged.some((rings) => rings.length > 1) ? overlayMany("union", [shells], settings) : shells;

    // Turf's answer, the outlines appended as holes, stands wherever it is valid and the frame needs no rounding.
    const appended = [clone(frame.flat()).concat(outlines.flat())];
    const stands =
      !settings.grid && !settings.tolerance && frame.length === 1 && core.isValid(core.polygonsFrom(appended));
    const pieces = stands ? appended : overlayMany("difference", [frame, outlines], settings);
    if (pieces.length > 1) return multiPolygon(pieces) as Feature as Feature<Polygon>;
    const result = feature<Polygon>({ type: "Polygon", coordinates: pieces[0] ?? [] });
    const target = outer?.type === "Feature" ? outer.geometry : outer;
    if (mutate && target?.type === "Polygon") setCoordinates(target, result.geometry.coordinates);
    return result;
  });
}

/** The west, south, east and north of a bbox. */
export function sidesOf(bbox: BBox): core.Bounds {
  const isNumber = (value: unknown): boolean => typeof value === "number" && !Number.isNaN(value);
  if (!Array.isArray(bbox) || (bbox.length !== 4 && bbox.length !== 6) || !bbox.every(isNumber)) {
    throw argumentError("bbox", "an array of 4 or 6 numbers");
  }
  const [west, south] = bbox;
  const [east, north] = bbox.slice(bbox.length / 2);
  return [west, south, east, north];
}

/** A bbox as polygons: two where it crosses the antimeridian. Sides that lie far beyond `shape` are drawn in. */
function windowOf([west, south, east, north]: core.Bounds, shape: core.Shape): core.Polygons {
  const [minX, minY, maxX, maxY] = core.bounds(shape) ?? [0, 0, 0, 0];
  const margin = maxX - minX + (maxY - minY) + 1;
  const between = (from: number, to: number): Position[][][] => {
    const [left, right] = [Math.max(from, minX - margin), Math.min(to, maxX + margin)];
    const [bottom, top] = [Math.max(south, minY - margin), Math.min(north, maxY + margin)];
    return left <= right && bottom <= top ? [[rectangle(left, bottom, right, top)]] : [];
  };
  return core.polygonsFrom(west <= east ? between(west, east) : [...between(west, 180), ...between(-180, east)]);
}

/** A box without width or height has no area to clip by, but is the side that the boxes on either hand of it share. */
function clipLines(lines: core.Lines, sides: core.Bounds): core.Lines {
  const [west, south, east, north] = sides;
  const [wider, taller] = [west === east, south === north];
  if (!wider && !taller) return core.clip(lines, windowOf(sides, lines));
  const before = windowOf([wider ? -Infinity : west, taller ? -Infinity : south, east, north], lines);
  const after = windowOf([west, south, wider ? Infinity : east, taller ? Infinity : north], lines);
  return core.clip(core.clip(lines, before), after);
}

/**
 * The part of a line or an area inside `bbox`, with the input's properties. Where none is, its coordinates are `[]`.
 *
 * @param options - For areas. With lines, `grid` and `tolerance` are refused.
 */
export function bboxClip<G extends Area | Line, P extends GeoJsonProperties = GeoJsonProperties>(
  input: Feature<G, P> | G,
  bbox: BBox,
  options?: AreaOptions,
): Feature<LineString, P> | Feature<MultiLineString, P> | Feature<Polygon, P> | Feature<MultiPolygon, P> {
  const shape = shapeOf(input);
  const sides = sidesOf(bbox);
  const { geometry, properties } = input?.type === "Feature" ? input : { geometry: input, properties: {} as P };
  const settings = overlayOptionsOf(options);
  if (shape.type === "lines") {
    refuseOptions(settings, { grid: "It rounds areas, and not lines", tolerance: "Use clip" });
    const lines = core.coordinatesOf(clipLines(shape, sides));
    restoreHeights(lines, input, settings);
    return lines.length === 1 ? lineString(lines[0], properties) : multiLineString(lines, properties);
  }
  const polygons = core.coordinatesOf(
    core.intersection(core.asPolygons(shape), windowOf(sides, shape), planar(settings)),
  );
  restoreHeights(polygons.flat(), input, settings);
  const isSingle = geometry?.type === "Polygon" && polygons.length <= 1;
  return isSingle ? polygon(polygons[0] ?? [], properties) : multiPolygon(polygons, properties);
}

/** The pieces into which `line` cuts each area, each with the properties of its feature. */
export function split(
  areas: Area | Feature<Area> | FeatureCollection<Area>,
  line: Line | Feature<Line> | FeatureCollection<Line>,
  options?: AreaOptions,
): FeatureCollection<Polygon> {
  const settings = overlayOptionsOf(options);
  const members = at({ operand: 0 }, () => mapFeatures(areas, (member) => ({ member, shape: areaShapeOf(member) })));
  // Splitting nothing refuses a member that is no line, while its feature is still known.
  const parts = at({ operand: 1 }, () =>
    mapFeatures(line, (member) => {
      const shape = shapeOf(member);
      if (shape.type !== "lines") core.split(shapeOf(null), shape);
      return shape;
    }),
  );
  const blade: core.Shape = { type: "collection", parts };
  return featureCollection(
    members.flatMap(({ member, shape }) => {
      const pieces = core.coordinatesOf(core.split(shape, blade, planar(settings)));
      if (settings.keepZ)
        keepHeights(pieces.flat(), polygonsOf(member).flat(), geometriesOf(line).flatMap(pathsOf), settings);
      return polygonFeatures(pieces, member.properties);
    }),
  );
}
