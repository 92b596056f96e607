import { openRing } from "../model/paths.js";
import type { Mode, Simple } from "../model/scene.js";
import { CONVEX } from "./convex.js";
import { FREE } from "./free.js";
import { RECTILINEAR } from "./rectilinear.js";
import type { Rules } from "./rules.js";

/** The rules of each mode. */
export const RULES: Readonly<Record<Mode, Rules>> = { free: FREE, rectilinear: RECTILINEAR, convex: CONVEX };

/** Whether a geometry is fit for a mode's rules. A file or a link may claim a mode wrongly. */
export function fitsMode(geometry: Simple, mode: Mode): boolean {
  if (mode === "free") return true;
  if (geometry.type !== "Polygon" || geometry.coordinates.length !== 1) return false;
  const corners = openRing(geometry.coordinates[0]);
  return corners.length >= RULES[mode].fewestCorners && RULES[mode].holds(corners);
}
