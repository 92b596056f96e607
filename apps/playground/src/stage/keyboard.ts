import { byId, isTyping } from "../dom.js";
import { nudge } from "../editing/dragging.js";
import { chooseTool, finishDraft, penPixel, placeCorner } from "../editing/drawing.js";
import { addCorner, deleteSelection, selectNextCorner, selectNextItem } from "../editing/selection.js";
import type { LayerMap } from "../map/map.js";
import { showEverything, ZOOM_STEP, zoomBy } from "../model/actions.js";
import type { Store } from "../model/store.js";
import { dismiss } from "../panels/toast.js";

type Keys = Readonly<Record<string, (store: Store, event: KeyboardEvent, map: LayerMap) => void>>;

const ARROW_PIXELS = 10;

function stepBack(store: Store): void {
  const { tool, corner, selected } = store.state;
  dismiss();
  if (tool !== "select") chooseTool(store, "select");
  else store.set({ corner: null, selected: corner ? selected : null, picked: null });
}

function arrow(dx: number, dy: number): Keys[string] {
  return (store, { shiftKey }) => {
    const pixels = shiftKey ? 1 : ARROW_PIXELS;
    nudge(store, dx * pixels, dy * pixels);
  };
}

const WITH_CONTROL: Keys = {
  z: (store, { shiftKey }) => (shiftKey ? store.redo() : store.undo()),
  y: (store) => store.redo(),
};

const ANYWHERE: Keys = {
  v: (store) => chooseTool(store, "select"),
  p: (store) => chooseTool(store, "free"),
  r: (store) => chooseTool(store, "rectilinear"),
  c: (store) => chooseTool(store, "convex"),
  n: selectNextItem,
  ",": (store) => selectNextCorner(store, -1),
  ".": (store) => selectNextCorner(store, 1),
  a: addCorner,
  f: showEverything,
  "+": (store) => zoomBy(store, ZOOM_STEP),
  "=": (store) => zoomBy(store, ZOOM_STEP),
  "-": (store) => zoomBy(store, 1 / ZOOM_STEP),
  delete: deleteSelection,
  backspace: deleteSelection,
  escape: stepBack,
};

/** Buttons, sliders and radio groups need these keys for themselves. */
const ON_STAGE: Keys = {
  arrowleft: arrow(-1, 0),
  arrowright: arrow(1, 0),
  arrowup: arrow(0, -1),
  arrowdown: arrow(0, 1),
  " ": (store, _, map) => {
    if (store.state.tool === "select") map.pick(penPixel(store.state), ARROW_PIXELS);
    else placeCorner(store, penPixel(store.state));
  },
  enter: finishDraft,
  ...ANYWHERE,
};

/** Makes everything on the stage possible with keys alone. */
export function mountKeyboard(store: Store, stage: HTMLElement, map: LayerMap): void {
  stage.tabIndex = 0;
  document.addEventListener("keydown", (event) => {
    const withControl = event.ctrlKey || event.metaKey;
    // A menu finds its entries by their letters.
    if (isTyping(event) || event.altKey || (event.target instanceof HTMLSelectElement && !withControl)) return;
    if (event.key === "?") byId<HTMLDialogElement>("help-dialog").showModal();
    const isOnStage = event.target === stage || event.target === document.body;
    const keys = withControl ? WITH_CONTROL : isOnStage ? ON_STAGE : ANYWHERE;
    const action = keys[event.key.toLowerCase()];
    if (!action) return;
    event.preventDefault();
    action(store, event, map);
    if (keys === ANYWHERE && event.key !== "Escape") stage.focus();
  });
  // A held arrow key is one step of the history.
  document.addEventListener("keyup", ({ key }) => {
    if (key.startsWith("Arrow")) store.endGesture();
  });
}
