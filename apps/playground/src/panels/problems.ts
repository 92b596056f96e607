import { byId, onPress } from "../dom.js";
import { selectItem } from "../model/actions.js";
import { explain } from "../model/explain.js";
import { problemsOf, repaired } from "../model/problems.js";
import { counted } from "../model/words.js";
import type { Panel } from "./panel.js";
import { centerOn, showSpots } from "./spots.js";
import { complain, notify } from "./toast.js";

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

  return ({ scene: { items } }, before) => {
    if (items === before?.scene.items) return;
    const problems = problemsOf(items);
    byId("validity").hidden = problems.length === 0;
    byId("problem-count").textContent = counted(problems.length, "validity problem");
    const first = problems.map((problem) => ({ ...problem, title: items[problem.item].name }));
    showSpots("problems", { count: problems.length, first }, (spot, index) => {
      selectItem(store, problems[index].item);
      centerOn(store, spot);
    });
  };
};
