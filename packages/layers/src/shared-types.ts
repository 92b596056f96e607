// The types that both entry points export.

export type { ApportionOptions } from "./operations/apportion.js";
export type { BordersOptions, Neighbour, NeighboursOptions } from "./operations/borders.js";
export type { CleanOptions } from "./operations/clean.js";
export type { ClipOptions } from "./operations/clip.js";
export type { DissolveOptions } from "./operations/dissolve.js";
export type { Fault, ValidateCoverageOptions } from "./operations/faults.js";
export type { JoinOptions } from "./operations/join.js";
export type { MeasureOptions } from "./operations/measure.js";
export type { How, OverlayLayersOptions } from "./operations/overlay.js";
export type { SimplifyOptions } from "./operations/simplify.js";
export type { GroundOptions, OverlayOptions } from "./options.js";
export type { ApportionReport, CleanReport, JoinReport, OverlayReport, Report, SimplifyReport } from "./reports.js";
export type { Aggregate, Statistic } from "./table/aggregate.js";
