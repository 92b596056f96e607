import type { Position } from "geojson";
import { polygonOf } from "../model/paths.js";
import { withItems } from "../model/scene.js";
import type { State, Store } from "../model/store.js";
import { toScreen } from "../model/view.js";
import { aim, cornersOfDraft } from "./draft.js";

/** Takes up a tool, and drops any draft. */
export function chooseTool(store: Store, tool: State["tool"]): void {
  const selected = tool === "select" ? store.state.selected : null;
  store.set({ tool, selected, corner: null, draft: [], cursor: null });
}

/** Where the pen is: where it was last aimed, or at the draft's end, or in the middle of the stage. */
export function penPixel({ cursor, draft, view }: State): Position {
  return cursor ?? toScreen(view, draft.at(-1) ?? view.center);
}

/** Makes the draft an item and selects it, if it has corners enough. */
export function finishDraft(store: Store): void {
  const { tool, draft, scene, view } = store.state;
  const corners = tool !== "select" && cornersOfDraft(tool, draft);
  if (!corners) return;
  const added = withItems({ ...scene, geographic: view.geographic }, [
    { name: "", mode: tool, geometry: polygonOf(corners) },
  ]);
  store.edit({ scene: added, tool: "select", selected: scene.items.length, draft: [] });
}

/** Adds a corner to the draft where its mode allows one. Within `reach` pixels of the first or last, finishes it. */
export function placeCorner(store: Store, pixel: Position, reach?: number): void {
  const { tool, draft, view } = store.state;
  if (tool === "select") return;
  const { verdict, position } = aim(tool, draft, view, pixel, reach);
  if (verdict === "close") finishDraft(store);
  else store.set({ draft: verdict === "place" ? [...draft, position] : draft, cursor: pixel });
}
