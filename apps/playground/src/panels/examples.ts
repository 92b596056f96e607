import { byId, html, onPress } from "../dom.js";
import { LAYER_EXAMPLES, openLayerExample } from "../layers/examples.js";
import { openScene } from "../model/actions.js";
import { EXAMPLES, exampleScene } from "../model/examples.js";
import type { Panel } from "./panel.js";

/** The menu of ready scenes. */
export const examplesPanel: Panel = (store) => {
  const menu = byId<HTMLSelectElement>("examples");
  const group = (label: string, examples: object): Node =>
    html("optgroup", { label }, ...Object.keys(examples).map((title) => html("option", {}, title)));
  menu.append(
    html("option", { value: "", disabled: "", hidden: "" }, "Examples"),
    group("Layers", LAYER_EXAMPLES),
    group("Shapes", EXAMPLES),
  );
  menu.addEventListener("change", () => {
    if (menu.value in EXAMPLES) openScene(store, exampleScene(menu.value));
    else openLayerExample(store, menu.value);
  });
  onPress("try-counties", () => openLayerExample(store, "US counties"));
  return ({ scene, task }, before) => {
    if (scene !== before?.scene || (!task && before.task)) menu.value = scene.example ?? "";
  };
};
