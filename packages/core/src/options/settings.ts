import { RingworkError } from "../errors.js";
import { optionError, refuseOptions, refuseUnits } from "./check.js";
import { EVEN_ODD, NON_ZERO } from "./fill.js";

/** Says what counts as touching. */
export interface ToleranceOptions {
  /**
   * What lies within this distance is snapped together first: such vertices merge into the earliest of them, and edges
   * are led through the vertices that near. Nothing moves by more than three times this. The default, 0, is exact.
   */
  readonly tolerance?: number;
}

/** Options of the boolean operations and of repair. */
export interface OverlayOptions extends ToleranceOptions {
  /**
   * What the rings of one polygon enclose. With `"nonzero"`, the default, each ring encloses what it winds around, and
   * the polygon is its shell less its holes. With `"evenodd"` it is where a ray crosses its rings an odd number of
   * times. Several polygons add up under both rules.
   */
  readonly fillRule?: "nonzero" | "evenodd";
  /** Rounds the result to multiples of this size, such as `0.01`, and keeps it valid. What is thinner may vanish. */
  readonly grid?: number;
  /** The most edge crossings to take on before refusing with `LIMIT_EXCEEDED`. The default is 5,000,000. */
  readonly maxCrossings?: number;
}

/** Options after checking. */
export interface Settings {
  readonly fill: number;
  /** 0 for none. */
  readonly grid: number;
  readonly maxCrossings: number;
  readonly tolerance: number;
}

/** At this many crossings the largest result, that of xor, takes about a gigabyte as GeoJSON. */
const DEFAULT_MAX_CROSSINGS = 5_000_000;
const SMALLEST_GRID = 1e-50;
const LARGEST_GRID = 1e100;

const DEFAULTS: Settings = { fill: NON_ZERO, grid: 0, maxCrossings: DEFAULT_MAX_CROSSINGS, tolerance: 0 };

/** Checks the options of an operation on shapes, which have no Z. */
export function settingsOf(options: OverlayOptions | undefined): Settings {
  refuseOptions(options, { keepZ: "The overlays, split and clip of @ringwork/geojson keep heights" });
  return planarSettingsOf(options);
}

/** As {@link settingsOf}, for a caller that sees to `keepZ`. */
export function planarSettingsOf(options: OverlayOptions | undefined): Settings {
  if (options === undefined || options === null) return DEFAULTS;
  // A third polygon passed by habit from a variadic library must not be ignored in silence.
  if (typeof options !== "object" || Array.isArray(options) || "type" in options) {
    throw new RingworkError("INVALID_ARGUMENT", "Expected options, found a geometry. For many, use unionAll");
  }
  refuseUnits(options);
  const { fillRule = "nonzero", grid, maxCrossings = DEFAULT_MAX_CROSSINGS, tolerance = 0 } = options;
  if (fillRule !== "nonzero" && fillRule !== "evenodd") {
    throw optionError("fillRule", '"nonzero" or "evenodd"', fillRule);
  }
  if (grid !== undefined && !(typeof grid === "number" && grid >= SMALLEST_GRID && grid <= LARGEST_GRID)) {
    throw optionError("grid", "a number from 1e-50 to 1e100", grid);
  }
  if (!(typeof maxCrossings === "number" && maxCrossings >= 0)) {
    throw optionError("maxCrossings", "a number, 0 or more", maxCrossings);
  }
  if (!(Number.isFinite(tolerance) && tolerance >= 0)) throw optionError("tolerance", "a number, 0 or more", tolerance);
  return { fill: fillRule === "evenodd" ? EVEN_ODD : NON_ZERO, grid: grid ?? 0, maxCrossings, tolerance };
}

export function crossingLimitError(limit: number): RingworkError {
  const reason = `The edges cross more than ${limit} times. Raise maxCrossings if memory allows`;
  return new RingworkError("LIMIT_EXCEEDED", reason);
}
