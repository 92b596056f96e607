import * as core from "@ringwork/core";
import type { Geometry } from "../geometry/geometry.js";
import type { Horizontal, Position } from "../position/position.js";
import { pointIn } from "./measure.js";
import { toShape } from "./shapes.js";

/** One way in which a geometry is invalid. */
export interface Problem<P extends Position = Position> extends Omit<core.Problem, "location"> {
  /** A position at which the problem shows. */
  readonly location: P;
}

/**
 * The ways in which a geometry breaks the rules of OGC Simple Features, each with a stable `reason`; none when it is
 * valid. Winding, Z and M do not matter.
 */
export function validate<P extends Position>(geometry: Geometry<P>): Problem<Horizontal<P>>[] {
  return core
    .validate(toShape(geometry))
    .map((problem) => ({ ...problem, location: pointIn(geometry, problem.location).getPosition() }));
}

/** Whether {@link validate} finds nothing. */
export function isValid(geometry: Geometry): boolean {
  return core.isValid(toShape(geometry));
}

/** Whether no point repeats, no ring meets itself, and lines meet only at their ends. */
export function isSimple(geometry: Geometry): boolean {
  return core.isSimple(toShape(geometry));
}
