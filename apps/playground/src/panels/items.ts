import { byId, html } from "../dom.js";
import { fitsOf } from "../image/fits.js";
import { moveToFront, removeItem, selectItem } from "../model/actions.js";
import { openRing, pathsOf } from "../model/paths.js";
import { type Item, isArea } from "../model/scene.js";
import type { State } from "../model/store.js";
import { counted, formatNumber } from "../model/words.js";
import { colorOf } from "../stage/colors.js";
import type { Panel } from "./panel.js";
import { button, iconButton, showFigures, showRows } from "./widgets.js";

function describe({ geometry, mode }: Item): string {
  if (!isArea(geometry)) return `${geometry.type.endsWith("Point") ? "Point" : "Line"}, counts in the buffer`;
  const corners = pathsOf(geometry).reduce((sum, ring) => sum + openRing(ring).length, 0);
  return counted(corners, "corner") + (mode === "free" ? "" : `, ${mode}`);
}

function measuresOf({ scene, selected }: State): Record<string, string> {
  const fits = scene.fits && !scene.geographic && selected !== null ? fitsOf(scene.items[selected].geometry) : null;
  if (!fits) return {};
  const size = (a: number, b: number): string => `${formatNumber(Math.max(a, b))} × ${formatNumber(Math.min(a, b))}`;
  return {
    Ellipse: size(2 * fits.ellipse.major, 2 * fits.ellipse.minor),
    Angle: `${Math.round((fits.ellipse.rotation * 180) / Math.PI)}°`,
    Rectangle: size(fits.rectangle.width, fits.rectangle.height),
  };
}

/** The list of the scene's items, and the measures of the selected one. */
export const itemsPanel: Panel = (store) => {
  const row = (item: Item, index: number): Node => {
    const swatch = html("span", { class: "swatch", style: `color: var(${colorOf(item)})` });
    const label = [swatch, html("b", {}, item.name), html("span", {}, describe(item))];
    const current = String(index === store.state.selected);
    const action = (name: string, title: string, run: typeof removeItem): Node =>
      iconButton(name, title, () => run(store, index));
    return html(
      "li",
      {},
      button({ class: "row", "aria-current": current }, () => selectItem(store, index), ...label),
      index > 0 ? action("first", `Put ${item.name} first`, moveToFront) : "",
      action("remove", `Delete ${item.name}`, removeItem),
    );
  };

  return (state, before) => {
    const { scene, selected } = state;
    if (scene === before?.scene && selected === before.selected) return;
    showRows("items", scene.items, row);
    if (scene.items.length === 0) byId("items").append(html("li", { class: "note" }, "None yet."));
    showFigures("measures", measuresOf(state));
  };
};
