import type { Position } from "geojson";
import type { Mode } from "../model/scene.js";
import { gap, toRounded, toScreen, type View } from "../model/view.js";
import { canFollow } from "./convex.js";
import { RULES } from "./modes.js";
import { withoutEmptyEdges } from "./rectilinear.js";

/** What a click would do to a draft. */
export interface Aim {
  readonly verdict: "place" | "close" | "refuse";
  readonly position: Position;
}

const SNAP_PIXELS = 9;

/** The line through the points placed so far. A rectilinear one goes across and then up or down to each. */
export function outlineOfDraft(mode: Mode, draft: readonly Position[]): readonly Position[] {
  if (mode !== "rectilinear") return draft;
  return draft.flatMap((point, index) => [point, [draft[(index + 1) % draft.length][0], point[1]]]);
}

/** The corners of the polygon that a draft would become, or `null` while it has too few. */
export function cornersOfDraft(mode: Mode, draft: readonly Position[]): readonly Position[] | null {
  const corners = mode === "rectilinear" ? withoutEmptyEdges(outlineOfDraft(mode, draft)) : draft;
  return corners.length >= RULES[mode].fewestCorners ? corners : null;
}

/** What a click at a pixel would do. One on the first or the last point closes, so a double click does too. */
export function aim(mode: Mode, draft: readonly Position[], view: View, pixel: Position, reach = SNAP_PIXELS): Aim {
  const pixels = draft.map((point) => toScreen(view, point));
  const position = toRounded(view, pixel).map((value, axis) => {
    // Lining up with an earlier point spares a rectilinear outline its tiny steps.
    const inLine = pixels.findLastIndex((earlier) => Math.abs(earlier[axis] - pixel[axis]) <= reach);
    return mode === "rectilinear" && inLine >= 0 ? draft[inLine][axis] : value;
  });
  if (draft.length > 0 && [pixels[0], pixels[draft.length - 1]].some((end) => gap(end, pixel) <= reach)) {
    return { verdict: cornersOfDraft(mode, draft) ? "close" : "refuse", position };
  }
  return { verdict: mode !== "convex" || canFollow(draft, position) ? "place" : "refuse", position };
}
