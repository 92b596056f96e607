import { factors, lengthToRadians, type Units } from "@turf/helpers";
import { argumentError } from "./input.js";

/** Checks `units`. Kilometres stand in for none. */
export function unitsOf(units: Units | null | undefined): Units {
  if (!units) return "kilometers";
  if (!Object.hasOwn(factors, units)) throw argumentError("units", `one of ${Object.keys(factors).join(", ")}`);
  return units;
}

/** Checks a length in some units, by default kilometres, and gives the radians that it spans on Turf's sphere. */
export function angleOf(name: string, given: unknown, units: Units | undefined): number {
  // Turf takes the text of a form field too.
  const length = typeof given === "string" && given !== "" ? Number(given) : given;
  if (typeof length !== "number" || !Number.isFinite(length)) throw argumentError(name, "a finite number");
  return lengthToRadians(length, unitsOf(units));
}

/** As {@link angleOf}, in degrees. */
export function degreesOf(name: string, given: unknown, units: Units | undefined): number {
  return (angleOf(name, given, units) * 180) / Math.PI;
}
