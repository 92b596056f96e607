import { cleanAreas, type OverlapRule } from "@ringwork/core/kit";
import { groundOf } from "../ground.js";
import { type GroundOptions, type OverlayOptions, only, ROUNDING } from "../options.js";
import { type CleanReport, noLosses, type Result } from "../reports.js";
import { located, type Row, shapesOf } from "../rows.js";
import { withAreas } from "./changes.js";

/** Options of `clean`. */
export interface CleanOptions extends OverlayOptions, GroundOptions {
  /** What lies within this distance is made to touch first. The default is 0. */
  readonly snap?: number;
  /** Enclosed gaps that hold no disc of this diameter are filled. The default is 0. */
  readonly gapWidth?: number;
  /** Which feature gets an overlap. The default is `"longest-border"`. */
  readonly overlaps?: OverlapRule;
}

export function clean<R extends Row>(rows: readonly R[], options?: CleanOptions): Result<R, CleanReport> {
  const given = only("clean", options, ["snap", "gapWidth", "overlaps", "geographic", ...ROUNDING]);
  const { forKernel } = groundOf(given, rows);
  const sizes = { snap: forKernel(given.snap), gapWidth: forKernel(given.gapWidth) };
  const { areas, ...counts } = located([rows], () => cleanAreas(shapesOf(rows), { ...given, ...sizes }));
  const { features, ...changes } = withAreas(rows, areas);
  return { features, report: { ...noLosses(), ...changes, ...counts } };
}
