import type { How } from "@ringwork/layers/flat";
import { byId, html, onPress } from "../dom.js";
import { changeLayer, findFaults, runJob, SHAPES } from "../layers/actions.js";
import { type Job, type Overlaps, unitOf } from "../layers/jobs.js";
import { isOnGlobe, type Layer, METRES_PER_DEGREE } from "../layers/layer.js";
import { activeLayer } from "../model/focus.js";
import type { Scene } from "../model/scene.js";
import type { Store } from "../model/store.js";
import { roundStep } from "../model/view.js";
import { formatBytes, formatNumber } from "../model/words.js";
import { onLayer } from "./layer.js";
import type { Panel } from "./panel.js";
import { centerOn, showSpots } from "./spots.js";
import { choices, fieldIn, fieldOptions, showFigures, showOptions } from "./widgets.js";

const KINDS = ["dissolve", "overlay", "clip", "count", "clean", "simplify", "buffer"] as const;
type Kind = (typeof KINDS)[number];

const NEED_OTHER: readonly Kind[] = ["overlay", "clip", "count"];
const NEED_AREAS: readonly Kind[] = ["dissolve", "overlay", "count", "clean", "simplify"];
/** The gap width and the buffer that are offered, as shares of the width of a usual feature. */
const [GAP_SHARE, BUFFER_SHARE] = [1 / 25, 1 / 10];
/** At a fault, a usual feature is shown this many pixels wide. */
const FEATURE_PIXELS = 240;
/** The stops of the slider, in percent. Most of the change comes below ten. */
const KEEPS = [0, 0.5, 1, 2, 3, 4, 5, 7, 10, 15, 20, 25, 30, 40, 50, 60, 75, 90, 100];

const input = byId<HTMLInputElement>;
const numberIn = (id: string): number => input(id).valueAsNumber || 0;

function jobOf(kind: Kind): Job {
  switch (kind) {
    case "dissolve":
      return { kind, by: fieldIn("by"), sum: fieldIn("sum") };
    case "overlay":
      return { kind, how: input("how").value as How };
    case "clip":
      return { kind, outside: input("side").value === "outside" };
    case "count":
      return { kind };
    case "clean":
      return {
        kind,
        gapWidth: numberIn("gap-width"),
        snap: numberIn("snap"),
        overlaps: input("overlaps").value as Overlaps,
      };
    case "simplify":
      return { kind, percent: KEEPS[numberIn("keep")] };
    case "buffer":
      return { kind, distance: numberIn("distance") };
  }
}

/** The second layers that a job could take. */
function partnersOf(kind: Kind, layer: Layer, { layers, items }: Scene): [id: string, name: string][] {
  const others = layers.filter((other) => other.id !== layer.id);
  const ofKind = (wanted: string): Layer[] => others.filter(({ summary }) => summary.kind === wanted);
  const fitting = kind === "count" ? [...ofKind("points"), ...ofKind("mixed")] : ofKind("polygons");
  const partners = fitting.map(({ id, name }): [string, string] => [id, name]);
  return kind !== "count" && items.length > 0 ? [...partners, [SHAPES, "Drawing"]] : partners;
}

/** Why a job cannot be done, if it cannot. */
function obstacleTo(kind: Kind, layer: Layer, scene: Scene): string {
  if (NEED_AREAS.includes(kind) && layer.summary.kind !== "polygons")
    return "Choose a layer of areas in the list above.";
  if (!NEED_OTHER.includes(kind) || partnersOf(kind, layer, scene).length > 0) return "";
  return kind === "count" ? "Open a layer of points to count." : "Open a second layer of areas, or draw a shape.";
}

function showThinning({ thinning, summary, steps }: Layer): void {
  const last = steps.at(-1)?.job;
  const percent = thinning && last?.kind === "simplify" ? last.percent : 100;
  input("keep").valueAsNumber = KEEPS.indexOf(percent);
  showKeep();
  showFigures("thinning", {});
  if (!thinning) return;
  showFigures("thinning", {
    Vertices: `${formatNumber(thinning.from.summary.vertices)} → ${formatNumber(summary.vertices)}`,
    "Size as GeoJSON": thinning.bytes.map(formatBytes).join(" → "),
  });
}

