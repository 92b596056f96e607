import { type Bounds, bounds } from "@ringwork/geojson";
import { boundsOf } from "./paths.js";
import { resultOf } from "./result.js";
import { type Item, type Scene, withItems } from "./scene.js";
import type { Store } from "./store.js";
import { fitted, type View, zoomed } from "./view.js";

/** How much a zoom button or key magnifies. */
export const ZOOM_STEP = 1.5;

function extentOf(scene: Scene): Bounds | null {
  if (scene.picture) return [0, 0, scene.picture.pixels.width, scene.picture.pixels.height];
  const geometries = [...scene.items.map((item) => item.geometry), resultOf(scene).geometry];
  return bounds({ type: "GeometryCollection", geometries });
}

function viewOf(store: Store, scene: Scene, box: Bounds | null): View {
  return fitted({ ...store.state.view, ySign: scene.yAxis === "down" ? 1 : -1 }, box);
}

/** Replaces the scene and shows all of it. Undo brings back the old one. */
export function openScene(store: Store, scene: Scene, box: Bounds | null = extentOf(scene)): void {
  store.edit({ scene, view: viewOf(store, scene, box), tool: "select", selected: null, corner: null, draft: [] });
}

/** Adds what was read from a file or the clipboard, and shows it. It takes the place of an example or of nothing. */
export function addScene(store: Store, added: Scene): void {
  const { scene } = store.state;
  const isFresh = scene.example !== undefined || (scene.items.length === 0 && !scene.picture);
  if (isFresh) openScene(store, withItems({ ...added, items: [] }, added.items));
  else openScene(store, withItems(scene, added.items), boundsOf(added.items));
}

function setItems(store: Store, items: readonly Item[], selected: number | null): void {
  store.edit({ scene: { ...store.state.scene, items }, selected, corner: null });
}

/** Deletes an item. */
export function removeItem(store: Store, index: number): void {
  setItems(store, store.state.scene.items.toSpliced(index, 1), null);
}

/** Puts an item first, which makes it the one that a difference subtracts from. */
export function moveToFront(store: Store, index: number): void {
  const { items } = store.state.scene;
  setItems(store, [items[index], ...items.toSpliced(index, 1)], 0);
}

/** Selects an item, or none. */
export function selectItem(store: Store, selected: number | null): void {
  store.set({ selected, corner: null, tool: "select", draft: [] });
}

/** Fits the view to the scene. */
export function showEverything(store: Store): void {
  store.set({ view: viewOf(store, store.state.scene, extentOf(store.state.scene)) });
}

/** Zooms about the middle of the stage. */
export function zoomBy(store: Store, factor: number): void {
  store.set({ view: zoomed(store.state.view, factor) });
}
