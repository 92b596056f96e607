import type { State, Store } from "../model/store.js";

/** Connects a part of the page to the store. Returns the function that draws it, given the state drawn last time. */
export type Panel = (store: Store) => (state: State, before: State | null) => void;

/** Draws the panels after changes, once a frame at most, however fast the pointer's events come. */
export function mountPanels(store: Store, panels: readonly Panel[]): void {
  const drawers = panels.map((panel) => panel(store));
  let drawn: State | null = null;
  let waiting = false;
  const draw = (): void => {
    waiting = false;
    const [state, before] = [store.state, drawn];
    drawn = state;
    for (const drawer of drawers) drawer(state, before);
  };
  store.subscribe(() => {
    if (!waiting) requestAnimationFrame(draw);
    waiting = true;
  });
}
