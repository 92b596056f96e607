import { byId } from "../dom.js";
import { mountMap } from "../map/map.js";
import type { Panel } from "../panels/panel.js";
import { mountKeyboard } from "./keyboard.js";
import { marksOf } from "./marks.js";
import { paint } from "./paint.js";
import { mountPointer } from "./pointer.js";

/** The drawing area: a canvas for the geometry, which may be large, under SVG for the few marks of editing. */
export const stagePanel: Panel = (store) => {
  const stage = byId("stage");
  const refresh = (): void =>
    store.set({ view: { ...store.state.view, width: stage.clientWidth, height: stage.clientHeight } });
  refresh();
  new ResizeObserver(refresh).observe(stage);
  matchMedia("(prefers-color-scheme: dark)").addEventListener("change", refresh);
  const map = mountMap(store, stage);
  mountPointer(store, stage, map);
  mountKeyboard(store, stage, map);

  return (state, before) => {
    map.refresh();
    // The garbage collector does not know how large a picture is.
    if (state.frame !== before?.frame) before?.frame?.bitmap.close();
    if ((["scene", "view", "selected", "frame"] as const).some((key) => state[key] !== before?.[key])) {
      paint(byId<HTMLCanvasElement>("canvas"), state);
    }
    byId("marks").replaceChildren(...marksOf(state));
  };
};
