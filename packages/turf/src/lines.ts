import * as core from "@ringwork/core";
import { at, splitLinesNear } from "@ringwork/core/kit";
import type { Input } from "@ringwork/geojson";
import { featureCollection, lineString, multiLineString, point, type Units } from "@turf/helpers";
import type {
  Feature,
  FeatureCollection,
  GeoJsonProperties,
  LineString,
  MultiLineString,
  MultiPoint,
  Point,
  Polygon,
  Position,
} from "geojson";
import { degreesOf } from "./angle.js";
import {
  areaShapeOf,
  argumentError,
  geometriesOf,
  mapFeatures,
  optionsOf,
  overlayOptionsOf,
  pathsOf,
  planar,
  shapeOf,
  withAreaLabels,
} from "./input.js";
import { type Area, polygonFeatures, restoreHeights, restoreOrdinates } from "./output.js";
import { followParts } from "./tracks.js";

type Line = LineString | MultiLineString;

/** Turf rounds a splitter to seven decimals, so a point that far from an edge's box, in degrees, still cuts it. */
const SPLITTER_MARGIN = 1e-7;

/** Checks and converts two inputs. As in Turf, the label of an area does not count. */
function operandsOf(a: Input, b: Input): [core.Shape, core.Shape] {
  const [first, second] = [a, b].map((input, operand) =>
    at({ operand }, () => mapFeatures(input, (member) => shapeOf(withAreaLabels(member)))),
  );
  return [
    { type: "collection", parts: first },
    { type: "collection", parts: second },
  ];
}

function lineFeatures(lines: Position[][], properties: GeoJsonProperties): Feature<LineString>[] {
  return lines.map((line) => lineString(line, { ...properties }));
}

/** Checks that an input holds nothing but lines, and gives them as one shape. */
function lineShapeOf(input: Input): core.Lines {
  return core.splitLines(shapeOf(input), shapeOf(null));
}

/**
 * The points at which the lines and rings of two inputs meet, each once, from west to east. A stretch that they share
 * gives its vertices.
 *
 * @param options - With `ignoreSelfIntersections: false`, the points at which either meets itself are added.
 */
export function lineIntersect<G1 extends Line | Area, G2 extends Line | Area>(
  line1: FeatureCollection<G1> | Feature<G1> | G1,
  line2: FeatureCollection<G2> | Feature<G2> | G2,
  options?: { removeDuplicates?: boolean; ignoreSelfIntersections?: boolean } & Pick<
    core.OverlayOptions,
    "maxCrossings" | "tolerance"
  >,
): FeatureCollection<Point> {
  const { ignoreSelfIntersections = true } = optionsOf(options);
  const settings = overlayOptionsOf(options);
  const shapes = operandsOf(line1, line2);
  const [points, stretches] = core.intersections(...shapes, settings).parts;
  const kinks = ignoreSelfIntersections
    ? []
    : shapes.flatMap((shape) =>
        core.coordinatesOf(core.selfIntersections(shape, { maxCrossings: settings.maxCrossings })),
      );
  const all = [...core.coordinatesOf(points), ...core.coordinatesOf(stretches).flat(), ...kinks];
  const order = (p: Position, q: Position): number => p[0] - q[0] || p[1] - q[1];
  const distinct = all.sort(order).filter((position, i) => i === 0 || order(position, all[i - 1]) !== 0);
  return featureCollection(distinct.map((position) => point(position)));
}

/**
 * The stretches that the lines and rings of two inputs share, each as long as it can be. They run as `line2` does.
 *
 * @param options - What lies within `tolerance`, in kilometres, is snapped to `line2` first.
 */
export function lineOverlap<G1 extends Line | Area, G2 extends Line | Area>(
  line1: Feature<G1> | G1,
  line2: Feature<G2> | G2,
  options?: { tolerance?: number; units?: Units },
): FeatureCollection<LineString> {
  const given = optionsOf(options);
  const tolerance = degreesOf("tolerance", given.tolerance || 0, given.units);
  const [first, second] = operandsOf(line1, line2);
  const lines = core.coordinatesOf(core.intersections(second, first, { tolerance, geographic: true }).parts[1]);
  restoreOrdinates(lines, line1);
  restoreOrdinates(lines, line2);
  return featureCollection(lineFeatures(lines, {}));
}

/**
 * The parts into which points, lines or the rings of an area cut a line, in order, each with the line's properties.
 * As in Turf, a point need not be on the line: it cuts the nearest edge whose box holds it, and both parts end at it.
 */
