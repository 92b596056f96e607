import type { Position } from "geojson";
import type { Frame } from "../map/map.js";
import type { Picked } from "../map/worker.js";
import { settled } from "./focus.js";
import { EMPTY_SCENE, type Mode, type Scene } from "./scene.js";
import type { View } from "./view.js";

/** One vertex of an item. */
export interface Corner {
  /** The ring or line, counted through all parts. */
  readonly path: number;
  readonly vertex: number;
}

/** All that the page shows. */
export interface State {
  readonly scene: Scene;
  readonly view: View;
  readonly tool: "select" | Mode;
  /** The index of the selected item. */
  readonly selected: number | null;
  /** The selected corner of that item. */
  readonly corner: Corner | null;
  /** The corners so far of the polygon being drawn. */
  readonly draft: readonly Position[];
  /** The pixel that the pointer or the keyboard aims at. */
  readonly cursor: Position | null;
  /** The id of the layer that the panels are about, or `null` when they are about the shapes. */
  readonly layer: string | null;
  readonly picked: Picked | null;
  /** The latest picture of the layers. */
  readonly frame: Frame | null;
  /** What the worker is doing, and how far it is where that is known. */
  readonly task: { readonly label: string; readonly share?: number } | null;
}

/** A scene to go back to, with its view if the step away from it moved the view. */
interface Step {
  readonly scene: Scene;
  readonly view?: View;
  readonly layer: string | null;
}

const MAX_STEPS = 200;
const NOTHING_IN_HAND = { selected: null, corner: null, draft: [] } as const;

/** Holds the state and its history. Input handlers write to it, and the stage and the panels draw from it. */
export class Store {
  private present: State = {
    ...NOTHING_IN_HAND,
    scene: EMPTY_SCENE,
    view: { center: [0, 0], scale: 1, ySign: -1, geographic: false, width: 800, height: 600 },
    tool: "select",
    cursor: null,
    layer: null,
    picked: null,
    frame: null,
    task: null,
  };
  private past: Step[] = [];
  private future: Step[] = [];
  private gesture: string | undefined;
  private readonly listeners: (() => void)[] = [];

  /** The present state. */
  get state(): State {
    return this.present;
  }

  /** Whether {@link undo} has anything to take back. */
  get canUndo(): boolean {
    return this.past.length > 0 || this.present.draft.length > 0;
  }

  /** Whether {@link redo} has anything to bring back. */
  get canRedo(): boolean {
    return this.future.length > 0;
  }

  /** Calls `listener` after every change. */
  subscribe(listener: () => void): void {
    this.listeners.push(listener);
  }

  /** Changes the state with no step in the history. */
  set(change: Partial<State>): void {
    this.present = settled({ ...this.present, ...change });
    for (const listener of this.listeners) listener();
  }

  /** Changes the scene as a step that can be undone. Edits in a row that name the same `gesture` are one step. */
  edit(change: Partial<State> & { scene: Scene }, gesture?: string): void {
    if (gesture === undefined || gesture !== this.gesture) {
      const { scene, view, layer } = this.present;
      this.past.push({ scene, view: change.view && view, layer });
      if (this.past.length > MAX_STEPS) this.past.shift();
    }
    this.gesture = gesture;
    this.future = [];
    this.set(change);
  }

  /** Makes the next edit a step of its own. */
  endGesture(): void {
    this.gesture = undefined;
  }

  /** Makes the present scene the oldest. */
  clearHistory(): void {
    this.past = [];
    this.future = [];
    this.set({});
  }

  /** Takes back the last corner of a draft, or else the last step. */
  undo(): void {
    const { draft } = this.present;
    if (draft.length > 0) this.set({ draft: draft.slice(0, -1) });
    else this.travel(this.past, this.future);
  }

  /** Brings back the last step undone. */
  redo(): void {
    this.travel(this.future, this.past);
  }

  private travel(from: Step[], to: Step[]): void {
    const step = from.pop();
    if (!step) return;
    const { scene, view, selected, layer } = this.present;
    to.push({ scene, view: step.view && view, layer });
    this.endGesture();
    const sameItem = selected !== null && step.scene.items[selected]?.name === scene.items[selected].name;
    this.set({
      ...NOTHING_IN_HAND,
      selected: sameItem ? selected : null,
      scene: step.scene,
      layer: step.layer,
      view: { ...(step.view ?? view), width: view.width, height: view.height },
    });
  }
}
