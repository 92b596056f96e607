import { byId } from "../dom.js";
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
  mountPointer(store, stage);
  mountKeyboard(store, stage);

  return (state, before) => {
    if (state.scene !== before?.scene || state.view !== before.view || state.selected !== before.selected) {
      paint(byId<HTMLCanvasElement>("canvas"), state);
    }
    byId("marks").replaceChildren(...marksOf(state));
  };
};
