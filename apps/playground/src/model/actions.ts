import { type Bounds, bounds } from "@ringwork/geojson";
import { isOnGlobe } from "../layers/layer.js";
import { around, shownLayers, showsShapes, viewFor } from "./focus.js";
import { boundsOf } from "./paths.js";
import { resultOf } from "./result.js";
import { type Item, type Scene, withItems } from "./scene.js";
import type { Store } from "./store.js";
import { zoomed } from "./view.js";

/** How much a zoom button or key magnifies. */
export const ZOOM_STEP = 1.5;

function extentOf(scene: Scene): Bounds | null {
  if (scene.picture) return [0, 0, scene.picture.pixels.width, scene.picture.pixels.height];
  const geometries = [...scene.items.map((item) => item.geometry), resultOf(scene).geometry];
  return bounds({ type: "GeometryCollection", geometries });
}

const HANDS_FREE = { tool: "select", selected: null, corner: null, draft: [] } as const;

/** Replaces the scene and shows all of it, or a box. Undo brings back the old one. */
export function openScene(store: Store, scene: Scene, box?: Bounds | null): void {
  const [top] = scene.layers;
  const geographic = top ? isOnGlobe(top) : scene.geographic;
  const boxes = shownLayers(scene, geographic).map(({ summary }) => summary.box);
  const view = viewFor(store.state.view, scene, geographic, box ?? around(top ? boxes : [extentOf(scene)]));
  store.edit({ ...HANDS_FREE, scene, view, layer: top?.id ?? null });
}

/** Whether a scene holds nothing that its user would miss. An example with layers is kept, to be combined with their own. */
export function isFresh({ example, items, layers, picture }: Scene): boolean {
  return layers.length === 0 && (example !== undefined || (items.length === 0 && !picture));
}

/** Adds shapes that were pasted, and shows them as they are. They take the place of an example or of nothing. */
export function addScene(store: Store, added: Scene): void {
  const { scene: old, view } = store.state;
  const isFirst = isFresh(old) || (old.items.length === 0 && !old.picture);
  const scene = withItems(isFirst ? { ...added, items: [], layers: old.layers } : { ...old, buffer: 0 }, added.items);
  const box = isFirst ? extentOf(scene) : boundsOf(added.items);
  store.edit({ ...HANDS_FREE, scene, view: viewFor(view, scene, scene.geographic, box), layer: null });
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
  store.set({ selected, corner: null, tool: "select", draft: [], layer: null });
}

/** Fits the view to the scene. */
export function showEverything(store: Store): void {
  const { scene, view } = store.state;
  const boxes = shownLayers(scene, view.geographic).map(({ summary }) => summary.box);
  const box = around([...boxes, showsShapes(store.state) ? extentOf(scene) : null]);
  store.set({ view: viewFor(view, scene, view.geographic, box) });
}

/** Zooms about the middle of the stage. */
export function zoomBy(store: Store, factor: number): void {
  store.set({ view: zoomed(store.state.view, factor) });
}
