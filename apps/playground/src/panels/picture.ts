import { byId } from "../dom.js";
import { MAX_TRACED, retraced } from "../image/trace.js";
import { explain } from "../model/explain.js";
import type { Picture } from "../model/scene.js";
import type { Panel } from "./panel.js";
import { complain } from "./toast.js";

/** The settings for tracing the scene's image. */
export const picturePanel: Panel = (store) => {
  const [threshold, dark] = ["threshold", "dark"].map(byId<HTMLInputElement>);
  const change = (settings: Partial<Picture>, gesture?: string): void => {
    const { scene } = store.state;
    if (!scene.picture) return;
    try {
      store.edit({ scene: retraced(scene, { ...scene.picture, ...settings }), selected: null, corner: null }, gesture);
    } catch (error) {
      complain(`Could not trace the image. ${explain(error)}`);
    }
  };
  threshold.addEventListener("input", () => change({ threshold: threshold.valueAsNumber }, "threshold"));
  threshold.addEventListener("change", () => store.endGesture());
  dark.addEventListener("change", () => change({ dark: dark.checked }));

  return ({ scene: { picture, items } }, before) => {
    byId("image").hidden = !picture;
    if (!picture || picture === before?.scene.picture) return;
    threshold.valueAsNumber = picture.threshold;
    byId("threshold-value").textContent = String(picture.threshold);
    dark.checked = picture.dark;
    byId("trace-note").textContent = items.length < MAX_TRACED ? "" : `Only the ${MAX_TRACED} largest are kept.`;
  };
};
