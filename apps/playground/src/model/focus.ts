// What the panels are about, a layer or the shapes, decides whether the stage is a map or a plane. What belongs on the
// other of the two is not shown meanwhile.

import type { Bounds } from "@ringwork/geojson";
import { isOnGlobe, type Layer } from "../layers/layer.js";
import { boundsOf } from "./paths.js";
import type { Scene } from "./scene.js";
import type { State } from "./store.js";
import { fitted, type View } from "./view.js";

/** The layer that the panels are about. */
export function activeLayer({ scene, layer }: State): Layer | undefined {
  return scene.layers.find(({ id }) => id === layer);
}

/** The layers that a map, or a plane, shows. */
export function shownLayers({ layers }: Scene, geographic: boolean): Layer[] {
  return layers.filter((layer) => !layer.isHidden && isOnGlobe(layer) === geographic);
}

/** Whether the shapes belong on the stage as it is. */
export function showsShapes({ scene, view }: State): boolean {
  return scene.geographic === view.geographic;
}

/** The box around some boxes. */
export function around(boxes: readonly (Bounds | null)[]): Bounds | null {
  const all = boxes.filter((box) => box !== null);
  const side = (index: number): number => (index < 2 ? Math.min : Math.max)(...all.map((box) => box[index]));
  return all.length > 0 ? [side(0), side(1), side(2), side(3)] : null;
}

/** The view of a box, on a map or a plane. */
export function viewFor(view: View, { yAxis }: Scene, geographic: boolean, box: Bounds | null): View {
  return fitted({ ...view, geographic, ySign: yAxis === "down" && !geographic ? 1 : -1 }, box);
}

function focusOf(state: State): Layer | undefined {
  const { scene, tool, selected, layer } = state;
  if (tool !== "select" || selected !== null) return undefined;
  const hasShapes = scene.items.length > 0 || scene.picture !== undefined;
  return activeLayer(state) ?? (layer === null && hasShapes ? undefined : scene.layers[0]);
}

/** The state with its focus, its view and its picked feature made to agree with the rest. */
export function settled(state: State): State {
  const { scene, view, picked } = state;
  const layer = focusOf(state);
  // The first shape is drawn on whatever the layers lie on.
  const followsLayers = scene.items.length === 0 && !scene.picture && scene.layers.length > 0;
  const geographic = layer ? isOnGlobe(layer) : followsLayers ? view.geographic : scene.geographic;
  const box = (): Bounds | null => (layer ? layer.summary.box : boundsOf(scene.items));
  return {
    ...state,
    layer: layer?.id ?? null,
    view: geographic === view.geographic ? view : viewFor(view, scene, geographic, box()),
    picked: shownLayers(scene, geographic).some(({ data }) => data.id === picked?.data) ? picked : null,
  };
}
