import { simplifyAreas } from "@ringwork/core/kit";
import { groundOf } from "../ground.js";
import { type GroundOptions, type OverlayOptions, only, ROUNDING } from "../options.js";
import { noLosses, type Result, type SimplifyReport } from "../reports.js";
import { located, type Row, shapesOf, vertexCount } from "../rows.js";
import { isAsGiven, withAreas } from "./changes.js";

/** Options of `simplify`, which needs one of `keep` and `tolerance`. */
export interface SimplifyOptions extends OverlayOptions, GroundOptions {
  /** The share of the removable vertices that stay, from 0 to 1, chosen by Visvalingam's areas. */
  readonly keep?: number;
  /** How far a vertex may be from the edge that replaces it. */
  readonly tolerance?: number;
  /** Islands, holes and other parts with less area than this go to what surrounds them. */
  readonly minArea?: number;
}

function verticesIn(rows: readonly Row[]): number {
  return rows.reduce((sum, { shape }) => sum + vertexCount(shape), 0);
}

export function simplify<R extends Row>(rows: readonly R[], options: SimplifyOptions): Result<R, SimplifyReport> {
  const given = only("simplify", options, ["keep", "tolerance", "minArea", "geographic", ...ROUNDING]);
  const { forKernel } = groundOf(given, rows);
  const sizes = { tolerance: forKernel(given.tolerance), minArea: forKernel(given.minArea, 2) };
  const simple = located([rows], () => simplifyAreas(shapesOf(rows), { ...given, ...sizes }));
  const areas = simple.map((area, i) => (isAsGiven(rows[i].shape, area) ? undefined : area));
  const { features, ...changes } = withAreas(rows, areas);
  const counts = { verticesBefore: verticesIn(rows), verticesAfter: verticesIn(features) };
  return { features, report: { ...noLosses(), ...changes, ...counts } };
}
