import { byId, html, onPress } from "../dom.js";
import { changeLayer, runJob } from "../layers/actions.js";
import { isOnGlobe, type Layer } from "../layers/layer.js";
import { activeLayer } from "../model/focus.js";
import type { State, Store } from "../model/store.js";
import { counted, formatArea, formatNumber } from "../model/words.js";
import type { Panel } from "./panel.js";
import { centerOn, showSpots } from "./spots.js";
import { fieldIn, fieldOptions, showFigures, showOptions, showRows } from "./widgets.js";

/** The buttons that mend a layer, and their jobs. */
const MENDS = [
  ["repair-layer", "repair"],
  ["cut", "cut"],
] as const;

/** Makes an action on the layer that the panels are about. */
export function onLayer(store: Store, action: (layer: Layer) => void): () => void {
  return () => {
    const layer = activeLayer(store.state);
    if (layer) action(layer);
  };
}

function legendOf(state: State) {
  const layer = activeLayer(state);
  return (layer?.colorBy !== undefined && state.frame?.legends[layer.data.id]) || [];
}

function showFacts(layer: Layer): void {
  const { summary, system, colorBy } = layer;
  showFigures("layer-figures", {
    Features: formatNumber(summary.count),
    Vertices: formatNumber(summary.vertices),
    ...(summary.area > 0 && { Area: formatArea(summary.area, isOnGlobe(layer)) }),
  });
  showOptions("color-by", [["", "One colour"], ...fieldOptions(summary.fields)]);
  byId<HTMLSelectElement>("color-by").value = colorBy === undefined ? "" : JSON.stringify(colorBy);
  byId("system").textContent = system.name;
  byId("assign").hidden = system.isStated && system.kind !== "plane";
  byId("credit").textContent = layer.credit ?? "";
}

/** The figures, the colours, the coordinate system and the validity of a layer. */
export const layerPanel: Panel = (store) => {
  const [marked, code] = ["marked", "epsg"].map(byId<HTMLInputElement>);
  const color = onLayer(store, (layer) => changeLayer(store, layer, { colorBy: fieldIn("color-by") }));
  const mark = onLayer(store, (layer) => changeLayer(store, layer, { isMarked: marked.checked, faults: undefined }));
  const assign = onLayer(store, (layer) =>
    runJob(store, layer, { kind: "assign", code: code.valueAsNumber || undefined }),
  );
  byId("color-by").addEventListener("change", color);
  marked.addEventListener("change", mark);
  onPress("assign", () => byId<HTMLDialogElement>("assign-dialog").showModal());
  byId("assign-form").addEventListener("submit", assign);
  onPress("assign-close", () => byId<HTMLDialogElement>("assign-dialog").close());
  for (const [id, kind] of MENDS)
    onPress(
      id,
      onLayer(store, (layer) => runJob(store, layer, { kind })),
    );

  return (state, before) => {
    const layer = activeLayer(state);
    if (!layer) return;
    for (const [id] of MENDS) byId<HTMLButtonElement>(id).disabled = state.task !== null;
    const isSame = before !== null && layer === activeLayer(before);
    if (!isSame || JSON.stringify(legendOf(state)) !== JSON.stringify(legendOf(before))) {
      showRows("legend", legendOf(state), ({ label, color }) =>
        html("li", { title: label }, html("i", { style: `background: ${color}` }), html("span", {}, label)),
      );
    }
    if (isSame) return;
    showFacts(layer);
    const { problems, jumping } = layer.summary;
    byId("jumping").hidden = jumping === 0;
    byId("jumping-note").textContent =
      `Not cut at the antimeridian, and so drawn round the globe: ${counted(jumping, "feature")}.`;
    byId("layer-validity").hidden = problems.count === 0;
    byId("layer-problem-count").textContent = counted(problems.count, "validity problem");
    marked.checked = layer.isMarked === true && !layer.faults;
    byId("layer-problems").hidden = !marked.checked;
    showSpots("layer-problems", problems, (spot) => centerOn(store, spot));
  };
};
