import { offload } from "@ringwork/core/worker";
import type { Position } from "geojson";
import type { Packed } from "../layers/layer.js";
import { explain } from "../model/explain.js";
import { shownLayers } from "../model/focus.js";
import type { State, Store } from "../model/store.js";
import { toWorld, type View } from "../model/view.js";
import { complain } from "../panels/toast.js";
import { layerColor } from "../stage/colors.js";
import type { Mapping, Order, Sheet } from "./worker.js";

/** A picture of the layers, with the legend of each by the id of its data. */
export interface Frame extends Pick<Order, "view" | "ratio">, Awaited<ReturnType<Mapping["paint"]>> {}

/** The layers on the stage. */
export interface LayerMap {
  /** Has them drawn anew if the state calls for it. The picture comes later, as the state's `frame`. */
  refresh(): void;
  /** Picks the feature at a pixel, or none. */
  pick(pixel: Position, reach: number): void;
}

/** A picture reaches this many pixels past each side of the stage, so that a pan uncovers no blank. */
const MARGIN = 200;
const MAX_RATIO = 2;

function sheetsOf({ scene, view }: State, color: (name: string) => string): Sheet[] {
  const layers = shownLayers(scene, view.geographic).toReversed();
  const sheets = layers.map((layer, index): Sheet => {
    const { data, system, colorBy, summary } = layer;
    const isPlain = colorBy === undefined;
    const own = color(layerColor(layer));
    const outline = summary.kind === "points" ? color("--surface") : isPlain ? own : color("--border");
    const opacity = isPlain ? 0.22 : index > 0 ? 0.75 : 1;
    return { data, system, colorBy, color: own, outline, opacity, width: isPlain ? 0.9 : 0.5 };
  });
  const faults = layers.flatMap(({ faults, system }) => {
    const sheet = (data: Packed, ink: string): Sheet => ({
      data,
      system,
      color: ink,
      outline: ink,
      opacity: 0.9,
      width: 1,
    });
    return faults ? [sheet(faults.gaps, color("--gap")), sheet(faults.overlaps, color("--danger"))] : [];
  });
  return [...sheets, ...faults];
}

/** Connects the store to the worker that draws. One picture is made at a time, always of the latest state. */
export function mountMap(store: Store, stage: HTMLElement): LayerMap {
  const worker = offload<Mapping>(() => new Worker(new URL("./worker.ts", import.meta.url), { type: "module" }));
  const color = (name: string): string => getComputedStyle(stage).getPropertyValue(name);
  let ordered = "";
  let isDrawing = false;

  const refresh = (): void => {
    if (isDrawing) return;
    const { picked, frame, view: stageView } = store.state;
    const view: View = { ...stageView, width: stageView.width + 2 * MARGIN, height: stageView.height + 2 * MARGIN };
    const order: Order = {
      sheets: sheetsOf(store.state, color),
      view,
      ratio: Math.min(devicePixelRatio, MAX_RATIO),
      picked: picked && { data: picked.data, index: picked.index, color: color("--text") },
    };
    const key = JSON.stringify(order);
    isDrawing = key !== ordered && order.sheets.length > 0;
    ordered = key;
    stage.ariaBusy = String(isDrawing);
    if (order.sheets.length === 0 && frame) store.set({ frame: null });
    if (!isDrawing) return;
    worker
      .run("paint", [order])
      .then((picture) => ({ ...picture, view, ratio: order.ratio }))
      .catch((error) => {
        complain(`Could not draw the layers. ${explain(error)}`);
        return null;
      })
      .then((next) => {
        isDrawing = false;
        store.set({ frame: next });
      });
  };

  const pick = async (pixel: Position, reach: number): Promise<void> => {
    const { scene, view } = store.state;
    const shown = shownLayers(scene, view.geographic);
    if (shown.length === 0) return;
    const sheets = sheetsOf(store.state, color).slice(0, shown.length);
    // A layer that cannot be drawn has been complained of.
    const picked = await worker.run("pick", [{ sheets, view, at: toWorld(view, pixel), reach }]).catch(() => null);
    store.set({ picked });
  };

  return { refresh, pick };
}
