import type { Position } from "geojson";
import { removeItem, selectItem } from "../model/actions.js";
import { mapPaths } from "../model/paths.js";
import { isArea, withGeometry } from "../model/scene.js";
import type { Corner, State, Store } from "../model/store.js";
import { isOnStage, toScreen } from "../model/view.js";
import { cornersOf } from "./handles.js";
import { RULES } from "./modes.js";
import type { Edit, Rules } from "./rules.js";

/** The ring or line that holds the selected corner. */
export interface SelectedPath extends Corner {
  /** The index of its item. */
  readonly item: number;
  readonly corners: readonly Position[];
  readonly rules: Rules;
  readonly isRing: boolean;
}

/** The path of a corner of the selected item; by default, of the selected corner. */
export function selectedPath(state: State, corner: Corner | null = state.corner): SelectedPath | null {
  if (state.selected === null || !corner) return null;
  const { geometry, mode } = state.scene.items[state.selected];
  const { path, vertex } = corner;
  const corners = cornersOf(geometry)[path];
  return { item: state.selected, path, vertex, corners, rules: RULES[mode], isRing: isArea(geometry) };
}

/** Writes an edit of a path into the scene. An edit that the rules refused, `null`, changes nothing. */
export function applyEdit(
  store: Store,
  { item, path, isRing }: SelectedPath,
  edit: Edit | null,
  gesture?: string,
): void {
  if (!edit) return;
  const { scene } = store.state;
  const positions = isRing ? [...edit.corners, edit.corners[0]] : edit.corners;
  const geometry = mapPaths(scene.items[item].geometry, (old, index) => (index === path ? positions : old));
  const corner = edit.vertex === null ? null : { path, vertex: edit.vertex };
  store.edit({ scene: withGeometry(scene, item, geometry), corner }, gesture);
}

/** Whether the selected corner has an edge after it, on which {@link addCorner} can put another. */
export function canAddCorner(state: State): boolean {
  const path = selectedPath(state);
  if (!path || state.scene.items[path.item].geometry.type.endsWith("Point")) return false;
  return path.isRing || path.vertex < path.corners.length - 1;
}

/** Adds a corner in the middle of the edge after the selected one. */
export function addCorner(store: Store): void {
  const path = selectedPath(store.state);
  if (!path || !canAddCorner(store.state)) return;
  const [from, to] = [path.corners[path.vertex], path.corners[(path.vertex + 1) % path.corners.length]];
  const middle = [(from[0] + to[0]) / 2, (from[1] + to[1]) / 2];
  applyEdit(store, path, path.rules.insert(path.corners, path.vertex, middle, store.state.view));
}

/** Whether enough corners would be left without the selected one. */
export function canDeleteCorner(state: State): boolean {
  const path = selectedPath(state);
  return path !== null && path.corners.length > (path.isRing ? path.rules.fewestCorners : 2);
}

/** Deletes the last corner of a draft, or the selected corner, or the selected item. */
export function deleteSelection(store: Store): void {
  const { draft, selected } = store.state;
  const path = selectedPath(store.state);
  if (draft.length > 0) store.undo();
  else if (!path && selected !== null) removeItem(store, selected);
  else if (path && canDeleteCorner(store.state)) applyEdit(store, path, path.rules.remove(path.corners, path.vertex));
}

/** Selects the item after the selected one, or the first. */
export function selectNextItem(store: Store): void {
  const { scene, selected } = store.state;
  if (scene.items.length > 0) selectItem(store, ((selected ?? -1) + 1) % scene.items.length);
}

/** Selects the next or the previous corner of the selected item, through all its rings, and keeps it in view. */
export function selectNextCorner(store: Store, direction: 1 | -1): void {
  const { scene, selected, corner, view } = store.state;
  if (selected === null) return;
  const paths = cornersOf(scene.items[selected].geometry);
  const all = paths.flatMap((corners, path) => corners.map((_, vertex) => ({ path, vertex })));
  const now = all.findIndex(({ path, vertex }) => path === corner?.path && vertex === corner.vertex);
  const next = all[now < 0 ? 0 : (now + direction + all.length) % all.length];
  const position = paths[next.path][next.vertex];
  store.set({ corner: next, view: isOnStage(view, toScreen(view, position)) ? view : { ...view, center: position } });
}