function showKeep(): void {
  const text = `${KEEPS[numberIn("keep")]}%`;
  byId("keep-value").textContent = text;
  input("keep").ariaValueText = text;
}

/** Offers what suits a layer that has just come into focus. */
function suggest({ summary, system, colorBy }: Layer): void {
  const size = summary.grain || 1;
  input("by").value = colorBy === undefined ? "" : JSON.stringify(colorBy);
  input("gap-width").valueAsNumber = roundStep(size * GAP_SHARE);
  input("distance").valueAsNumber = roundStep(size * (system.metres ?? 1) * BUFFER_SHARE);
  input("snap").valueAsNumber = 0;
}

function showForm(store: Store, kind: Kind, layer: Layer): void {
  const { scene } = store.state;
  const obstacle = obstacleTo(kind, layer, scene);
  for (const element of document.querySelectorAll<HTMLElement>("[data-jobs]")) {
    element.hidden = !element.dataset.jobs?.split(" ").includes(kind) || (obstacle !== "" && element.tagName !== "P");
  }
  for (const unit of document.querySelectorAll(".job-unit")) unit.textContent = unitOf(layer.system, kind);
  byId("obstacle").textContent = obstacle;
  byId("run").textContent = kind[0].toUpperCase() + kind.slice(1);
  const { fields } = layer.summary;
  showOptions("by", [["", "Nothing: merge all"], ...fieldOptions(fields)]);
  showOptions("sum", [["", "Nothing"], ...fieldOptions(fields.filter(({ isNumeric }) => isNumeric))]);
  showOptions("other", partnersOf(kind, layer, scene));
  byId("notes").replaceChildren(...layer.notes.map((note) => html("li", {}, note)));

  const { faults, summary, system } = layer;
  byId("faults-box").hidden = !faults;
  byId("tally").textContent = faults?.tally ?? "";
  const unit = system.kind === "degrees" || !isOnGlobe(layer) ? 1 : (system.metres ?? 1);
  const grainOnMap = (summary.grain * unit) / (isOnGlobe(layer) ? METRES_PER_DEGREE : 1);
  if (faults) showSpots("faults", faults, (spot) => centerOn(store, spot, grainOnMap && FEATURE_PIXELS / grainOnMap));
}

/** Follows the slider. While the worker is busy only the latest position waits, so the map never lags far behind. */
function mountSlider(store: Store): void {
  let [isRunning, isWanted] = [false, false];
  input("keep").addEventListener("input", async () => {
    showKeep();
    isWanted = true;
    if (isRunning) return;
    isRunning = true;
    const id = store.state.layer;
    for (let layer = activeLayer(store.state); isWanted && layer?.id === id; layer = activeLayer(store.state)) {
      isWanted = false;
      await runJob(store, layer, jobOf("simplify"));
      // It failed or was cancelled.
      if (activeLayer(store.state)?.data === layer.data) break;
    }
    isRunning = false;
  });
}

/** The jobs that can be done to a layer, each with its form. */
export const jobsPanel: Panel = (store) => {
  let kind: Kind = "dissolve";
  const refresh = onLayer(store, (layer) => showForm(store, kind, layer));
  choices("jobs", KINDS, (chosen) => {
    kind = chosen;
    refresh();
  })(kind);
  input("keep").max = String(KEEPS.length - 1);
  mountSlider(store);
  const otherId = (): string | undefined => (NEED_OTHER.includes(kind) ? input("other").value : undefined);
  const actions: Record<string, (layer: Layer) => void> = {
    run: (layer) => runJob(store, layer, jobOf(kind), otherId()),
    find: (layer) => findFaults(store, layer, numberIn("gap-width")),
    "hide-faults": (layer) => changeLayer(store, layer, { faults: undefined }),
  };
  for (const [id, action] of Object.entries(actions)) onPress(id, onLayer(store, action));

  return (state, before) => {
    const [layer, last] = [activeLayer(state), before ? activeLayer(before) : undefined];
    if (!layer) return;
    for (const id of ["run", "find"]) input(id).disabled = state.task !== null;
    if (layer !== last || state.scene !== before?.scene) refresh();
    if (layer.id !== last?.id || layer.system.name !== last.system.name) suggest(layer);
    // The slider is the user's as long as the worker follows it.
    if (!state.task && (layer !== last || before?.task)) showThinning(layer);
  };
};
