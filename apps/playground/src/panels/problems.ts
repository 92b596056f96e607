import { byId, html, onPress } from "../dom.js";
import { explain } from "../model/explain.js";
import { type Problem, problemsOf, repaired } from "../model/problems.js";
import type { Panel } from "./panel.js";
import { complain, notify } from "./toast.js";
import { button, counted, showRows } from "./widgets.js";

/** The list of validity problems, with the repair button. */
export const problemsPanel: Panel = (store) => {
  onPress("repair", () => {
    try {
      const scene = repaired(store.state.scene);
      const dropped = store.state.scene.items.length - scene.items.length;
      store.edit({ scene, selected: null, corner: null });
      notify(dropped > 0 ? `Repaired. Dropped ${counted(dropped, "shape")} with no extent.` : "Repaired.");
    } catch (error) {
      complain(`Could not repair. ${explain(error)}`);
    }
  });

  const goTo = ({ item, location }: Problem): void => {
    const { view } = store.state;
    store.set({
      tool: "select",
      draft: [],
      selected: item,
      corner: null,
      view: { ...view, center: location ?? view.center },
    });
  };

  return ({ scene: { items } }, before) => {
    if (items === before?.scene.items) return;
    const problems = problemsOf(items);
    byId("validity").hidden = problems.length === 0;
    byId("problem-count").textContent = counted(problems.length, "validity problem");
    showRows("problems", problems, (problem, index) => {
      const number = html("span", { class: "number" }, String(index + 1));
      const label = [html("b", {}, items[problem.item].name), html("span", {}, problem.message)];
      return html(
        "li",
        {},
        button({ class: "row" }, () => goTo(problem), number, ...label),
      );
    });
  };
};
