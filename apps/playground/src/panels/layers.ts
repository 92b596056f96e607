import { byId, html } from "../dom.js";
import { changeLayer, raiseLayer, removeLayer, selectLayer } from "../layers/actions.js";
import { isOnGlobe, type Layer } from "../layers/layer.js";
import { READABLE } from "../layers/outputs.js";
import { selectItem } from "../model/actions.js";
import { counted, listed } from "../model/words.js";
import { layerColor } from "../stage/colors.js";
import type { Panel } from "./panel.js";
import { button, iconButton, showRows } from "./widgets.js";

const NOUNS = { polygons: "area", lines: "line", points: "point", mixed: "feature" };

/** The list of layers, with a row for the shapes. What is chosen there decides which other panels show. */
export const layersPanel: Panel = (store) => {
  byId("readable").textContent = listed(READABLE);

  const chooser = (id: string | null, color: string, name: string, note: string, choose: () => void): Node => {
    const swatch = html("span", { class: "swatch", style: `color: var(${color})` });
    const attributes = { class: "row", "aria-current": String(id === store.state.layer) };
    return button(attributes, choose, swatch, html("b", {}, name), html("span", {}, note));
  };
  const whereabouts = (geographic: boolean, note: string): string =>
    geographic === store.state.view.geographic ? note : geographic ? "on the map" : "not on the map";

  const layerRow = (layer: Layer, index: number): Node => {
    const { id, name, summary, isHidden } = layer;
    const note = whereabouts(isOnGlobe(layer), counted(summary.count, NOUNS[summary.kind]));
    const toggle = (): void => changeLayer(store, layer, { isHidden: !isHidden });
    return html(
      "li",
      isHidden ? { class: "faded" } : {},
      chooser(id, layerColor(layer), name, note, () => selectLayer(store, layer)),
      index > 0 ? iconButton("up", `Move ${name} up`, () => raiseLayer(store, index)) : "",
      iconButton(isHidden ? "hidden" : "shown", `${isHidden ? "Show" : "Hide"} ${name}`, toggle),
      iconButton("remove", `Delete ${name}`, () => removeLayer(store, index)),
    );
  };

  return ({ scene, layer, view }, before) => {
    if (scene === before?.scene && layer === before.layer && view.geographic === before.view.geographic) return;
    const { layers, items, geographic } = scene;
    byId("invitation").hidden = layers.length > 0;
    byId("layer-list").hidden = layers.length === 0;
    byId("layer-panels").hidden = layer === null;
    byId("shape-panels").hidden = layer !== null;
    showRows("layers", layers, layerRow);
    if (items.length === 0 || layers.length === 0) return;
    const note = whereabouts(geographic, counted(items.length, "shape"));
    const shapes = chooser(null, "--result", "Drawing", note, () => selectItem(store, null));
    byId("layers").prepend(html("li", {}, shapes));
  };
};
