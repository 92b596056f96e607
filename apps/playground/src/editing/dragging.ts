import type { Position } from "geojson";
import { mapPaths } from "../model/paths.js";
import { withGeometry } from "../model/scene.js";
import type { Store } from "../model/store.js";
import { panned, roundTo, toRounded, toScreen } from "../model/view.js";
import { penPixel } from "./drawing.js";
import { type Handle, handleAt, itemAt } from "./handles.js";
import { applyEdit, selectedPath } from "./selection.js";

/** Follows the pointer to a pixel. Each call starts again from how things were at the press, so no error adds up. */
export type Drag = (pixel: Position) => void;

const EXACT_DIGITS = 14;

/** Adds without the noise of binary fractions, so that 0.1 moved by 0.2 reads 0.3. */
function shifted(value: number, from: number, to: number): number {
  if (from === to) return value;
  const size = Math.max(Math.abs(value), Math.abs(from), Math.abs(to));
  return roundTo(value + (to - from), Math.ceil(Math.log10(size)) - EXACT_DIGITS);
}

/** Drags the view. */
export function panning(store: Store, start: Position): Drag {
  let last = start;
  return (pixel) => {
    store.set({ view: panned(store.state.view, pixel[0] - last[0], pixel[1] - last[1]) });
    last = pixel;
  };
}

/** Takes a position along as the pointer goes from one pixel to another. An ordinate that stays keeps its digits. */
function carrying(store: Store, start: Position): (pixel: Position) => (position: Position) => Position {
  const from = toRounded(store.state.view, start);
  return (pixel) => {
    const to = toRounded(store.state.view, pixel);
    return (position) => position.map((value, axis) => shifted(value, from[axis], to[axis]));
  };
}

function movingItem(store: Store, index: number, start: Position): Drag {
  const { geometry } = store.state.scene.items[index];
  const carry = carrying(store, start);
  return (pixel) => {
    // A key can delete the item or undo it while the button is down.
    if (store.state.selected !== index) return;
    const move = carry(pixel);
    const moved = mapPaths(geometry, (path) => path.map(move));
    store.edit({ scene: withGeometry(store.state.scene, index, moved) }, "drag");
  };
}

function movingHandle(store: Store, handle: Handle, start: Position): Drag {
  const path = selectedPath(store.state, handle);
  const carry = carrying(store, start);
  const middle = toRounded(store.state.view, handle.pixel);
  return (pixel) => {
    if (!path || store.state.selected !== path.item) return;
    const { corners, vertex, rules } = path;
    const edit =
      handle.kind === "corner"
        ? rules.move(corners, vertex, carry(pixel)(corners[vertex]), store.state.view)
        : rules.pull(corners, vertex, carry(pixel)(middle), store.state.view);
    applyEdit(store, path, edit, "drag");
  };
}

/** Selects the handle or the item at a pixel and starts to drag it. Gives `null` when nothing is there. */
export function grab(store: Store, pixel: Position, reach: number): Drag | null {
  const selected = handleAt(store.state, pixel, reach) ? store.state.selected : itemAt(store.state, pixel, reach);
  if (selected === null) return null;
  const handle = handleAt({ ...store.state, selected }, pixel, reach);
  store.set({ selected, corner: handle?.kind === "corner" ? { path: handle.path, vertex: handle.vertex } : null });
  return handle ? movingHandle(store, handle, pixel) : movingItem(store, selected, pixel);
}

/** Moves the pen, the selected corner, the selected item or else the view by some pixels. */
export function nudge(store: Store, dx: number, dy: number): void {
  const { tool, selected, view } = store.state;
  const path = selectedPath(store.state);
  const start = path ? toScreen(view, path.corners[path.vertex]) : penPixel(store.state);
  const end = [start[0] + dx, start[1] + dy];
  if (tool !== "select") store.set({ cursor: end });
  else if (path) movingHandle(store, { ...path, kind: "corner", pixel: start }, start)(end);
  else if (selected !== null) movingItem(store, selected, start)(end);
  else store.set({ view: panned(view, -dx, -dy) });
}