export function lineSplit<T extends LineString>(
  line: Feature<T> | T,
  splitter: Feature<Point | MultiPoint | Line | Area>,
): FeatureCollection<T> {
  const members = at({ operand: 0 }, () => mapFeatures(line, (member) => ({ member, lines: lineShapeOf(member) })));
  const cutter = at({ operand: 1 }, () => shapeOf(splitter));
  const features = members.flatMap(({ member, lines }) => {
    const cut =
      cutter.type === "points" ? splitLinesNear(lines, cutter, SPLITTER_MARGIN) : core.splitLines(lines, cutter);
    const parts = core.coordinatesOf(cut);
    followParts(parts, geometriesOf(member).flatMap(pathsOf));
    return lineFeatures(parts, member.properties);
  });
  return featureCollection(features as Feature<T>[]);
}

/** One line's offset, made on a plane whose scale is true at the line's middle latitude. */
function offsetOf(line: Position[], degrees: number, options: core.OffsetOptions): Position[][] {
  const shape = core.linesFrom([line]);
  const [, south, , north] = core.bounds(shape) ?? [0, 0, 0, 0];
  if (south < -90 || north > 90) throw argumentError("The latitudes of a line", "from -90 to 90");
  const scale = Math.cos(((south + north) * Math.PI) / 360);
  const parallel = core.offset(core.transform(shape, [scale, 0, 0, 0, 1, 0]), -degrees, options);
  return core.coordinatesOf(core.transform(parallel, [1 / scale, 0, 0, 0, 1, 0]));
}

/**
 * The line at `distance` to the right, or to the left if that is negative, with the input's properties and no loops.
 * A LineString whose offset has several parts, or none, gives a MultiLineString despite the type.
 *
 * @param options - The default unit is kilometres, and the default join a mitre.
 */
export function lineOffset<T extends Line>(
  geojson: Feature<T> | T,
  distance: number,
  options?: core.OffsetOptions & { units?: Units },
): Feature<T> {
  const { units, ...style } = optionsOf(options);
  const lines = core.coordinatesOf(lineShapeOf(geojson));
  const degrees = degreesOf("distance", distance, units);
  const parts = lines.flatMap((line) => offsetOf(line, degrees, { ...style, join: style.join ?? "mitre" }));
  const { geometry, properties } = geojson?.type === "Feature" ? geojson : { geometry: geojson, properties: {} };
  const isSingle = geometry?.type === "LineString" && parts.length === 1;
  return (isSingle ? lineString(parts[0], properties) : multiLineString(parts, properties)) as Feature<T>;
}

/** {@link polygonize} with `grid`, `tolerance` or `maxCrossings`. */
export function polygonize<T extends Line>(
  lines: Feature<T> | FeatureCollection<T> | T,
  options: core.LineworkOptions | undefined,
): FeatureCollection<Polygon>;
/** A valid polygon for each face that lines enclose, with its holes. The lines need not be noded. */
export function polygonize<T extends Line>(lines: Feature<T> | FeatureCollection<T> | T): FeatureCollection<Polygon>;
export function polygonize(lines: Input, options?: core.LineworkOptions): FeatureCollection<Polygon> {
  const parts = mapFeatures(lines, (member) => {
    const shape = shapeOf(member);
    // Merging refuses points, while their feature is still known.
    return shape.type === "lines" ? shape : core.mergeLines(shape);
  });
  const faces = core.coordinatesOf(core.polygonize({ type: "collection", parts }, overlayOptionsOf(options)));
  restoreOrdinates(faces.flat(), lines);
  return featureCollection(polygonFeatures(faces, {}));
}

/** The stretches of each line inside an area, its boundary included, or outside it, with the properties of their feature. */
export function clip(
  lines: Line | Feature<Line> | FeatureCollection<Line>,
  area: Area | Feature<Area> | FeatureCollection<Area>,
  options?: core.ClipOptions & core.HeightOptions,
): FeatureCollection<LineString> {
  const given = overlayOptionsOf(options);
  const settings = { ...planar(given), keep: optionsOf(options).keep };
  const members = at({ operand: 0 }, () => mapFeatures(lines, (member) => ({ member, shape: lineShapeOf(member) })));
  const mask: core.Shape = { type: "collection", parts: at({ operand: 1 }, () => mapFeatures(area, areaShapeOf)) };
  const kept = core.clip({ type: "collection", parts: members.map(({ shape }) => shape) }, mask, settings).parts;
  const features = members.flatMap(({ member }, i) => {
    const stretches = core.coordinatesOf(kept[i]);
    restoreHeights(stretches, member, given);
    return lineFeatures(stretches, member.properties);
  });
  return featureCollection(features);
}
