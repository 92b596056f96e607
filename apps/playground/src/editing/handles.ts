import { area, bounds, distance } from "@ringwork/geojson";
import type { Position } from "geojson";
import { showsShapes } from "../model/focus.js";
import { openRing, pathsOf } from "../model/paths.js";
import { remember } from "../model/remember.js";
import { isArea, type Simple } from "../model/scene.js";
import type { Corner, State } from "../model/store.js";
import { gap, isOnStage, toScreen, toWorld } from "../model/view.js";

/** Something to drag: a corner, or the middle of the edge that starts at that corner. */
export interface Handle extends Corner {
  readonly kind: "corner" | "edge";
  readonly pixel: Position;
}

/** More corners than this in view would bury the outline, so none has a handle until the user zooms in. */
const MAX_CORNERS = 120;
const MIN_EDGE_PIXELS = 44;

const boxOf = remember((geometry: Simple) => bounds(geometry));

/** The paths of a geometry with each corner once. */
export const cornersOf = remember((geometry: Simple): Position[][] =>
  isArea(geometry) ? pathsOf(geometry).map(openRing) : pathsOf(geometry),
);

/** The handles of the selected item that are in view. */
export function handlesOf(state: State): Handle[] {
  const { scene, selected, view } = state;
  if (selected === null) return [];
  const { geometry } = scene.items[selected];
  const handles: Handle[] = [];
  let cornerCount = 0;
  for (const [path, corners] of cornersOf(geometry).entries()) {
    for (const [vertex, position] of corners.entries()) {
      const pixel = toScreen(view, position);
      if (isOnStage(view, pixel)) {
        if (++cornerCount > MAX_CORNERS) return selectedHandle(state, geometry);
        handles.push({ kind: "corner", path, vertex, pixel });
      }
      if (geometry.type.endsWith("Point") || (!isArea(geometry) && vertex === corners.length - 1)) continue;
      const end = toScreen(view, corners[(vertex + 1) % corners.length]);
      const middle = [(pixel[0] + end[0]) / 2, (pixel[1] + end[1]) / 2];
      if (gap(pixel, end) >= MIN_EDGE_PIXELS && isOnStage(view, middle)) {
        handles.push({ kind: "edge", path, vertex, pixel: middle });
      }
    }
  }
  return handles;
}

function selectedHandle({ corner, view }: State, geometry: Simple): Handle[] {
  if (!corner) return [];
  return [{ ...corner, kind: "corner", pixel: toScreen(view, cornersOf(geometry)[corner.path][corner.vertex]) }];
}

/** Whether a handle is that of the selected corner. */
export function isSelected({ corner }: State, handle: Handle): boolean {
  return handle.kind === "corner" && handle.path === corner?.path && handle.vertex === corner.vertex;
}

/** The nearest handle within `reach` pixels. Of several on one spot, that of the selected corner. */
export function handleAt(state: State, pixel: Position, reach: number): Handle | undefined {
  const away = (handle: Handle): number => gap(handle.pixel, pixel) - (isSelected(state, handle) ? 1 : 0);
  return handlesOf(state)
    .filter((handle) => away(handle) <= reach)
    .sort((a, b) => away(a) - away(b))[0];
}

/** The index of the item within `reach` pixels. Of several the smallest, so that a large one hides none. */
export function itemAt(state: State, pixel: Position, reach: number): number | null {
  if (!showsShapes(state)) return null;
  const { scene, view } = state;
  const [x, y] = toWorld(view, pixel);
  const margin = reach / view.scale;
  const hits = scene.items.flatMap(({ geometry }, index) => {
    const box = boxOf(geometry);
    if (!box || x < box[0] - margin || y < box[1] - margin || x > box[2] + margin || y > box[3] + margin) return [];
    const isHit = distance(geometry, { type: "Point", coordinates: [x, y] }) <= margin;
    return isHit ? [{ index, size: area(geometry) }] : [];
  });
  return hits.sort((a, b) => a.size - b.size)[0]?.index ?? null;
}
