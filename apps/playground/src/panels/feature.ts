import { byId, html, onPress } from "../dom.js";
import { isOnGlobe } from "../layers/layer.js";
import { showsShapes } from "../model/focus.js";
import { type Item, withItems } from "../model/scene.js";
import { formatArea } from "../model/words.js";
import type { Panel } from "./panel.js";

/** A longer value, such as a picture in base64, is cut. */
const MAX_TEXT = 2000;

/** The properties of the feature that was clicked on. */
export const featurePanel: Panel = (store) => {
  onPress("close-feature", () => store.set({ picked: null }));
  onPress("copy-feature", () => {
    const { picked, scene, view } = store.state;
    const items = picked?.geometries?.map((geometry): Item => ({ name: picked.title, mode: "free", geometry })) ?? [];
    const selected = items.length > 0 ? scene.items.length : null;
    store.edit({ scene: withItems({ ...scene, geographic: view.geographic }, items), selected, picked: null });
  });
  return (state, before) => {
    const { picked, scene } = state;
    if (picked === before?.picked) return;
    const layer = scene.layers.find(({ data }) => data.id === picked?.data);
    byId("feature").hidden = !layer;
    if (!picked || !layer) return;
    byId("copy-feature").hidden = !picked.geometries || (scene.items.length > 0 && !showsShapes(state));
    byId("feature-title").textContent = picked.title;
    const area = picked.area > 0 ? `, area ${formatArea(picked.area, isOnGlobe(layer))}` : "";
    byId("feature-note").textContent = `In ${layer.name}${area}`;
    byId("properties").replaceChildren(
      ...picked.properties.flatMap(([name, text]) => [
        html("dt", {}, name),
        html("dd", {}, text.length > MAX_TEXT ? `${text.slice(0, MAX_TEXT)} …` : text),
      ]),
    );
  };
};
