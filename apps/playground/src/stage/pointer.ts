import type { Position } from "geojson";
import { type Drag, grab, panning } from "../editing/dragging.js";
import { placeCorner } from "../editing/drawing.js";
import { handleAt, itemAt } from "../editing/handles.js";
import type { LayerMap } from "../map/map.js";
import type { State, Store } from "../model/store.js";
import { gap, panned, zoomed } from "../model/view.js";

/** In pixels: how near a press must be to what it means, and how far it may slip and still be a click. */
const MOUSE = { reach: 9, slip: 3 };
const FINGER = { reach: 22, slip: 8 };
const ZOOM_PER_PIXEL = 0.002;
/** A pinch on a trackpad arrives as a wheel event with the control key, in small steps. */
const PINCH_GAIN = 5;
const PIXELS_PER_LINE = 30;

interface Press {
  readonly start: Position;
  readonly drag: Drag;
  /** What to do if the pointer comes up where it went down. */
  readonly click?: () => void;
  moved: boolean;
}

function cursorAt(state: State, pixel: Position): string {
  if (state.tool !== "select") return "crosshair";
  if (handleAt(state, pixel, MOUSE.reach)) return "pointer";
  return itemAt(state, pixel, MOUSE.reach) === null ? "grab" : "move";
}

function pressAt(store: Store, map: LayerMap, event: PointerEvent, start: Position): Press {
  const { reach } = event.pointerType === "touch" ? FINGER : MOUSE;
  const pan = { start, drag: panning(store, start), moved: false };
  if (event.button !== 0 || event.shiftKey) return pan;
  if (store.state.tool !== "select") return { ...pan, click: () => placeCorner(store, start, reach) };
  const drag = grab(store, start, reach);
  const click = (): void => {
    store.set({ selected: null, corner: null });
    map.pick(start, reach / 2);
  };
  return drag ? { ...pan, drag } : { ...pan, click };
}

/** Pans and zooms so that the plane stays under two fingers, of which one moved. */
function pinch(store: Store, still: Position, from: Position, to: Position): void {
  const middle = [(still[0] + to[0]) / 2, (still[1] + to[1]) / 2];
  const view = panned(store.state.view, (to[0] - from[0]) / 2, (to[1] - from[1]) / 2);
  store.set({ view: zoomed(view, Math.max(gap(still, to), 1) / Math.max(gap(still, from), 1), middle) });
}

/** Turns mouse, pen and touch events on the stage into drawing, dragging, panning and zooming. */
export function mountPointer(store: Store, stage: HTMLElement, map: LayerMap): void {
  const down = new Map<number, Position>();
  let press: Press | null = null;
  const pixelOf = (event: MouseEvent): Position => {
    const { left, top } = stage.getBoundingClientRect();
    return [event.clientX - left, event.clientY - top];
  };

  stage.addEventListener("pointerdown", (event) => {
    stage.setPointerCapture(event.pointerId);
    down.set(event.pointerId, pixelOf(event));
    store.endGesture();
    press = down.size === 1 ? pressAt(store, map, event, pixelOf(event)) : null;
  });

  stage.addEventListener("pointermove", (event) => {
    const pixel = pixelOf(event);
    const from = down.get(event.pointerId);
    if (!from) {
      if (store.state.tool !== "select") store.set({ cursor: pixel });
      stage.style.cursor = cursorAt(store.state, pixel);
      return;
    }
    down.set(event.pointerId, pixel);
    const other = [...down].find(([id]) => id !== event.pointerId);
    if (other) pinch(store, other[1], from, pixel);
    if (!press) return;
    press.moved ||= gap(press.start, pixel) > (event.pointerType === "touch" ? FINGER : MOUSE).slip;
    if (press.moved) press.drag(pixel);
  });

  const release = (event: PointerEvent): void => {
    if (event.type === "pointerup" && press && !press.moved) press.click?.();
    down.delete(event.pointerId);
    press = null;
    store.endGesture();
  };
  stage.addEventListener("pointerup", release);
  stage.addEventListener("pointercancel", release);
  stage.addEventListener("pointerleave", () => store.set({ cursor: null }));

  stage.addEventListener(
    "wheel",
    (event) => {
      event.preventDefault();
      const pixels = event.deltaY * (event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : PIXELS_PER_LINE);
      const factor = Math.exp(-pixels * ZOOM_PER_PIXEL * (event.ctrlKey ? PINCH_GAIN : 1));
      store.set({ view: zoomed(store.state.view, Math.min(Math.max(factor, 0.5), 2), pixelOf(event)) });
    },
    { passive: false },
  );
}
