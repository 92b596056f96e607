import { byId, onPress } from "../dom.js";
import { cancelTasks } from "../work/tasks.js";
import type { Panel } from "./panel.js";
import { notify } from "./toast.js";

/** What the worker is doing, with the button that stops it. */
export const taskPanel: Panel = () => {
  const bar = byId<HTMLProgressElement>("progress");
  onPress("stop", () => {
    cancelTasks();
    notify("Cancelled. The layers are as they were.");
  });
  return ({ task }) => {
    byId("task").hidden = !task;
    if (task && byId("task-label").textContent !== task.label) byId("task-label").textContent = task.label;
    if (task?.share === undefined) bar.removeAttribute("value");
    else bar.value = task.share;
  };
};
