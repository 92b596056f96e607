import {
  bounds,
  inscribedCircle,
  interiorPoint,
  locate,
  pointsFrom,
  type Shape,
  transform,
  type XY,
} from "@ringwork/core";
import { at } from "@ringwork/core/kit";
import { groundOf } from "../ground.js";
import { type GroundOptions, only } from "../options.js";
import { noLosses, type Result } from "../reports.js";
import { indexesWhere, NOTHING, placeOf, type Row, reshaped, shapesOf, vertexCount } from "../rows.js";

/** Keeps the scale at the poles above zero. */
const LEAST_SCALE = 0.01;

function areaIn(shape: Shape): Shape {
  if (shape.type === "collection") return { type: "collection", parts: shape.parts.map(areaIn) };
  return shape.type === "polygons" ? shape : NOTHING;
}

/** The centre of the largest circle on the ground, where a degree of longitude is shorter than one of latitude. */
function poleOnGlobe(area: Shape): XY | undefined {
  const [, south, , north] = bounds(area) ?? [0, 0, 0, 0];
  const scale = Math.max(Math.cos(((south + north) * Math.PI) / 360), LEAST_SCALE);
  const center = inscribedCircle(transform(area, [scale, 0, 0, 0, 1, 0]))?.center;
  // Scaling back rounds, which can take the point out of a sliver.
  return center && locate(area, center[0] / scale, center[1]) === "interior"
    ? [center[0] / scale, center[1]]
    : undefined;
}

function labelOf(shape: Shape, geographic: boolean): Shape | null {
  if (shape.type === "points" && shape.xy.length === 2) return shape;
  const area = areaIn(shape);
  const point = (geographic ? poleOnGlobe(area) : undefined) ?? inscribedCircle(area)?.center ?? interiorPoint(shape);
  return point && pointsFrom([point]);
}

export function label<R extends Row>(rows: readonly R[], options?: GroundOptions): Result<R> {
  const { geographic } = groundOf(only("label", options, ["geographic"]), rows);
  const features = shapesOf(rows).map((shape, row) => {
    const point = at(placeOf(rows, row), () => labelOf(shape, geographic));
    return { ...reshaped(rows[row], point), multi: false };
  });
  const emptied = indexesWhere(rows.length, (row) => !features[row].shape && vertexCount(rows[row].shape) > 0);
  return { features, report: { ...noLosses(), emptied } };
}
