import { byId, html } from "../dom.js";
import { openScene } from "../model/actions.js";
import { EXAMPLES, exampleScene } from "../model/examples.js";
import type { Panel } from "./panel.js";

/** The menu of ready scenes. */
export const examplesPanel: Panel = (store) => {
  const menu = byId<HTMLSelectElement>("examples");
  menu.append(
    html("option", { value: "", disabled: "", hidden: "" }, "Examples"),
    ...Object.keys(EXAMPLES).map((title) => html("option", {}, title)),
  );
  menu.addEventListener("change", () => openScene(store, exampleScene(menu.value)));
  return ({ scene }, before) => {
    if (scene !== before?.scene) menu.value = scene.example ?? "";
  };
};
