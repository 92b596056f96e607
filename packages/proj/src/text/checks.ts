// What all readers of definitions refuse.
import { RingworkError } from "@ringwork/core";
import { quantityOf } from "../system/methods.js";
import type { System } from "../system/system.js";

export function definitionError(problem: string): RingworkError {
  return new RingworkError("SYNTAX_ERROR", `This is no usable definition of a CRS: ${problem}`);
}

/** Users' text, short enough for a message. */
export function shown(text: unknown): string {
  return JSON.stringify(String(text).slice(0, 60));
}

export function finite(value: unknown, what: string): number {
  if (typeof value === "number" && Number.isFinite(value)) return value;
  throw definitionError(`${what} is ${value === undefined ? "missing" : "not a number"}`);
}

/** Returns a system whose numbers make sense. */
export function checked(system: System): System {
  const { base, projection, metresPerUnit, axes } = system;
  const { radius, inverseFlattening } = base.ellipsoid;
  const isPositive = (value: number): boolean => value > 0 && value < Infinity;
  if (!isPositive(radius) || !(inverseFlattening === 0 || isPositive(inverseFlattening - 1))) {
    throw definitionError(`no ellipsoid has a radius of ${radius} and an inverse flattening of ${inverseFlattening}`);
  }
  if (!isPositive(metresPerUnit) || !isPositive(base.degreesPerUnit)) throw definitionError("a unit is not above 0");
  if (!/^([ew][ns]|[ns][ew])$/.test(axes)) throw definitionError("its axes are not east or west, and north or south");
  finite(base.meridian.longitude, "the prime meridian");
  for (const value of base.helmert ?? []) finite(value, "a parameter of the datum shift");
  for (const [key, value] of Object.entries(projection?.parameters ?? {})) {
    finite(value, `the parameter ${shown(key)}`);
    if (projection?.isForeign) continue;
    if (key.startsWith("lat") && Math.abs(value) > 90) throw definitionError(`the latitude ${value} is past a pole`);
    if (quantityOf(key) === "scale" && value <= 0) throw definitionError(`the scale factor is ${value}`);
  }
  return system;
}
