import { byId, html } from "../dom.js";
import type { Spot, Spots } from "../layers/layer.js";
import type { Store } from "../model/store.js";
import { formatNumber } from "../model/words.js";
import { button, MAX_ROWS, showRows } from "./widgets.js";

/** Lists faults under the numbers that they have on the stage. A press on one goes there. */
export function showSpots(id: string, { count, first }: Spots, goTo: (spot: Spot, index: number) => void): void {
  showRows(id, first.slice(0, MAX_ROWS), (spot, index) => {
    const number = html("span", { class: spot.isGap ? "number gap" : "number" }, String(index + 1));
    const label = [html("b", {}, spot.title), html("span", {}, spot.message)];
    return html(
      "li",
      {},
      button({ class: "row" }, () => goTo(spot, index), number, ...label),
    );
  });
  if (count > MAX_ROWS) byId(id).append(html("li", { class: "note" }, `and ${formatNumber(count - MAX_ROWS)} more`));
}

/** Brings a fault to the middle of the stage, at least at some scale. */
export function centerOn(store: Store, { location }: Pick<Spot, "location">, scale = 0): void {
  const { view } = store.state;
  if (location) store.set({ view: { ...view, center: location, scale: Math.max(view.scale, scale) } });
}
