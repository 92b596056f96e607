import { byId, onPress } from "../dom.js";
import { cornersOfDraft } from "../editing/draft.js";
import { chooseTool, finishDraft } from "../editing/drawing.js";
import { handlesOf } from "../editing/handles.js";
import { addCorner, canAddCorner, canDeleteCorner, deleteSelection } from "../editing/selection.js";
import { showEverything, ZOOM_STEP, zoomBy } from "../model/actions.js";
import type { State } from "../model/store.js";
import type { Panel } from "./panel.js";

function hintFor(state: State): string {
  const { tool, draft, selected, corner, scene } = state;
  if (tool === "convex" && draft.length >= 3) return "The next corner goes in the green.";
  if (tool === "rectilinear" && draft.length > 0) return "Each point adds a right-angled step.";
  if (tool !== "select") return draft.length > 0 ? "Place the next corner." : "Place the first corner.";
  if (state.layer !== null) return state.picked ? "" : "Click a feature to see its properties.";
  if (scene.items.length === 0) return "Pick a pen above, or drop a file or an image here.";
  if (selected === null) return "Drag a shape, or drop a file or an image here.";
  const { mode } = scene.items[selected];
  if (corner) return mode === "convex" ? "The green keeps it convex." : "";
  if (handlesOf(state).length === 0) return "Zoom in on the outline to edit its corners.";
  return `Drag the shape or a corner. A dot ${mode === "rectilinear" ? "slides its edge" : "makes a new corner"}.`;
}

/** The bars that float over the stage: tools, history, zoom, and the hint with its buttons. */
export const toolbarPanel: Panel = (store) => {
  const tools = [...document.querySelectorAll<HTMLElement>("[data-tool]")];
  // After these buttons the keys should act on the drawing, and some of them vanish with the focus on them.
  const thenStage = (action: () => void) => (): void => {
    action();
    byId("stage").focus();
  };
  for (const tool of tools) {
    tool.addEventListener(
      "click",
      thenStage(() => chooseTool(store, tool.dataset.tool as State["tool"])),
    );
  }
  const guideActions: Record<string, () => void> = {
    finish: () => finishDraft(store),
    cancel: () => chooseTool(store, "select"),
    "add-corner": () => addCorner(store),
    "delete-corner": () => deleteSelection(store),
  };
  for (const [id, action] of Object.entries(guideActions)) onPress(id, thenStage(action));
  onPress("undo", () => store.undo());
  onPress("redo", () => store.redo());
  onPress("zoom-in", () => zoomBy(store, ZOOM_STEP));
  onPress("zoom-out", () => zoomBy(store, 1 / ZOOM_STEP));
  onPress("fit", () => showEverything(store));
  onPress("help", () => byId<HTMLDialogElement>("help-dialog").showModal());

  return (state) => {
    for (const tool of tools) tool.ariaPressed = String(tool.dataset.tool === state.tool);
    byId<HTMLButtonElement>("undo").disabled = !store.canUndo;
    byId<HTMLButtonElement>("redo").disabled = !store.canRedo;
    const hint = hintFor(state);
    Object.assign(byId("hint"), { textContent: hint, hidden: hint === "" });
    byId("guide").hidden = (hint === "" && !state.corner) || state.task !== null;
    byId("finish").hidden = state.tool === "select" || !cornersOfDraft(state.tool, state.draft);
    byId("cancel").hidden = state.tool === "select";
    byId("add-corner").hidden = !canAddCorner(state);
    byId("delete-corner").hidden = !state.corner;
    byId<HTMLButtonElement>("delete-corner").disabled = !canDeleteCorner(state);
  };
};
