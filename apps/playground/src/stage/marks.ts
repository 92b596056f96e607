import type { Position } from "geojson";
import { svg } from "../dom.js";
import { allowedRegion, chainBefore } from "../editing/convex.js";
import { aim, outlineOfDraft } from "../editing/draft.js";
import { handlesOf, isSelected } from "../editing/handles.js";
import { selectedPath } from "../editing/selection.js";
import type { Spot } from "../layers/layer.js";
import { activeLayer } from "../model/focus.js";
import { problemsOf } from "../model/problems.js";
import type { Mode } from "../model/scene.js";
import type { State } from "../model/store.js";
import { gap, isOnStage, toScreen } from "../model/view.js";
import { MAX_ROWS } from "../panels/widgets.js";
import { colorOf } from "./colors.js";

const MAX_PROBLEM_MARKS = 300;
/** A layer's faults come in clusters. Those within this many pixels of an earlier one are marked on zooming in. */
const LAYER_MARK_SPACING = 32;

function region(pixels: readonly Position[] | null): SVGElement[] {
  return pixels ? [svg("polygon", { class: "allowed", points: pixels.join(" ") })] : [];
}

function dot(className: string, [cx, cy]: Position, r: number): SVGElement {
  return svg("circle", { class: className, cx, cy, r });
}

function draftMarks({ draft, cursor, view }: State, mode: Mode): SVGElement {
  const next = cursor && aim(mode, draft, view, cursor);
  const points = next?.verdict === "place" ? [...draft, next.position] : draft;
  const outline = outlineOfDraft(mode, points).map((position) => toScreen(view, position));
  const marks = [
    ...region(mode === "convex" ? allowedRegion(draft, view) : null),
    svg(next?.verdict === "close" || mode === "rectilinear" ? "polygon" : "polyline", {
      class: "draft",
      points: outline.join(" "),
    }),
    ...draft.map((position, index) => {
      const closes = index === 0 && next?.verdict === "close";
      return dot(closes ? "corner chosen" : "corner", toScreen(view, position), closes ? 8 : 5);
    }),
  ];
  if (next && next.verdict !== "close") {
    const refused = next.verdict === "refuse";
    const cross = refused ? "m-7-7l14 14m0-14l-14 14" : "m-9 0h18m-9-9v18";
    marks.push(svg("path", { class: refused ? "pen refused" : "pen", d: `M${toScreen(view, next.position)}${cross}` }));
  }
  return svg("g", { style: "color: var(--accent)" }, ...marks);
}

function handleMarks(state: State, selected: number): SVGElement {
  const item = state.scene.items[selected];
  const path = item.mode === "convex" ? selectedPath(state) : null;
  const others = path && chainBefore(path.corners, path.vertex);
  const handles = handlesOf(state).map((handle) =>
    isSelected(state, handle)
      ? dot("corner chosen", handle.pixel, 7)
      : dot(handle.kind, handle.pixel, handle.kind === "corner" ? 5 : 4),
  );
  const allowed = region(others && allowedRegion(others, state.view));
  return svg("g", { style: `color: var(${colorOf(item)})` }, ...allowed, ...handles);
}

function spotsOf(state: State): readonly Pick<Spot, "location" | "isGap">[] {
  const layer = activeLayer(state);
  if (!layer) return problemsOf(state.scene.items);
  if (layer.isHidden) return [];
  return layer.faults?.first.slice(0, MAX_ROWS) ?? (layer.isMarked ? layer.summary.problems.first : []);
}

function problemMarks(state: State): SVGElement[] {
  const { view } = state;
  const marks: SVGElement[] = [];
  const taken: Position[] = [];
  const spacing = state.layer === null ? 0 : LAYER_MARK_SPACING;
  for (const [index, { location, isGap }] of spotsOf(state).entries()) {
    const pixel = location && toScreen(view, location);
    if (!pixel || !isOnStage(view, pixel) || taken.some((other) => gap(other, pixel) < spacing)) continue;
    taken.push(pixel);
    const number = svg("text", { x: pixel[0] + 12, y: pixel[1] - 11 }, String(index + 1));
    if (
      marks.push(svg("g", { class: isGap ? "problem gap" : "problem" }, dot("", pixel, 11), number)) ===
      MAX_PROBLEM_MARKS
    )
      break;
  }
  return marks;
}

/** What lies over the canvas: validity problems, and the polygon being drawn or the handles of the selected one. */
export function marksOf(state: State): SVGElement[] {
  const marks = problemMarks(state);
  if (state.tool !== "select") marks.push(draftMarks(state, state.tool));
  else if (state.selected !== null) marks.push(handleMarks(state, state.selected));
  return marks;
}
