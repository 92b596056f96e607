import { layerCommand } from "../code/command.js";
import { layerProgram } from "../code/program.js";
import { sourcesOf } from "../code/recipe.js";
import { byId, html, onPress } from "../dom.js";
import { tableOf } from "../layers/actions.js";
import { fileStem } from "../layers/jobs.js";
import type { Layer, Source } from "../layers/layer.js";
import { formatTitle, OUTPUTS, outputLabel } from "../layers/outputs.js";
import { activeLayer } from "../model/focus.js";
import type { Store } from "../model/store.js";
import { formatBytes } from "../model/words.js";
import { addTask } from "../work/tasks.js";
import { copy } from "./clipboard.js";
import { onLayer } from "./layer.js";
import type { Panel } from "./panel.js";
import { complain, notify } from "./toast.js";
import { button, choices, download, showOptions, showText } from "./widgets.js";

const TABS = ["File", "Code"] as const;

function save(store: Store, layer: Layer): Promise<void> {
  const format = byId<HTMLSelectElement>("file-format").value;
  const what = `${layer.name} as ${formatTitle(format)}`;
  return addTask(store, `Writing ${what}`, `Could not write ${what}.`, async (call) => {
    const { files, warnings } = await call("write", { table: tableOf(layer), name: fileStem(layer), format });
    for (const file of files) download(file, file.name);
    const saved = `Saved ${files.map(({ name, size }) => `${name} (${formatBytes(size)})`).join(" and ")}.`;
    if (warnings.length > 0) complain([saved, ...warnings.map((text) => text.replace(/\.?$/, "."))].join(" "));
    else notify(saved);
  });
}

function fileLink({ files, made }: Source): Node {
  if (!made) return html("code", {}, files.join(", "));
  return button({ class: "link", title: "Download this file" }, () => download(made, files[0]), files[0]);
}

/** A layer as a file to download, or as the program and the command that make it. */
export const outputPanel: Panel = (store) => {
  const show = (tab: (typeof TABS)[number]): void => {
    byId("file-tab").hidden = tab !== "File";
    byId("code-tab").hidden = tab !== "Code";
  };
  choices("layer-tabs", TABS, show)("File");
  showOptions(
    "file-format",
    Object.keys(OUTPUTS).map((name) => [name, outputLabel(name)]),
  );
  byId<HTMLSelectElement>("file-format").value = "geojson";
  const actions: Record<string, (layer: Layer) => void> = {
    "download-layer": (layer) => save(store, layer),
    "copy-program": (layer) => copy(layerProgram(layer), "Program copied."),
    "copy-command": (layer) => copy(layerCommand(layer), "Command copied."),
  };
  for (const [id, action] of Object.entries(actions)) onPress(id, onLayer(store, action));

  return (state, before) => {
    const layer = activeLayer(state);
    if (!layer || (before && layer === activeLayer(before))) return;
    showText("program", layerProgram(layer));
    showText("command", layerCommand(layer));
    const sources = new Map(sourcesOf(layer).map((source) => [source.files[0], source]));
    byId("needs").replaceChildren(...[...sources.values()].flatMap((source) => [", ", fileLink(source)]).slice(1));
  };
};
