import { optionError } from "../options/check.js";
import type { OverlayOptions } from "../options/settings.js";

/** How the outline of a buffer goes round a corner. */
export type Join = "round" | "mitre" | "bevel";

/** How the outline of a buffer goes round the end of a line, or a point. */
export type Cap = "round" | "flat" | "square";

/** Options of `buffer`. */
export interface BufferOptions extends OverlayOptions {
  /** The default is `"round"`. */
  readonly join?: Join;
  /** The default is `"round"`. With `"flat"` a point has no buffer. */
  readonly cap?: Cap;
  /** A mitre is cut off this many times the distance from its corner. At least 1; the default is 5. */
  readonly mitreLimit?: number;
  /** The edges in a quarter circle, from 1 to 10,000. The default of 8 stays within 0.5% of the distance. */
  readonly quadrantSegments?: number;
  /** Buffers lines on one side only, as seen along them with y up. Their ends are then flat. */
  readonly side?: "left" | "right";
}

/** The checked options that shape an offset curve. */
export interface Style {
  /** The distance without its sign. */
  readonly radius: number;
  readonly join: Join;
  readonly cap: Cap;
  readonly mitreLimit: number;
  /** The largest angle that one edge of an arc spans. */
  readonly step: number;
}

const MOST_QUADRANT_SEGMENTS = 10_000;

export function styleOf(distance: number, options: BufferOptions | undefined): Style {
  const { join = "round", cap = "round", mitreLimit = 5, quadrantSegments = 8 } = options ?? {};
  if (!Number.isFinite(distance)) throw optionError("distance", "a finite number", distance);
  if (!["round", "mitre", "bevel"].includes(join)) throw optionError("join", '"round", "mitre" or "bevel"', join);
  if (!["round", "flat", "square"].includes(cap)) throw optionError("cap", '"round", "flat" or "square"', cap);
  if (!(typeof mitreLimit === "number" && mitreLimit >= 1)) throw optionError("mitreLimit", "1 or more", mitreLimit);
  if (!(Number.isInteger(quadrantSegments) && quadrantSegments >= 1 && quadrantSegments <= MOST_QUADRANT_SEGMENTS)) {
    throw optionError("quadrantSegments", "a whole number from 1 to 10000", quadrantSegments);
  }
  return { radius: Math.abs(distance), join, cap, mitreLimit, step: Math.PI / 2 / quadrantSegments };
}
