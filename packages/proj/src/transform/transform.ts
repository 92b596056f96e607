// From one system to another: undo the projection, shift the datum by way of WGS 84, and project.
import { RingworkError } from "@ringwork/core";
import { checkLatitude } from "../check.js";
import { type CrsDefinition, systemBehind } from "../definition.js";
import { sameDatum, sameSystem } from "../system/compare.js";
import { RADIANS_PER_DEGREE, type System, storedAxes } from "../system/system.js";
import { datumStep, type Step } from "./datum-shift.js";
import { causeOf, projectorOf, type Xy } from "./projector.js";

/** How to reproject. */
export interface TransformOptions {
  /**
   * Hears, once each, of what may put positions off by more than a few metres, such as a datum without a known shift.
   * Without it, such a job is an `UNKNOWN_CRS` error.
   */
  readonly onWarning?: (message: string) => void;
}

/** Gives the image of a position. Longitude and easting come first. */
export type Transform = (x: number, y: number) => [x: number, y: number];

/** One end of a transform. */
export interface End {
  readonly system: System;
  /** What to call it in a message. */
  readonly label: string;
  /** Whether its doubts are no reason to refuse it, since a program gave the definition. */
  readonly isTrusted?: boolean;
}

type Warn = (doubt: string) => void;

const NOWHERE: Xy = { x: Number.NaN, y: Number.NaN };
/** Rounding may put a pole a hair past itself. */
const PAST_POLE = 90 + 1e-9;
/** The edge of a map of the world stays on its side, but proj4's oblique Mercator counts on past it. */
const PAST_ANTIMERIDIAN = 180.001;

function wrapped(longitude: number, middle: number): number {
  return Math.abs(longitude - middle) <= 180 ? longitude : longitude - 360 * Math.round((longitude - middle) / 360);
}

/** Whether the ordinates are swapped, and what takes them to degrees or metres east and north. */
function frameOf(system: System): { isSwapped: boolean; east: number; north: number } {
  const axes = storedAxes(system);
  const unit = system.projection ? system.metresPerUnit : system.base.degreesPerUnit;
  return {
    isSwapped: /^[ns]/.test(axes),
    east: axes.includes("w") ? -unit : unit,
    north: axes.includes("s") ? -unit : unit,
  };
}

/** From the coordinates of a system to degrees from Greenwich on its datum. */
function unprojection({ system, label }: End, warn: Warn): Step {
  const { isSwapped, east, north } = frameOf(system);
  const meridian = system.base.meridian.longitude;
  const projector = system.projection && projectorOf(system, system.projection, label);
  if (projector?.doubt) warn(projector.doubt);
  return ({ x, y }) => {
    let point = { x: (isSwapped ? y : x) * east, y: (isSwapped ? x : y) * north };
    if (projector) {
      const angles = projector.inverse(point) ?? NOWHERE;
      point = { x: angles.x / RADIANS_PER_DEGREE, y: angles.y / RADIANS_PER_DEGREE };
      if (!(Math.abs(point.y) <= PAST_POLE)) return NOWHERE;
      if (Math.abs(point.x) > PAST_ANTIMERIDIAN && !system.projection?.isForeign) point.x = wrapped(point.x, 0);
    }
    if (meridian !== 0) point.x = wrapped(point.x + meridian, 0);
    return point;
  };
}

/** The reverse of `unprojection`. */
function projection({ system, label }: End, warn: Warn): Step {
  const { isSwapped, east, north } = frameOf(system);
  const { wrap } = system;
  const meridian = system.base.meridian.longitude;
  const projector = system.projection && projectorOf(system, system.projection, label);
  if (projector?.doubt) warn(projector.doubt);
  return ({ x, y }) => {
    let point = { x: meridian === 0 && wrap === undefined ? x : wrapped(x - meridian, wrap ?? 0), y };
    if (projector) point = projector.forward({ x: point.x * RADIANS_PER_DEGREE, y: y * RADIANS_PER_DEGREE }) ?? NOWHERE;
    return isSwapped ? { x: point.y / north, y: point.x / east } : { x: point.x / east, y: point.y / north };
  };
}

function warner({ label, isTrusted }: End, { onWarning }: TransformOptions): Warn {
  const told = new Set<string>();
  return (doubt) => {
    if (told.has(doubt)) return;
    if (!onWarning && !isTrusted) {
      throw new RingworkError("UNKNOWN_CRS", `${label}: ${doubt}. To go ahead, pass the option onWarning`);
    }
    told.add(doubt);
    onWarning?.(`${label}: ${doubt}`);
  };
}

export function transformBetween(source: End, target: End, options: TransformOptions): Transform {
  if (options?.onWarning !== undefined && typeof options.onWarning !== "function") {
    throw new RingworkError("INVALID_ARGUMENT", "The option onWarning must be a function");
  }
  if (sameSystem(source.system, target.system)) return (x, y) => [x, y];
  const [from, to] = [source.system, target.system];
  const [warnOfSource, warnOfTarget] = [warner(source, options ?? {}), warner(target, options ?? {})];
  const [first, last] = [unprojection(source, warnOfSource), projection(target, warnOfTarget)];
  const shifts = sameDatum(from.base, to.base)
    ? []
    : [datumStep(from.base, true, warnOfSource), datumStep(to.base, false, warnOfTarget)];
  const steps = [first, ...shifts.filter((step) => step !== undefined), last];
  const isDegrees = !from.projection && storedAxes(from) === "en";
  return (x, y) => {
    if (isDegrees) checkLatitude(y * from.base.degreesPerUnit);
    let cause = "it is outside the domain of the projection";
    try {
      let point = { x, y };
      for (let i = 0; i < steps.length && Number.isFinite(point.x + point.y); i++) point = steps[i](point);
      if (Number.isFinite(point.x + point.y)) return [point.x, point.y];
    } catch (error) {
      if (error instanceof RingworkError) throw error;
      cause = causeOf(error);
    }
    const reason = `The position (${x}, ${y}) cannot go from ${source.label} to ${target.label}: ${cause}`;
    throw new RingworkError("INVALID_COORDINATE", reason);
  };
}

/**
 * The function that takes positions from one system to another, for geometry in any form. It throws
 * `INVALID_COORDINATE` for a position that has no image.
 *
 * @throws A `RingworkError`: `UNKNOWN_CRS` or `SYNTAX_ERROR` for a projection that proj4 lacks.
 */
export function createTransform(
  source: CrsDefinition,
  target: CrsDefinition,
  options: TransformOptions = {},
): Transform {
  const [from, to] = [source, target].map((definition): End => {
    const system = systemBehind(definition);
    return {
      system,
      label:
        system.id ?? (system.name === "unknown" ? "the CRS without a name" : JSON.stringify(system.name.slice(0, 80))),
    };
  });
  return transformBetween(from, to, options);
}
